//! `dartmap merge`.

use std::path::PathBuf;

use clap::Args;
use dartmap::{AnyMap, ExportOptions, Region};

use crate::args::Input;
use crate::export::write_map;
use crate::failure::{Failure, note};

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
            let merged = map.merged_smaller_than(self.smaller_than)?;
            let [before, after] = [&map, &merged].map(nodata_pixels);
            if before != after {
                let fact = "the nodata label merges like any other";
                note(&self.input.file, format_args!("{fact}: its {before} pixels are now {after}"));
            }
            Ok(merged)
        })
    }
}

fn nodata_pixels(map: &AnyMap) -> u64 {
    let nodata = map.placement().nodata();
    map.regions().filter(|region| region.label() == nodata).map(Region::size).sum()
}
