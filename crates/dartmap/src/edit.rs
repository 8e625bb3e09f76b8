//! Edits of a map whose kind is known only at run time.

use crate::analysis::edit::{self, Editor, Hierarchy, MergeError, MergeOptions};
use crate::analysis::intensity::Intensities;
use crate::interpixel::{LabelRuns, with_labels};
use crate::regions::merging::FromRuns;
use crate::{AnyMap, EditError, Error, ExtractError, ExtractOptions, Map2, Map3, MapN, forecast};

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

    /// An editor that lies over the map, to merge, split and relabel regions and to undo it.
    pub fn edit(&self) -> Editor<&Self> {
        Editor::new(self)
    }

    /// The map after the [merges](edit::merge()) that the options ask for, as `dartmap merge` makes
    /// them.
    pub fn merge(
        &self,
        options: &MergeOptions,
        intensities: Option<&mut dyn Intensities>,
    ) -> Result<Self, Error> {
        forecast::begin("merging", self);
        Ok(edit::merge(self, options, intensities)?)
    }

    /// The [hierarchy](Hierarchy::of) of its merges, to be cut at any height or count.
    pub fn hierarchy(
        &self,
        options: &MergeOptions,
        intensities: Option<&mut dyn Intensities>,
    ) -> Result<Hierarchy<&Self>, Error> {
        forecast::begin("merging", self);
        Ok(Hierarchy::of(self, options, intensities)?)
    }

    crate::regions::merge_methods!();
}

impl FromRuns for AnyMap {
    fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        Self::from_runs(runs, options)
    }
}

impl From<MergeError> for Error {
    fn from(error: MergeError) -> Self {
        match error {
            MergeError::Edit(cause) => cause.into(),
            MergeError::Analysis(cause) => cause.into(),
            other => EditError::Unsuitable { cause: other.to_string() }.into(),
        }
    }
}
