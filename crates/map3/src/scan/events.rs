//! The pointels at which faces start, join, close over or meet, and what is found there.
//!
//! Events wait in a batch and are settled one kind at a time, so that each loop is foreseeable.

use std::hint::select_unpredictable;

use bytemuck::cast;
use dartmap_interpixel::plumbing::ones;

use super::columns::WORD;
use super::cursors::{Cursors, RelativeEntry};
use super::findings::{Birth, Findings};
use super::rules::{Event, Rule, Rules};
use crate::grid::{Direction, LinelKey, PointelKey, SurfelKey, Z};
use crate::partial::{EdgeStart, JunctionPointel};
use crate::pieces::PieceSide;
use crate::window::{Code, Slot, SlotSide};

/// The events that are settled together. They stay in the nearest cache.
const BATCH: usize = 256;
/// A pointel has up to three births, joins, edge starts or anchors: its *parts*. Their numbers leave a gap.
const PARTS: usize = 4;

/// The places of the set bits of each number below 8, and last their count.
const SET_BITS: [[u16; PARTS]; 8] = [
    [0, 0, 0, 0],
    [0, 0, 0, 1],
    [1, 0, 0, 1],
    [0, 1, 0, 2],
    [2, 0, 0, 1],
    [0, 2, 0, 2],
    [1, 2, 0, 2],
    [0, 1, 2, 3],
];

type RuleTable = [Rule; Code::COUNT];

pub(super) struct Events {
    pub(super) count: usize,
    cursors: [Cursors; BATCH],
    /// Each pointel with its code, in the form in which those with a junction are kept.
    places: [JunctionPointel; BATCH],
    /// A bit for each [`Event`].
    kinds: [u8; BATCH],
    /// [`PARTS`] times an event, plus one of its parts.
    parts: [u16; PARTS * (BATCH + 1)],
    /// The sides that are still to be joined.
    pairs: Vec<[PieceSide; 2]>,
}

impl Default for Events {
    fn default() -> Self {
        Self {
            count: 0,
            cursors: [Cursors::default(); _],
            places: [JunctionPointel::default(); _],
            kinds: [0; _],
            parts: [0; _],
            pairs: vec![[PieceSide::NONE; 2]; PARTS * BATCH],
        }
    }
}

impl Events {
    /// Whether the pointels of one more word might not fit.
    #[inline]
    pub(super) fn is_nearly_full(&self) -> bool {
        self.count + WORD > BATCH
    }

    /// Writes an event, which the next one overwrites unless it is counted.
    #[inline(always)]
    pub(super) fn note(
        &mut self,
        at: usize,
        cursors: Cursors,
        key: PointelKey,
        code: Code,
        kinds: u8,
    ) {
        let at = at % BATCH;
        (self.cursors[at], self.places[at], self.kinds[at]) =
            (cursors, JunctionPointel::new(key, code), kinds);
    }

    #[inline(never)]
    pub(super) fn settle(&mut self, sides: &[PieceSide], found: &mut Findings) {
        self.kinds[self.count..].fill(0);
        self.count = 0;
        let rules = &*Rules::table().rules;
        self.settle_births(rules, sides, found);
        self.settle_joins(rules, sides, found);
        self.settle_edge_starts(rules, sides, found);
        if found.wants_anchors {
            self.settle_anchors(rules, sides, found);
        }

        let on_cap = RelativeEntry::slot(SlotSide::far(Slot::LAST[Z]));
        for at in ones(&self.of_kind(Event::Cap)) {
            found.counts[self.cursors[at % BATCH].side(on_cap, sides).piece().index()].euler += 1;
        }
        for at in ones(&self.of_kind(Event::Pinch)) {
            let entries = rules[self.places[at % BATCH].code().index()].pinch;
            found.pinches.push(entries.map(|entry| self.cursors[at % BATCH].side(entry, sides)));
        }
        for at in ones(&self.of_kind(Event::Junction)) {
            found.junction_pointels.push(self.places[at % BATCH]);
        }
    }

    #[inline(never)]
    fn settle_births(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let (births, counts) = (&mut found.births[..], &mut found.counts[..]);
        for (cursors, place, rule, axis) in self.parts(Event::Birth, rules, |rule| rule.births) {
            let [across_z, across_y] = [rule.births & 1, rule.births >> 1 & 1];
            let earlier = [0, across_z, across_z + across_y, 0][axis];
            let piece = sides[cursors.unborn() as usize].piece().index() + usize::from(earlier);
            let surfel = SurfelKey::new(place.pointel(), axis);
            births[piece] = Birth { surfel, next_across_x: cursors.across_x() };
            counts[piece].euler = 1;
        }
    }

