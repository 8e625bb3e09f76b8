use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::building::inconsistent;
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::grid::Grid;

/// What all the blocks of one scan must agree on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScanSettings {
    pub(crate) grid: Grid,
    pub(crate) sample_type: SampleType,
    pub(crate) outside: Option<Label>,
    pub(crate) keep_surfels: bool,
}

impl ScanSettings {
    pub(crate) fn new(grid: Grid, sample_type: SampleType, options: &ExtractOptions) -> Self {
        Self { grid, sample_type, outside: options.outside, keep_surfels: options.keep_surfels }
    }

    pub(super) fn check_same(&self, other: &Self) -> Result<(), ExtractError> {
        let differences = [
            (self.grid != other.grid, "the volume's shape"),
            (self.sample_type != other.sample_type, "the type of the labels"),
            (self.outside != other.outside, "the outside label"),
            (self.keep_surfels != other.keep_surfels, "whether surfels are kept"),
        ];
        match differences.into_iter().find(|(differs, _)| *differs) {
            Some((_, what)) => Err(inconsistent(format!("two blocks differ in {what}"))),
            None => Ok(()),
        }
    }
}
