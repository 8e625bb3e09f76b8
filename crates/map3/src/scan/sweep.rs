//! The pass over a block's pointels, which gives each surfel a piece of a face.
//!
//! What lies at a pointel cannot be foreseen, so the loop does the same at each, with no branch.
//! All else is noted as an event, and seen to later, kind by kind.

use dartmap_interpixel::plumbing::BoundaryPlanes;
use wide::{u32x4, u64x2};

use super::events::{Events, Findings, Lanes};
use super::ranks::Ranks;
use super::rules::{Rules, Step};
use crate::block::Block;
use crate::window::{CODES, NEW_SLOTS};

const X: usize = BoundaryPlanes::X;

/// The rows of slots 0 to 7, as a plane and how far back it lies in z and in y.
const SLOT_ROWS: [(usize, usize, usize); 8] =
    [(0, 0, 1), (0, 0, 0), (1, 1, 0), (1, 0, 0), (X, 1, 1), (X, 1, 0), (X, 0, 1), (X, 0, 0)];

/// Each bit of half a byte as a number of its own.
static SPREAD: [u32x4; 16] = {
    let (mut table, mut bits) = ([u32x4::from_array([0; 4]); 16], 0);
    while bits < 16 {
        table[bits as usize] =
            u32x4::from_array([bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3]);
        bits += 1;
    }
    table
};

/// Where the sweep stands in a row of pointels.
struct Cursor {
    /// For slots 0 to 7, the rank of the next surfel in that row.
    ranks: [u32x4; 2],
    /// The bits of those slots at the last pointel that had a surfel.
    previous: usize,
    /// Adding an index along x gives the key of its pointel.
    row_key: u64,
    first_x_rank: usize,
}

#[derive(Default)]
pub(super) struct Sweep {
    /// For each rank, the surfel's far side. Then the even side of each piece, born or to be born,
    /// so that a birth is one more copy from an earlier entry.
    pub(super) sides: Vec<u32>,
    /// For each rank of a surfel across x, counted from the first, its index along x.
    pub(super) xs: Vec<u16>,
    pub(super) findings: Findings,
    events: Events,
    /// Where the entry of the next piece is in `sides`.
    unborn: u32,
}

