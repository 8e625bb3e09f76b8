//! Boundary bit planes: which pixels differ from their predecessor along each axis.
//!
//! The cost is three comparisons a voxel, made a vector at a time along whichever axis is
//! contiguous in memory. If that is not x, the bits are transposed, and never the labels.

mod from_labels;
mod from_runs;

use std::ops::Range;

use ndarray::{ArrayView2, ArrayView3, Axis};

use super::Kernel;
use super::transpose::transpose;
use crate::{Label, Sample};

/// On which sides a box of labels ends at the edge of its image, and what lies beyond.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame<const N: usize> {
    /// For each array axis, whether the frame comes before the first pixel.
    pub before: [bool; N],
    /// For each array axis, whether the frame comes after the last pixel.
    pub after: [bool; N],
    /// The frame's label. With none, it differs from every pixel.
    pub label: Option<Label>,
}

impl<const N: usize> Frame<N> {
    /// The frame of a whole image.
    pub const fn all_around(label: Option<Label>) -> Self {
        Self { before: [true; N], after: [true; N], label }
    }

    /// The shape of a box together with its frame.
    fn around(self, shape: [usize; N]) -> [usize; N] {
        std::array::from_fn(|k| usize::from(self.before[k]) + shape[k] + usize::from(self.after[k]))
    }
}

/// One bit for each linel (2D) or surfel (3D) of a box of labels, set where it parts two labels.
///
/// Indices count the frame as a layer of pixels: where there is one, it has index 0 and the first
/// pixel has index 1. Bit `x` of `row(axis, z, y)` says whether the pixel `[z, y, x]` differs from
/// the one before it along `axis`, and is clear if there is none. Each row ends in a clear word, so
/// a scan may look one word ahead. Filling again reuses the memory.
///
/// ```
/// use dartmap_interpixel::ndarray::array;
/// use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame};
///
/// let mut planes = BoundaryPlanes::default();
/// planes.fill_2d(array![[5, 5, 7]].view(), Frame::all_around(None));
/// assert_eq!(planes.row(BoundaryPlanes::X, 0, 1), [0b11010, 0]);
/// assert_eq!(planes.row(BoundaryPlanes::Y, 0, 1), [0b01110, 0]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct BoundaryPlanes {
    kernel: Kernel,
    grid: BitGrid,
    /// The bits in storage order, when that is not scan order.
    unturned: BitGrid,
}

impl BoundaryPlanes {
    /// The array axis of z.
    pub const Z: usize = 0;
    /// The array axis of y.
    pub const Y: usize = 1;
    /// The array axis of x.
    pub const X: usize = 2;

    /// Empty planes, to be filled by a chosen kernel and not by the fastest.
    pub fn with_kernel(kernel: Kernel) -> Self {
        Self { kernel, ..Self::default() }
    }

    /// Finds the boundary of a box of a 2D image, as the one slice `z = 0` of a volume.
    pub fn fill_2d<T: Sample>(&mut self, labels: ArrayView2<'_, T>, frame: Frame<2>) {
        let lift = |[y, x]: [bool; 2]| [false, y, x];
        let frame =
            Frame { before: lift(frame.before), after: lift(frame.after), label: frame.label };
        self.fill(labels.insert_axis(Axis(0)), frame);
    }

    /// Finds the boundary of a box of a volume. A view with no contiguous axis is copied first.
    pub fn fill<T: Sample>(&mut self, mut labels: ArrayView3<'_, T>, mut frame: Frame<3>) {
        let contiguous = |axis: &usize| labels.strides()[*axis] == 1 && labels.shape()[*axis] > 1;
        match [Self::X, Self::Y, Self::Z].into_iter().find(contiguous) {
            Some(Self::X) => self.grid.fill(self.kernel, labels, frame),
            Some(axis) => {
                labels.swap_axes(axis, Self::X);
                frame.before.swap(axis, Self::X);
                frame.after.swap(axis, Self::X);
                self.unturned.fill(self.kernel, labels, frame);
                self.grid.fill_turned(&self.unturned, axis);
            }
            None => self.grid.fill(self.kernel, labels.as_standard_layout().view(), frame),
        }
    }

    /// The box's `[z, y, x]` lengths, its frame included.
    #[inline]
    pub fn shape(&self) -> [usize; 3] {
        self.grid.shape
    }

    /// One row of the bits across an axis, lowest x in the lowest bit.
    ///
    /// # Panics
    /// If the row lies outside [`shape`](Self::shape).
    #[inline]
    pub fn row(&self, axis: usize, z: usize, y: usize) -> &[u64] {
        &self.grid.planes[axis][self.grid.row_start(z, y)..][..self.grid.words]
    }

    /// Adds to `counts` the number of set bits in each row across an axis, in scan order.
    pub fn count_rows(&self, axis: usize, counts: &mut Vec<u32>) {
        self.kernel.count_ones(&self.grid.planes[axis], self.grid.words.max(1), counts);
    }
}

#[derive(Clone, Debug, Default)]
struct BitGrid {
    shape: [usize; 3],
    words: usize,
    planes: [Vec<u64>; 3],
}

impl BitGrid {
    fn clear(&mut self, shape: [usize; 3]) {
        self.shape = shape;
        self.words = shape[2].div_ceil(64) + 1;
        for plane in &mut self.planes {
            plane.clear();
            plane.resize(shape[0] * shape[1] * self.words, 0);
        }
    }

    #[inline]
    fn row_start(&self, z: usize, y: usize) -> usize {
        (z * self.shape[1] + y) * self.words
    }

    /// Copies `source` with `axis` and x swapped.
    fn fill_turned(&mut self, source: &Self, axis: usize) {
        let mut shape = source.shape;
        shape.swap(axis, 2);
        self.clear(shape);
        // How far apart a grid's rows are along the swapped axis, and along the one that is kept.
        let strides = |grid: &Self| match axis {
            0 => (grid.row_start(1, 0), grid.words),
            _ => (grid.words, grid.row_start(1, 0)),
        };
        let ((source_step, source_kept), (step, own_kept)) = (strides(source), strides(self));
        let mut from = [0, 1, 2];
        from.swap(axis, 2);
        for (plane, bits) in from.map(|k| &source.planes[k]).into_iter().enumerate() {
            for kept in 0..shape[1 - axis] {
                for x in (0..shape[2]).step_by(64) {
                    for along in (0..shape[axis]).step_by(64) {
                        let first = x * source_step + kept * source_kept + along / 64;
                        let (mut tile, mut any) = ([0; 64], 0);
                        for (word, row) in tile
                            .iter_mut()
                            .zip(bits[first..].chunks(source_step))
                            .take(shape[2] - x)
                        {
                            *word = row[0];
                            any |= row[0];
                        }
                        if any != 0 {
                            transpose(&mut tile);
                            let first = along * step + kept * own_kept + x / 64;
                            let rows = self.planes[plane][first..].chunks_mut(step);
                            rows.zip(&tile)
                                .take(shape[axis] - along)
                                .for_each(|(row, &word)| row[0] = word);
                        }
                    }
                }
            }
        }
    }
}

/// The range must not be empty.
fn set_bits(words: &mut [u64], bits: Range<usize>) {
    let (first, last) = (bits.start / 64, (bits.end - 1) / 64);
    let (from, to) = (u64::MAX << (bits.start % 64), u64::MAX >> (63 - (bits.end - 1) % 64));
    if first == last {
        words[first] |= from & to;
    } else {
        words[first] |= from;
        words[first + 1..last].fill(u64::MAX);
        words[last] |= to;
    }
}
