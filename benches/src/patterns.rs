//! Regular images, and pure noise.

use ndarray::{Array, Array2, Axis, IntoDimension};

/// The regular images of the 2004 paper's Tables 2 to 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// A region for each square.
    Squares,
    /// A region for each column of squares.
    Columns,
    /// A region for each two diagonals of squares.
    Stairs,
}

impl Pattern {
    /// An image of `side` × `side` pixels, made of squares of `length` × `length`.
    pub fn image(self, side: usize, length: usize) -> Array2<u32> {
        Array2::from_shape_fn((side, side), |(y, x)| {
            let (row, column) = (y / length, x / length);
            match self {
                Self::Squares => (row * side + column) as u32,
                Self::Columns => column as u32,
                Self::Stairs => ((row + column) / 2) as u32,
            }
        })
    }
}

/// Cubes with this side, labelled 0 and 1 by turns.
pub fn checkerboard<S: IntoDimension>(shape: S, side: usize) -> Array<u8, S::Dim> {
    let mut labels = Array::zeros(shape.into_dimension());
    for axis in (0..labels.ndim()).map(Axis) {
        for mut slab in labels.axis_chunks_iter_mut(axis, side).skip(1).step_by(2) {
            slab ^= 1;
        }
    }
    labels
}

/// Each pixel drawn alone from the labels below `colours`.
pub fn noise<S: IntoDimension>(shape: S, colours: u8, seed: u64) -> Array<u8, S::Dim> {
    let mut random = fastrand::Rng::with_seed(seed);
    Array::from_shape_simple_fn(shape.into_dimension(), || random.u8(..colours))
}
