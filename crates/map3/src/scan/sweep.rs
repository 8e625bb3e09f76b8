//! The pass over a block's pointels, which gives each surfel a piece of a face.
//!
//! What lies at a pointel cannot be foreseen, so the loop does the same at each, with no branch.
//! It only notes which side each new surfel copies, and what else happens as an event. Both are
//! seen to later, in batches.

use bytemuck::{Pod, cast};
use dartmap_interpixel::plumbing::BoundaryPlanes;

use super::columns::{WORD, columns};
use super::cursors::{CURSORS, Cursors, Entry, FOLLOWED_SLOTS};
use super::events::Events;
use super::findings::Findings;
use super::ranks::Ranks;
use super::rules::{Rules, Step};
use crate::block::Block;
use crate::grid::{AXES, PointelKey, X, Y, Z};
use crate::pieces::{PieceId, PieceSide};
use crate::window::{Code, Slot};

/// The copies that are made together. They stay in the nearest cache.
const COPY_BATCH: usize = 512;
/// A step writes a whole vector of copies, whether they count or not.
const COPIES_IN_A_STEP: usize = CURSORS / 2;
/// Room for pieces is made this many ahead, so that few rows have to make any.
const SPARE_PIECES: usize = 256;

pub(super) type StepCopies = [[u32; 2]; COPIES_IN_A_STEP];

/// The row of the bit planes that each of slots 0 to 7 reads: its axis, and how far behind it is.
const SLOT_ROWS: [(usize, [usize; 3]); Slot::ROWS] = {
    let (mut rows, mut slot) = ([(0, [0; 3]); Slot::ROWS], 0);
    while slot < Slot::ROWS {
        rows[slot] = (Slot::new(slot).axis(), Slot::new(slot).behind());
        slot += 1;
    }
    rows
};

/// A row of pointels, from the first that is not of the margin.
pub(super) struct Row<'a> {
    bits: [&'a [u64]; Slot::ROWS],
    cursors: Cursors,
    /// Slots 0 to 7 of the pointel of the margin.
    margin_column: usize,
    margin_pointel: PointelKey,
    /// The number that it would have in the block, were it of this row.
    margin_number: u32,
}

#[derive(Default)]
pub(super) struct Sweep {
    /// For each rank, the surfel's far side. Then the even side of each piece, born or to be born,
    /// so that a birth is one more copy from an earlier entry.
    pub(super) sides: Vec<PieceSide>,
    /// For each rank of a surfel across x, the number of its pointel in the block.
    pub(super) pointels: Vec<u32>,
    pub(super) findings: Findings,
    copies: Copies,
    events: Events,
    /// Where the entry of the next piece is in `sides`.
    unborn: usize,
}

/// Each [`Entry`] that waits to be set, with the one that it copies.
struct Copies {
    count: usize,
    list: [[u32; 2]; COPY_BATCH + COPIES_IN_A_STEP],
}

impl Default for Copies {
    fn default() -> Self {
        Self { count: 0, list: [[0; 2]; _] }
    }
}

impl Copies {
    /// Whether the new surfels of one more word might not fit.
    #[inline(always)]
    fn is_nearly_full(&self) -> bool {
        self.count + Slot::NEW.len() * WORD > COPY_BATCH
    }

    #[inline(never)]
    fn make(&mut self, sides: &mut [PieceSide]) {
        for &[target, source] in &self.list[..std::mem::take(&mut self.count)] {
            sides[Entry(target).place()] = Entry(source).read(sides);
        }
    }
}

