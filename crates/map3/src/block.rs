use std::ops::Range;

use dartmap_interpixel::Label;
use dartmap_interpixel::plumbing::Frame;
use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

use crate::grid::{AXES, Grid, X, Y, Z};

/// Any box of a volume, to be scanned by itself. Everything is in array order, `[z, y, x]`.
///
/// A block answers for the least corner of each of its voxels, and for the corners on the far
/// sides of the volume. So it needs a margin of one voxel before it, and none after.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub(crate) grid: Grid,
    pub(crate) voxels: [Range<usize>; 3],
}

impl Block {
    /// The box `voxels` of a volume of this shape. It must lie within it, and hold a voxel.
    pub fn new(shape: [usize; 3], voxels: [Range<usize>; 3]) -> Result<Self, ExtractError> {
        if voxels.iter().zip(shape).any(|(range, length)| range.is_empty() || range.end > length) {
            let cause = format!("the block {voxels:?} is empty, or leaves the volume {shape:?}");
            return Err(inconsistent(cause));
        }
        Ok(Self { grid: Grid::new(shape)?, voxels })
    }

    pub(crate) fn whole(shape: [usize; 3]) -> Result<Self, ExtractError> {
        Self::new(shape, shape.map(|length| 0..length))
    }

    /// The voxels whose labels the scan needs: the block's own, and its margin.
    pub fn with_margin(&self) -> [Range<usize>; 3] {
        self.voxels.clone().map(|range| range.start.saturating_sub(1)..range.end)
    }

    pub(crate) fn voxel_count(&self) -> u64 {
        self.voxels.iter().map(|range| range.len() as u64).product()
    }

    pub(crate) fn frame(&self, label: Option<Label>) -> Frame<3> {
        let before = AXES.map(|axis| self.voxels[axis].start == 0);
        let after = AXES.map(|axis| self.voxels[axis].end == self.grid.shape[axis]);
        Frame { before, after, label }
    }

    /// The block's least voxel, and its least pointel.
    #[inline]
    pub(crate) fn origin(&self) -> [usize; 3] {
        AXES.map(|axis| self.voxels[axis].start)
    }

    /// The least corner of a voxel of the block's bit planes, where the margin or the frame has
    /// index 0.
    #[inline]
    pub(crate) fn pointel(&self, index: [usize; 3]) -> [usize; 3] {
        AXES.map(|axis| (self.voxels[axis].start + index[axis]).wrapping_sub(1))
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.voxels.iter().zip(&other.voxels).all(|(a, b)| a.start < b.end && b.start < a.end)
    }

    /// The least block around both.
    pub(crate) fn hull(&self, other: &Self) -> Self {
        let span = |a: &Range<usize>, b: &Range<usize>| a.start.min(b.start)..a.end.max(b.end);
        Self { grid: self.grid, voxels: AXES.map(|k| span(&self.voxels[k], &other.voxels[k])) }
    }

    /// Cuts the block into blocks of at most these lengths, in scan order.
    pub(crate) fn cut(&self, lengths: [usize; 3]) -> Vec<Self> {
        let cuts = |axis: usize| {
            let (range, length) = (self.voxels[axis].clone(), lengths[axis]);
            range.clone().step_by(length).map(move |start| start..range.end.min(start + length))
        };
        let mut blocks = Vec::new();
        for z in cuts(Z) {
            for y in cuts(Y) {
                blocks.extend(
                    cuts(X).map(|x| Self { grid: self.grid, voxels: [z.clone(), y.clone(), x] }),
                );
            }
        }
        blocks
    }
}
