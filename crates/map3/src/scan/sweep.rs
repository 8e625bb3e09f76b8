//! The pass over a block's pointels, which gives each surfel a piece of a face.

use dartmap_interpixel::BoundaryPlanes;

use super::ranks::Ranks;
use super::rules::{Plain, Rule, Rules};
use crate::block::Block;
use crate::direction::Direction;
use crate::face_sets::{FaceSets, NO_SIDE, Renumbering};
use crate::grid::Cell;
use crate::partial::{Head, Joint};
use crate::window::{NEW_SLOTS, SlotSide, Windows};

const X: usize = BoundaryPlanes::X;

/// The rows of slots 0 to 7, as a plane and how far back it lies in z and in y.
const SLOT_ROWS: [(usize, usize, usize); 8] =
    [(0, 0, 1), (0, 0, 0), (1, 1, 0), (1, 0, 0), (X, 1, 1), (X, 1, 0), (X, 0, 1), (X, 0, 0)];

/// Each bit of a byte as a byte of its own.
static SPREAD: [u64; 256] = {
    let (mut table, mut bits) = ([0; 256], 1);
    while bits < 256 {
        table[bits] = table[bits >> 1] << 8 | (bits & 1) as u64;
        bits += 1;
    }
    table
};

/// A piece of a face, before the pieces are joined.
#[derive(Clone, Copy, Debug)]
pub(super) struct Birth {
    /// [`Cell::NONE`] for a surfel of the margin.
    pub(super) surfel: Cell,
    /// The far side of the last surfel across x before it in its row.
    pub(super) host: u32,
    pub(super) euler: i32,
}

#[derive(Debug, Default)]
pub(super) struct Sweep {
    /// For each rank, the surfel's far side.
    pub(super) sides: Vec<u32>,
    /// For each rank of a surfel across x, counted from the first, its index along x.
    pub(super) xs: Vec<u32>,
    pub(super) births: Vec<Birth>,
    pub(super) joints: Vec<Joint>,
    pub(super) heads: Vec<Head>,
    pub(super) pinches: Vec<[u32; 2]>,
    sets: FaceSets,
}

/// The rank of the surfel in each slot, or of the next one in its row if the slot is empty.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    at_word: &'a [u32; 8],
    /// A byte for each row: its surfels passed within the word.
    passed: u64,
}

impl Cursor<'_> {
    #[inline(always)]
    fn rank(self, slot: u8) -> usize {
        let row = slot % 8;
        let within = u32::from((self.passed >> (8 * row)) as u8);
        (self.at_word[usize::from(row)] + within).wrapping_sub(u32::from(slot / 8)) as usize
    }
}

/// What stays the same along a row of pointels.
struct Row {
    /// Adding an index along x gives the key of its pointel.
    key: u64,
    first_across_x: usize,
}

impl Sweep {
    pub(super) fn run(&mut self, block: &Block, planes: &BoundaryPlanes, ranks: &Ranks) {
        self.sets.clear();
        self.births.clear();
        self.joints.clear();
        self.heads.clear();
        self.pinches.clear();
        // Stale entries are all overwritten before they matter.
        self.sides.resize(ranks.len(), 0);
        self.xs.resize(ranks.plane(X).len() + 1, 0);

        let [depth, height, _] = planes.shape();
        for z in 0..depth {
            for y in 0..height {
                if z == 0 || y == 0 {
                    let margin = (0..3).flat_map(|axis| ranks.row(axis, z, y));
                    margin.for_each(|rank| self.adopt_margin_surfel(rank));
                } else {
                    self.sweep_row(block, planes, ranks, z, y);
                }
            }
        }
    }

    /// Numbers the faces in order of their first surfels.
    pub(super) fn number_faces(&mut self, faces: &mut Renumbering) {
        let born_here = self.births.iter().zip(0..).filter(|(birth, _)| birth.surfel != Cell::NONE);
        self.sets.number(born_here.map(|(_, piece)| piece), faces);
    }

    /// A surfel of the margin is another block's, and is matched with it when the two merge.
    fn adopt_margin_surfel(&mut self, rank: usize) {
        self.sides[rank] = self.sets.push();
        self.births.push(Birth { surfel: Cell::NONE, host: NO_SIDE, euler: 0 });
    }