impl Sweep {
    /// `sweep_row` is [`Self::sweep_row`], with one kernel's way to take a step.
    #[inline(never)]
    pub(super) fn run(
        &mut self,
        block: &Block,
        planes: &BoundaryPlanes,
        ranks: &Ranks,
        sweep_row: impl Fn(&mut Self, &Row<'_>),
    ) {
        self.reset(ranks);
        let [depth, height, _] = planes.shape();
        for z in 0..depth {
            let own = AXES.map(|axis| ranks.slice(axis, z));
            let behind = [Y, X].map(|axis| ranks.slice(axis, z.saturating_sub(1)));
            for y in 0..height {
                let rows = own.map(|starts| starts[y] as usize..starts[y + 1] as usize);
                let count = rows.iter().map(|ranks| ranks.end - ranks.start).sum();
                self.expect_births(count, ranks);
                if z == 0 || y == 0 {
                    rows.into_iter().flatten().for_each(|rank| self.adopt_margin_surfel(rank));
                    continue;
                }
                let ([across_z, across_y, across_x], [y_behind, x_behind]) = (own, behind);
                // In the order of the cursors.
                let first_ranks = |y: usize| {
                    let [a, b] = [across_z[y - 1], across_z[y]];
                    [a, b, y_behind[y], across_y[y], x_behind[y], across_x[y - 1], across_x[y]]
                };
                if first_ranks(y).iter().zip(first_ranks(y + 1)).any(|(&start, end)| start < end) {
                    let row = self.start_row(block, planes, first_ranks(y), z, y);
                    sweep_row(self, &row);
                }
            }
        }
        self.settle();
        self.findings.resize(self.unborn - ranks.len());
    }

    fn reset(&mut self, ranks: &Ranks) {
        self.findings.clear();
        // With room for the pieces, so that it seldom moves.
        self.sides.reserve(ranks.len().saturating_sub(self.sides.len()) * 3 / 2);
        // Stale entries are all overwritten before they matter.
        self.sides.resize(ranks.len(), PieceSide::default());
        self.pointels.resize(ranks.plane(X).end + 1, 0);
        self.unborn = ranks.len();
    }

    #[inline]
    fn expect_births(&mut self, count: usize, ranks: &Ranks) {
        if self.sides.len() <= self.unborn + count {
            let known = self.sides.len() - ranks.len();
            let pieces = known..known + count + SPARE_PIECES;
            self.findings.resize(pieces.end);
            self.sides.extend(pieces.map(|piece| PieceId::new(piece).even_side()));
        }
    }

    /// A surfel of the margin is another block's, and is matched with it when the two merge.
    fn adopt_margin_surfel(&mut self, rank: usize) {
        self.sides[rank] = self.sides[self.unborn];
        self.unborn += 1;
    }

    /// Takes the first rank in the row of each followed slot, and steps over the margin.
    #[inline(always)]
    fn start_row<'a>(
        &mut self,
        block: &Block,
        planes: &'a BoundaryPlanes,
        mut ranks: [u32; FOLLOWED_SLOTS.len()],
        z: usize,
        y: usize,
    ) -> Row<'a> {
        let bits = SLOT_ROWS.map(|(axis, behind)| planes.row(axis, z - behind[Z], y - behind[Y]));
        let mut margin_column = 0;
        // No surfel across x lies before the margin.
        for (slot, rank) in FOLLOWED_SLOTS.into_iter().zip(&mut ranks) {
            if slot.axis() != X && bits[slot.index()][0] % 2 == 1 {
                if Slot::NEW.contains(&slot) {
                    self.adopt_margin_surfel(*rank as usize);
                }
                margin_column |= 1 << slot.index();
                *rank += 1;
            }
        }
        let margin_pointel = block.grid.key(block.pointel([z, y, 1])).along_x(-1);
        let [_, height, width] = planes.shape().map(|length| length - 1);
        let margin_number = ((((z - 1) * height + y - 1) * width) as u32).wrapping_sub(1);
        let cursors = Cursors::new(ranks, self.unborn as u32);
        Row { bits, cursors, margin_column, margin_pointel, margin_number }
    }

    /// `take` lists a step's copies, and gives the next cursors in the kernel's own type of vector.
    #[inline(always)]
    pub(super) fn sweep_row<V: Pod>(
        &mut self,
        row: &Row<'_>,
        take: impl Fn(V, &Step, &mut StepCopies) -> V,
    ) {
        let (steps, words) = (&*Rules::table().steps, row.bits[0].len() - 1);
        let rows = row.bits.map(|bits| &bits[..words]);
        let (mut cursors, mut previous): (V, _) = (cast(row.cursors.0), row.margin_column);
        let mut across_x = row.cursors.across_x();
        let bits_at = |word: usize| std::array::from_fn(|slot| rows[slot][word]);
        for word in 0..words {
            let (bits, margin): ([u64; Slot::ROWS], _) = (bits_at(word), u64::from(word == 0));
            let mut active = bits.iter().fold(0, |any, bits| any | bits) & !margin;
            if active == 0 {
                continue;
            }
            if self.events.is_nearly_full() {
                self.settle();
            } else if self.copies.is_nearly_full() {
                self.copies.make(&mut self.sides);
            }
            let columns = columns(bits);
            let first_pointel = row.margin_pointel.along_x((WORD * word) as isize);
            let (mut copies, mut events) = (self.copies.count, self.events.count);
            let first_number = row.margin_number.wrapping_add((WORD * word) as u32);
            let pointels = &mut self.pointels[..];
            while active != 0 {
                let bit = active.trailing_zeros() as usize;
                active &= active - 1;
                let column = usize::from(columns[bit]);
                // If the last active pointel was not the one before, its slots 0 to 3 were empty.
                let code = Code::of_columns(column, previous);
                let (step, pointel) = (&steps[code.index()], first_pointel.along_x(bit as isize));
                // The event, the copies and the pointel are always written, and kept only if they count.
                self.events.note(events, Cursors(cast(cursors)), pointel, code, step.events());
                let places = self.copies.list[copies % COPY_BATCH..].first_chunk_mut();
                let next = take(cursors, step, places.expect("the list has room after a batch"));
                pointels[across_x] = first_number.wrapping_add(bit as u32);
                across_x += column >> Slot::NEW[X].index();
                copies += step.copy_count();
                events += usize::from(step.events() != 0);
                (cursors, previous) = (next, column);
            }
            (self.copies.count, self.events.count) = (copies, events);
        }
        self.unborn = Cursors(cast(cursors)).unborn();
    }

    fn settle(&mut self) {
        self.copies.make(&mut self.sides);
        self.events.settle(&self.sides, &mut self.findings);
    }
}
