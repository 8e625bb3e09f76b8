//! Two segmentations held against each other.

use crate::analysis::compare::{CompareOptions, Comparison};
use crate::{Error, RegionMap, forecast};

/// Compares a found segmentation with the true one, pixel for pixel.
///
/// [`Table`](crate::export::Table) lays the result out as `summary_of`, `errors_of` and
/// `matches_of`, and [`Picture::of_errors`](crate::export::Picture::of_errors) draws it.
///
/// ```
/// use dartmap::analysis::compare::{CompareOptions, ErrorKind};
/// use dartmap::{Map2, ndarray::array};
///
/// let truth = Map2::extract(array![[1, 1, 2, 2]].view())?;
/// let found = Map2::extract(array![[5, 5, 5, 5]].view())?;
/// let errors = dartmap::compare(&truth, &found, &CompareOptions::default())?.errors();
/// assert_eq!((errors[0].kind, &errors[0].pixel[..]), (ErrorKind::Merged, &[0, 2][..]));
/// # Ok::<(), dartmap::Error>(())
/// ```
pub fn compare<'m>(
    truth: &'m dyn RegionMap,
    found: &'m dyn RegionMap,
    options: &CompareOptions,
) -> Result<Comparison<'m>, Error> {
    forecast::begin("comparing", found);
    Ok(Comparison::of(truth, found, options)?)
}

#[cfg(feature = "io")]
pub use files::ErrorsFormat;

#[cfg(feature = "io")]
mod files {
    use std::path::Path;

    use crate::Error;
    use crate::analysis::compare::Comparison;
    use crate::export::{Picture, Slice, Table, TableFormat};
    use crate::io::write_atomically;

    /// A kind of file that holds the errors of a comparison.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum ErrorsFormat {
        /// A row for each error.
        Table(TableFormat),
        /// A picture, as `.svg`.
        Svg,
        /// A picture, as `.png`.
        Png,
    }

    impl ErrorsFormat {
        /// The format that a file's extension names, in any letter case.
        pub fn of(path: impl AsRef<Path>) -> Option<Self> {
            match path.as_ref().extension()?.to_ascii_lowercase().to_str()? {
                "svg" => Some(Self::Svg),
                "png" => Some(Self::Png),
                _ => TableFormat::of(path).map(Self::Table),
            }
        }

        /// Writes the errors to a file, whole or not at all. A slice is for a picture of a volume.
        pub fn write(
            self,
            comparison: &Comparison<'_>,
            path: impl AsRef<Path>,
            slice: Option<Slice>,
        ) -> Result<(), Error> {
            let (path, errors) = (path.as_ref(), comparison.errors());
            let written = match self {
                Self::Table(_) if slice.is_some() => {
                    return Err(Error::UnusedOption { option: "slice", output: "tables" });
                }
                Self::Table(format) => {
                    let table = Table::errors_of(comparison, &errors);
                    write_atomically(path, |out| table.write(out, format))
                }
                Self::Svg | Self::Png => {
                    let picture = Picture::of_errors(comparison, &errors, slice)?;
                    write_atomically(path, |out| match self {
                        Self::Svg => picture.write_svg(out),
                        _ => picture.write_png(out),
                    })
                }
            };
            written.map_err(|cause| Error::Output { path: path.to_owned(), cause })
        }
    }
}
