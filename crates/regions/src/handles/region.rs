use std::fmt;
use std::ops::Range;

use dartmap_interpixel::Label;
use dartmap_watch::checkpoint;

use super::{Frontier, Region};
use crate::{Bounded, RegionId, RegionMap, Side};

impl<'m, M: RegionMap + ?Sized> Region<'m, M> {
    /// One region of a map, if it has it.
    pub fn new(map: &'m M, id: RegionId) -> Option<Self> {
        (id.index() <= map.partition().region_count()).then_some(Self { map, id })
    }

    /// The finite regions of a map, in order.
    pub fn all(map: &'m M) -> impl ExactSizeIterator<Item = Self> + DoubleEndedIterator + Clone {
        let count = map.partition().region_count() as u32;
        (1..count + 1).map(move |number| {
            checkpoint();
            Self { map, id: RegionId::new(number) }
        })
    }

    /// The region's number.
    pub fn id(self) -> RegionId {
        self.id
    }

    /// Whether this is region 0, around the image.
    pub fn is_infinite(self) -> bool {
        self.id == RegionId::INFINITE
    }

    /// `None` for the infinite region.
    pub fn label(self) -> Option<Label> {
        self.map.partition().label(self.id)
    }

    /// The nearest region that every path to region 0 must cross, when a step may change two
    /// coordinates. `None` for region 0.
    pub fn parent(self) -> Option<Self> {
        (!self.is_infinite()).then(|| self.at(self.map.partition().parent(self.id)))
    }

    /// The same as [`parent`](Self::parent) for face-connected paths.
    pub fn enclosed_by(self) -> Option<Self> {
        (!self.is_infinite()).then(|| self.at(self.map.partition().enclosed_by(self.id)))
    }

    /// The regions whose parent this is, ascending.
    pub fn children(self) -> impl ExactSizeIterator<Item = Self> + Clone {
        self.map.partition().children(self.id).iter().map(move |&id| self.at(id))
    }

    /// The regions that share a frontier with this one, ascending and each once, region 0 included.
    pub fn neighbours(self) -> impl Iterator<Item = Self> + Clone {
        let sides = self.map.partition().sides_of(self.id);
        let by_neighbour = sides.chunk_by(move |&a, &b| self.across(a) == self.across(b));
        by_neighbour.map(move |sides| self.at(self.across(sides[0])))
    }

    /// Every frontier of the region, seen from it, ordered by the region across.
    pub fn frontiers(self) -> impl ExactSizeIterator<Item = Frontier<'m, M>> + Clone {
        self.map.partition().sides_of(self.id).iter().map(move |&side| self.seen(side))
    }

    /// The frontiers shared with one other region. There can be many.
    pub fn frontiers_with(
        self,
        other: RegionId,
    ) -> impl ExactSizeIterator<Item = Frontier<'m, M>> + Clone {
        let sides = self.map.partition().sides_of(self.id);
        let sides = &sides[..sides.partition_point(|&side| self.across(side) <= other)];
        let sides = &sides[sides.partition_point(|&side| self.across(side) < other)..];
        sides.iter().map(move |&side| self.seen(side))
    }

    /// The number of pixels. It is 0 for the infinite region.
    pub fn size(self) -> u64 {
        self.map.measures().size(self.id)
    }

    /// The range of the pixels' indices on each axis, in array order. `None` for region 0.
    pub fn bounding_box(self) -> Option<Vec<Range<usize>>> {
        let spread = self.map.measures().spread(self.id);
        (self.size() > 0).then(|| spread.map(|(span, _)| span).collect())
    }

    /// The mean of the pixels' centres in array order, pixel `i` having its centre at `i + 0.5`.
    /// `None` for region 0.
    pub fn centroid(self) -> Option<Vec<f64>> {
        let (measures, axes) = (self.map.measures(), 0..self.map.partition().shape().len());
        (self.size() > 0).then(|| axes.map(|axis| measures.centre(self.id, axis)).collect())
    }

    /// The physical area (2D) or volume (3D).
    pub fn measure(self) -> f64 {
        let partition = self.map.partition();
        self.size() as f64 * partition.placement().pixel_measure(partition.shape().len())
    }

    /// The number of linels (2D) or surfels (3D) on all of the region's boundaries.
    pub fn boundary_size(self) -> u64 {
        self.frontiers().map(Frontier::size).sum()
    }

    /// The physical length (2D) or area (3D) of all of the region's boundaries.
    pub fn boundary_measure(self) -> f64 {
        let mut facets = vec![0; self.map.partition().shape().len()];
        for frontier in self.frontiers() {
            let counts = self.map.measures().facets(frontier.id());
            facets.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
        }
        self.map.partition().measure_of(&facets)
    }

    /// In 2D, the number of holes: the bounded 8-connected parts of the rest of the plane.
    pub fn holes(self) -> Option<usize> {
        self.betti(2, 1)
    }

    /// In 3D, the first Betti number of the interior, taken as 6-connected.
    pub fn tunnels(self) -> Option<usize> {
        self.betti(3, 1)
    }

    /// In 3D, the number of cavities: the bounded 26-connected parts of the rest of space.
    pub fn cavities(self) -> Option<usize> {
        self.betti(3, 2)
    }

    fn betti(self, dimension: usize, k: usize) -> Option<usize> {
        let applies = self.map.partition().shape().len() == dimension && !self.is_infinite();
        applies.then(|| self.map.betti(self.id, k))?
    }

    fn at(self, id: RegionId) -> Self {
        Self { id, ..self }
    }

    fn seen(self, side: Side) -> Frontier<'m, M> {
        Frontier { map: self.map, side }
    }

    fn across(self, side: Side) -> RegionId {
        self.map.partition().region_on(side.opposite())
    }
}

impl<'m, M: Bounded> Region<'m, M> {
    /// The frontiers around the region, seen from it: clockwise in 2D, ascending in 3D. A
    /// neighbour comes up once for each frontier. The infinite region has none.
    pub fn outer_boundary(self) -> impl Iterator<Item = Frontier<'m, M>> {
        self.map.outer_sides(self.id).map(move |side| self.seen(side))
    }

    /// The boundaries inside the region, one for each connected group of its children.
    pub fn inner_boundaries(self) -> impl Iterator<Item = impl Iterator<Item = Frontier<'m, M>>> {
        self.map.inner_sides(self.id).map(move |sides| sides.map(move |side| self.seen(side)))
    }
}

impl<M: ?Sized> Clone for Region<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: ?Sized> Copy for Region<'_, M> {}

impl<M: ?Sized> PartialEq for Region<'_, M> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::addr_eq(self.map, other.map) && self.id == other.id
    }
}

impl<M: ?Sized> Eq for Region<'_, M> {}

impl<M: ?Sized> fmt::Debug for Region<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Region({})", self.id)
    }
}
