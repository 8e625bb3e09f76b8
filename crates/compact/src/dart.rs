use std::fmt;

use dartmap_map2::Direction;

/// The numbers of a pointel's linels, which run anticlockwise.
pub(crate) const BOTTOM: u8 = 0;
pub(crate) const RIGHT: u8 = 1;
pub(crate) const TOP: u8 = 2;
pub(crate) const LEFT: u8 = 3;

/// A dart along one linel: the pointel at which it ends, and which linel of that pointel it is on.
///
/// It has its region on its right. It means something only to the map that gave it, and only until
/// that is edited. Darts compare by pointel in scan order, and then by [`n`](Self::n).
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LinelDart(usize);

impl LinelDart {
    #[inline(always)]
    pub(crate) fn new(slot: usize, n: u8) -> Self {
        Self(slot << 2 | usize::from(n))
    }

    /// The rank of its end among the pointels that the encoding stores.
    #[inline(always)]
    pub fn slot(self) -> usize {
        self.0 >> 2
    }

    /// Which linel of its end it is on: 0 below, 1 to the right, 2 above and 3 to the left.
    #[inline(always)]
    pub fn n(self) -> u8 {
        self.0 as u8 & 3
    }

    /// The way it runs.
    #[inline(always)]
    pub fn heading(self) -> Direction {
        Direction::East.turned(self.n() ^ 3)
    }

    pub(crate) fn index(self) -> usize {
        self.0
    }
}

impl fmt::Debug for LinelDart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "LinelDart({}, {})", self.slot(), self.n())
    }
}

/// The bit of the linel that leaves a pointel this way, in a set of linels.
#[inline(always)]
pub(crate) fn linel_towards(way: Direction) -> u8 {
    1 << (way as u8 ^ 1)
}

#[inline(always)]
pub(crate) fn has(linels: u8, n: u8) -> bool {
    linels >> n & 1 == 1
}
