//! `dartmap merge`.

use std::path::PathBuf;

use clap::Args;
use dartmap::ExportOptions;

use crate::args::Input;
use crate::export::write_map;
use crate::failure::Failure;

#[derive(Args)]
pub struct Merge {
    /// Merge the regions of fewer than N pixels, the smallest first
    #[arg(long, value_name = "N")]
    smaller_than: u64,
    /// The file to write, in any format of `dartmap export`; a .png holds the labels
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    input: Input,
}

impl Merge {
    pub fn run(&self) -> Result<(), Failure> {
        let options = ExportOptions::default().with_labels(dartmap::io::can_write(&self.output));
        write_map(&self.input, &self.output, &options, |map| {
            Ok(map.merged_smaller_than(self.smaller_than)?)
        })
    }
}
