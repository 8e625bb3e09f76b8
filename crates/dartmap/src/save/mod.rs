//! Writes a map in the format that a file's name asks for.

mod file_set;
mod images;
mod notes;

use std::io::{self, Write};
use std::path::Path;

use self::file_set::write_files;
use crate::analysis::intensity::Intensities;
use crate::export::{Archive, MeshOptions, write_cgal, write_graphml};
use crate::export_format::has_place;
use crate::io::Note;
use crate::top_level::with_plane;
use crate::{AnyMap, Error, ExportFormat, ExportOptions, RegionId, RegionMap, forecast};

impl AnyMap {
    /// Writes a file, whole or not at all, in the [format](ExportFormat) that its extension names.
    ///
    /// If the name holds `{label}`, each label gets a file of its own, and with `{region}` in that
    /// of a mesh each region does. None of them is in place until all are written. The notes that
    /// are returned say what may surprise, such as a placement that the format cannot hold.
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
        self.export_with(path, options, &mut [])
    }

    /// The same, with some other images whose statistics polygons carry, and pictures can be
    /// coloured by.
    pub fn export_with(
        &self,
        path: impl AsRef<Path>,
        options: &ExportOptions,
        intensities: &mut [Box<dyn Intensities + '_>],
    ) -> Result<Vec<Note>, Error> {
        let path = path.as_ref();
        let format = ExportFormat::of(path, options)?;
        format.check(self.shape(), options)?;
        if !intensities.is_empty() {
            format.check_intensities(options)?;
        }
        forecast::begin("exporting", self);
        let regions = options.selection.regions(self)?;
        let job = Job { map: self, path, format, options, regions: &regions };
        let mut notes = self.notes_on_absent_labels(&options.selection);
        notes.extend(job.run(intensities)?);
        if self.scans_again_for_shapes() && format.needs_shapes(self.shape(), options) {
            notes.push(Note::new("a G-map has no curves or surfels, so it was scanned again"));
        }
        if regions.is_empty() {
            notes.push(Note::new("no region is left to export"));
        }
        Ok(notes)
    }
}

/// An export whose options suit its format. Each content is made before its file is opened.
#[derive(Clone, Copy)]
struct Job<'a> {
    map: &'a AnyMap,
    path: &'a Path,
    format: ExportFormat,
    options: &'a ExportOptions,
    /// Those that are selected.
    regions: &'a [RegionId],
}

impl Job<'_> {
    fn run(self, intensities: &mut [Box<dyn Intensities + '_>]) -> Result<Vec<Note>, Error> {
        use ExportFormat as Format;
        let Self { map, path, .. } = self;
        match self.format {
            Format::GeoJson | Format::TopoJson | Format::GeoPackage => self.polygons(intensities),
            Format::Svg | Format::Png => self.pictures(intensities),
            Format::Ply | Format::Obj | Format::Stl | Format::Glb | Format::Vtp => self.meshes(),
            Format::Labels => self.images(),
            Format::GraphMl => save(path, |out| write_graphml(map, out)),
            Format::Cgal if map.shape().len() == 2 => {
                with_plane!(map.plane()?, plane => save(path, |out| write_cgal(plane, out)))
            }
            Format::Cgal => {
                let volume = map.volume()?;
                let cellular = volume.cellular()?;
                save(path, |out| write_cgal(&cellular, out))
            }
            Format::Archive => {
                let bytes = Archive::of(map)?.to_bytes();
                save(path, |out| out.write_all(&bytes))
            }
        }
    }

    fn polygons(self, intensities: &mut [Box<dyn Intensities + '_>]) -> Result<Vec<Note>, Error> {
        let (all, facts) = self.map.polygons_with(&self.options.polygon_options(), intensities)?;
        let mut notes = self.each_file(|path, regions| {
            let polygons = all.only(regions);
            save(path, |out| match self.format {
                ExportFormat::TopoJson => polygons.write_topojson(out),
                #[cfg(feature = "geopackage")]
                ExportFormat::GeoPackage => polygons.write_geopackage(out),
                _ => polygons.write_geojson(out),
            })
        })?;
        notes.extend(facts.into_iter().map(Note::new));
        if self.map.placement().has_affine() && all.crs().is_none() {
            notes.push(Note::new(match self.format {
                ExportFormat::GeoPackage => "it names no reference system",
                _ => "it names no reference system, so a GIS will assume WGS 84",
            }));
        }
        Ok(notes)
    }

    /// The pictures of several labels share one scale of colours.
    fn pictures(self, intensities: &mut [Box<dyn Intensities + '_>]) -> Result<Vec<Note>, Error> {
        let (colouring, facts) = self.map.colouring(self.options, intensities)?.unzip();
        self.each_file(|path, regions| {
            let mut selection = self.options.selection.clone();
            if has_place(self.path) {
                selection.label = Some(Vec::from_iter(self.map.partition().label(regions[0])));
            }
            let picture = self.map.draw(self.options, selection, colouring.as_ref())?;
            save(path, |out| match self.format {
                ExportFormat::Svg => picture.write_svg(out),
                _ => picture.write_png(out),
            })
        })?;
        Ok(facts.into_iter().flatten().map(Note::new).collect())
    }

    fn meshes(self) -> Result<Vec<Note>, Error> {
        let ExportOptions { selection, smooth, simplify, .. } = self.options;
        let options = MeshOptions::default().with_selection(selection.clone());
        let surfaces = self.map.surfaces(&options.with_smooth(*smooth).with_simplify(*simplify))?;
        self.each_file(|path, regions| {
            save(path, |out| match self.format {
                ExportFormat::Ply => surfaces.write_ply(regions, out),
                ExportFormat::Obj => surfaces.write_obj(regions, out),
                ExportFormat::Stl => surfaces.write_stl(regions, out),
                ExportFormat::Glb => surfaces.write_glb(regions, out),
                _ => surfaces.write_vtp(regions, out),
            })
        })
    }

    fn images(self) -> Result<Vec<Note>, Error> {
        let Self { map, options, .. } = self;
        if options.numbers {
            let numbers = map.numbers(&options.objects)?;
            self.each_file(|path, regions| map.save_numbers(path, regions, &numbers, options))
        } else if options.selection.label.is_some() || has_place(self.path) {
            self.each_file(|path, regions| map.save_labels(path, regions, options))
        } else {
            map.save_all_labels(self.path, options)
        }
    }

    fn each_file(
        self,
        write: impl FnMut(&Path, &[RegionId]) -> Result<Vec<Note>, Error>,
    ) -> Result<Vec<Note>, Error> {
        write_files(self.path, self.map.partition(), self.regions, write)
    }
}

/// Writes a file of a format that has no notes to give.
fn save(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<Vec<Note>, Error> {
    let written = crate::io::write_atomically(path, |out| write(out));
    written.map(|()| Vec::new()).map_err(|cause| Error::Output { path: path.to_owned(), cause })
}
