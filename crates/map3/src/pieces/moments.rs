use std::ops::Range;

use dartmap_regions::RegionId;
use dartmap_regions::model::Measures;
use serde::{Deserialize, Serialize};
use wide::i16x8;

use crate::grid::{AXES, X, Y, Z};

/// What some surfels across x add to the size, centroid and box of the region on their even side.
///
/// By the divergence theorem, a sum over a region's voxels is a signed sum over the ends of its
/// runs. The sums wrap, since only those over a whole region mean anything, and those fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moments {
    /// Of z, y and x, and last of 1.
    pub(crate) sums: [u64; 4],
    /// The box of the surfels' least pointels.
    pub(crate) least: [u32; 3],
    pub(crate) greatest: [u32; 3],
}

impl Moments {
    pub(crate) const NONE: Self = Self { sums: [0; 4], least: [u32::MAX; 3], greatest: [0; 3] };

    /// Adds other surfels, whose sides may be the other way round.
    #[inline]
    pub(crate) fn add(&mut self, other: &Self, is_flipped: bool) {
        // With all bits set, `(term ^ flip) - flip` negates the term, and needs no branch.
        let flip = u64::from(is_flipped).wrapping_neg();
        for (sum, term) in self.sums.iter_mut().zip(other.sums) {
            *sum = sum.wrapping_add((term ^ flip).wrapping_sub(flip));
        }
        for axis in AXES {
            self.least[axis] = self.least[axis].min(other.least[axis]);
            self.greatest[axis] = self.greatest[axis].max(other.greatest[axis]);
        }
    }

    /// These being the moments of all the faces of a region, the range of its voxels on an axis.
    pub(crate) fn span(&self, axis: usize) -> Range<usize> {
        // The last surfel of a run lies past its last voxel in x, but not in y or z.
        self.least[axis] as usize..self.greatest[axis] as usize + usize::from(axis != X)
    }

    /// Likewise, gives the region its voxels.
    pub(crate) fn give(&self, region: RegionId, measures: &mut Measures) {
        let [.., voxels] = self.sums;
        let axes = AXES.map(|axis| (self.span(axis), self.sums[axis].into()));
        measures.add_pixels(region, voxels, axes);
    }
}

/// The same within one block, where the box fits one vector.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BlockMoments {
    sums: [i64; 4],
    /// The least z, y and x from the block's origin, and after a gap the least −z, −y and −x.
    least: i16x8,
    pub(crate) surfels: u32,
}

/// What the surfels of one row have in common.
pub(crate) struct MomentsRow {
    /// The pointel at the block's least x.
    start: [i64; 3],
    bounds: i16x8,
}

impl MomentsRow {
    /// The row that lies `z` and `y` from the block's origin.
    #[inline]
    pub(crate) fn new(origin: [usize; 3], z: usize, y: usize) -> Self {
        let start = [origin[Z] + z, origin[Y] + y, origin[X]].map(|place| place as i64);
        let (z, y) = (z as i16, y as i16);
        Self { start, bounds: i16x8::from_array([z, y, 0, 0, -z, -y, 0, 0]) }
    }
}

impl BlockMoments {
    pub(crate) const NONE: Self =
        Self { sums: [0; 4], least: i16x8::from_array([i16::MAX; 8]), surfels: 0 };

    /// Adds a surfel at which a run of the region on the even side ends, or else starts.
    #[inline]
    pub(crate) fn add_surfel(&mut self, row: &MomentsRow, offset: u16, is_run_end: bool) {
        const ALONG_X: i16x8 = i16x8::from_array([0, 0, 1, 0, 0, 0, -1, 0]);
        let [z, y, x] = [row.start[Z], row.start[Y], row.start[X] + i64::from(offset)];
        // The sums over the voxels of the row before x.
        let count = std::hint::select_unpredictable(is_run_end, x, -x);
        let terms = [count * z, count * y, (count * (x - 1)) >> 1, count];
        self.sums = std::array::from_fn(|k| self.sums[k].wrapping_add(terms[k]));
        self.least = self.least.min(row.bounds + i16x8::splat(offset as i16) * ALONG_X);
        self.surfels += 1;
    }

    #[inline]
    pub(crate) fn placed(&self, origin: [usize; 3]) -> Moments {
        let bounds = self.least.to_array();
        let (least, negated) = bounds.split_at(bounds.len() / 2);
        let moments = Moments {
            sums: self.sums.map(i64::cast_unsigned),
            least: AXES.map(|k| (origin[k] as u32).wrapping_add(least[k] as u32)),
            greatest: AXES.map(|k| (origin[k] as u32).wrapping_sub(negated[k] as u32)),
        };
        if self.surfels == 0 { Moments::NONE } else { moments }
    }
}
