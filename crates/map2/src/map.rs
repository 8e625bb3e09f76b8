use std::sync::OnceLock;

use dartmap_interpixel::Placement;
use dartmap_regions::containers::Groups;
use dartmap_regions::model::{Labels, Measures, Partition, Runs};
use dartmap_regions::{
    Bounded, ExtractOptions, Junction, NoGeometry, RegionId, RegionMap, Side, Summary,
};

use crate::derived::{self, Derived};
use crate::embedding::Curves;
use crate::{Curve, Direction, PlaneMap, moments};

/// The topological map of a 2D label image: level 3 of the 2004 paper.
///
/// Its darts are the [`Side`]s of its frontiers. It takes 28 bytes an edge, two bits a linel, and
/// 8 bytes and a label a region. Two maps are equal when their images and options were.
#[derive(Clone, Debug)]
pub struct Map2 {
    pub(crate) partition: Partition,
    /// β1. β0 is found by turning round a vertex, which has four edges at most.
    pub(crate) next: Vec<Side>,
    pub(crate) curves: Curves,
    pub(crate) faces: Faces,
    inner_by_region: OnceLock<Groups<Side>>,
    derived: Derived,
}

/// The least dart of every face.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Faces {
    /// Of the outer boundaries of the regions from 1.
    outer: Vec<Side>,
    /// Of the inner boundaries, ascending. There is one for each connected piece of the map.
    inner: Vec<Side>,
}

impl Faces {
    pub(crate) fn new(mut outer: Vec<Side>, mut inner: Vec<Side>) -> Self {
        outer.shrink_to_fit();
        inner.shrink_to_fit();
        Self { outer, inner }
    }

    fn heap_bytes(&self) -> usize {
        size_of_val(&self.outer[..]) + size_of_val(&self.inner[..])
    }
}

/// What a builder finds of the regions.
pub(crate) struct Regions {
    pub(crate) labels: Labels,
    /// Of the regions from 0.
    pub(crate) parents: Vec<RegionId>,
    /// To the right and the left of each edge.
    pub(crate) sides: Vec<[RegionId; 2]>,
    pub(crate) faces: Faces,
}

impl Map2 {
    dartmap_regions::region_map_methods!();

    /// Below level 3 the result is fit only to be kept inside a `LevelMap2`, since its partition
    /// then lists edges and not frontiers.
    pub(crate) fn assemble(
        shape: [usize; 2],
        mut next: Vec<Side>,
        curves: Curves,
        Regions { labels, parents, sides, faces }: Regions,
        options: &ExtractOptions,
    ) -> Self {
        next.shrink_to_fit();
        let pairs = next.chunks_exact(2).zip((0..).step_by(2));
        let closed =
            pairs.map(|(next, even)| (next[0].number() == even) & (next[1].number() == even + 1));
        let mut partition = Partition::new(&shape, options.outside, labels, parents, sides, closed);
        partition.set_placement(options.placement.clone());
        let (inner_by_region, derived) = Default::default();
        Self { partition, next, curves, faces, inner_by_region, derived }
    }

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        self.partition.set_placement(placement);
    }

    /// The number of darts: two for each frontier.
    pub fn dart_count(&self) -> usize {
        self.next.len()
    }

    /// The side of the frontier on which a dart lies, which here is the dart itself. `None` if
    /// the map has no such dart.
    pub fn side_of(&self, dart: Side) -> Option<Side> {
        (dart.index() < self.dart_count()).then_some(dart)
    }

    /// The region on a dart's right. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Side) -> Option<RegionId> {
        Some(self.partition.region_on(self.side_of(dart)?))
    }

    /// The least dart of a region's outer boundary, which runs along the top of its first pixel.
    /// `None` for region 0, and if the map has no such region.
    pub fn outer_dart(&self, region: RegionId) -> Option<Side> {
        self.faces.outer.get(region.index().checked_sub(1)?).copied()
    }

    /// The memory of the map, without the indices that are built on first use.
    pub fn heap_bytes(&self) -> usize {
        self.partition.heap_bytes()
            + size_of_val(&self.next[..])
            + self.curves.heap_bytes()
            + self.faces.heap_bytes()
    }

    /// The least dart of each of a region's inner boundaries.
    pub(crate) fn inner_darts(&self, region: RegionId) -> &[Side] {
        let index = self.inner_by_region.get_or_init(|| {
            let region_on = |dart| self.partition.region_on(dart).index();
            let pairs = self.faces.inner.iter().map(|&dart| (region_on(dart), dart));
            Groups::collect(self.partition.region_count() + 1, pairs)
        });
        index.get(region.index())
    }
}

impl PartialEq for Map2 {
    fn eq(&self, other: &Self) -> bool {
        (&self.partition, &self.next, &self.curves, &self.faces)
            == (&other.partition, &other.next, &other.curves, &other.faces)
    }
}

impl RegionMap for Map2 {
    #[inline]
    fn partition(&self) -> &Partition {
        &self.partition
    }

    fn measures(&self) -> &Measures {
        self.derived.measures_unless(self, || moments::measure(&self.partition, &self.curves))
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        Ok(self.derived.runs(self))
    }

    fn summary(&self) -> Summary {
        let around = self.faces.inner.iter().map(|&dart| self.partition.region_on(dart));
        derived::summary(&self.partition, around, self.curves.linel_count(), self.heap_bytes())
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        Some(Box::new(derived::junctions(self)))
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        (k == 1).then(|| self.inner_darts(region).len())
    }
}

impl Bounded for Map2 {
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side> {
        self.outer_dart(region).into_iter().flat_map(|dart| self.sides_along(dart))
    }

    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>> {
        self.inner_darts(region).iter().map(|&dart| self.sides_along(dart))
    }
}

impl PlaneMap for Map2 {
    #[inline]
    fn next_side(&self, side: Side) -> Side {
        self.next[side.index()]
    }

    #[inline]
    fn curve(&self, side: Side) -> Curve<impl Iterator<Item = Direction> + Clone> {
        self.curves.of(side)
    }
}

impl dartmap_darts::Map for Map2 {
    type Dart = Side;

    fn dimension(&self) -> usize {
        2
    }

    fn darts(&self) -> impl Iterator<Item = Side> {
        self.sides()
    }

    #[inline]
    fn beta(&self, i: usize, dart: Side) -> Option<Side> {
        let next = *self.next.get(dart.index())?;
        match i {
            0 => Some(self.previous_side(dart)),
            1 => Some(next),
            2 => Some(dart.opposite()),
            _ => None,
        }
    }

    #[inline]
    fn dart_index(&self, dart: Side) -> Option<usize> {
        Some(dart.index())
    }
}
