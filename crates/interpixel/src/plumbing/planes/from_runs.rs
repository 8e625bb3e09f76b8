//! Sets the planes from runs, without the pixels.

use std::ops::Range;

use super::{BoundaryPlanes, Frame, set_bits};
use crate::LabelRuns;
use crate::runs::RunRow;

impl BoundaryPlanes {
    /// The same as [`fill`](Self::fill) for the box `voxels` of a volume that is given as runs.
    ///
    /// # Panics
    /// If the runs are not those of a volume that holds the box.
    pub fn fill_from_runs(&mut self, runs: &LabelRuns, voxels: [Range<usize>; 3], frame: Frame<3>) {
        let (grid, skip) = (&mut self.grid, frame.before.map(usize::from));
        grid.clear(frame.around(voxels.each_ref().map(Range::len)));
        if voxels.iter().any(Range::is_empty) {
            return;
        }
        let xs = &voxels[Self::X];
        let place = |x: usize| x - xs.start + skip[Self::X];
        let outside = frame.label.filter(|&label| runs.sample_type().holds(label));
        let outside = outside.map(|label| [label.value() as u64]);
        let frame_row = outside.as_ref().map(|bits| RunRow { ends: &[u32::MAX], bits });

        // A row of the frame is `None`.
        let row_at = |z: usize, y: usize| {
            let inside =
                |k: usize, index: usize| voxels[k].clone().nth(index.checked_sub(skip[k])?);
            Some(runs.run_row(inside(Self::Z, z)? * runs.shape()[Self::Y] + inside(Self::Y, y)?))
        };
        let compare = |a: Option<RunRow<'_>>, b: Option<RunRow<'_>>, bits: &mut [u64]| {
            let places = place(xs.start)..place(xs.end);
            match (a.or(frame_row), b.or(frame_row)) {
                (None, None) => {}
                (Some(a), Some(b)) => set_differences(bits, places, [a, b], xs.start),
                _ => set_bits(bits, places),
            }
        };
        for z in 0..grid.shape[Self::Z] {
            for y in 0..grid.shape[Self::Y] {
                let (row, start) = (row_at(z, y), grid.row_start(z, y));
                let [across_z, across_y, across_x] =
                    grid.planes.each_mut().map(|plane| &mut plane[start..]);
                if z > 0 {
                    compare(row, row_at(z - 1, y), across_z);
                }
                if y > 0 {
                    compare(row, row_at(z, y - 1), across_y);
                }
                let Some(row) = row else { continue };
                let [first, last] = [xs.start, xs.end - 1].map(|x| row.run_at(x));
                let meets_frame = |run: usize| outside != Some([row.bits[run]]);
                let within = row.ends[first..last].iter().map(|&end| end as usize);
                let before = (frame.before[Self::X] && meets_frame(first)).then_some(xs.start);
                let after = (frame.after[Self::X] && meets_frame(last)).then_some(xs.end);
                for bit in within.chain(before).chain(after).map(place) {
                    across_x[bit / 64] |= 1 << (bit % 64);
                }
            }
        }
    }
}

/// Sets those of the bits `places` at which two rows differ, from their pixel `first_x` on. The
/// words must be clear. It marks where the difference starts or stops, which takes no branch.
#[inline]
fn set_differences(
    words: &mut [u64],
    places: Range<usize>,
    [a, b]: [RunRow<'_>; 2],
    first_x: usize,
) {
    let words = &mut words[..places.end.div_ceil(64)];
    let (mut run_a, mut run_b) = (a.run_at(first_x), b.run_at(first_x));
    let (mut place, mut differed, mut any) = (places.start, false, false);
    while place < places.end {
        let differs = a.bits[run_a] != b.bits[run_b];
        words[place / 64] |= u64::from(differs != differed) << (place % 64);
        (differed, any) = (differs, any | differs);
        let (end_a, end_b) = (a.ends[run_a], b.ends[run_b]);
        run_a += usize::from(end_a <= end_b);
        run_b += usize::from(end_b <= end_a);
        place = end_a.min(end_b) as usize - first_x + places.start;
    }
    if any {
        fill_between_marks(words);
        words[words.len() - 1] &= u64::MAX >> (63 - (places.end - 1) % 64);
    }
}

/// Makes each bit the parity of the bits up to it.
#[inline]
fn fill_between_marks(words: &mut [u64]) {
    let mut carried = 0;
    for word in words {
        *word =
            [1, 2, 4, 8, 16, 32].iter().fold(*word, |bits, shift| bits ^ bits << shift) ^ carried;
        carried = (*word >> 63).wrapping_neg();
    }
}
