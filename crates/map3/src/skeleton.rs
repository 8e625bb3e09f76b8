//! The darts of the map, with the edges and vertices that they lie on.
//!
//! An edge with `k` surfels around it has `k` *wings*, which turn right-handedly about it. Wing `w`
//! has the dart `2w`, which runs along the edge and looks towards the next wing, and the dart
//! `2w + 1`, which runs and looks back. So β3 and β2 follow from the numbers, and only β1 is stored.
//! The fictive edges of closed faces, of two wings each, come after the real ones.

use std::ops::Range;

use dartmap_darts::Dart;
use dartmap_regions::{EdgeId, Side, VertexId};

use crate::grid::{Direction, LinelKey, PointelKey};

/// The darts of a closed face: two on each wing of its fictive edge.
pub(crate) const FICTIVE_DARTS: usize = 4;

/// One face at one edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Wing(u32);

impl Wing {
    /// The darts must have been counted, and found to fit.
    #[inline]
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub(crate) fn of(dart: Dart) -> Self {
        Self(dart.number() / 2)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(crate) fn forward_dart(self) -> Dart {
        Dart::new(2 * self.0)
    }

    #[inline]
    pub(crate) fn backward_dart(self) -> Dart {
        Dart::new(2 * self.0 + 1)
    }
}

/// The other dart of a dart's wing.
#[inline]
pub(crate) fn beta3(dart: Dart) -> Dart {
    Dart::new(dart.number() ^ 1)
}

/// The side of a face on which a dart lies, from that of each wing's forward dart.
#[inline]
pub(crate) fn side_of_dart(dart: Dart, of_wings: &[Side]) -> Side {
    Side::new(of_wings[Wing::of(dart).index()].number() ^ (dart.number() % 2))
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Skeleton {
    pub(crate) beta1: Vec<Dart>,
    /// For each wing, the side of a face on which its forward dart lies.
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
    pub(crate) first_linel: LinelKey,
    pub(crate) first_wing: Wing,
    /// Where its steps end, and those of the next edge start.
    pub(crate) steps_end: u32,
    /// The vertices from and to which it runs, or [`NO_VERTEX`].
    pub(crate) ends: [VertexId; 2],
}

/// At both ends of a closed edge.
pub(crate) const NO_VERTEX: VertexId = VertexId::new(u32::MAX);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VertexRecord {
    pub(crate) pointel: PointelKey,
    /// The least dart that leaves it.
    pub(crate) dart: Dart,
}

/// How far the next and the previous wing are from the one at a place among `degree`.
#[inline]
pub(crate) fn turns(place: usize, degree: usize) -> [i8; 2] {
    let last = degree as i8 - 1;
    [if place + 1 == degree { -last } else { 1 }, if place == 0 { last } else { -1 }]
}

impl Skeleton {
    /// Adds the wings of one edge, and leaves β1 to the caller.
    #[inline]
    pub(crate) fn push_wings(&mut self, sides: impl ExactSizeIterator<Item = Side>) {
        let degree = sides.len();
        self.sides.extend(sides);
        self.turns.extend((0..degree).map(|place| turns(place, degree)));
    }

    /// βi of one of the darts, for `i` up to 3.
    #[inline]
    pub(crate) fn beta(&self, i: usize, dart: Dart) -> Dart {
        match i {
            0 => beta3(self.beta1[beta3(dart).index()]),
            1 => self.beta1[dart.index()],
            2 => {
                let turn = self.turns[Wing::of(dart).index()][dart.index() % 2];
                beta3(Dart::new(dart.number().wrapping_add_signed(2 * i32::from(turn))))
            }
            _ => beta3(dart),
        }
    }

    #[inline]
    pub(crate) fn side(&self, dart: Dart) -> Side {
        side_of_dart(dart, &self.sides)
    }

    /// The numbers of an edge's darts.
    #[inline]
    pub(crate) fn darts(&self, edge: EdgeId) -> Range<u32> {
        let first = self.edges[edge.index()].first_wing;
        let [_, to_last] = self.turns[first.index()];
        first.forward_dart().number()..2 * (first.0 + to_last as u32 + 1)
    }

    pub(crate) fn steps(&self, edge: EdgeId) -> &[Direction] {
        let start = edge.index().checked_sub(1).map_or(0, |before| self.edges[before].steps_end);
        &self.steps[start as usize..self.edges[edge.index()].steps_end as usize]
    }

    /// `None` for a dart of a fictive edge.
    pub(crate) fn edge_of(&self, dart: Dart) -> Option<EdgeId> {
        let passed = self.edges.partition_point(|edge| edge.first_wing <= Wing::of(dart));
        let edge = EdgeId::new(passed.checked_sub(1)? as u32);
        self.darts(edge).contains(&dart.number()).then_some(edge)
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
        for (wing, side) in (0..).map(Wing).zip(&self.sides) {
            if !passed[wing.index()] {
                let first = [wing.forward_dart(), wing.backward_dart()][side.index() % 2];
                self.border(first).for_each(|dart| passed[Wing::of(dart).index()] = true);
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
