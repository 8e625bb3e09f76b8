//! The pass over a block's pointels, which gives each surfel a piece of a face.
//!
//! What lies at a pointel cannot be foreseen, so the loop does the same at each, with no branch.
//! It only notes which side each new surfel copies, and what else happens as an event. Both are
//! seen to later, in batches.

use bytemuck::{Pod, cast};
use dartmap_interpixel::plumbing::BoundaryPlanes;

use super::columns::columns;
use super::events::Events;
use super::findings::Findings;
use super::kernel::Kernel;
use super::lanes::{Lanes, side_from};
use super::ranks::Ranks;
use super::rules::{Rules, Step};
use crate::block::Block;
use crate::window::{CODES, NEW_SLOTS};

const X: usize = BoundaryPlanes::X;
const COPY_BATCH: usize = 512;

/// The rows of slots 0 to 7, as a plane and how far back it lies in z and in y.
const SLOT_ROWS: [(usize, usize, usize); 8] =
    [(0, 0, 1), (0, 0, 0), (1, 1, 0), (1, 0, 0), (X, 1, 1), (X, 1, 0), (X, 0, 1), (X, 0, 0)];

/// A row of pointels, from the first that is not of the margin.
pub(super) struct Row<'a> {
    bits: [&'a [u64]; 8],
    lanes: Lanes,
    /// Slots 0 to 7 of the pointel of the margin.
    margin: usize,
    /// Adding an index along x gives the key of its pointel.
    key: u64,
}

#[derive(Default)]
pub(super) struct Sweep {
    /// For each rank, the surfel's far side. Then the even side of each piece, born or to be born,
    /// so that a birth is one more copy from an earlier entry.
    pub(super) sides: Vec<u32>,
    /// For each rank of a surfel across x, its index along x.
    pub(super) xs: Vec<u16>,
    pub(super) findings: Findings,
    copies: Copies,
    events: Events,
    /// Where the entry of the next piece is in `sides`.
    unborn: u32,
}

/// Entries of `sides` that wait to be set, each with its source.
struct Copies {
    count: usize,
    list: [[u32; 2]; COPY_BATCH + 4],
}

impl Default for Copies {
    fn default() -> Self {
        Self { count: 0, list: [[0; 2]; COPY_BATCH + 4] }
    }
}

impl Copies {
    #[inline(never)]
    fn make(&mut self, sides: &mut [u32]) {
        for &[entry, source] in &self.list[..std::mem::take(&mut self.count)] {
            sides[entry as usize] = side_from(source, sides);
        }
    }
}

impl Sweep {
    #[inline(never)]
    pub(super) fn run(
        &mut self,
        kernel: Kernel,
        block: &Block,
        planes: &BoundaryPlanes,
        ranks: &Ranks,
    ) {
        self.findings.clear();
        // With room for the pieces, so that it seldom moves.
        self.sides.reserve(ranks.len().saturating_sub(self.sides.len()) * 3 / 2);
        // Stale entries are all overwritten before they matter.
        self.sides.resize(ranks.len(), 0);
        self.xs.resize(ranks.plane(X).end + 1, 0);
        self.unborn = ranks.len() as u32;

        let [depth, height, _] = planes.shape();
        for z in 0..depth {
            let own = [0, 1, 2].map(|axis| ranks.slice(axis, z));
            let behind = [1, 2].map(|axis| ranks.slice(axis, z.saturating_sub(1)));
            for y in 0..height {
                let rows = own.map(|starts| starts[y] as usize..starts[y + 1] as usize);
                let count = rows.iter().map(|ranks| ranks.end - ranks.start).sum();
                self.expect_births(count, ranks);
                if z == 0 || y == 0 {
                    rows.into_iter().flatten().for_each(|rank| self.adopt_margin_surfel(rank));
                    continue;
                }
                let ([across_z, across_y, across_x], [y_behind, x_behind]) = (own, behind);
                // In the order of the lanes.
                let followed = |y: usize| {
                    let [a, b] = [across_z[y - 1], across_z[y]];
                    [a, b, y_behind[y], across_y[y], x_behind[y], across_x[y - 1], across_x[y]]
                };
                if followed(y).iter().zip(followed(y + 1)).any(|(&start, end)| start < end) {
                    let row = self.start_row(block, planes, followed(y), z, y);
                    kernel.sweep(self, &row);
                }
            }
        }
        self.settle();
        self.findings.resize(self.unborn as usize - ranks.len());
    }

