use std::fmt;

use dartmap_watch::checkpoint;

use super::{Frontier, Region};
use crate::{FrontierId, RegionMap, Side};

impl<'m, M: RegionMap + ?Sized> Frontier<'m, M> {
    /// One frontier of a map, if it has it, seen from the lower of its two regions.
    pub fn new(map: &'m M, id: FrontierId) -> Option<Self> {
        (id.index() < map.partition().frontier_count()).then(|| Self::from_lower(map, id))
    }

    /// One frontier of a map, if it has it, seen from one side.
    pub fn on(map: &'m M, side: Side) -> Option<Self> {
        (side.frontier().index() < map.partition().frontier_count()).then_some(Self { map, side })
    }

    /// The frontiers of a map in order, each seen from the lower of its two regions.
    pub fn all(map: &'m M) -> impl ExactSizeIterator<Item = Self> + DoubleEndedIterator + Clone {
        let count = map.partition().frontier_count() as u32;
        (0..count).map(move |number| {
            checkpoint();
            Self::from_lower(map, FrontierId::new(number))
        })
    }

    fn from_lower(map: &'m M, id: FrontierId) -> Self {
        let [a, b] = id.sides();
        let partition = map.partition();
        Self { map, side: if partition.region_on(a) < partition.region_on(b) { a } else { b } }
    }

    /// The frontier's number, the same from both sides.
    pub fn id(self) -> FrontierId {
        self.side.frontier()
    }

    /// The side from which it is seen.
    pub fn side(self) -> Side {
        self.side
    }

    /// The region from which it is seen.
    pub fn region(self) -> Region<'m, M> {
        Region { map: self.map, id: self.map.partition().region_on(self.side) }
    }

    /// The region on its other side.
    pub fn across(self) -> Region<'m, M> {
        self.opposite().region()
    }

    /// The same frontier, seen from the other side.
    pub fn opposite(self) -> Self {
        Self { side: self.side.opposite(), ..self }
    }

    /// Whether it touches no junction.
    pub fn is_closed(self) -> bool {
        self.map.partition().is_closed(self.id())
    }

    /// The number of its linels (2D), surfels (3D) or facets.
    pub fn size(self) -> u64 {
        self.map.measures().facets(self.id()).iter().sum()
    }

    /// Its physical length (2D) or area (3D).
    pub fn measure(self) -> f64 {
        self.map.partition().measure_of(self.map.measures().facets(self.id()))
    }

    /// In 3D, the number of its borders. A closed face has none.
    pub fn borders(self) -> Option<usize> {
        Some(self.map.borders_and_genus(self.id())?.0)
    }

    /// In 3D, the number of its handles.
    pub fn genus(self) -> Option<usize> {
        Some(self.map.borders_and_genus(self.id())?.1)
    }
}

impl<M: ?Sized> Clone for Frontier<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: ?Sized> Copy for Frontier<'_, M> {}

impl<M: ?Sized> PartialEq for Frontier<'_, M> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::addr_eq(self.map, other.map) && self.side == other.side
    }
}

impl<M: ?Sized> Eq for Frontier<'_, M> {}

impl<M: ?Sized> fmt::Debug for Frontier<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Frontier({}, side {})", self.side.frontier(), self.side)
    }
}
