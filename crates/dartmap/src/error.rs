use std::io;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use crate::export::{ArchiveError, ExportError};
use crate::interpixel::BadPlacement;
use crate::regions::NoGeometry;
use crate::{EditError, ExtractError, Label, Method};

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
    SpacingLength {
        /// The number of steps that were given.
        steps: usize,
        /// The image's number of axes.
        dimension: usize,
    },
    /// No method has this name.
    #[error("there is no method {0:?}: the methods are {names}", names = method_names())]
    UnknownMethod(String),
    /// The method is not for this dimension.
    #[error("the {method} method does not map a {dimension}D image")]
    Method {
        /// The method that was asked for.
        method: Method,
        /// The image's number of axes.
        dimension: usize,
    },
    /// The method does not build this level in this dimension.
    #[error("the {method} method does not build level {level} of a {dimension}D image")]
    Level {
        /// The method that was asked for.
        method: Method,
        /// The level that was asked for.
        level: usize,
        /// The image's number of axes.
        dimension: usize,
    },
    /// The map has no pixels to give.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// An archive could not be made or read.
    #[error(transparent)]
    Archive(#[from] ArchiveError),
    /// The map could not be edited.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The pixels are needed all at once, and there is no room for them.
    #[error("the image's pixels would take {bytes} bytes, which do not fit in memory")]
    TooManyPixels {
        /// What they would take.
        bytes: u128,
    },
    /// An output could not be made of the map.
    #[error(transparent)]
    Export(#[from] ExportError),
    /// A file's extension names no format to export. This one names the file.
    #[error("{}: its extension names no format to export", path.display())]
    UnknownExport {
        /// The file that was to be written.
        path: PathBuf,
    },
    /// The output is not made of images of this dimension.
    #[error("{output} cannot be made of a {found}D image")]
    OutputDimension {
        /// The kind of output, in the plural.
        output: &'static str,
        /// The image's number of axes.
        found: usize,
    },
    /// An option was set that the output has no use for.
    #[error("{option} does not apply to {output}")]
    UnusedOption {
        /// The option, as the command line names it.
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
    Output {
        /// The file, which is as it was before.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// The map contradicts itself.
    #[error("the map is not valid: {0}")]
    Invalid(Box<dyn std::error::Error + Send + Sync>),
    /// The map is of an image of another shape.
    #[error("the map has shape {painted:?}, but the labels {expected:?}")]
    ShapeDiffers {
        /// The map's shape.
        painted: Vec<usize>,
        /// The labels' shape.
        expected: Vec<usize>,
    },
    /// The map paints another image than the one that it was checked against.
    #[error("the map paints {painted} at index {index:?}, where the labels have {expected}")]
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
    /// The way out, in the words of the command line.
    pub fn hint(&self) -> Option<&str> {
        match self {
            #[cfg(feature = "io")]
            Self::Read(error) => error.hint(),
            Self::Extract(ExtractError::OutOfMemory { .. } | ExtractError::TooMany { .. }) => {
                Some("use the scan method at the highest level, or map a part of the image")
            }
            Self::SpacingLength { .. } => Some("give --spacing one step for each axis, x first"),
            Self::Method { .. } => Some("leave out --method: the scan maps any dimension"),
            Self::Level { .. } | Self::Extract(ExtractError::NoSuchLevel { .. }) => {
                Some("leave out --level to get the highest")
            }
            #[cfg(feature = "io")]
            Self::Write(error) => error.hint(),
            Self::Output { cause, .. } if cause.kind() == io::ErrorKind::NotFound => {
                Some("check that the folder exists")
            }
            Self::OutputDimension { found: 4.., .. } => Some("pick one volume with --frame"),
            Self::UnknownExport { .. } | Self::OutputDimension { .. } => {
                Some("`dartmap export --help` lists the formats")
            }
            Self::Archive(ArchiveError::Damaged) => Some("copy it again, or export it anew"),
            Self::Archive(ArchiveError::TooLarge { .. }) => {
                Some("open it where there is more memory")
            }
            Self::TooManyPixels { .. } => Some("`dartmap info` and the tables need no pixels"),
            Self::UnusedOption { option: "--channel" | "--frame", .. } => Some("leave it out"),
            Self::UnusedOption { .. } => Some("leave it out, or export another format"),
            Self::Export(ExportError::NoSuchRegion { .. }) => {
                Some("`dartmap regions` lists the regions with their labels")
            }
            Self::Export(ExportError::TooLargeForDarts { .. }) => {
                Some("leave out --darts, or list the darts with `dartmap dump`")
            }
            Self::Export(ExportError::NotAVolume { .. }) => Some("leave out --slice"),
            _ => None,
        }
    }

    /// Whether the message starts with the name of a file.
    pub fn names_file(&self) -> bool {
        match self {
            #[cfg(feature = "io")]
            Self::Read(_) | Self::Write(_) => true,
            _ => matches!(self, Self::UnknownExport { .. } | Self::Output { .. }),
        }
    }

    /// A map can be far smaller than its image, and an allocation that fails ends the process.
    #[cfg(feature = "io")]
    pub(crate) fn check_paintable(
        shape: &[usize],
        sample_type: crate::interpixel::SampleType,
    ) -> Result<(), Self> {
        let bytes = shape.iter().fold(sample_type.bytes() as u128, |all, &n| all * n as u128);
        let mut room = Vec::<u8>::new();
        let fits = usize::try_from(bytes).is_ok_and(|bytes| room.try_reserve_exact(bytes).is_ok());
        std::hint::black_box(room);
        if fits { Ok(()) } else { Err(Self::TooManyPixels { bytes }) }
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

fn method_names() -> String {
    Method::ALL.iter().map(|method| method.name()).collect::<Vec<_>>().join(", ")
}
