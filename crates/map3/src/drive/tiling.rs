//! How a block is cut into *tiles*: the blocks that one thread scans in one call.

use dartmap_interpixel::ndarray::{ArrayView3, Slice};

use crate::block::Block;
use crate::grid::AXES;
use crate::scan::{MAX_LENGTH, MAX_VOXELS};

/// The slices of a tile along each axis that it may be cut across. Thinner tiles stay in the
/// cache but have more seams, and along x a tile and its margin should fill two words.
const THICKNESS: [usize; 3] = [32, 32, 127];
/// A tile is made thicker until it has this many voxels.
const LEAST_VOXELS: usize = 1 << 19;

pub(super) fn thickness(axis: usize, slice_voxels: usize) -> usize {
    THICKNESS[axis].max(LEAST_VOXELS / slice_voxels)
}

/// At most this thickness, so that a length comes in equal parts, and as many for each worker.
pub(super) fn evened(thickness: usize, length: usize, workers: usize) -> usize {
    let parts = length.div_ceil(thickness);
    length.div_ceil(parts.next_multiple_of(workers.min(parts)))
}

/// Cuts across the axis that is slowest in memory, and across the next only if it must.
pub(super) fn tiles(block: &Block, strides: &[isize], workers: usize) -> Vec<Block> {
    let mut lengths = block.voxels.clone().map(|range| range.len().min(MAX_LENGTH));
    let mut axes = AXES;
    axes.sort_by_key(|&axis| std::cmp::Reverse(strides[axis].unsigned_abs()));
    for axis in axes {
        let slice_voxels = lengths.iter().product::<usize>() / lengths[axis];
        lengths[axis] = evened(thickness(axis, slice_voxels), lengths[axis], workers);
        if lengths.iter().product::<usize>() as u64 <= MAX_VOXELS {
            break;
        }
    }
    block.cut(lengths)
}

/// The labels of a tile with its margin, from those of its block.
pub(super) fn labels_of_tile<'a, T>(
    mut labels: ArrayView3<'a, T>,
    block: &Block,
    tile: &Block,
) -> ArrayView3<'a, T> {
    let (whole, part) = (block.with_margin(), tile.with_margin());
    labels.slice_each_axis_inplace(|description| {
        let axis = description.axis.index();
        Slice::from(part[axis].start - whole[axis].start..part[axis].end - whole[axis].start)
    });
    labels
}