impl Sweep {
    #[inline(never)]
    pub(super) fn run(&mut self, block: &Block, planes: &BoundaryPlanes, ranks: &Ranks) {
        self.findings.clear();
        // Stale entries are all overwritten before they matter.
        self.sides.resize(ranks.len(), 0);
        self.xs.resize(ranks.plane(X).len() + 1, 0);
        self.unborn = ranks.len() as u32;

        let [depth, height, _] = planes.shape();
        for z in 0..depth {
            for y in 0..height {
                let rows = [0, 1, 2].map(|axis| ranks.row(axis, z, y));
                self.expect_births(rows.iter().map(ExactSizeIterator::len).sum(), ranks);
                if z == 0 || y == 0 {
                    rows.into_iter().flatten().for_each(|rank| self.adopt_margin_surfel(rank));
                } else {
                    self.sweep_row(block, planes, ranks, z, y);
                }
            }
        }
        self.events.settle(&self.sides, &mut self.findings);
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

    fn sweep_row(
        &mut self,
        block: &Block,
        planes: &BoundaryPlanes,
        ranks: &Ranks,
        z: usize,
        y: usize,
    ) {
        let words = planes.row(X, z, y).len() - 1;
        let rows: [&[u64]; 8] = std::array::from_fn(|slot| {
            let (axis, back, up) = SLOT_ROWS[slot];
            &planes.row(axis, z - back, y - up)[..words]
        });
        let firsts: [u32; 8] = std::array::from_fn(|slot| {
            let (axis, back, up) = SLOT_ROWS[slot];
            ranks.row(axis, z - back, y - up).start as u32
        });
        let mut cursor = Cursor {
            ranks: bytemuck::cast(firsts),
            previous: 0,
            row_key: block.grid.key(block.pointel([z, y, 1])).wrapping_sub(1),
            first_x_rank: ranks.plane(X).start,
        };
        let steps = &Rules::table().steps;
        let bits_at = |word: usize| -> [u64; 8] { std::array::from_fn(|slot| rows[slot][word]) };
        for word in 0..words {
            let bits = bits_at(word);
            let mut active = bits.iter().fold(0, |any, bits| any | bits);
            if active == 0 {
                continue;
            }
            let columns = columns(bits);
            if word == 0 && active & 1 == 1 {
                let margin = usize::from(columns[0]);
                for slot in NEW_SLOTS.into_iter().filter(|slot| margin >> slot & 1 == 1) {
                    self.adopt_margin_surfel(firsts[usize::from(slot)] as usize);
                }
                (cursor.ranks, cursor.previous) = (advanced(cursor.ranks, margin), margin);
                active -= 1;
            }
            if self.events.is_nearly_full() {
                self.events.settle(&self.sides, &mut self.findings);
            }
            self.sweep_word(&mut cursor, steps, &columns, active, 64 * word);
        }
    }

    /// By itself, so that its loop has all the registers.
    #[inline(never)]
    fn sweep_word(
        &mut self,
        cursor: &mut Cursor,
        steps: &[Step; CODES],
        columns: &[u8; 64],
        mut active: u64,
        first_x: usize,
    ) {
        let (sides, xs, events) = (&mut self.sides[..], &mut self.xs[..], &mut self.events);
        let (mut ranks, mut previous, mut count) = (cursor.ranks, cursor.previous, events.count);
        let mut unborn = u32x4::splat(self.unborn) + u32x4::from_array([0, 1, 2, 3]);
        while active != 0 {
            let bit = active.trailing_zeros() as usize;
            active &= active - 1;
            let column = usize::from(columns[PLACES[bit] as usize % 64]);
            // If the last active pointel was not the one before, its slots 0 to 3 were empty.
            let code = column | (previous % 16) << 8;
            let (x, step) = (first_x + bit, &steps[code]);
            let pointel = cursor.row_key.wrapping_add(x as u64);
            let lanes = events.note(count, Lanes::new(ranks, unborn), pointel, code, step.events);
            let side = |k: usize| lanes.side(step.sources[k], sides);
            let new = [side(0), side(1), side(2)];
            // Writing to an empty slot spares a branch, and is undone by the next surfel.
            for (slot, side) in NEW_SLOTS.into_iter().zip(new) {
                sides[lanes.rank(slot)] = side;
            }
            xs[lanes.rank(7) - cursor.first_x_rank] = x as u16;
            count += usize::from(step.events != 0);
            unborn += u32x4::splat(step.births.into());
            (ranks, previous) = (advanced(ranks, column), column);
        }
        (cursor.ranks, cursor.previous) = (ranks, previous);
        (self.unborn, events.count) = (unborn.to_array()[0], count);
    }
}

#[inline(always)]
fn advanced([low, high]: [u32x4; 2], column: usize) -> [u32x4; 2] {
    [low + SPREAD[column % 16], high + SPREAD[column / 16 % 16]]
}

/// The bits of eight rows at each of 64 places, a byte for each: eight transposed squares of bits.
#[inline(always)]
fn columns(rows: [u64; 8]) -> [u8; 64] {
    let [a, b, c, d]: [u64x2; 4] = bytemuck::cast(rows);
    let swap = |upper: u64x2, lower: u64x2, half: u32, low: u64| {
        let change = (upper >> half ^ lower) & u64x2::splat(low);
        (upper ^ change << half, lower ^ change)
    };
    let ((a, c), (b, d)) =
        (swap(a, c, 4, 0x0F0F_0F0F_0F0F_0F0F), swap(b, d, 4, 0x0F0F_0F0F_0F0F_0F0F));
    let ((a, b), (c, d)) =
        (swap(a, b, 2, 0x3333_3333_3333_3333), swap(c, d, 2, 0x3333_3333_3333_3333));
    let paired = |a: u64x2, b: u64x2| {
        let ([a0, a1], [b0, b1]) = (a.to_array(), b.to_array());
        swap(u64x2::from_array([a0, b0]), u64x2::from_array([a1, b1]), 1, 0x5555_5555_5555_5555)
    };
    let ((r02, r13), (r46, r57)) = (paired(a, b), paired(c, d));
    bytemuck::cast(bytemuck::cast::<_, [u64; 8]>([r02, r13, r46, r57]).map(u64::to_le))
}

/// Where [`columns`] leaves each place.
static PLACES: [u8; 64] = {
    let (mut table, mut place) = ([0; 64], 0);
    while place < 64 {
        table[place] = 8 * [0, 2, 1, 3, 4, 6, 5, 7][place % 8] + place as u8 / 8;
        place += 1;
    }
    table
};