    fn sweep_row(
        &mut self,
        block: &Block,
        planes: &BoundaryPlanes,
        ranks: &Ranks,
        z: usize,
        y: usize,
    ) {
        let rules = Rules::table();
        let words = planes.row(X, z, y).len() - 1;
        let rows: [&[u64]; 8] = std::array::from_fn(|slot| {
            let (axis, back, up) = SLOT_ROWS[slot];
            &planes.row(axis, z - back, y - up)[..words]
        });
        let mut at_word: [u32; 8] = std::array::from_fn(|slot| {
            let (axis, back, up) = SLOT_ROWS[slot];
            ranks.row(axis, z - back, y - up).start as u32
        });
        let key = block.grid.key(block.pointel([z, y, 1])).wrapping_sub(1);
        let row = Row { key, first_across_x: at_word[7] as usize };
        let first_x_rank = ranks.plane(X).start;

        let mut previous = 0;
        let bits_at = |word: usize| -> [u64; 8] { std::array::from_fn(|slot| rows[slot][word]) };
        for word in 0..words {
            let bits = bits_at(word);
            let mut active = bits.iter().fold(0, |any, bits| any | bits);
            if active == 0 {
                continue;
            }
            let columns = columns(bits);
            let mut cursor = Cursor { at_word: &at_word, passed: 0 };
            if word == 0 && active & 1 == 1 {
                previous = usize::from(columns[0]);
                for slot in NEW_SLOTS.into_iter().filter(|slot| previous >> slot & 1 == 1) {
                    self.adopt_margin_surfel(cursor.rank(slot));
                }
                cursor.passed = SPREAD[previous];
                active -= 1;
            }
            while active != 0 {
                let bit = active.trailing_zeros() as usize;
                active &= active - 1;
                let column = usize::from(columns[bit % 8 * 8 + bit / 8]);
                // If the last active pointel was not the one before, its slots 0 to 3 were empty.
                let code = column | (previous % 16) << 8;
                let x = word * 64 + bit;
                self.xs[cursor.rank(7) - first_x_rank] = x as u32;
                match rules.plain[code] {
                    Plain { source: Plain::NOT_PLAIN, .. } => {
                        self.apply(rules.get(code), code, cursor, &row, x);
                    }
                    Plain { source, flips } => {
                        // Writing to an empty slot spares a branch, and is undone by the next surfel.
                        let sides = &mut self.sides[..];
                        let side = sides[cursor.rank(source)];
                        for (k, slot) in NEW_SLOTS.into_iter().enumerate() {
                            sides[cursor.rank(slot)] = side ^ u32::from(flips >> k & 1);
                        }
                    }
                }
                cursor.passed += SPREAD[column];
                previous = column;
            }
            let passed = cursor.passed.to_le_bytes();
            at_word = std::array::from_fn(|slot| at_word[slot] + u32::from(passed[slot]));
        }
    }

    #[inline(always)]
    fn side(&self, cursor: Cursor<'_>, side: SlotSide) -> u32 {
        self.sides[cursor.rank(side.slot)] ^ u32::from(side.before)
    }

    #[inline(never)]
    fn apply(&mut self, rule: &Rule, code: usize, cursor: Cursor<'_>, row: &Row, x: usize) {
        let pointel = row.key.wrapping_add(x as u64);
        let mut births = rule.births;
        while births != 0 {
            let axis = births.trailing_zeros() as usize;
            births &= births - 1;
            let across_x = cursor.rank(7);
            let host =
                if across_x > row.first_across_x { self.sides[across_x - 1] } else { NO_SIDE };
            self.sides[cursor.rank(NEW_SLOTS[axis])] = self.sets.push();
            self.births.push(Birth { surfel: Cell::new(pointel, axis), host, euler: 1 });
        }
        for (slot, source) in NEW_SLOTS.into_iter().zip(rule.sources) {
            self.sides[cursor.rank(slot)] = self.side(cursor, source);
        }
        for &[a, b] in &rule.joins[..rule.join_count.into()] {
            let (a, b) = (self.side(cursor, a), self.side(cursor, b));
            self.sets.join(a, b);
            self.births[(a >> 1) as usize].euler -= 1;
        }
        if rule.has_junction {
            self.joints.push(Joint::new(pointel, code));
            for direction in Direction::each_in(rule.heads) {
                let fan = &Windows::table().get(code as u64).fans[direction.index()];
                let mut sides = [NO_SIDE; 4];
                for (side, &slot) in sides.iter_mut().zip(fan.sides()) {
                    *side = self.side(cursor, slot);
                }
                self.heads.push(Head { linel: Cell::new(pointel, direction.index()), sides });
            }
            return;
        }
        if let Some(slot) = rule.cap {
            self.births[(self.sides[cursor.rank(slot)] >> 1) as usize].euler += 1;
        }
        if let Some(sides) = rule.pinch {
            self.pinches.push(sides.map(|side| self.side(cursor, side)));
        }
    }
}

/// The bits of eight rows at each of 64 places, that of place `i` in byte `i % 8 * 8 + i / 8`.
#[inline(always)]
fn columns(mut rows: [u64; 8]) -> [u8; 64] {
    for (half, low) in
        [(4, 0x0F0F_0F0F_0F0F_0F0F), (2, 0x3333_3333_3333_3333), (1, 0x5555_5555_5555_5555)]
    {
        for upper in 0..8 {
            if upper & half == 0 {
                let change = (rows[upper] >> half ^ rows[upper + half]) & low;
                rows[upper] ^= change << half;
                rows[upper + half] ^= change;
            }
        }
    }
    bytemuck::cast(rows.map(u64::to_le))
}
