//! Writes a map in the format that a file's name asks for.

use std::io::{self, Write};
use std::path::Path;

use crate::{AnyMap, Error, ExportOptions};

/// A kind of file that [`AnyMap::export`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExportFormat {
    /// Polygons, as `.geojson` or `.json`.
    GeoJson,
    /// Polygons that share their arcs, as `.topojson`.
    TopoJson,
    /// A picture, as `.svg`.
    Svg,
    /// A picture, as `.png`.
    Png,
    /// The label image, in any format of [`io::write`](crate::io::write).
    Labels,
}

const EXTENSIONS: &[(&str, ExportFormat)] = &[
    (".geojson", ExportFormat::GeoJson),
    (".json", ExportFormat::GeoJson),
    (".topojson", ExportFormat::TopoJson),
    (".svg", ExportFormat::Svg),
    (".png", ExportFormat::Png),
];

impl ExportFormat {
    /// The format that a file's extension names, in any letter case.
    pub fn of(path: impl AsRef<Path>, options: &ExportOptions) -> Result<Self, Error> {
        let path = path.as_ref();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        let listed = EXTENSIONS.iter().find(|(ending, _)| name.ends_with(ending));
        match (listed, crate::io::can_write(path)) {
            (Some(_), true) if options.labels => Ok(Self::Labels),
            (Some(&(_, format)), _) => Ok(format),
            (None, true) => Ok(Self::Labels),
            (None, false) => Err(Error::UnknownExport { path: path.to_owned() }),
        }
    }

    /// Refuses an image of a shape, or options, that the format cannot take. It needs no map, so it
    /// can be asked before one is built.
    pub fn check(self, shape: &[usize], options: &ExportOptions) -> Result<(), Error> {
        match self {
            Self::GeoJson | Self::TopoJson => {
                Error::check_dimension("polygons", 2..=2, shape)?;
                options.allow("polygons", &["--region", "--skip", "--simplify"])
            }
            Self::Svg | Self::Png => options.check_picture(shape),
            Self::Labels => options.allow("label files", &["--labels"]),
        }
    }
}

impl AnyMap {
    /// Writes a file, whole or not at all, in the [format](ExportFormat) that its extension names.
    ///
    /// ```
    /// use dartmap::export::Selection;
    /// use dartmap::{AnyMap, ExportOptions, ndarray::array};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("cells.geojson");
    /// let map = AnyMap::extract(array![[0, 7], [0, 8]].view())?;
    /// let cells = Selection::default().skip([0.into()]);
    /// map.export(&path, &ExportOptions::default().with_selection(cells))?;
    /// assert_eq!(std::fs::read_to_string(&path)?.matches("Polygon").count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn export(&self, path: impl AsRef<Path>, options: &ExportOptions) -> Result<(), Error> {
        let path = path.as_ref();
        let format = ExportFormat::of(path, options)?;
        format.check(self.shape(), options)?;
        let polygons = || self.polygons(&options.polygon_options());
        match format {
            ExportFormat::GeoJson => save(path, &polygons()?, |it, out| it.write_geojson(out)),
            ExportFormat::TopoJson => save(path, &polygons()?, |it, out| it.write_topojson(out)),
            ExportFormat::Svg => save(path, &self.picture(options)?, |it, out| it.write_svg(out)),
            ExportFormat::Png => save(path, &self.picture(options)?, |it, out| it.write_png(out)),
            ExportFormat::Labels => Ok(crate::io::write(path, &self.paint()?, self.placement())?),
        }
    }
}

/// The content is made first, so that no file is opened for one that is refused.
fn save<T: ?Sized>(
    path: &Path,
    content: &T,
    write: impl FnOnce(&T, &mut dyn Write) -> io::Result<()>,
) -> Result<(), Error> {
    crate::io::write_atomically(path, |out| write(content, out))
        .map_err(|cause| Error::Output { path: path.to_owned(), cause })
}
