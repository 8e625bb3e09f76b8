//! Union-find over pieces of faces, which also keeps track of which side is which.
//!
//! A *side* here is `2 * piece + 0 or 1`, and `side ^ 1` is the other side of the same piece.

use std::hint::select_unpredictable;

use serde::{Deserialize, Serialize};

/// In place of a side.
pub(crate) const NO_SIDE: u32 = u32::MAX;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct FaceSets {
    /// For each piece, the side of an earlier piece that its even side is, or that side itself.
    parents: Vec<u32>,
}

/// The side that each piece's sides became.
#[derive(Debug, Default)]
pub(crate) struct Renumbering {
    sides: Vec<[u32; 2]>,
    /// For each face, the piece that gave it its number and its orientation.
    pub(crate) founders: Vec<u32>,
}

impl Renumbering {
    #[inline]
    pub(crate) fn side(&self, side: u32) -> u32 {
        self.sides.as_flattened()[side as usize]
    }
}

/// Both sides of a piece, from its even one.
#[inline(always)]
fn both(even: u32) -> [u32; 2] {
    [even, even ^ 1]
}

impl FaceSets {
    pub(crate) fn new(pieces: u32) -> Self {
        Self { parents: (0..pieces).map(|piece| 2 * piece).collect() }
    }

    /// Drops the last pieces, which no others may have joined, or adds some.
    pub(crate) fn resize(&mut self, pieces: usize) {
        self.parents.truncate(pieces);
        self.parents.extend((self.parents.len()..pieces).map(|piece| 2 * piece as u32));
    }

    /// Adds the pieces of another after these.
    pub(crate) fn append(&mut self, other: &Self) {
        let shift = 2 * self.parents.len() as u32;
        self.parents.extend(other.parents.iter().map(|side| side + shift));
    }

    /// What a piece's even side is on an earlier piece. `None` if it has joined none.
    #[inline]
    pub(crate) fn parent(&self, piece: usize) -> Option<u32> {
        Some(self.parents[piece]).filter(|&side| side as usize != 2 * piece)
    }

    /// The same side, on the piece's parent.
    #[inline(always)]
    fn up(&self, side: u32) -> u32 {
        self.parents[(side >> 1) as usize] ^ (side & 1)
    }

    /// The same side, on a piece that is most often the first of its set.
    #[inline(always)]
    pub(crate) fn higher(&self, side: u32) -> u32 {
        self.up(self.up(side))
    }

    #[inline(always)]
    fn find(&mut self, mut side: u32) -> u32 {
        // Nearly all paths are this short, so the loop's end can be foreseen.
        loop {
            let ancestor = self.higher(side);
            self.parents[(side >> 1) as usize] = ancestor ^ (side & 1);
            if self.up(ancestor) == ancestor {
                return ancestor;
            }
            side = ancestor;
        }
    }

    /// Makes two sides the same side of one face.
    #[inline(always)]
    pub(crate) fn join(&mut self, a: u32, b: u32) {
        let (a, b) = (self.find(a), self.find(b));
        let (early, late) = (a.min(b), a.max(b));
        self.parents[(late >> 1) as usize] =
            select_unpredictable(early ^ late > 1, early ^ (late & 1), late & !1);
    }

    /// Numbers the faces in the order in which some sides come up, which become their even sides.
    /// Any other faces follow.
    #[inline(never)]
    pub(crate) fn number(&mut self, order: impl Iterator<Item = u32>, into: &mut Renumbering) {
        let count = self.parents.len();
        for piece in 0..count {
            self.parents[piece] = self.up(self.parents[piece]);
        }
        into.founders.clear();
        into.sides.clear();
        into.sides.resize(count, [NO_SIDE; 2]);
        let found = |side: u32, into: &mut Renumbering| {
            let root = self.up(side);
            let sides = &mut into.sides[(root >> 1) as usize];
            if sides[0] == NO_SIDE {
                *sides = both((2 * into.founders.len() as u32) ^ (root & 1));
                into.founders.push(side >> 1);
            }
            sides[0] ^ (root & 1)
        };
        order.for_each(|side| _ = found(side, into));
        for piece in 0..count {
            into.sides[piece] = both(found(2 * piece as u32, into));
        }
    }
}
