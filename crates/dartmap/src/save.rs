//! Writes a map in the format that a file's name asks for.

use std::io::{self, Write};
use std::path::Path;

use crate::export::{
    Archive, ConformingMesh, Mesh, write_cgal, write_graphml, write_obj, write_ply, write_stl,
};
use crate::{AnyMap, Error, ExportOptions, Region, RegionMap};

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
    /// The surfaces of regions, as `.ply`.
    Ply,
    /// The surfaces of regions, as `.obj`.
    Obj,
    /// The surfaces of regions, as `.stl`.
    Stl,
    /// One conforming mesh with the junction curves, as `.vtp`.
    Vtp,
    /// The adjacency graph, as `.graphml`.
    GraphMl,
    /// The darts for CGAL, as `.xml`.
    Cgal,
    /// The map itself, as `.dmap`.
    Archive,
    /// The label image, in any format of [`io::write`](crate::io::write).
    Labels,
}

/// In a file's name, where each region's number goes.
const PLACE: &str = "{region}";

const EXTENSIONS: &[(&str, ExportFormat)] = &[
    (".geojson", ExportFormat::GeoJson),
    (".json", ExportFormat::GeoJson),
    (".topojson", ExportFormat::TopoJson),
    (".svg", ExportFormat::Svg),
    (".png", ExportFormat::Png),
    (".ply", ExportFormat::Ply),
    (".obj", ExportFormat::Obj),
    (".stl", ExportFormat::Stl),
    (".vtp", ExportFormat::Vtp),
    (".graphml", ExportFormat::GraphMl),
    (".xml", ExportFormat::Cgal),
    (".dmap", ExportFormat::Archive),
];

impl ExportFormat {
    /// The format that a file's extension names, in any letter case.
    pub fn of(path: impl AsRef<Path>, options: &ExportOptions) -> Result<Self, Error> {
        let path = path.as_ref();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        let listed = EXTENSIONS.iter().find(|(ending, _)| name.ends_with(ending));
        let format = match (listed, crate::io::can_write(path)) {
            (Some(_), true) if options.labels => Self::Labels,
            (Some(&(_, format)), _) => format,
            (None, true) => Self::Labels,
            (None, false) => return Err(Error::UnknownExport { path: path.to_owned() }),
        };
        if name.contains(PLACE) && !matches!(format, Self::Ply | Self::Obj | Self::Stl) {
            let output = "formats other than PLY, OBJ and STL";
            return Err(Error::UnusedOption { option: PLACE, output });
        }
        Ok(format)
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
            Self::Ply | Self::Obj | Self::Stl | Self::Vtp => {
                Error::check_dimension("meshes", 3..=3, shape)?;
                options.allow("meshes", &["--region", "--skip"])
            }
            Self::GraphMl => options.allow("graphs", &[]),
            Self::Cgal | Self::Archive => {
                let output = if self == Self::Cgal { "darts for CGAL" } else { "archives" };
                Error::check_dimension(output, 2..=3, shape)?;
                options.allow(output, &[])
            }
            Self::Labels => options.allow("label files", &["--labels"]),
        }
    }
}

impl AnyMap {
    /// Writes a file, whole or not at all, in the [format](ExportFormat) that its extension names.
    ///
    /// If the name of a PLY, OBJ or STL file holds `{region}`, each region gets a file of its own.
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
            ExportFormat::Ply => self.save_meshes(path, options, |it, out| write_ply(it, out)),
            ExportFormat::Obj => self.save_meshes(path, options, |it, out| write_obj(it, out)),
            ExportFormat::Stl => self.save_meshes(path, options, |it, out| write_stl(it, out)),
            ExportFormat::Vtp => {
                let volume = self.volume()?;
                let mesh = ConformingMesh::of(&volume, &options.selection)?;
                save(path, &mesh, |it, out| it.write_vtp(out))
            }
            ExportFormat::GraphMl => save(path, self, |it, out| write_graphml(it, out)),
            ExportFormat::Cgal if self.shape().len() == 2 => {
                save(path, &*self.plane()?, |it, out| write_cgal(it, out))
            }
            ExportFormat::Cgal => {
                save(path, &self.volume()?.cellular()?, |it, out| write_cgal(it, out))
            }
            ExportFormat::Archive => {
                save(path, &Archive::of(self)?.to_bytes(), |it, out| out.write_all(it))
            }
            ExportFormat::Labels => {
                Error::check_paintable(self.shape(), self.partition().labels().sample_type())?;
                Ok(crate::io::write(path, &self.paint()?, self.placement())?)
            }
        }
    }

    /// Writes one file, or one for each region if the name has a place for its number.
    fn save_meshes(
        &self,
        path: &Path,
        options: &ExportOptions,
        write: impl Fn(&[Mesh], &mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Error> {
        let name = path.file_name().and_then(|name| name.to_str());
        let Some(name) = name.filter(|name| name.contains(PLACE)) else {
            return save(path, &self.meshes(&options.selection)?[..], write);
        };
        let (volume, kept) = (self.volume()?, options.selection.mask(self.partition())?);
        for region in self.regions().map(Region::id).filter(|region| kept[region.index()]) {
            let path = path.with_file_name(name.replace(PLACE, &region.to_string()));
            save(&path, &[Mesh::of_region(&volume, region)?][..], &write)?;
        }
        Ok(())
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
