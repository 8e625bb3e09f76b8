use std::io;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use crate::analysis::AnalysisError;
use crate::export::{ArchiveError, ExportError};
use crate::interpixel::BadPlacement;
use crate::regions::NoGeometry;
use crate::watch::Stopped;
use crate::{EditError, ExtractError, Label, Method, PaintError};

/// Why a map could not be had, or is not right.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be read as labels. This one names the file.
    #[cfg(feature = "io")]
    #[error(transparent)]
    Read(#[from] crate::io::ReadError),
    /// The labels could not be mapped.
    #[error(transparent)]
    Extract(ExtractError),
    /// A step of the spacing is not a length.
    #[error(transparent)]
    Placement(#[from] BadPlacement),
    /// The spacing does not have a step for each axis.
    #[error("the image has {dimension} axes, but the spacing is for {steps}")]
    #[non_exhaustive]
    SpacingLength {
        /// The number of steps that were given.
        steps: usize,
        /// The image's number of axes.
        dimension: usize,
    },
    /// No method has this name.
    #[error("there is no method {name:?}: the methods are {names}", names = method_names())]
    #[non_exhaustive]
    UnknownMethod {
        /// The name that was given.
        name: String,
    },
    /// The method is not for this dimension.
    #[error("the {method} method does not map a {dimension}D image")]
    #[non_exhaustive]
    Method {
        /// The method that was asked for.
        method: Method,
        /// The image's number of axes.
        dimension: usize,
    },
    /// The method does not build this level in this dimension.
    #[error("the {method} method does not build level {level} of a {dimension}D image")]
    #[non_exhaustive]
    Level {
        /// The method that was asked for.
        method: Method,
        /// The level that was asked for.
        level: usize,
        /// The image's number of axes.
        dimension: usize,
    },
    /// The question needs surfels that the map did not keep.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The map gave no label image.
    #[error(transparent)]
    Paint(#[from] PaintError),
    /// An archive could not be made or read.
    #[error(transparent)]
    Archive(#[from] ArchiveError),
    /// The map could not be edited.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The map could not be measured.
    #[error(transparent)]
    Analysis(AnalysisError),
    /// An output could not be made of the map.
    #[error(transparent)]
    Export(#[from] ExportError),
    /// A file's extension names no format to export. This one names the file.
    #[error("{}: its extension names no format to export", path.display())]
    #[non_exhaustive]
    UnknownExport {
        /// The file that was to be written.
        path: PathBuf,
    },
    /// A file's name has a place for the region, and its format has no file for each.
    #[error("{}: {{region}} does not apply to formats other than PLY, OBJ, STL and glTF", path.display())]
    #[non_exhaustive]
    RegionInName {
        /// The file that was to be written.
        path: PathBuf,
    },
    /// A file's name has a place for the label, and its format holds only a whole map.
    #[error("{}: {{label}} does not apply to graphs, darts and archives", path.display())]
    #[non_exhaustive]
    LabelInName {
        /// The file that was to be written.
        path: PathBuf,
    },
    /// The output is not made of images of this dimension.
    #[error("{output} cannot be made of a {found}D image")]
    #[non_exhaustive]
    OutputDimension {
        /// The kind of output, in the plural.
        output: &'static str,
        /// The image's number of axes.
        found: usize,
    },
    /// An option was set that the output has no use for.
    #[error("the option `{option}` does not apply to {output}")]
    #[non_exhaustive]
    UnusedOption {
        /// The name of its field.
        option: &'static str,
        /// The kind of output, in the plural.
        output: &'static str,
    },
    /// Labels could not be written. This one names the file.
    #[cfg(feature = "io")]
    #[error(transparent)]
    Write(#[from] crate::io::WriteError),
    /// Another output could not be written. This one names the file.
    #[error("{}: {cause}", path.display())]
    #[non_exhaustive]
    Output {
        /// The file, which is as it was before.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// Work under a watch was cancelled, or ran short of memory.
    #[error(transparent)]
    Stopped(#[from] Stopped),
    /// The map contradicts itself.
    #[error("the map is not valid: {defect}")]
    #[non_exhaustive]
    Invalid {
        /// The broken rule, and where.
        defect: Box<dyn std::error::Error + Send + Sync>,
    },
    /// The map is of an image of another shape.
    #[error("the map has shape {painted:?}, but the labels {expected:?}")]
    #[non_exhaustive]
    ShapeDiffers {
        /// The map's shape.
        painted: Vec<usize>,
        /// The labels' shape.
        expected: Vec<usize>,
    },
    /// The map paints another image than the one that it was checked against.
    #[error("the map paints {painted} at index {index:?}, where the labels have {expected}")]
    #[non_exhaustive]
    PaintDiffers {
        /// The first pixel that differs, in array order.
        index: Vec<usize>,
        /// What the map has there.
        painted: Label,
        /// What the labels have there.
        expected: Label,
    },
}

impl Error {
    /// The file whose name the message starts with, if it does.
    pub fn path(&self) -> Option<&Path> {
        match self {
            #[cfg(feature = "io")]
            Self::Read(error) => Some(error.path()),
            #[cfg(feature = "io")]
            Self::Write(error) => Some(error.path()),
            Self::UnknownExport { path }
            | Self::RegionInName { path }
            | Self::LabelInName { path }
            | Self::Output { path, .. } => Some(path),
            _ => None,
        }
    }

    /// An error in writing a draft, under the name of the file that it is the draft of.
    #[cfg(feature = "io")]
    pub(crate) fn of_output(self, path: &Path) -> Self {
        match self {
            Self::Write(error) => Self::Write(error.with_path(path)),
            Self::Output { cause, .. } => Self::Output { path: path.to_owned(), cause },
            other => other,
        }
    }

    pub(crate) fn check_dimension(
        output: &'static str,
        taken: RangeInclusive<usize>,
        shape: &[usize],
    ) -> Result<(), Self> {
        let found = shape.len();
        if taken.contains(&found) { Ok(()) } else { Err(Self::OutputDimension { output, found }) }
    }
}

impl From<ExtractError> for Error {
    fn from(error: ExtractError) -> Self {
        match error {
            // A file that fails midway gives the same error as one that fails at once.
            #[cfg(feature = "io")]
            ExtractError::Read(cause) => cause.downcast().map_or_else(
                |other| Self::Extract(ExtractError::Read(other)),
                |of_file| Self::Read(*of_file),
            ),
            other => Self::Extract(other),
        }
    }
}

impl From<AnalysisError> for Error {
    fn from(error: AnalysisError) -> Self {
        match error {
            // The same holds for a file of intensities.
            #[cfg(feature = "io")]
            AnalysisError::Read(cause) => cause.downcast().map_or_else(
                |other| Self::Analysis(AnalysisError::Read(other)),
                |of_file| Self::Read(*of_file),
            ),
            other => Self::Analysis(other),
        }
    }
}

fn method_names() -> String {
    Method::ALL.iter().map(|method| method.name()).collect::<Vec<_>>().join(", ")
}
