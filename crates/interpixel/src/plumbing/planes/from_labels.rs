//! Sets the planes from rows of labels.

use ndarray::{ArrayView3, Axis};

use super::{BitGrid, Frame};
use crate::plumbing::compare::{CompareWord, Comparing, Kernel, by_words};
use crate::{Label, Sample};

impl BitGrid {
    /// The rows of `labels` must be contiguous.
    pub(super) fn fill<T: Sample>(
        &mut self,
        kernel: Kernel,
        labels: ArrayView3<'_, T>,
        frame: Frame<3>,
    ) {
        self.clear(frame.around(labels.dim().into()));
        if !labels.is_empty() {
            kernel.run(FromLabels { grid: self, labels, frame });
        }
    }
}

/// The rows of the labels must be contiguous and not empty, and the grid clear.
struct FromLabels<'g, 'l, T> {
    grid: &'g mut BitGrid,
    labels: ArrayView3<'l, T>,
    frame: Frame<3>,
}

impl<T: Sample> Comparing<T> for FromLabels<'_, '_, T> {
    #[inline(always)]
    fn run(self, word: impl CompareWord<T>) {
        let Self { grid, labels, frame } = self;
        let ([depth, height, _], words, width) = (grid.shape, grid.words, labels.shape()[2]);
        let (skip, outside) = (frame.before.map(usize::from), frame.label.and_then(Label::to::<T>));
        let frame_row = outside.map(|label| vec![label; width]);

        // A row of the frame is `None`.
        let (mut slice, mut behind) = (vec![None; height], vec![None; height]);
        for z in 0..depth {
            std::mem::swap(&mut slice, &mut behind);
            slice.fill(None);
            if (skip[0]..skip[0] + labels.shape()[0]).contains(&z) {
                let plane = labels.index_axis_move(Axis(0), z - skip[0]);
                for (row, samples) in slice[skip[1]..].iter_mut().zip(plane.into_outer_iter()) {
                    *row = samples.to_slice();
                }
            }
            for (y, &row) in slice.iter().enumerate() {
                let start = grid.row_start(z, y);
                let [across_z, across_y, across_x] =
                    grid.planes.each_mut().map(|plane| &mut plane[start..start + words]);
                if z > 0 {
                    compare_rows([row, behind[y]], frame_row.as_deref(), word, across_z, skip[2]);
                }
                if y > 0 {
                    compare_rows(
                        [row, slice[y - 1]],
                        frame_row.as_deref(),
                        word,
                        across_y,
                        skip[2],
                    );
                }
                let Some(row) = row else { continue };
                compare(&row[1..], row, word, across_x, skip[2] + 1);
                across_x[0] |= u64::from(frame.before[2] && Some(row[0]) != outside) << 1;
                let end = skip[2] + width;
                across_x[end / 64] |=
                    u64::from(frame.after[2] && Some(row[width - 1]) != outside) << (end % 64);
            }
        }
    }
}

/// As [`compare`], where either row may be the frame's. That has no labels if no sample equals it.
#[inline(always)]
fn compare_rows<T: Sample>(
    [a, b]: [Option<&[T]>; 2],
    frame_row: Option<&[T]>,
    word: impl CompareWord<T>,
    bits: &mut [u64],
    first: usize,
) {
    let Some(row) = a.or(b) else { return };
    match a.and(b).or(frame_row) {
        Some(other) => compare(row, other, word, bits, first),
        None => super::set_bits(bits, first..first + row.len()),
    }
}

/// Writes the differences of two rows into clear `bits`, from bit `first` on.
#[inline(always)]
fn compare<T: Sample>(a: &[T], b: &[T], word: impl CompareWord<T>, bits: &mut [u64], first: usize) {
    let (mut carry, mut next) = (0, 0);
    by_words(a, b, word, |index, differences| {
        let turned = differences.rotate_left(first as u32);
        let beyond = turned % (1 << first);
        bits[index] = turned ^ beyond | carry;
        (carry, next) = (beyond, index + 1);
    });
    bits[next] = carry;
}
