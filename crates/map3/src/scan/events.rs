//! The pointels at which faces start, join, close over or meet, and what is found there.
//!
//! Events wait in a batch and are settled one kind at a time, so that each loop is foreseeable.

use wide::u32x4;

use super::ones;
use super::rules::{CAP_SLOTS, NEWBORN, Rule, Rules, event};
use crate::direction::Direction;
use crate::face_sets::{FaceSets, NO_SIDE, Renumbering};
use crate::grid::Cell;
use crate::partial::{Head, Joint};
use crate::window::SlotSide;

const BATCH: usize = 256;

/// Where the sweep's table has the side for each slot of a pointel, and for each newborn piece.
/// An empty slot has the rank of the next surfel in its row.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Lanes([u32; 16]);

impl Lanes {
    #[inline(always)]
    pub(super) fn new([low, high]: [u32x4; 2], unborn: u32x4) -> Self {
        Self(bytemuck::cast([low, high, low - u32x4::splat(1), unborn]))
    }

    #[inline(always)]
    pub(super) fn rank(&self, slot: u8) -> usize {
        self.0[usize::from(slot % 16)] as usize
    }

    #[inline(always)]
    pub(super) fn side(&self, side: SlotSide, sides: &[u32]) -> u32 {
        sides[self.rank(side.slot)] ^ u32::from(side.before)
    }
}

pub(super) struct Events {
    pub(super) count: usize,
    lanes: [Lanes; BATCH],
    places: [Joint; BATCH],
    kinds: [u8; BATCH],
}

impl Default for Events {
    fn default() -> Self {
        let (lanes, places) = ([Lanes::default(); BATCH], [Joint::new(0, 0); BATCH]);
        Self { count: 0, lanes, places, kinds: [0; BATCH] }
    }
}

/// How a piece of a face started.
#[derive(Clone, Copy, Debug)]
pub(super) struct Birth {
    /// [`Cell::NONE`] for a surfel of the margin.
    pub(super) surfel: Cell,
    /// The rank of the first surfel across x that is not before it in its row.
    pub(super) next_across_x: u32,
}

/// What the events of a block come to.
#[derive(Debug, Default)]
pub(super) struct Findings {
    pub(super) births: Vec<Birth>,
    /// For each piece, its surfels across each axis, and then its Euler characteristic.
    pub(super) counts: Vec<[i32; 4]>,
    pub(super) joints: Vec<Joint>,
    pub(super) heads: Vec<Head>,
    pub(super) pinches: Vec<[u32; 2]>,
    sets: FaceSets,
}

pub(super) const EULER: usize = 3;

impl Findings {
    pub(super) fn clear(&mut self) {
        self.resize(0);
        self.joints.clear();
        self.heads.clear();
        self.pinches.clear();
    }

    pub(super) fn resize(&mut self, pieces: usize) {
        self.births.resize(pieces, Birth { surfel: Cell::NONE, next_across_x: 0 });
        self.counts.resize(pieces, [0; 4]);
        self.sets.resize(pieces);
    }

    /// Numbers the faces in order of their first surfels.
    pub(super) fn number_faces(&mut self, faces: &mut Renumbering) {
        let born_here = self.births.iter().zip(0..).filter(|(birth, _)| birth.surfel != Cell::NONE);
        self.sets.number(born_here.map(|(_, piece)| 2 * piece), faces);
    }
}

impl Events {
    /// Whether the pointels of one more word might not fit.
    #[inline]
    pub(super) fn is_nearly_full(&self) -> bool {
        self.count + 64 > BATCH
    }

    /// Writes an event, which the next one overwrites unless it is counted.
    #[inline(always)]
    pub(super) fn note(
        &mut self,
        at: usize,
        lanes: Lanes,
        pointel: u64,
        code: usize,
        kinds: u8,
    ) -> &Lanes {
        let at = at % BATCH;
        (self.lanes[at], self.places[at], self.kinds[at]) =
            (lanes, Joint::new(pointel, code), kinds);
        &self.lanes[at]
    }

    #[inline(never)]
    pub(super) fn settle(&mut self, sides: &[u32], found: &mut Findings) {
        self.kinds[self.count..].fill(0);
        self.count = 0;
        let piece = |lanes: &Lanes, slot: u8| (sides[lanes.rank(slot)] >> 1) as usize;

        self.for_each(event::BIRTH, |lanes, place, rule| {
            let (axes, next_across_x) = (Direction::each_in(rule.births), lanes.rank(7) as u32);
            for (axis, piece) in axes.zip(piece(lanes, NEWBORN)..) {
                let surfel = Cell::new(place.pointel(), axis.index());
                found.births[piece] = Birth { surfel, next_across_x };
                found.counts[piece][EULER] += 1;
            }
        });
        self.for_each(event::JOIN, |lanes, _, rule| {
            for &[a, b] in rule.joins.iter().take(rule.join_count.into()) {
                let (a, b) = (lanes.side(a, sides), lanes.side(b, sides));
                found.sets.join(a, b);
                found.counts[(a >> 1) as usize][EULER] -= 1;
            }
        });
        self.for_each(event::CAP, |lanes, _, _| {
            found.counts[piece(lanes, CAP_SLOTS[0])][EULER] += 1
        });
        self.for_each(event::PINCH, |lanes, _, rule| {
            found.pinches.push(rule.pinch.map(|side| lanes.side(side, sides)));
        });
        ones(&self.of_kind(event::JOINT)).for_each(|at| found.joints.push(self.places[at % BATCH]));
        self.for_each(event::HEAD, |lanes, place, rule| {
            for direction in Direction::each_in(rule.heads).map(Direction::index) {
                let fan = &rule.forward_fans[direction];
                let [a, b, c, d] = fan.padded_sides();
                let side = |side| lanes.side(side, sides);
                let last = std::hint::select_unpredictable(fan.degree() == 4, side(d), NO_SIDE);
                let linel = Cell::new(place.pointel(), direction);
                found.heads.push(Head { linel, sides: [side(a), side(b), side(c), last] });
            }
        });
    }

    #[inline(always)]
    fn for_each(&self, kind: u32, mut settle: impl FnMut(&Lanes, Joint, &Rule)) {
        let rules = Rules::table();
        for at in ones(&self.of_kind(kind)) {
            let place = self.places[at % BATCH];
            settle(&self.lanes[at % BATCH], place, rules.get(place.code() as usize));
        }
    }

    /// A bit for each event that is of one kind.
    #[inline(always)]
    fn of_kind(&self, kind: u32) -> [u64; BATCH / 64] {
        let eights = self.kinds.as_chunks().0;
        let bytes: [u8; BATCH / 8] = std::array::from_fn(|k| {
            let bits = u64::from_le_bytes(eights[k]) >> kind & 0x0101_0101_0101_0101;
            // The product gathers the low bits of eight bytes in its top byte.
            (bits.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
        });
        bytemuck::cast::<_, [u64; BATCH / 64]>(bytes).map(u64::from_le)
    }
}
