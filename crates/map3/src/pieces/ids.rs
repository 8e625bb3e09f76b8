use serde::{Deserialize, Serialize};

/// A piece of a face, numbered within one block or one partial map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PieceId(u32);

impl PieceId {
    /// The index must be below 2³¹. A block's size sees to that, and a merge checks it.
    #[inline(always)]
    pub(crate) fn new(index: usize) -> Self {
        debug_assert!(index < 1 << 31);
        Self(index as u32)
    }

    /// The pieces from the first on, to zip with a list.
    #[inline(always)]
    pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
        (0..).map(Self)
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub(crate) fn even_side(self) -> PieceSide {
        PieceSide(2 * self.0)
    }
}

/// One of the two sides of a piece: those of piece `p` are `2p` and `2p + 1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct PieceSide(u32);

impl PieceSide {
    /// In place of a side, where an `Option` would double the size of a table.
    pub(crate) const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub(crate) const fn new(number: u32) -> Self {
        Self(number)
    }

    #[inline(always)]
    pub(crate) fn number(self) -> u32 {
        self.0
    }

    #[inline(always)]
    pub(crate) fn piece(self) -> PieceId {
        PieceId(self.0 / 2)
    }

    #[inline(always)]
    pub(crate) fn is_odd(self) -> bool {
        self.0 % 2 == 1
    }

    /// The piece's other side if `flip` holds, and else this one.
    #[inline(always)]
    pub(crate) fn flipped_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }

    /// What this side has become, given what the even side of each piece has.
    #[inline(always)]
    pub(crate) fn through(self, even_sides: &[Self]) -> Self {
        even_sides[self.piece().index()].flipped_if(self.is_odd())
    }

    /// The same side, once this many pieces are numbered before its own.
    #[inline(always)]
    pub(crate) fn after(self, pieces: usize) -> Self {
        Self(self.0 + 2 * pieces as u32)
    }

    /// Undoes [`after`](Self::after). `None` for a side of one of those pieces.
    #[inline(always)]
    pub(crate) fn without_first(self, pieces: usize) -> Option<Self> {
        self.0.checked_sub(2 * pieces as u32).map(Self)
    }
}
