use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::check_limit;
use serde::{Deserialize, Serialize};

/// Packs the pointels of one volume into *keys* that sort in scan order.
///
/// A key leaves 12 bits free, so that a window's code or a cell's axis can follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Grid {
    /// In array order.
    pub(crate) shape: [usize; 3],
    y_shift: u32,
    z_shift: u32,
}

impl Grid {
    pub(crate) fn new(shape: [usize; 3]) -> Result<Self, ExtractError> {
        let longest = shape.into_iter().max().unwrap_or(0);
        check_limit("voxels along one axis", longest as u64, i32::MAX as u64)?;
        // The sum of a region's indices must fit 64 bits, and a key 52.
        let limit = (u64::MAX / longest.max(1) as u64).min(1 << 49);
        let needed = shape.iter().fold(1_u64, |count, &n| count.saturating_mul(n.max(1) as u64));
        check_limit("voxels", needed, limit)?;
        let [_, y_bits, x_bits] = shape.map(|length| usize::BITS - length.leading_zeros());
        Ok(Self { shape, y_shift: x_bits, z_shift: x_bits + y_bits })
    }

    /// The key of the pointel `[x, y, z]`.
    #[inline]
    pub(crate) fn key(self, [x, y, z]: [usize; 3]) -> u64 {
        (z as u64) << self.z_shift | (y as u64) << self.y_shift | x as u64
    }

    /// The `[x, y, z]` of a key.
    #[inline]
    pub(crate) fn pointel(self, key: u64) -> [usize; 3] {
        let below = |shift: u32| key & ((1 << shift) - 1);
        [below(self.y_shift), below(self.z_shift) >> self.y_shift, key >> self.z_shift]
            .map(|coordinate| coordinate as usize)
    }

    /// The `[z, y, x]` of a key, which is how users are given it.
    #[inline]
    pub(crate) fn index(self, key: u64) -> [usize; 3] {
        let [x, y, z] = self.pointel(key);
        [z, y, x]
    }
}

/// A surfel or a linel, in scan order: its least pointel's key, then the array axis that the
/// surfel lies across, or the coordinate that the linel runs along.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Cell(u64);

impl Cell {
    /// After every real cell, and of no cell's kind.
    pub(crate) const NONE: Self = Self(u64::MAX);

    #[inline]
    pub(crate) fn new(pointel: u64, kind: usize) -> Self {
        Self(pointel << 2 | kind as u64)
    }

    #[inline]
    pub(crate) fn pointel(self) -> u64 {
        self.0 >> 2
    }

    #[inline]
    pub(crate) fn kind(self) -> usize {
        (self.0 & 3) as usize
    }
}
