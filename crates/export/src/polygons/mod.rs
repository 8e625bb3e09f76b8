//! The regions of a 2D map as polygons that share their borders.

mod arcs;
mod geojson;
mod rings;
mod simplify;
mod topojson;
mod views;
mod world;

use dartmap_interpixel::Label;
use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::{FrontierId, RegionId};

use self::arcs::Arcs;
use self::rings::Rings;
pub use self::views::{Polygon, Ring};
use self::world::World;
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

/// A valid OGC polygon for each region of a 2D map.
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
pub struct Polygons {
    /// The regions that have a polygon, ascending.
    regions: Vec<(RegionId, Label)>,
    arcs: Arcs,
    rings: Rings,
    world: World,
}

impl Polygons {
    /// The polygons of a map, placed in the world as the map is.
    pub fn of(map: &impl PlaneMap, options: &PolygonOptions) -> Result<Self, ExportError> {
        if options.simplify.is_nan() || options.simplify < 0.0 {
            return Err(ExportError::Simplify { pixels: options.simplify });
        }
        let partition = map.partition();
        let is_kept = options.selection.mask(partition)?;
        let world = World::of(partition)?;
        let mut arcs = Arcs::of(map);
        if options.simplify > 0.0 {
            arcs = simplify::simplified(&arcs, world.far_corner, options.simplify);
        }
        let rings = Rings::of(map, &is_kept, world.is_mirrored());
        let regions = (1..).map(RegionId::new).zip(partition.labels().iter());
        let regions = regions.filter(|(region, _)| is_kept[region.index()]).collect();
        Ok(Self { regions, arcs, rings, world })
    }

    /// The number of polygons.
    pub fn len(&self) -> usize {
        self.regions.len()
    }

    /// Whether there is no polygon.
    pub fn is_empty(&self) -> bool {
        self.regions.is_empty()
    }

    /// The polygon at a place in the order of [`iter`](Self::iter).
    pub fn get(&self, index: usize) -> Option<Polygon<'_>> {
        (index < self.len()).then(|| Polygon::new(self, index))
    }

    /// The polygons, in the order of their regions.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Polygon<'_>> + Clone {
        (0..self.len()).map(|index| Polygon::new(self, index))
    }

    /// The coordinates' reference system, if it is known: `EPSG:` and a code, or a PROJ string.
    pub fn crs(&self) -> Option<&str> {
        self.world.crs.as_deref()
    }

    /// The frontiers that some ring runs along, with their vertices.
    pub(crate) fn arcs(&self) -> impl Iterator<Item = (FrontierId, &[Pointel])> {
        let used = (0..).map(FrontierId::new).zip(self.used_arcs()).filter(|&(_, is_used)| is_used);
        used.map(|(frontier, _)| (frontier, self.arcs.get(frontier.index())))
    }

    /// For each frontier, whether some ring runs along it.
    fn used_arcs(&self) -> Vec<bool> {
        let mut is_used = vec![false; self.arcs.len()];
        self.rings.all_sides().iter().for_each(|side| is_used[side.frontier().index()] = true);
        is_used
    }
}
