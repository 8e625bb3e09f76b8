//! The darts of the map, with the edges and vertices that they lie on.
//!
//! An edge with `k` surfels around it has `k` *wings*, which turn right-handedly about it. Wing `w`
//! has the dart `2w`, which runs along the edge and looks towards the next wing, and the dart
//! `2w + 1`, which runs and looks back. So β3 and β2 follow from the numbers, and only β1 is stored.
//! The fictive edges of closed faces, of two wings each, come after the real ones.

use std::ops::Range;

use dartmap_darts::Dart;
use dartmap_regions::Side;

use crate::direction::Direction;
use crate::grid::Cell;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Skeleton {
    pub(crate) beta1: Vec<u32>,
    /// For each wing, the side of a face on which its even dart lies.
    pub(crate) sides: Vec<Side>,
    /// For each wing, how far the next and the previous wing of its edge are.
    pub(crate) turns: Vec<[i8; 2]>,
    pub(crate) edges: Vec<EdgeRecord>,
    /// The linels of all edges, one edge after the other.
    pub(crate) steps: Vec<Direction>,
    pub(crate) vertices: Vec<VertexRecord>,
}

/// An edge runs forward along its first linel in scan order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EdgeRecord {
    pub(crate) first_linel: Cell,
    pub(crate) first_wing: u32,
    /// Where its steps end, and those of the next edge start.
    pub(crate) steps_end: u32,
    /// The vertices from and to which it runs, or [`NO_VERTEX`].
    pub(crate) ends: [u32; 2],
}

/// At both ends of a closed edge.
pub(crate) const NO_VERTEX: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VertexRecord {
    pub(crate) pointel: u64,
    /// The least dart that leaves it.
    pub(crate) dart: u32,
}

/// How far the next and the previous wing are from one of an edge with this many.
#[inline]
pub(crate) fn turns(wing: usize, degree: usize) -> [i8; 2] {
    let last = degree as i8 - 1;
    [if wing + 1 == degree { -last } else { 1 }, if wing == 0 { last } else { -1 }]
}

impl Skeleton {
    /// Adds the wings of one edge, and leaves β1 to the caller.
    #[inline]
    pub(crate) fn push_wings(&mut self, sides: impl ExactSizeIterator<Item = Side>) {
        let degree = sides.len();
        self.sides.extend(sides);
        self.turns.extend((0..degree).map(|wing| turns(wing, degree)));
    }

    /// βi of one of the darts, for `i` up to 3.
    #[inline]
    pub(crate) fn beta(&self, i: usize, dart: Dart) -> Dart {
        let number = dart.number();
        Dart::new(match i {
            0 => self.beta1[dart.index() ^ 1] ^ 1,
            1 => self.beta1[dart.index()],
            2 => {
                let turn = self.turns[dart.index() / 2][dart.index() % 2];
                number.wrapping_add_signed(2 * i32::from(turn)) ^ 1
            }
            _ => number ^ 1,
        })
    }

    #[inline]
    pub(crate) fn side(&self, dart: Dart) -> Side {
        Side::new(self.sides[dart.index() / 2].number() ^ (dart.number() & 1))
    }

    #[inline]
    pub(crate) fn wings(&self, edge: usize) -> Range<usize> {
        let first = self.edges[edge].first_wing as usize;
        first..first + 1 + self.turns[first][1] as usize
    }

    pub(crate) fn steps(&self, edge: usize) -> &[Direction] {
        let start = edge.checked_sub(1).map_or(0, |before| self.edges[before].steps_end);
        &self.steps[start as usize..self.edges[edge].steps_end as usize]
    }

    /// `None` for a dart of a fictive edge.
    pub(crate) fn edge_of(&self, dart: Dart) -> Option<usize> {
        let wing = dart.number() / 2;
        let edge = self.edges.partition_point(|edge| edge.first_wing <= wing).checked_sub(1)?;
        self.wings(edge).contains(&(wing as usize)).then_some(edge)
    }

    /// The darts from one on, by β1, until it comes up again.
    pub(crate) fn border(&self, first: Dart) -> impl Iterator<Item = Dart> + Clone + '_ {
        std::iter::successors(Some(first), move |&dart| {
            Some(self.beta(1, dart)).filter(|&next| next != first)
        })
    }

    /// The least dart of each cycle of β1 on the even side of a face.
    pub(crate) fn border_darts(&self) -> Vec<Dart> {
        let (mut firsts, mut passed) = (Vec::new(), vec![false; self.sides.len()]);
        for (wing, side) in (0..).zip(&self.sides) {
            if !passed[wing as usize] {
                let first = Dart::new(2 * wing + side.number() % 2);
                self.border(first).for_each(|dart| passed[dart.index() / 2] = true);
                firsts.push(first);
            }
        }
        firsts
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        fn of<T>(list: &Vec<T>) -> usize {
            list.capacity() * size_of::<T>()
        }
        of(&self.beta1)
            + of(&self.sides)
            + of(&self.turns)
            + of(&self.edges)
            + of(&self.steps)
            + of(&self.vertices)
    }
}
