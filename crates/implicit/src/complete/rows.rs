use super::star::{Axes, X};

/// The rows of pointels of an image. A row has one index on every axis but x, and they are numbered
/// in scan order. A *layer* is the rows with one index on the first axis.
pub(super) struct Rows {
    pub shape: Vec<usize>,
    /// What a step along each axis adds to the row, by the axis's bit in [`Axes`].
    strides: Vec<usize>,
}

impl Rows {
    pub fn new(shape: &[usize]) -> Self {
        let mut strides = vec![0];
        let mut stride = 1_usize;
        for length in shape.iter().rev().skip(1) {
            strides.push(stride);
            // Only an image with no pixel can be large enough to saturate.
            stride = stride.saturating_mul(length + 1);
        }
        Self { shape: shape.to_vec(), strides }
    }

    #[inline]
    pub fn dimension(&self) -> usize {
        self.shape.len()
    }

    #[inline]
    pub fn stride(&self, bit: usize) -> usize {
        self.strides[bit]
    }

    pub fn per_layer(&self) -> usize {
        self.strides[self.dimension() - 1].max(1)
    }

    pub fn layer_count(&self) -> usize {
        match self.shape[..] {
            _ if self.shape.contains(&0) => 0,
            [length, _, ..] => length + 1,
            _ => 1,
        }
    }

    /// The row one step back on each of these axes. A step out of the image gives `None` or wraps
    /// round to a last row, whose pixels also lie outside.
    #[inline]
    pub fn behind(&self, row: usize, back: Axes) -> Option<usize> {
        let (mut axes, mut distance) = (back & !X, 0);
        while axes != 0 {
            distance += self.strides[axes.trailing_zeros() as usize];
            axes &= axes - 1;
        }
        row.checked_sub(distance)
    }

    /// A row's index on each axis but x, in array order.
    pub fn index(&self, row: usize) -> impl Iterator<Item = usize> + Clone {
        let axes = self.strides[1..].iter().rev().zip(&self.shape);
        axes.map(move |(stride, length)| row / stride % (length + 1))
    }
}
