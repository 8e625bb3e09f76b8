//! A *key* is a pointel, linel or surfel packed into one number that sorts in scan order.

use dartmap_regions::ExtractError;
use dartmap_regions::building::check_limit;

use super::direction::Direction;

/// The shape of a volume, and how the keys of its pointels are packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    pub(crate) shape: [usize; 3],
    y_shift: u32,
    z_shift: u32,
}

impl Grid {
    /// A key gives each axis a whole number of bits, which costs at most one bit an axis.
    const MOST_VOXELS: u64 = 1 << (PointelKey::BITS - 3);

    pub(crate) fn new(shape: [usize; 3]) -> Result<Self, ExtractError> {
        let longest = Self::check_lengths(shape)?;
        // The sum of a region's indices must fit 64 bits.
        let limit = (u64::MAX / longest.max(1)).min(Self::MOST_VOXELS);
        let needed = shape.iter().fold(1_u64, |count, &n| count.saturating_mul(n.max(1) as u64));
        check_limit("voxels", needed, limit)?;
        Self::of_any_size(shape)
    }

    /// Takes any shape whose keys fit, and leaves the check of a region's sums to the caller.
    pub(crate) fn of_any_size(shape: [usize; 3]) -> Result<Self, ExtractError> {
        Self::check_lengths(shape)?;
        let [z_bits, y_bits, x_bits] = shape.map(|length| usize::BITS - length.leading_zeros());
        let bits = z_bits + y_bits + x_bits;
        check_limit("bits for a voxel's indices", bits.into(), PointelKey::BITS.into())?;
        Ok(Self { shape, y_shift: x_bits, z_shift: x_bits + y_bits })
    }

    /// Gives the longest.
    fn check_lengths(shape: [usize; 3]) -> Result<u64, ExtractError> {
        let longest = shape.into_iter().max().unwrap_or(0) as u64;
        check_limit("voxels along one axis", longest, i32::MAX as u64).map(|()| longest)
    }

    #[inline]
    pub(crate) fn key(self, [z, y, x]: [usize; 3]) -> PointelKey {
        PointelKey((z as u64) << self.z_shift | (y as u64) << self.y_shift | x as u64)
    }

    #[inline]
    pub(crate) fn pointel(self, PointelKey(key): PointelKey) -> [usize; 3] {
        let below = |shift: u32| key & ((1 << shift) - 1);
        [key >> self.z_shift, below(self.z_shift) >> self.y_shift, below(self.y_shift)]
            .map(|coordinate| coordinate as usize)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PointelKey(u64);

impl PointelKey {
    /// The bits that a key may use. Those left over hold a window's code, or a cell's axis.
    pub(crate) const BITS: u32 = 52;
    /// After every real pointel.
    pub(crate) const NONE: Self = Self(u64::MAX);

    #[inline]
    pub(crate) fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        self.0
    }

    /// The pointel whose coordinates are the sums of those of both.
    #[inline]
    pub(crate) fn moved_by(self, offset: Self) -> Self {
        Self(self.0 + offset.0)
    }

    #[inline]
    pub(crate) fn along_x(self, steps: isize) -> Self {
        Self(self.0.wrapping_add_signed(steps as i64))
    }
}

/// What an axis or a forward direction takes of a cell's key, after the cell's least pointel.
const AXIS_BITS: u32 = 2;

/// A surfel: its least pointel, and then the axis that it lies across.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SurfelKey(u64);

impl SurfelKey {
    /// After every real surfel, and across no axis.
    pub(crate) const NONE: Self = Self(u64::MAX);

    #[inline]
    pub(crate) fn new(pointel: PointelKey, axis: usize) -> Self {
        Self(pointel.0 << AXIS_BITS | axis as u64)
    }

    #[inline]
    pub(crate) fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        self.0
    }

    #[inline]
    pub(crate) fn pointel(self) -> PointelKey {
        PointelKey(self.0 >> AXIS_BITS)
    }

    #[inline]
    pub(crate) fn axis(self) -> usize {
        (self.0 % (1 << AXIS_BITS)) as usize
    }
}

/// A linel: its least pointel, and then the forward direction in which it leaves that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct LinelKey(u64);

impl LinelKey {
    /// After every real linel.
    pub(crate) const NONE: Self = Self(u64::MAX);

    #[inline]
    pub(crate) fn new(pointel: PointelKey, forward: Direction) -> Self {
        Self(pointel.0 << AXIS_BITS | forward.index() as u64)
    }

    #[inline]
    pub(crate) fn pointel(self) -> PointelKey {
        PointelKey(self.0 >> AXIS_BITS)
    }

    #[inline]
    pub(crate) fn direction(self) -> Direction {
        Direction::from_low_bits((self.0 % (1 << AXIS_BITS)) as u8)
    }
}
