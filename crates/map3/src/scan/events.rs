//! The pointels at which faces start, join, close over or meet, and what is found there.
//!
//! Events wait in a batch and are settled one kind at a time, so that each loop is foreseeable.

use std::hint::select_unpredictable;

use bytemuck::cast;
use dartmap_interpixel::plumbing::ones;
use wide::{u8x16, u16x8};

use super::columns::WORD;
use super::cursors::{Cursors, RelativeEntry};
use super::findings::{Birth, Findings};
use super::rules::{Event, Rule, Rules};
use crate::grid::{Direction, LinelKey, PointelKey, SurfelKey, Y, Z};
use crate::partial::{EdgeStart, JunctionPointel};
use crate::pieces::PieceSide;
use crate::window::{Code, Slot, SlotSide};

/// The events that are settled together. They stay in the nearest cache.
const BATCH: usize = 256;
/// A pointel has up to three joins or edge starts: its *parts*. Their numbers leave a gap.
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
            self.settle_anchors(Event::AnchorAcrossZ, Z, sides, found);
            self.settle_anchors(Event::AnchorAcrossY, Y, sides, found);
        }

        let on_cap = RelativeEntry::slot(SlotSide::far(Slot::LAST[Z]));
        for (cursors, _) in self.of_kind(Event::Cap) {
            found.eulers[cursors.side(on_cap, sides).piece().index()] += 1;
        }
        for (cursors, place) in self.of_kind(Event::Pinch) {
            let entries = rules[place.code().index()].pinch;
            found.pinches.push(entries.map(|entry| cursors.side(entry, sides)));
        }
        found.junction_pointels.extend(self.of_kind(Event::Junction).map(|(_, place)| place));
    }

    #[inline(never)]
    fn settle_births(&self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let births = &mut found.births[..];
        for (cursors, place) in self.of_kind(Event::Birth) {
            let mut piece = sides[cursors.unborn()].piece().index();
            let (mut axes, next_across_x) =
                (rules[place.code().index()].births, cursors.across_x() as u32);
            while axes != 0 {
                let surfel = SurfelKey::new(place.pointel(), axes.trailing_zeros() as usize);
                births[piece] = Birth { surfel, next_across_x };
                (piece, axes) = (piece + 1, axes & (axes - 1));
            }
        }
    }

    /// All the sides are fetched first, since each join has to wait for the one before.
    #[inline(never)]
    fn settle_joins(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        let (mut pairs, mut count) = (std::mem::take(&mut self.pairs), 0);
        let (sets, eulers) = (&mut found.sets, &mut found.eulers[..]);
        for (cursors, place) in self.of_kind(Event::Join) {
            let rule = &rules[place.code().index()];
            for &[a, b] in &rule.joined[..rule.joins.into()] {
                let (a, b) = (cursors.side(a, sides), cursors.side(b, sides));
                eulers[a.piece().index()] -= 1;
                let (a, b) = (sets.on_grandparent(a), sets.on_grandparent(b));
                pairs[count] = [a, b];
                count += usize::from(a != b);
            }
        }
        pairs[..count].iter().for_each(|&[a, b]| sets.join(a, b));
        self.pairs = pairs;
    }

    #[inline(never)]
    fn settle_edge_starts(&mut self, rules: &RuleTable, sides: &[PieceSide], found: &mut Findings) {
        found.edge_starts.extend(self.edge_starts(rules).map(|(cursors, place, rule, k)| {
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
    fn settle_anchors(&self, kind: Event, axis: usize, sides: &[PieceSide], found: &mut Findings) {
        let new = RelativeEntry::slot(SlotSide::far(Slot::NEW[axis]));
        let anchors =
            self.of_kind(kind).map(|(cursors, place)| (place.pointel(), cursors.side(new, sides)));
        found.anchors[axis].extend(anchors);
    }

    /// Each edge start, with the number of its direction. They are listed first, since their
    /// number at a pointel cannot be foreseen.
    #[inline(always)]
    fn edge_starts<'a>(
        &'a mut self,
        rules: &'a RuleTable,
    ) -> impl Iterator<Item = (&'a Cursors, JunctionPointel, &'a Rule, usize)> {
        const ONE_IN_EACH: u64 = 0x0001_0001_0001_0001;
        let mut count = 0;
        for at in self.numbers_of(Event::EdgeStart) {
            let rule = &rules[self.places[at % BATCH].code().index()];
            let bits @ [.., how_many] = SET_BITS[rule.edge_starts.index() % SET_BITS.len()];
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

    #[inline(always)]
    fn of_kind(&self, kind: Event) -> impl Iterator<Item = (&Cursors, JunctionPointel)> {
        self.numbers_of(kind).map(|at| (&self.cursors[at % BATCH], self.places[at % BATCH]))
    }

    /// The events that are of one kind, in order.
    #[inline(always)]
    fn numbers_of(&self, kind: Event) -> impl Iterator<Item = usize> + use<> {
        // A shift brings the kind's bit to the top of each byte, where a mask is taken from.
        let sixteens: [u16x8; BATCH / 16] = cast(self.kinds);
        let on_top = sixteens.map(|kinds| cast::<_, u8x16>(kinds << (7 - kind as u32)));
        let masks = on_top.map(|kinds| (kinds.to_bitmask() as u16).to_le());
        ones(cast::<_, [u64; BATCH / WORD]>(masks).map(u64::from_le))
    }
}
