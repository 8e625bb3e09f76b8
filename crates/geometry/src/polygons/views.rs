use std::fmt;

use dartmap_interpixel::Label;
use dartmap_map2::Pointel;
use dartmap_regions::{RegionId, Side};

use super::set::Polygons;

impl Polygons {
    /// The polygon at a place in the order of [`iter`](Self::iter).
    pub fn get(&self, index: usize) -> Option<Polygon<'_>> {
        (index < self.len()).then_some(Polygon { all: self, index })
    }

    /// The polygons, in the order of their regions.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Polygon<'_>> + Clone {
        (0..self.len()).map(|index| Polygon { all: self, index })
    }
}

/// The polygon of one region: a shell and its holes.
///
/// A hole may touch the shell or another hole at a point. So a polygon can have more holes than
/// its region, whose holes are 8-connected.
#[derive(Clone, Copy)]
pub struct Polygon<'p> {
    all: &'p Polygons,
    index: usize,
}

impl<'p> Polygon<'p> {
    /// The region that it outlines.
    pub fn region(self) -> RegionId {
        self.all.regions[self.index].0
    }

    /// The region's label.
    pub fn label(self) -> Label {
        self.all.regions[self.index].1
    }

    /// The shell, and then the holes.
    pub fn rings(self) -> impl ExactSizeIterator<Item = Ring<'p>> + Clone {
        let all = self.all;
        all.rings.of_region(self.region()).map(move |sides| Ring { all, sides })
    }

    /// The outer ring.
    pub fn shell(self) -> Ring<'p> {
        self.rings().next().expect("every region has an outer boundary")
    }

    /// The inner rings.
    pub fn holes(self) -> impl ExactSizeIterator<Item = Ring<'p>> + Clone {
        self.rings().skip(1)
    }
}

impl fmt::Debug for Polygon<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Polygon({}) ", self.region())?;
        f.debug_list().entries(self.rings()).finish()
    }
}

/// A closed line that never touches itself. It ends with its first vertex again.
///
/// In world coordinates a shell has a positive signed area, and a hole a negative one.
#[derive(Clone, Copy)]
pub struct Ring<'p> {
    all: &'p Polygons,
    sides: &'p [Side],
}

impl<'p> Ring<'p> {
    /// The sides of the frontiers that it runs along, in order.
    pub fn sides(self) -> &'p [Side] {
        self.sides
    }

    /// The vertices as corners of pixels. Those of a smooth ring lie less than half a pixel from
    /// these along each axis.
    pub fn pointels(self) -> impl Iterator<Item = Pointel> + Clone + 'p {
        self.vertices().map(move |vertex| self.all.arcs.pointels[vertex])
    }

    /// The vertices as `[x, y]` in pixels.
    pub fn positions(self) -> impl Iterator<Item = [f64; 2]> + Clone + 'p {
        self.vertices().map(move |vertex| self.all.arcs.position(vertex).into())
    }

    /// The vertices as the world's `[X, Y]`.
    pub fn coordinates(self) -> impl Iterator<Item = [f64; 2]> + Clone + 'p {
        self.positions().map(move |position| self.all.world().place_position(position))
    }

    fn vertices(self) -> impl Iterator<Item = usize> + Clone + 'p {
        let along = move |&side: &Side| self.all.arcs.along(side);
        let first = along(&self.sides[0]).take(1);
        first.chain(self.sides.iter().flat_map(move |side| along(side).skip(1)))
    }
}

impl fmt::Debug for Ring<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.coordinates()).finish()
    }
}
