//! How an image is cut into blocks. A 2D image counts as one slice.

use std::ops::Range;

use crate::error::{ArchiveError, malformed};

/// The format's limit on the rows and columns of a block, which bounds a coder's memory.
pub(super) const LONGEST_SIDE: usize = 1 << 12;

/// What a writer aims for. Larger blocks code hardly smaller, and leave threads idle.
const PIXELS: usize = 1 << 22;
const PIXELS_IN_A_SLICE: usize = 1 << 19;
const LEAST_DEPTH: usize = 32;

/// Both shapes are `[z, y, x]`.
pub(super) struct Tiling {
    image: [usize; 3],
    pub(super) block: [usize; 3],
}

pub(super) struct Block {
    pub(super) zs: Range<usize>,
    pub(super) ys: Range<usize>,
    pub(super) xs: Range<usize>,
    image_height: usize,
}

impl Tiling {
    /// The one to write, which depends on the shape alone.
    pub(super) fn chosen_for(shape: &[usize]) -> Self {
        let image @ [depth, height, width] = with_depth(shape);
        let columns = even_part(width, LONGEST_SIDE);
        let least_depth = depth.clamp(1, LEAST_DEPTH);
        let in_a_slice = PIXELS_IN_A_SLICE.min(PIXELS / least_depth);
        let rows = even_part(height, LONGEST_SIDE.min(in_a_slice / columns));
        Self { image, block: [even_part(depth, PIXELS / (rows * columns)), rows, columns] }
    }

    pub(super) fn new(shape: &[usize], block: [usize; 3]) -> Result<Self, ArchiveError> {
        match block {
            [(1..), 1..=LONGEST_SIDE, 1..=LONGEST_SIDE] => {
                Ok(Self { image: with_depth(shape), block })
            }
            _ => Err(malformed(format!("no block can have the shape {block:?}"))),
        }
    }

    /// The number of blocks along each axis.
    pub(super) fn counts(&self) -> [usize; 3] {
        match self.image.contains(&0) {
            true => [0; 3],
            false => std::array::from_fn(|axis| self.image[axis].div_ceil(self.block[axis])),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.counts().iter().product()
    }

    /// Blocks are numbered in scan order.
    pub(super) fn block(&self, number: usize) -> Block {
        let [_, down, across] = self.counts();
        let place = [number / across / down, number / across % down, number % across];
        let [zs, ys, xs] = std::array::from_fn(|axis| {
            let start = place[axis] * self.block[axis];
            start..start + self.block[axis].min(self.image[axis] - start)
        });
        Block { zs, ys, xs, image_height: self.image[1] }
    }

    /// The numbers of the blocks through which a row of the image runs.
    pub(super) fn blocks_of_row(&self, row: usize) -> Range<usize> {
        let ([_, down, across], height) = (self.counts(), self.image[1]);
        let first = (row / height / self.block[0] * down + row % height / self.block[1]) * across;
        first..first + across
    }
}

impl Block {
    /// The numbers that its rows have in the image, in scan order.
    pub(super) fn row_numbers(&self) -> impl Iterator<Item = usize> {
        self.zs.clone().flat_map(move |z| self.ys.clone().map(move |y| z * self.image_height + y))
    }
}

fn with_depth(shape: &[usize]) -> [usize; 3] {
    let mut padded = [1; 3];
    padded[3 - shape.len()..].copy_from_slice(shape);
    padded
}

/// The length of the fewest and most equal parts that are no longer than `longest`.
fn even_part(length: usize, longest: usize) -> usize {
    let length = length.max(1);
    length.div_ceil(length.div_ceil(longest))
}
