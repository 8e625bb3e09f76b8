use std::path::PathBuf;

use clap::{Arg, Args};
use dartmap::Label;
use dartmap::analysis::compare::{CompareOptions, ErrorKind};
use dartmap::export::Slice;

use crate::input::Input;
use crate::measuring::Connection;

pub const ABOUT_RESULTS: &str = "\
The kinds of error are split, merged, missed, spurious, topology_changed, contacts_lost and
contacts_gained. The exit status is 3 if --fail-on names one that was found.

Examples:
  dartmap compare truth.tif found.tif -o errors.csv
  dartmap compare truth.nii.gz found.nii.gz --by-label --objects
  dartmap compare before.npy after.npy --fail-on any --min-size 10
  dartmap compare movie.tif --frames -o 'changes-{frame}.png'";

#[derive(Args)]
#[command(mut_args = name_the_truth)]
pub struct Compare {
    #[command(flatten)]
    pub(super) input: Input,
    /// The labels to hold against them
    #[arg(required_unless_present = "frames")]
    pub(super) found: Option<PathBuf>,

    /// Print the summary as JSON
    #[arg(long)]
    pub(super) json: bool,
    /// Print a CSV row for each error, the largest first, with a pixel to look at
    #[arg(long, conflicts_with = "objects")]
    pub(super) errors: bool,
    /// Print a CSV row for each true object, with its match, Dice, IoU and Betti numbers
    #[arg(long)]
    pub(super) objects: bool,
    /// Write the errors, or the objects, to .csv or .parquet; or draw the errors as .png or .svg
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: Option<PathBuf>,
    /// The slice of a volume to draw, such as z=12 [default: that of the largest error]
    #[arg(long, value_name = "AXIS=N", requires = "output")]
    pub(super) slice: Option<Slice>,
    /// Exit with status 3 if there is an error of these kinds, or of `any`
    #[arg(long, value_name = "KIND,...", value_delimiter = ',', value_parser = kinds)]
    fail_on: Vec<Kinds>,

    /// Compare each time point with the next or, given two files, with that of the other
    #[arg(long, conflicts_with = "frame")]
    pub(super) frames: bool,
    /// Pair equal labels, as for organs, and not objects that overlap
    #[arg(long, help_heading = "Measuring")]
    by_label: bool,
    /// Ignore objects of fewer pixels, and contacts of fewer facets
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    #[arg(help_heading = "Measuring")]
    min_size: u64,
    /// Count this label as background too; repeat it, or use commas
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(help_heading = "Measuring")]
    skip: Vec<Label>,
    #[command(flatten)]
    connection: Connection,
}

/// `mut_arg` would move the file behind the other positional argument.
fn name_the_truth(argument: Arg) -> Arg {
    match argument.get_id() == "file" {
        true => argument.value_name("TRUTH").help("The true labels, or a series"),
        false => argument,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kinds {
    Any,
    One(ErrorKind),
}

fn kinds(text: &str) -> Result<Kinds, String> {
    match text.trim() {
        "any" => Ok(Kinds::Any),
        name => name.parse().map(Kinds::One).map_err(|error| format!("{error}, or any")),
    }
}

impl Compare {
    pub(super) fn options(&self, dimension: usize) -> CompareOptions {
        CompareOptions::default()
            .with_objects(self.connection.options(dimension))
            .with_background(self.input.background.unwrap_or_default())
            .with_skip(self.skip.iter().copied())
            .with_by_label(self.by_label)
            .with_min_size(self.min_size)
    }

    pub(super) fn fails_on(&self, kind: ErrorKind) -> bool {
        self.fail_on.contains(&Kinds::Any) || self.fail_on.contains(&Kinds::One(kind))
    }

    pub(super) fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.input.file].into_iter().chain(&self.found)
    }
}
