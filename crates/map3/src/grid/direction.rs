use std::ops::{BitAnd, Not};

use super::axes::X;

/// One of the six ways along a linel: +x, +y, +z, −x, −y, −z, numbered in that order.
///
/// The first three are *forward*: they lead to later pointels in scan order, the nearest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Direction(u8);

impl Direction {
    pub(crate) const ALL: [Self; 6] = [Self(0), Self(1), Self(2), Self(3), Self(4), Self(5)];
    pub(crate) const FORWARD: [Self; 3] = [Self(0), Self(1), Self(2)];
    /// What a direction takes of a packed byte.
    pub(crate) const BITS: u32 = 3;

    #[inline]
    pub(crate) fn forward_along(axis: usize) -> Self {
        Self((X - axis) as u8)
    }

    #[inline]
    pub(crate) fn from_low_bits(bits: u8) -> Self {
        Self(bits % (1 << Self::BITS))
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub(crate) fn is_forward(self) -> bool {
        self.0 < 3
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        Self(if self.is_forward() { self.0 + 3 } else { self.0 - 3 })
    }

    /// The forward one of this direction and its opposite.
    #[inline]
    pub(crate) fn forward(self) -> Self {
        if self.is_forward() { self } else { self.opposite() }
    }

    #[inline]
    pub(crate) fn axis(self) -> usize {
        X - self.forward().index()
    }

    /// The next pointel this way.
    #[inline]
    pub(crate) fn step(self, mut pointel: [usize; 3]) -> [usize; 3] {
        let coordinate = &mut pointel[self.axis()];
        *coordinate = coordinate.wrapping_add_signed(if self.is_forward() { 1 } else { -1 });
        pointel
    }
}

/// A set of directions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Directions(u8);

impl Directions {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const FORWARD: Self = Self(0b000_111);
    pub(crate) const BACKWARD: Self = Self(0b111_000);
    /// The number of different sets.
    pub(crate) const COUNT: usize = 1 << 6;

    /// Every set, in the order of [`index`](Self::index).
    pub(crate) fn every_set() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0) % Self::COUNT
    }

    #[inline]
    pub(crate) fn contains(self, direction: Direction) -> bool {
        self.0 >> direction.0 & 1 == 1
    }

    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// The directions in order.
    #[inline]
    pub(crate) fn iter(mut self) -> impl Iterator<Item = Direction> {
        std::iter::from_fn(move || {
            let lowest = (self.0 != 0).then(|| Direction(self.0.trailing_zeros() as u8))?;
            self.0 &= self.0 - 1;
            Some(lowest)
        })
    }
}

impl FromIterator<Direction> for Directions {
    fn from_iter<I: IntoIterator<Item = Direction>>(directions: I) -> Self {
        Self(directions.into_iter().fold(0, |bits, direction| bits | 1 << direction.0))
    }
}

impl BitAnd for Directions {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Not for Directions {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ (Self::FORWARD.0 | Self::BACKWARD.0))
    }
}
