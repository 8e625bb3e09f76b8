//! The way out of each error, in words that suit a shell, Rust and Python alike.

use std::io;

use crate::analysis::AnalysisError;
use crate::export::{ArchiveError, ExportError};
use crate::watch::Stopped;
use crate::{EditError, Error, ExtractError, PaintError};

impl Error {
    /// The way out, if one is known.
    pub fn hint(&self) -> Option<&str> {
        self.way_out().0
    }

    /// The option that the [hint](Self::hint) is about, by the name of its field, such as `level`
    /// or `nan_as`. With it a program can name its own flag or keyword.
    ///
    /// ```
    /// use dartmap::{AnyMap, MapOptions, ndarray::array};
    ///
    /// let options = MapOptions::default().with_level(Some(4));
    /// let error = AnyMap::extract_with(array![[1, 2]].view(), &options).unwrap_err();
    /// assert_eq!(error.hint(), Some("leave out the level to get the highest"));
    /// assert_eq!(error.option(), Some("level"));
    /// ```
    pub fn option(&self) -> Option<&'static str> {
        self.way_out().1
    }

    fn way_out(&self) -> (Option<&str>, Option<&'static str>) {
        let plain = |hint| (Some(hint), None);
        let about = |option, hint| (Some(hint), Some(option));
        match self {
            #[cfg(feature = "io")]
            Self::Read(error) => (error.hint(), error.option()),
            #[cfg(feature = "io")]
            Self::Write(error) => (error.hint(), None),
            Self::Extract(ExtractError::OutOfMemory { .. } | ExtractError::TooMany { .. }) => {
                plain("use the scan method at the highest level, or map a part of the image")
            }
            Self::Extract(ExtractError::TooManyPixels(_)) => plain("map a part of the image"),
            Self::Stopped(Stopped::OutOfMemory(shortage)) => match shortage.advice() {
                Some(advice) => plain(advice),
                None if shortage.is_chosen() => {
                    about("memory_limit", "take a part of the image, or raise the limit")
                }
                None => about(
                    "memory_limit",
                    "take a part of the image, free some memory, or set a limit that counts on swap",
                ),
            },
            Self::SpacingLength { .. } => {
                about("spacing", "give one step for each axis, in array order")
            }
            Self::Method { .. } => {
                about("method", "leave out the method: the scan maps any dimension")
            }
            Self::Level { .. } | Self::Extract(ExtractError::NoSuchLevel { .. }) => {
                about("level", "leave out the level to get the highest")
            }
            Self::Output { cause, .. } if cause.kind() == io::ErrorKind::NotFound => {
                plain("check that the folder exists")
            }
            Self::OutputDimension { found: 4.., .. }
            | Self::Export(ExportError::NoJunctions { dimension: 4.., .. }) => {
                about("frame", "pick one volume")
            }
            Self::UnknownExport { .. } | Self::OutputDimension { .. } => {
                plain("the manual lists the formats, and the images that each takes")
            }
            Self::RegionInName { .. } | Self::LabelInName { .. } => {
                plain("leave it out, or export another format")
            }
            Self::Archive(ArchiveError::Damaged) => plain("copy it again, or export it anew"),
            Self::Archive(ArchiveError::TooLarge { .. }) => {
                about("memory_limit", "open it where there is more memory, or raise the limit")
            }
            Self::NoGeometry(_)
            | Self::Paint(PaintError::NoGeometry(_))
            | Self::Analysis(AnalysisError::NoGeometry(_))
            | Self::Edit(EditError::NoGeometry(_))
            | Self::Export(ExportError::NoGeometry(_))
            | Self::Archive(ArchiveError::NoGeometry(_)) => {
                about("keep_surfels", "objects, intensities, painting and exports need them")
            }
            Self::Paint(PaintError::TooManyPixels(_)) => {
                plain("the counts and the tables need no pixels")
            }
            Self::UnusedOption { option, .. } => about(option, "leave it out"),
            Self::Export(ExportError::NoSuchRegion { .. }) => {
                plain("the table of regions lists them with their labels")
            }
            Self::Export(ExportError::NoSuchColumn { .. }) => {
                plain("smoothing and intensities each add columns")
            }
            Self::Export(ExportError::TooLargeForDarts { .. }) => {
                about("darts", "list them in a dump, and draw the image without them")
            }
            Self::Analysis(AnalysisError::IntensityShape { .. }) => {
                about("intensity", "give an image with a value for each pixel of the labels")
            }
            Self::Analysis(AnalysisError::ComparedShapes { .. }) => {
                plain("crop, transpose or resample one, so that both have the same pixels")
            }
            Self::Analysis(AnalysisError::Connectivity { .. }) => {
                about("connectivity", "give the number of a pixel's neighbours")
            }
            Self::Analysis(AnalysisError::PeriodicAxis { .. }) => {
                about("periodic", "name only axes that the image has")
            }
            Self::Analysis(AnalysisError::PeriodicOutside) => {
                about("skip", "skip that label, and leave out the outside label")
            }
            _ => (None, None),
        }
    }
}
