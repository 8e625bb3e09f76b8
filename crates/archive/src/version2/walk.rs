//! Codes one row, from left to right.
//!
//! Where the references all have the label of the run in hand, the row is *quiet*: one question
//! covers it up to their next change. Each other pixel is *busy*, and has a question of its own. So
//! the cost follows the boundary.

use std::ops::AddAssign;

use dartmap_interpixel::SampleType;

use super::coder::{Chance, Coder};
use super::labels::{Ending, LabelModel};
use super::numbers::Numbers;
use super::rows::{Differing, OpenRow};
use crate::error::{ArchiveError, malformed};

/// Quiet stretches are told apart by the logarithm of their length, up to this many classes.
const LENGTH_CLASSES: usize = 8;

/// All that is learnt in one block.
pub(super) struct Model {
    changes_at_pixel: Box<[[Chance; 1 << 14]; 8]>,
    changes_in_stretch: [[Chance; 1 << 8]; LENGTH_CLASSES],
    is_nearer_to_last: [Chance; LENGTH_CLASSES],
    /// From the first and from the last pixel of a stretch.
    distances: Box<[[Numbers; 2]]>,
    labels: LabelModel,
}

/// What some rows add to the size of the map.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) runs: u64,
    /// Runs that lie below no pixel of their label.
    pub(super) fresh_runs: u64,
    /// Each has a facet, or lies next to one that has.
    pub(super) busy_pixels: u64,
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.runs += other.runs;
        self.fresh_runs += other.fresh_runs;
        self.busy_pixels += other.busy_pixels;
    }
}

/// What an encoder has still to code of a row of the image. A decoder's is empty.
#[derive(Default)]
pub(super) struct Truth<'a> {
    ends: &'a [u32],
    labels: &'a [u64],
    next_run: usize,
    block_start: usize,
    /// Where the next run starts in the block.
    next_change: usize,
}

impl<'a> Truth<'a> {
    pub(super) fn from_pixel(block_start: usize, ends: &'a [u32], labels: &'a [u64]) -> Self {
        let next_run = match block_start {
            0 => 0,
            _ => ends.partition_point(|&end| end as usize <= block_start),
        };
        Self { ends, labels, next_run, block_start, next_change: 0 }
    }

    #[inline(always)]
    fn take_label(&mut self) -> u64 {
        self.next_change = self.ends[self.next_run] as usize - self.block_start;
        self.next_run += 1;
        self.labels[self.next_run - 1]
    }
}

impl Model {
    pub(super) fn new(sample_type: SampleType) -> Self {
        let pixel_chances = vec![[Chance::EVEN; _]; 8].try_into();
        Self {
            changes_at_pixel: pixel_chances.ok().expect("the lengths agree"),
            changes_in_stretch: [[Chance::EVEN; _]; _],
            is_nearer_to_last: [Chance::EVEN; _],
            distances: vec![[Numbers::NEW; 2]; LENGTH_CLASSES].into(),
            labels: LabelModel::new(sample_type),
        }
    }

    #[inline(always)]
    pub(super) fn code_row<C: Coder>(
        &mut self,
        coder: &mut C,
        mut row: OpenRow<'_>,
        mut truth: Truth<'_>,
    ) -> Result<Tally, ArchiveError> {
        let (mut x, mut label) = (0, row.reference_labels()[0]);
        if truth.labels.get(truth.next_run) == Some(&label) {
            truth.take_label();
        }
        let (mut tally, mut is_fresh) = (Tally::default(), false);
        while x < row.width() {
            let references = row.move_to(x);
            let differing = Differing::new(references, label);
            if differing.is_empty() {
                let (start, stop) = (x, row.next_change());
                x = self.code_stretch(coder, &row, [start, stop], truth.next_change)?;
                is_fresh &= x == start;
                if x == stop {
                    continue;
                }
            } else {
                tally.busy_pixels += 1;
                let chance =
                    &mut self.changes_at_pixel[differing.bits()][row.facets_around(x).near()];
                if !coder.ask(chance, || truth.next_change == x) {
                    row.set_facets(x, false, differing);
                    is_fresh &= differing.has_above();
                    x += 1;
                    continue;
                }
            }
            if x > 0 {
                row.push_run(x, label);
                tally.runs += 1;
            }
            let changes = row.facets_around(x).across_x();
            let ending = Ending { label, references, differing, changes };
            label = self.labels.code(coder, ending, &row, C::known(|| truth.take_label()))?;
            let differing = Differing::new(references, label);
            row.set_facets(x, x > 0, differing);
            tally.fresh_runs += u64::from(std::mem::replace(&mut is_fresh, differing.has_above()));
            x += 1;
        }
        row.push_run(x, label);
        tally += Tally { runs: 1, fresh_runs: is_fresh.into(), busy_pixels: 0 };
        Ok(tally)
    }

    /// Where the label changes in a quiet stretch, or else its stop.
    #[inline(always)]
    fn code_stretch(
        &mut self,
        coder: &mut impl Coder,
        row: &OpenRow<'_>,
        [start, stop]: [usize; 2],
        truth: usize,
    ) -> Result<usize, ArchiveError> {
        let class = ((stop - start).ilog2() as usize).min(LENGTH_CLASSES - 1);
        let chance = &mut self.changes_in_stretch[class][row.facets_around(stop).here()];
        if !coder.ask(chance, || truth < stop) {
            return Ok(stop);
        }
        let place = self.code_place(coder, class, [start, stop - 1], truth);
        place.ok_or_else(|| malformed("a block has a run that starts outside its stretch"))
    }

    /// One pixel of a stretch, by its distance from the nearer end.
    #[inline(never)]
    fn code_place(
        &mut self,
        coder: &mut impl Coder,
        class: usize,
        [first, last]: [usize; 2],
        truth: usize,
    ) -> Option<usize> {
        if first == last {
            return Some(first);
        }
        let from_last =
            coder.ask(&mut self.is_nearer_to_last[class], || last - truth < truth - first);
        let distances = &mut self.distances[class][usize::from(from_last)];
        let distance = distances.code(coder, || (last - truth).min(truth - first) as u64);
        let distance =
            usize::try_from(distance).ok().filter(|&distance| distance <= last - first)?;
        Some(if from_last { last - distance } else { first + distance })
    }
}