    #[inline]
    fn expect_births(&mut self, count: usize, ranks: &Ranks) {
        if self.sides.len() <= self.unborn as usize + count {
            let pieces =
                self.sides.len() - ranks.len()..self.sides.len() - ranks.len() + count + 256;
            self.findings.resize(pieces.end);
            self.sides.extend(pieces.map(|piece| 2 * piece as u32));
        }
    }

    /// A surfel of the margin is another block's, and is matched with it when the two merge.
    fn adopt_margin_surfel(&mut self, rank: usize) {
        self.sides[rank] = self.sides[self.unborn as usize];
        self.unborn += 1;
    }

    /// Takes the first rank in the row of each followed slot.
    #[inline(always)]
    fn start_row<'a>(
        &mut self,
        block: &Block,
        planes: &'a BoundaryPlanes,
        mut firsts: [u32; 7],
        z: usize,
        y: usize,
    ) -> Row<'a> {
        let bits = SLOT_ROWS.map(|(axis, back, up)| planes.row(axis, z - back, y - up));
        // No surfel across x lies before the margin, and slots 0 to 3 have lanes 0 to 3.
        let margin = (0..4).fold(0, |code, slot| code | (bits[slot][0] as usize & 1) << slot);
        for slot in NEW_SLOTS.into_iter().filter(|slot| margin >> slot & 1 == 1) {
            self.adopt_margin_surfel(firsts[usize::from(slot)] as usize);
        }
        (0..4).for_each(|slot| firsts[slot] += (margin >> slot & 1) as u32);
        let key = block.grid.key(block.pointel([z, y, 1])).wrapping_sub(1);
        Row { bits, lanes: Lanes::new(firsts, self.unborn), margin, key }
    }

    /// `take` gives a step's copies and the next lanes, in the kernel's own type of vector.
    #[inline(always)]
    pub(super) fn sweep_row<V: Pod>(&mut self, row: &Row<'_>, take: impl Fn(V, &Step) -> (V, V)) {
        let (steps, words) = (&*Rules::table().steps, row.bits[0].len() - 1);
        let rows = row.bits.map(|bits| &bits[..words]);
        let (mut lanes, mut previous): (V, _) = (cast(row.lanes.0), row.margin);
        let mut across_x = row.lanes.across_x() as usize;
        let bits_at = |word: usize| -> [u64; 8] { std::array::from_fn(|slot| rows[slot][word]) };
        for word in 0..words {
            let bits = bits_at(word);
            let mut active = bits.iter().fold(0, |any, bits| any | bits) & !u64::from(word == 0);
            if active == 0 {
                continue;
            }
            if self.events.is_nearly_full() {
                self.settle();
            } else if self.copies.count + 3 * 64 > COPY_BATCH {
                self.copies.make(&mut self.sides);
            }
            let (columns, first_key) = (columns(bits), row.key.wrapping_add(64 * word as u64));
            let (mut copies, mut events) = (self.copies.count, self.events.count);
            let xs = &mut self.xs[..];
            while active != 0 {
                let bit = active.trailing_zeros() as usize;
                active &= active - 1;
                let column = usize::from(columns[bit]);
                // If the last active pointel was not the one before, its slots 0 to 3 were empty.
                let code = (column | previous << 8) % CODES;
                let (step, pointel) = (&steps[code], first_key.wrapping_add(bit as u64));
                self.events.note(events, Lanes(cast(lanes)), pointel, code, step.events());
                let (new, next) = take(lanes, step);
                // All four are written, and only those that count are kept.
                let new: [[u32; 2]; 4] = cast(new);
                self.copies.list[copies % COPY_BATCH..][..4].copy_from_slice(&new);
                xs[across_x] = (64 * word + bit) as u16;
                across_x += column >> 7;
                copies += step.copy_count();
                events += usize::from(step.events() != 0);
                (lanes, previous) = (next, column);
            }
            (self.copies.count, self.events.count) = (copies, events);
        }
        self.unborn = Lanes(cast(lanes)).unborn();
    }

    fn settle(&mut self) {
        self.copies.make(&mut self.sides);
        self.events.settle(&self.sides, &mut self.findings);
    }
}
