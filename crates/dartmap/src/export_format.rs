//! Which format a file's name asks for, and what each format takes.

use std::path::Path;

use crate::export_options::{GROUPING, SELECTING, SHAPING, UNCOLOURED};
use crate::{Error, ExportOptions};

/// A kind of file that [`AnyMap::export`](crate::AnyMap::export) writes.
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
    /// Polygons, as `.gpkg`. It needs the feature `geopackage`.
    GeoPackage,
    /// The surfaces of regions with their names and colours, as `.glb`.
    Glb,
}

/// In a file's name, where each region's number goes, and where each label does.
pub(crate) const REGION_PLACE: &str = "{region}";
pub(crate) const LABEL_PLACE: &str = "{label}";

const EXTENSIONS: &[(&str, ExportFormat)] = &[
    (".geojson", ExportFormat::GeoJson),
    (".json", ExportFormat::GeoJson),
    (".topojson", ExportFormat::TopoJson),
    #[cfg(feature = "geopackage")]
    (".gpkg", ExportFormat::GeoPackage),
    (".svg", ExportFormat::Svg),
    (".png", ExportFormat::Png),
    (".ply", ExportFormat::Ply),
    (".obj", ExportFormat::Obj),
    (".stl", ExportFormat::Stl),
    (".glb", ExportFormat::Glb),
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
            (Some(_), true) if options.labels || options.numbers => Self::Labels,
            (Some(&(_, format)), _) => format,
            (None, true) => Self::Labels,
            (None, false) => return Err(Error::UnknownExport { path: path.to_owned() }),
        };
        if name.contains(REGION_PLACE)
            && !matches!(format, Self::Ply | Self::Obj | Self::Stl | Self::Glb)
        {
            return Err(Error::RegionInName { path: path.to_owned() });
        }
        if name.contains(LABEL_PLACE)
            && matches!(format, Self::GraphMl | Self::Cgal | Self::Archive)
        {
            return Err(Error::LabelInName { path: path.to_owned() });
        }
        Ok(format)
    }

    /// Whether the file is made of curves or surfels, and not of runs or tables alone.
    pub(crate) fn needs_shapes(self, shape: &[usize], options: &ExportOptions) -> bool {
        match self {
            Self::GraphMl | Self::Archive | Self::Labels => false,
            Self::Svg | Self::Png => shape.len() == 2 && options.darts.is_none(),
            _ => true,
        }
    }

    /// Refuses intensities unless the file shows columns of a table.
    pub(crate) fn check_intensities(self, options: &ExportOptions) -> Result<(), Error> {
        let output = match self {
            Self::GeoJson | Self::TopoJson | Self::GeoPackage => return Ok(()),
            Self::Svg | Self::Png if options.colours_by_column() => return Ok(()),
            Self::Svg | Self::Png => UNCOLOURED,
            _ => "formats other than polygons and pictures",
        };
        Err(Error::UnusedOption { option: "intensity", output })
    }

    /// Refuses an image of a shape, or options, that the format cannot take. It needs no map, so it
    /// can be asked before one is built.
    pub fn check(self, shape: &[usize], options: &ExportOptions) -> Result<(), Error> {
        match self {
            Self::GeoJson | Self::TopoJson | Self::GeoPackage => {
                Error::check_dimension("polygons", 2..=2, shape)?;
                options.allow("polygons", &[SELECTING, SHAPING])
            }
            Self::Svg | Self::Png => options.check_picture(shape),
            Self::Ply | Self::Obj | Self::Stl | Self::Glb | Self::Vtp => {
                Error::check_dimension("meshes", 3..=3, shape)?;
                options.allow("meshes", &[SELECTING, SHAPING])
            }
            Self::GraphMl => options.allow("graphs", &[]),
            Self::Cgal | Self::Archive => {
                let output = if self == Self::Cgal { "darts for CGAL" } else { "archives" };
                Error::check_dimension(output, 2..=3, shape)?;
                options.allow(output, &[])
            }
            Self::Labels if options.numbers => {
                options.allow("images of numbers", &[SELECTING, GROUPING, &["numbers"]])?;
                Ok(options.objects.check(shape.len())?)
            }
            Self::Labels => options.allow("label files", &[&["label", "labels"]]),
        }
    }
}

/// Whether the name stands for a file for each region or label.
pub(crate) fn has_place(path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    name.contains(REGION_PLACE) || name.contains(LABEL_PLACE)
}
