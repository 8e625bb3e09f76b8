use dartmap_regions::EditError;

use crate::AnalysisError;

/// Why a rule merged nothing.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum MergeError {
    /// The options do not suit the map, or the merged map could not be built.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The intensities or the objects could not be measured.
    #[error(transparent)]
    Analysis(#[from] AnalysisError),
}

pub(super) fn unsuitable(cause: impl Into<String>) -> EditError {
    EditError::Unsuitable { cause: cause.into() }
}
