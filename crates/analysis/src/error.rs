use dartmap_interpixel::{BadRuns, StreamError};
use dartmap_regions::{ExtractError, NoGeometry};

/// Why a map was not measured.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AnalysisError {
    /// No pixel of this dimension has that many neighbours.
    #[error("a {dimension}D image has no connectivity {found}: it has {}", in_words(known))]
    #[non_exhaustive]
    Connectivity {
        /// The connectivity that was asked for.
        found: usize,
        /// The image's number of axes.
        dimension: usize,
        /// The connectivities that it has.
        known: Vec<usize>,
    },
    /// An axis that is to wrap is not one of the image's.
    #[error("an axis that is to wrap is not among the {dimension} of the image")]
    #[non_exhaustive]
    PeriodicAxis {
        /// The image's number of axes.
        dimension: usize,
    },
    /// An outside label joins pixels through the frame, which an axis that wraps does not have.
    #[error("an image that wraps cannot be framed by an outside label")]
    PeriodicOutside,
    /// The intensities are not those of the labels' pixels.
    #[error("the intensities have the shape {intensities:?}, but the labels {labels:?}")]
    #[non_exhaustive]
    IntensityShape {
        /// The shape of the intensities, without their channels.
        intensities: Vec<usize>,
        /// The shape of the labels.
        labels: Vec<usize>,
    },
    /// The intensities could not be read.
    #[error(transparent)]
    Read(StreamError),
    /// The distance to grow by is negative or not a number.
    #[error("labels cannot grow by {distance}: give a distance from 0 up")]
    #[non_exhaustive]
    Growth {
        /// The distance that was given.
        distance: f64,
    },
    /// Two segmentations are not of the same pixels.
    #[error("the true labels have the shape {truth:?}, but the found ones {found:?}")]
    #[non_exhaustive]
    ComparedShapes {
        /// The shape of the true segmentation.
        truth: Vec<usize>,
        /// The shape of the found one.
        found: Vec<usize>,
    },
    /// No kind of error in a segmentation has this name.
    #[error("there is no kind of error `{name}`: the kinds are {}", known.join(", "))]
    #[non_exhaustive]
    UnknownErrorKind {
        /// The name that was given.
        name: String,
        /// The names that would do.
        known: Vec<&'static str>,
    },
    /// A chunk does not fit its image, or is too large.
    #[error(transparent)]
    Chunk(#[from] ExtractError),
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The grown labels make no image.
    #[error(transparent)]
    Runs(#[from] BadRuns),
}

fn in_words(numbers: &[usize]) -> String {
    let words: Vec<_> = numbers.iter().map(usize::to_string).collect();
    match words.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => words.concat(),
    }
}
