use dartmap_interpixel::Label;
use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::{FrontierId, RegionId};

use super::arcs::Arcs;
use super::rings::Rings;
use super::simplify::simplified;
use super::smooth::smoothed;
use super::world::World;
use crate::{GeometryError, Shaping, kept};

/// A valid OGC polygon for each of some regions of a 2D map.
///
/// Each frontier is kept once, as an arc, and rings are made of arcs. So neighbours share every
/// vertex of their common border, junctions included.
#[derive(Clone, Debug)]
pub struct Polygons {
    /// The regions that have a polygon, ascending.
    pub(super) regions: Vec<(RegionId, Label)>,
    pub(super) arcs: Arcs,
    pub(super) rings: Rings,
    world: World,
}

impl Polygons {
    /// The polygons of these finite regions, placed in the world as the map is. The choice of
    /// regions does not change the shape of any.
    ///
    /// With any shaping the frame stays, and the polygons are valid and tile the image.
    /// Simplifying moves no junction.
    pub fn of(
        map: &impl PlaneMap,
        regions: &[RegionId],
        shaping: &Shaping,
    ) -> Result<Self, GeometryError> {
        shaping.check()?;
        let partition = map.partition();
        let is_kept = kept::mask(partition, regions)?;
        let world = World::of(partition)?;
        let mut arcs =
            if shaping.smooth { smoothed(map, world.far_corner()) } else { Arcs::of(map) };
        if shaping.simplify > 0.0 {
            arcs = simplified(&arcs, world.far_corner(), shaping.simplify);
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

    /// Where the pointels lie in the world.
    pub fn world(&self) -> &World {
        &self.world
    }

    /// Whether vertices have left their pointels.
    pub fn is_smooth(&self) -> bool {
        self.arcs.is_smooth()
    }

    /// A frontier's vertices as `[x, y]` in pixels, the way its even side runs.
    ///
    /// # Panics
    /// If the frontier is not of this map.
    #[doc(hidden)]
    pub fn arc_positions(
        &self,
        frontier: FrontierId,
    ) -> impl ExactSizeIterator<Item = [f64; 2]> + DoubleEndedIterator + Clone {
        self.arcs.range(frontier.index()).map(|vertex| self.arcs.position(vertex).into())
    }

    /// The frontiers that some ring runs along, ascending, each with the pointels of its vertices
    /// the way its even side runs.
    pub fn arcs(&self) -> impl Iterator<Item = (FrontierId, &[Pointel])> {
        let mut is_used = vec![false; self.arcs.len()];
        self.rings.all_sides().iter().for_each(|side| is_used[side.frontier().index()] = true);
        let used = (0..).map(FrontierId::new).zip(is_used).filter(|&(_, is_used)| is_used);
        used.map(|(frontier, _)| (frontier, &self.arcs.pointels[self.arcs.range(frontier.index())]))
    }
}
