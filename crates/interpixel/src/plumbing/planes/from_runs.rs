//! Sets the planes from runs, without the pixels.

use std::ops::Range;

use super::{BoundaryPlanes, Frame};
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
            let mut set = |xs: Range<usize>| set_bits(bits, place(xs.start)..place(xs.end));
            match (a.or(frame_row), b.or(frame_row)) {
                (None, None) => {}
                (Some(a), Some(b)) => a.differences(b, xs.clone()).for_each(set),
                _ => set(xs.clone()),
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
