use dartmap_regions::RegionId;
use dartmap_regions::plumbing::Measures;
use serde::{Deserialize, Serialize};
use wide::i16x8;

/// What some surfels across x add to the size, centroid and box of the region on their even side.
///
/// By the divergence theorem, a sum over a region's voxels is a signed sum over the ends of its
/// runs. The sums wrap, since only those over a whole region mean anything, and those fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moments {
    /// Of 1, x, y and z.
    sums: [u64; 4],
    /// The box of the surfels' least pointels, as `[x, y, z]`.
    least: [u32; 3],
    greatest: [u32; 3],
}

impl Moments {
    pub(crate) const NONE: Self = Self { sums: [0; 4], least: [u32::MAX; 3], greatest: [0; 3] };

    /// Adds other surfels, whose sides may be the other way round.
    #[inline]
    pub(crate) fn add(&mut self, other: &Self, is_flipped: bool) {
        let flip = u64::from(is_flipped).wrapping_neg();
        for (sum, term) in self.sums.iter_mut().zip(other.sums) {
            *sum = sum.wrapping_add((term ^ flip).wrapping_sub(flip));
        }
        for k in 0..3 {
            self.least[k] = self.least[k].min(other.least[k]);
            self.greatest[k] = self.greatest[k].max(other.greatest[k]);
        }
    }

    /// These being the moments of all the faces of a region, gives it its voxels.
    pub(crate) fn give(&self, region: RegionId, measures: &mut Measures) {
        // The last surfel of a run lies past its last voxel in x, but not in y or z.
        let span =
            |k: usize| self.least[k] as usize..self.greatest[k] as usize + usize::from(k > 0);
        measures.add_pixels(
            region,
            self.sums[0],
            [2, 1, 0].map(|k| (span(k), self.sums[k + 1].into())),
        );
    }
}

/// The same within one block, where the box fits one vector.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BlockMoments {
    sums: [i64; 4],
    /// The least x, y and z from the block's origin, and after a gap the least −x, −y and −z.
    least: i16x8,
    pub(crate) surfels: u32,
}

/// What the surfels of one row have in common.
pub(crate) struct Row {
    /// The pointel at the block's least x.
    start: [i64; 3],
    bounds: i16x8,
}

impl Row {
    /// The row that lies `y` and `z` from the block's origin.
    #[inline]
    pub(crate) fn new(origin: [usize; 3], y: usize, z: usize) -> Self {
        let start = [origin[0], origin[1] + y, origin[2] + z].map(|place| place as i64);
        let (y, z) = (y as i16, z as i16);
        Self { start, bounds: i16x8::from_array([0, y, z, 0, 0, -y, -z, 0]) }
    }
}

impl BlockMoments {
    pub(crate) const NONE: Self =
        Self { sums: [0; 4], least: i16x8::from_array([i16::MAX; 8]), surfels: 0 };

    /// Adds a surfel at which a run of the region on the even side ends, or else starts.
    #[inline]
    pub(crate) fn add_surfel(&mut self, row: &Row, offset: u16, is_run_end: bool) {
        const ALONG_X: i16x8 = i16x8::from_array([1, 0, 0, 0, -1, 0, 0, 0]);
        let [x, y, z] = [row.start[0] + i64::from(offset), row.start[1], row.start[2]];
        let signed = std::hint::select_unpredictable(is_run_end, x, -x);
        let terms = [signed, (signed * (x - 1)) >> 1, signed * y, signed * z];
        self.sums = std::array::from_fn(|k| self.sums[k].wrapping_add(terms[k]));
        self.least = self.least.min(row.bounds + i16x8::splat(offset as i16) * ALONG_X);
        self.surfels += 1;
    }

    #[inline]
    pub(crate) fn placed(&self, origin: [usize; 3]) -> Moments {
        let least = self.least.to_array();
        let moments = Moments {
            sums: self.sums.map(i64::cast_unsigned),
            least: [0, 1, 2].map(|k| (origin[k] as u32).wrapping_add(least[k] as u32)),
            greatest: [0, 1, 2].map(|k| (origin[k] as u32).wrapping_sub(least[k + 4] as u32)),
        };
        if self.surfels == 0 { Moments::NONE } else { moments }
    }
}
