//! How an image lies in the volume that is scanned.
//!
//! A 3D image is that volume. A 2D one is a *slab*: a volume one voxel deep, with a rim of one
//! voxel around the image that stands for region 0. The image's frontiers are then the slab's
//! walls, and each region has two *caps*, above and below it.

use std::ops::Range;

use dartmap_regions::ExtractError;
use serde::{Deserialize, Serialize};

use super::chunk::Chunk;
use crate::block::Block;
use crate::grid::{Grid, SurfelKey};

/// What all chunks of an image share.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Image {
    pub(super) shape: Vec<usize>,
    pub(super) outside: Option<i128>,
}

impl Image {
    pub(super) fn is_slab(&self) -> bool {
        self.shape.len() == 2
    }

    /// The axes of the volume that are the image's.
    pub(super) fn axes(&self) -> Range<usize> {
        3 - self.shape.len()..3
    }

    /// How many voxels lie before the image along each of those.
    pub(super) fn rim(&self) -> usize {
        self.is_slab().into()
    }

    pub(super) fn grid(&self) -> Result<Grid, ExtractError> {
        let mut shape = [1; 3];
        for (axis, length) in self.axes().zip(&self.shape) {
            shape[axis] = length.saturating_add(2 * self.rim());
        }
        Grid::of_any_size(shape)
    }

    /// A chunk at an end of the image takes the rim there with it.
    pub(super) fn block(&self, chunk: &Chunk) -> Result<Block, ExtractError> {
        let (grid, rim) = (self.grid()?, self.rim());
        let mut voxels = [0..1, 0..1, 0..1];
        for ((axis, span), &length) in self.axes().zip(chunk.pixels()).zip(&self.shape) {
            let start = if span.start == 0 { 0 } else { span.start + rim };
            voxels[axis] =
                start..if span.end == length { grid.shape[axis] } else { span.end + rim };
        }
        Ok(Block { grid, voxels })
    }

    /// The index of a voxel's pixel in scan order. `None` on the rim.
    pub(super) fn pixel_number(&self, voxel: [usize; 3]) -> Option<u64> {
        self.number(voxel, 0)
    }

    /// A number that orders facets by their least pointels, and then by their axes.
    pub(super) fn facet_number(&self, grid: Grid, surfel: SurfelKey) -> Option<u64> {
        let pointel = self.number(grid.pointel(surfel.pointel()), 1)?;
        let axis = surfel.axis().checked_sub(self.axes().start)?;
        Some(pointel * self.shape.len() as u64 + axis as u64)
    }

    /// A place's index in scan order, among this many `more` along each axis than the pixels.
    fn number(&self, place: [usize; 3], more: usize) -> Option<u64> {
        place[self.axes()].iter().zip(&self.shape).try_fold(0, |number, (at, length)| {
            let at = at.checked_sub(self.rim()).filter(|&at| at < length + more)?;
            Some(number * (length + more) as u64 + at as u64)
        })
    }
}
