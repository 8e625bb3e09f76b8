//! Finds a face's surfels by their pointel, in a few reads however vast the face is.

use super::lattice::Square;

/// About this many surfels share an entry.
const SURFELS_IN_AN_ENTRY: usize = 16;

/// Where each stretch of `2^shift` pointels starts among a face's surfels.
#[derive(Default)]
pub(super) struct Directory {
    first_pointel: u64,
    shift: u32,
    /// For each stretch, and after the last.
    starts: Vec<usize>,
}

impl Directory {
    /// Takes surfels in scan order.
    pub(super) fn fill(&mut self, squares: &[Square]) {
        let [first, last] =
            [squares.first(), squares.last()].map(|it| it.map_or(0, |it| it.pointel));
        let entries = (squares.len() / SURFELS_IN_AN_ENTRY + 1) as u64;
        self.first_pointel = first;
        self.shift = ((last - first) / entries + 1).next_power_of_two().ilog2();
        self.starts.clear();
        self.starts.resize(self.stretch_of(last) + 2, 0);
        for square in squares {
            let stretch = self.stretch_of(square.pointel);
            self.starts[stretch + 1] += 1;
        }
        for stretch in 1..self.starts.len() {
            self.starts[stretch] += self.starts[stretch - 1];
        }
    }

    /// The place of the first surfel whose pointel is this one or a later one.
    #[inline]
    pub(super) fn first_from(&self, squares: &[Square], pointel: u64) -> usize {
        let Some(&[start, end, ..]) = self.starts.get(self.stretch_of(pointel)..) else {
            return squares.len();
        };
        start + squares[start..end].partition_point(|square| square.pointel < pointel)
    }

    #[inline]
    fn stretch_of(&self, pointel: u64) -> usize {
        (pointel.saturating_sub(self.first_pointel) >> self.shift) as usize
    }
}
