//! Polygons as GeoJSON and TopoJSON.

mod geojson;
mod json;
mod topojson;

use dartmap_geometry::{self as geometry, Polygon, Shaping};
use dartmap_map2::PlaneMap;

use crate::{ExportError, Selection};

/// Which polygons to make, and how closely they follow the pixels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PolygonOptions {
    /// The regions that get a polygon. It does not change the shape of any.
    pub selection: Selection,
    /// How far, in pixels, a border may move to lose vertices. At 0, the default, none moves.
    ///
    /// At any distance the junctions and the frame stay, and the polygons are valid and tile the
    /// image.
    pub simplify: f64,
}

impl PolygonOptions {
    /// Sets [`selection`](Self::selection).
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets [`simplify`](Self::simplify).
    pub fn with_simplify(self, pixels: f64) -> Self {
        Self { simplify: pixels, ..self }
    }
}

/// A valid OGC polygon for each region of a 2D map, ready to be written.
///
/// Each frontier is kept once, as an arc, and rings are made of arcs. So neighbours share every
/// vertex of their common border, junctions included.
///
/// ```
/// use dartmap_export::{PolygonOptions, Polygons};
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(ndarray::array![[5, 5, 5], [5, 9, 5], [5, 5, 5]].view())?;
/// let polygons = Polygons::of(&map, &PolygonOptions::default())?;
/// let lake = polygons.get(0).unwrap().holes().next().unwrap();
/// let corners: Vec<[f64; 2]> = lake.coordinates().collect();
/// assert_eq!(corners, [[1., 1.], [1., 2.], [2., 2.], [2., 1.], [1., 1.]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Polygons(pub(crate) geometry::Polygons);

impl Polygons {
    /// The polygons of a map, placed in the world as the map is.
    pub fn of(map: &impl PlaneMap, options: &PolygonOptions) -> Result<Self, ExportError> {
        let shaping = Shaping::default().with_simplify(options.simplify);
        Ok(Self(geometry::Polygons::of(map, &options.selection.regions(map)?, &shaping)?))
    }

    /// The number of polygons.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no polygon.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The polygon at a place in the order of [`iter`](Self::iter).
    pub fn get(&self, index: usize) -> Option<Polygon<'_>> {
        self.0.get(index)
    }

    /// The polygons, in the order of their regions.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Polygon<'_>> + Clone {
        self.0.iter()
    }

    /// The coordinates' reference system, if it is known: `EPSG:` and a code, or a PROJ string.
    pub fn crs(&self) -> Option<&str> {
        self.0.world().crs()
    }
}
