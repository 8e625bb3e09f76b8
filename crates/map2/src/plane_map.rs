use dartmap_regions::{Bounded, Side};

use crate::{Curve, Direction};

/// The topological map of a 2D image, in any encoding.
///
/// A [`Side`] is a dart: it runs along its frontier with its region on the right, seen with y
/// down, and β2 is [`Side::opposite`]. The even side of a frontier runs east or north along the
/// frontier's first linel. A closed frontier starts and ends at its first pointel. Each boundary
/// that [`Bounded`] gives is a cycle of β1 from its least side, and a region's inner boundaries
/// are in the order of those.
///
/// Methods panic on a side that is not of this map.
pub trait PlaneMap: Bounded {
    /// β1: the next side along the same boundary.
    fn next_side(&self, side: Side) -> Side;

    /// The frontier's linels, the way this side runs.
    fn curve(&self, side: Side) -> Curve<impl Iterator<Item = Direction> + Clone>;

    /// β0: the previous side along the same boundary.
    fn previous_side(&self, side: Side) -> Side {
        self.sides_around(side).last().unwrap_or(side).opposite()
    }

    /// The sides that start where this one does, anticlockwise from this one.
    fn sides_around(&self, side: Side) -> impl Iterator<Item = Side> + Clone {
        cycle(side, |side| self.next_side(side.opposite()))
    }

    /// The sides of one boundary, in order from this one.
    fn sides_along(&self, side: Side) -> impl Iterator<Item = Side> + Clone {
        cycle(side, |side| self.next_side(side))
    }

    /// Every side, ascending.
    fn sides(&self) -> impl ExactSizeIterator<Item = Side> + Clone {
        (0..2 * self.partition().frontier_count() as u32).map(Side::new)
    }
}

fn cycle(first: Side, next: impl Fn(Side) -> Side + Clone) -> impl Iterator<Item = Side> + Clone {
    std::iter::successors(Some(first), move |&side| Some(next(side)).filter(|&side| side != first))
}
