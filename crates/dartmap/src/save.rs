//! Writes a map in the format that a file's name asks for.

use std::io::{self, Write};
use std::path::Path;

use crate::export::{
    Archive, ConformingMesh, Mesh, write_cgal, write_graphml, write_obj, write_ply, write_stl,
};
use crate::export_format::PLACE;
use crate::io::Note;
use crate::top_level::with_plane;
use crate::{AnyMap, Error, ExportFormat, ExportOptions};

impl AnyMap {
    /// Writes a file, whole or not at all, in the [format](ExportFormat) that its extension names.
    ///
    /// If the name of a PLY, OBJ or STL file holds `{region}`, each region gets a file of its own.
    /// The notes that are returned say what the file lacks, such as a placement that its format
    /// cannot hold.
    ///
    /// ```
    /// use dartmap::export::Selection;
    /// use dartmap::{AnyMap, ExportOptions, ndarray::array};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("cells.geojson");
    /// let map = AnyMap::extract(array![[0, 7], [0, 8]].view())?;
    /// let cells = Selection::default().with_skip([0.into()]);
    /// map.export(&path, &ExportOptions::default().with_selection(cells))?;
    /// assert_eq!(std::fs::read_to_string(&path)?.matches("Polygon").count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn export(
        &self,
        path: impl AsRef<Path>,
        options: &ExportOptions,
    ) -> Result<Vec<Note>, Error> {
        let path = path.as_ref();
        let format = ExportFormat::of(path, options)?;
        format.check(self.shape(), options)?;
        let mut notes = Vec::new();
        let mut polygons = || {
            let polygons = self.polygons(&options.polygon_options())?;
            if self.placement().has_affine() && polygons.crs().is_none() {
                notes.push(Note::new("it names no reference system, so a GIS will assume WGS 84"));
            }
            Ok::<_, Error>(polygons)
        };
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
                with_plane!(self.plane()?, map => save(path, map, |it, out| write_cgal(it, out)))
            }
            ExportFormat::Cgal => {
                save(path, &self.volume()?.cellular()?, |it, out| write_cgal(it, out))
            }
            ExportFormat::Archive => {
                save(path, &Archive::of(self)?.to_bytes(), |it, out| out.write_all(it))
            }
            ExportFormat::Labels => {
                return Ok(crate::io::write(path, &self.paint()?, self.placement())?);
            }
        }?;
        if self.scans_again_for_shapes() && format.needs_shapes(self.shape(), options) {
            notes.push(Note::new("a G-map has no curves or surfels, so it was scanned again"));
        }
        if options.selection.regions(self)?.is_empty() {
            notes.push(Note::new("no region is left to export"));
        }
        Ok(notes)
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
        let volume = self.volume()?;
        for region in options.selection.regions(self)? {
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