    /// All the sides are fetched first, since each join has to wait for the one before.
    #[inline(never)]
    fn settle_joins(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let (mut pairs, mut count) = (std::mem::take(&mut self.pairs), 0);
        let (sets, counts) = (&mut found.sets, &mut found.counts[..]);
        for (cursors, _, rule, k) in self.parts(Event::Join, rules, |rule| rule.joins) {
            let [a, b] = rule.joined[k];
            let (a, b) = (cursors.side(a, sides), cursors.side(b, sides));
            counts[a.piece().index()].euler -= 1;
            let (a, b) = (sets.on_grandparent(a), sets.on_grandparent(b));
            pairs[count] = [a, b];
            count += usize::from(a != b);
        }
        pairs[..count].iter().for_each(|&[a, b]| sets.join(a, b));
        self.pairs = pairs;
    }

    #[inline(never)]
    fn settle_edge_starts(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let starts = self.parts(Event::EdgeStart, rules, |rule| rule.edge_starts.index() as u8);
        found.edge_starts.extend(starts.map(|(cursors, place, rule, k)| {
            let ([a, b, c, d], forward) = (rule.fans[k], Direction::from_low_bits(k as u8));
            let side = |entry| cursors.side(entry, sides);
            let last =
                select_unpredictable(rule.full_fans.contains(forward), side(d), PieceSide::NONE);
            EdgeStart {
                linel: LinelKey::new(place.pointel(), forward),
                sides: [side(a), side(b), side(c), last],
            }
        }));
    }

    #[inline(never)]
    fn settle_anchors(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let new = Slot::NEW.map(|slot| RelativeEntry::slot(SlotSide::far(slot)));
        let anchors = self.parts(Event::Anchor, rules, |rule| rule.anchors);
        found.anchors.extend(anchors.map(|(cursors, place, _, axis)| {
            (SurfelKey::new(place.pointel(), axis), cursors.side(new[axis], sides))
        }));
    }

    /// Each event of a kind, once for each of the three bits that its rule has in `mask`. They are
    /// listed first, so that no loop's length depends on the rule.
    #[inline(always)]
    fn parts<'a>(
        &'a mut self,
        kind: Event,
        rules: &'a RuleTable,
        mask: impl Fn(&Rule) -> u8,
    ) -> impl Iterator<Item = (&'a Cursors, JunctionPointel, &'a Rule, usize)> {
        const ONE_IN_EACH: u64 = 0x0001_0001_0001_0001;
        let mut count = 0;
        for at in ones(&self.of_kind(kind)) {
            let rule = &rules[self.places[at % BATCH].code().index()];
            let bits @ [.., how_many] = SET_BITS[usize::from(mask(rule)) % SET_BITS.len()];
            let parts: [u16; PARTS] =
                cast(cast::<_, u64>(bits) + (PARTS * at) as u64 * ONE_IN_EACH);
            self.parts[count % (PARTS * BATCH)..][..PARTS].copy_from_slice(&parts);
            count += usize::from(how_many);
        }
        let events = &*self;
        events.parts[..count].iter().map(move |&part| {
            let (at, part) = (usize::from(part) / PARTS % BATCH, usize::from(part) % PARTS);
            let place = events.places[at];
            (&events.cursors[at], place, &rules[place.code().index()], part)
        })
    }

    /// A bit for each event that is of one kind.
    #[inline(always)]
    fn of_kind(&self, kind: Event) -> [u64; BATCH / WORD] {
        let eights = self.kinds.as_chunks().0;
        let bytes: [u8; BATCH / 8] = std::array::from_fn(|k| {
            low_bit_of_each_byte(u64::from_le_bytes(eights[k]) >> kind as u32)
        });
        cast::<_, [u64; BATCH / WORD]>(bytes).map(u64::from_le)
    }
}

#[inline(always)]
fn low_bit_of_each_byte(bytes: u64) -> u8 {
    const LOW_BITS: u64 = 0x0101_0101_0101_0101;
    /// A product with this moves the low bit of byte `k` to bit `k` of the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    (bytes & LOW_BITS).wrapping_mul(GATHER).to_be_bytes()[0]
}
