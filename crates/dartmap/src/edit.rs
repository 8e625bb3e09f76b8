//! Merges in a map whose kind is known only at run time.

use crate::interpixel::{LabelRuns, with_labels};
use crate::{AnyMap, ExtractError, ExtractOptions, Map2, Map3, MapN};

impl AnyMap {
    /// The top-level map of an image that is given as runs. An edit gives this kind of map too,
    /// whatever the method and the level of the one before. Beyond 3D the pixels are painted.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        Ok(match runs.shape().len() {
            2 => Self::Map2(Map2::from_runs(runs, options)?),
            3 => Self::Map3(Map3::from_runs(runs, options)?),
            _ => Self::MapN(with_labels!(&runs.paint()?, typed => {
                MapN::extract_with(typed.view(), options)
            })?),
        })
    }

    crate::regions::merge_methods!();
}
