/// One of the six ways along a linel: +x, +y, +z, −x, −y, −z, numbered in that order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Direction(u8);

impl Direction {
    pub(crate) const ALL: [Self; 6] = [Self(0), Self(1), Self(2), Self(3), Self(4), Self(5)];

    /// The directions whose bits are set, in order.
    #[inline]
    pub(crate) fn each_in(mut mask: u8) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let lowest = (mask != 0).then(|| Self(mask.trailing_zeros() as u8))?;
            mask &= mask - 1;
            Some(lowest)
        })
    }

    /// The direction whose number is in the low three bits.
    #[inline]
    pub(crate) fn from_low_bits(bits: u8) -> Self {
        Self(bits % 8)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    /// Whether it leads to a later pointel in scan order.
    #[inline]
    pub(crate) fn is_forward(self) -> bool {
        self.0 < 3
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        Self(if self.is_forward() { self.0 + 3 } else { self.0 - 3 })
    }

    /// 0 for x, 1 for y and 2 for z.
    #[inline]
    pub(crate) fn coordinate(self) -> usize {
        if self.is_forward() { self.index() } else { self.index() - 3 }
    }

    /// The next pointel from `[x, y, z]`.
    #[inline]
    pub(crate) fn step(self, mut pointel: [usize; 3]) -> [usize; 3] {
        let coordinate = &mut pointel[self.coordinate()];
        *coordinate = coordinate.wrapping_add_signed(if self.is_forward() { 1 } else { -1 });
        pointel
    }
}
