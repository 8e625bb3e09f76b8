//! The pointels at which faces start, join, close over or meet, and what is found there.
//!
//! Events wait in a batch and are settled one kind at a time, so that each loop is foreseeable.

use std::hint::select_unpredictable;

use bytemuck::cast;

use super::findings::{Birth, EULER, Findings};
use super::lanes::{Lanes, Tap};
use super::ones;
use super::rules::{CAP_SLOTS, Rule, Rules, event};
use crate::face_sets::NO_SIDE;
use crate::grid::Cell;
use crate::partial::{Head, Joint};
use crate::window::{CODES, SlotSide};

const BATCH: usize = 256;

/// The places of the set bits of each number below 8, and last their count.
const SET_BITS: [[u16; 4]; 8] = [
    [0, 0, 0, 0],
    [0, 0, 0, 1],
    [1, 0, 0, 1],
    [0, 1, 0, 2],
    [2, 0, 0, 1],
    [0, 2, 0, 2],
    [1, 2, 0, 2],
    [0, 1, 2, 3],
];

pub(super) struct Events {
    pub(super) count: usize,
    lanes: [Lanes; BATCH],
    places: [Joint; BATCH],
    kinds: [u8; BATCH],
    /// Four times an event, plus one of its three births, joins or heads.
    parts: [u16; 4 * BATCH + 4],
    /// The sides that are still to be joined.
    pairs: Vec<[u32; 2]>,
}

impl Default for Events {
    fn default() -> Self {
        let (lanes, places) = ([Lanes::default(); BATCH], [Joint::new(0, 0); BATCH]);
        Self {
            count: 0,
            lanes,
            places,
            kinds: [0; BATCH],
            parts: [0; _],
            pairs: vec![[0; 2]; 3 * BATCH],
        }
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
    pub(super) fn note(&mut self, at: usize, lanes: Lanes, pointel: u64, code: usize, kinds: u8) {
        let at = at % BATCH;
        (self.lanes[at], self.places[at], self.kinds[at]) =
            (lanes, Joint::new(pointel, code), kinds);
    }

    #[inline(never)]
    pub(super) fn settle(&mut self, sides: &[u32], found: &mut Findings) {
        self.kinds[self.count..].fill(0);
        self.count = 0;
        let rules = &*Rules::table().rules;
        self.settle_births(rules, sides, found);
        self.settle_joins(rules, sides, found);
        self.settle_heads(rules, sides, found);

        let cap = Tap::slot(SlotSide::far(CAP_SLOTS[1]));
        for at in ones(&self.of_kind(event::CAP)) {
            found.counts[(self.lanes[at % BATCH].side(cap, sides) >> 1) as usize][EULER] += 1;
        }
        for at in ones(&self.of_kind(event::PINCH)) {
            let taps = rules[self.places[at % BATCH].code() as usize].pinch;
            found.pinches.push(taps.map(|tap| self.lanes[at % BATCH].side(tap, sides)));
        }
        ones(&self.of_kind(event::JOINT)).for_each(|at| found.joints.push(self.places[at % BATCH]));
    }

    #[inline(never)]
    fn settle_births(&mut self, rules: &[Rule; CODES], sides: &[u32], found: &mut Findings) {
        let (births, counts) = (&mut found.births[..], &mut found.counts[..]);
        for (lanes, place, rule, axis) in self.parts(event::BIRTH, rules, |rule| rule.births) {
            let earlier = [0, rule.births & 1, (rule.births & 1) + (rule.births >> 1 & 1), 0][axis];
            let piece = (sides[lanes.unborn() as usize] >> 1) as usize + usize::from(earlier);
            let surfel = Cell::new(place.pointel(), axis);
            births[piece] = Birth { surfel, next_across_x: lanes.across_x() };
            counts[piece][EULER] = 1;
        }
    }

    /// All the sides are fetched first, since each join has to wait for the one before.
    #[inline(never)]
    fn settle_joins(&mut self, rules: &[Rule; CODES], sides: &[u32], found: &mut Findings) {
        let (mut pairs, mut count) = (std::mem::take(&mut self.pairs), 0);
        let (sets, counts) = (&mut found.sets, &mut found.counts[..]);
        for (lanes, _, rule, k) in self.parts(event::JOIN, rules, |rule| rule.joins) {
            let [a, b] = rule.joined[k];
            let (a, b) = (lanes.side(a, sides), lanes.side(b, sides));
            counts[(a >> 1) as usize][EULER] -= 1;
            let (a, b) = (sets.higher(a), sets.higher(b));
            pairs[count] = [a, b];
            count += usize::from(a != b);
        }
        pairs[..count].iter().for_each(|&[a, b]| sets.join(a, b));
        self.pairs = pairs;
    }

    #[inline(never)]
    fn settle_heads(&mut self, rules: &[Rule; CODES], sides: &[u32], found: &mut Findings) {
        let heads = self.parts(event::HEAD, rules, |rule| rule.heads);
        found.heads.extend(heads.map(|(lanes, place, rule, direction)| {
            let ([a, b, c, d], side) = (rule.fans[direction], |tap| lanes.side(tap, sides));
            let last = select_unpredictable(rule.full_fans >> direction & 1 == 1, side(d), NO_SIDE);
            Head {
                linel: Cell::new(place.pointel(), direction),
                sides: [side(a), side(b), side(c), last],
            }
        }));
    }

    /// Each event of a kind, once for each of the three bits that its rule has in `mask`. They are
    /// listed first, so that no loop's length depends on the rule.
    #[inline(always)]
    fn parts<'a>(
        &'a mut self,
        kind: u32,
        rules: &'a [Rule; CODES],
        mask: impl Fn(&Rule) -> u8,
    ) -> impl Iterator<Item = (&'a Lanes, Joint, &'a Rule, usize)> {
        let mut count = 0;
        for at in ones(&self.of_kind(kind)) {
            let rule = &rules[self.places[at % BATCH].code() as usize];
            let bits = SET_BITS[usize::from(mask(rule) % 8)];
            // One addition serves for all four.
            let parts = cast::<_, u64>(bits) + 4 * at as u64 * 0x0001_0001_0001_0001;
            self.parts[count % (4 * BATCH)..][..4].copy_from_slice(&cast::<_, [u16; 4]>(parts));
            count += usize::from(bits[3]);
        }
        let events = &*self;
        events.parts[..count].iter().map(move |&part| {
            let at = usize::from(part / 4) % BATCH;
            let place = events.places[at];
            (&events.lanes[at], place, &rules[place.code() as usize], usize::from(part % 4))
        })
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
