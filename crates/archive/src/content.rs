use dartmap_interpixel::{Label, LabelRuns, Placement};

use crate::error::ArchiveError;

/// What an archive of any version holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Content {
    pub(crate) runs: LabelRuns,
    pub(crate) outside: Option<Label>,
    pub(crate) placement: Placement,
}

pub(crate) fn check_dimension(shape: &[usize]) -> Result<(), ArchiveError> {
    match shape.len() {
        2 | 3 => Ok(()),
        found => Err(ArchiveError::Dimension { found }),
    }
}
