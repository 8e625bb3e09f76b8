//! `dartmap merge`.

use std::path::PathBuf;

use clap::Args;
use dartmap::{AnyMap, ExportOptions, Label, Region};

use crate::export::write_map;
use crate::failure::{Failure, note};
use crate::input::Input;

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
            self.note_nodata(&map, &merged);
            Ok(merged)
        })
    }

    fn note_nodata(&self, map: &AnyMap, merged: &AnyMap) {
        let Some(label) = map.placement().nodata() else { return };
        let [before, after] =
            [map, merged].map(|map| with_label(map, label).map(Region::size).sum::<u64>());
        // A filled speck and an absorbed one can leave the count as it was.
        let had_speck = with_label(map, label).any(|region| {
            region.size() < self.smaller_than && region.neighbours().any(|next| !next.is_infinite())
        });
        if before == after && !had_speck {
            return;
        }
        let mut fact =
            format!("the nodata label merges like any other: its {before} pixels are now {after}");
        if map.outside() != Some(label) {
            fact += &format!("; --outside {label} spares those that reach the frame");
        }
        note(&self.input.file, fact);
    }
}

fn with_label(map: &AnyMap, label: Label) -> impl Iterator<Item = Region<'_, AnyMap>> {
    map.regions().filter(move |region| region.label() == Some(label))
}
