//! What the scan notes of the junctions, from which the finish makes edges and vertices.

use std::hint::select_unpredictable;

use crate::grid::{LinelKey, PointelKey};
use crate::pieces::PieceSide;
use crate::window::Code;

/// A pointel with a junction linel: its key, followed by its window's code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct JunctionPointel(u64);

impl JunctionPointel {
    #[inline(always)]
    pub(crate) fn new(pointel: PointelKey, code: Code) -> Self {
        Self(pointel.bits() << Code::BITS | code.index() as u64)
    }

    #[inline(always)]
    pub(crate) fn pointel(self) -> PointelKey {
        PointelKey::from_bits(self.0 >> Code::BITS)
    }

    #[inline(always)]
    pub(crate) fn code(self) -> Code {
        Code::from_low_bits(self.0 as usize)
    }
}

/// A junction linel that can be the first of its edge, with the sides of its fan.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EdgeStart {
    pub(crate) linel: LinelKey,
    /// The last is [`PieceSide::NONE`] if there are three.
    pub(crate) sides: [PieceSide; 4],
}

impl EdgeStart {
    #[inline]
    pub(crate) fn degree(&self) -> usize {
        3 + usize::from(self.sides[3] != PieceSide::NONE)
    }

    #[inline]
    pub(crate) fn renumbered(&self, new: impl Fn(PieceSide) -> PieceSide) -> Self {
        let [a, b, c, d] = self.sides;
        // The degree cannot be foreseen, so some side is looked up either way.
        let has_three = d == PieceSide::NONE;
        let last = select_unpredictable(has_three, d, new(select_unpredictable(has_three, a, d)));
        Self { linel: self.linel, sides: [new(a), new(b), new(c), last] }
    }
}
