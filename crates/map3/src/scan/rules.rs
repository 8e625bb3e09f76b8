//! What the scan does at each window.
//!
//! A pointel answers for its three forward linels. Where one has two surfels, they are glued. The
//! surfels that are glued across its backward linels were seen to earlier, and form *groups*.
//!
//! This is Morse theory on the surfels: a face's Euler characteristic goes up where it is born
//! and where it closes over, down where two groups join, and stays the same everywhere else.

use std::sync::LazyLock;

use crate::direction::Direction;
use crate::window::{CODES, Fan, NEW_SLOTS, SlotSide, Window, Windows, corner_of};

/// In place of a slot: the first of the up to three pieces that are born at a pointel.
pub(super) const NEWBORN: u8 = 12;

/// What is done at every pointel.
#[derive(Clone, Copy, Debug)]
#[repr(align(8))]
pub(super) struct Step {
    /// For each new slot, the side that its far side is. It is of no account if the slot is empty.
    pub(super) sources: [SlotSide; 3],
    pub(super) births: u8,
    /// The kinds of event, one bit each, for which the pointel's [`Rule`] is needed.
    pub(super) events: u8,
}

/// The bits of [`Step::events`].
pub(super) mod event {
    pub(crate) const BIRTH: u32 = 0;
    pub(crate) const JOIN: u32 = 1;
    pub(crate) const CAP: u32 = 2;
    pub(crate) const PINCH: u32 = 3;
    pub(crate) const JOINT: u32 = 4;
    pub(crate) const HEAD: u32 = 5;
}

/// What is done at a pointel where more happens than that faces go on.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rule {
    /// A bit for each new slot that starts a face.
    pub(super) births: u8,
    /// Pairs of sides that are one, and were not known to be.
    pub(super) joins: [[SlotSide; 2]; 3],
    pub(super) join_count: u8,
    /// Where six voxels of one region lie between two opposite corners, its two sides.
    pub(super) pinch: [SlotSide; 2],
    /// The directions of the junction linels that can be the first of their edge.
    pub(super) heads: u8,
    pub(super) forward_fans: [Fan; 3],
}

/// The slots of a face that closes over at a pointel.
pub(super) const CAP_SLOTS: [u8; 3] = [4, 8, 10];

pub(super) struct Rules {
    pub(super) steps: [Step; CODES],
    places: [u16; CODES],
    rules: Vec<Rule>,
}

impl Rules {
    pub(super) fn table() -> &'static Self {
        static TABLE: LazyLock<Rules> = LazyLock::new(|| {
            let mut table = Rules { steps: [IDLE; CODES], places: [0; CODES], rules: Vec::new() };
            for (code, window) in Windows::table().iter() {
                let (step, rule) = work_out(code, window);
                (table.steps[code], table.places[code]) = (step, table.rules.len() as u16);
                table.rules.push(rule);
            }
            table
        });
        &TABLE
    }

    #[inline]
    pub(super) fn get(&self, code: usize) -> &Rule {
        &self.rules[usize::from(self.places[code % CODES])]
    }
}

const IDLE: Step = Step { sources: [SlotSide::far(NEWBORN); 3], births: 0, events: 0 };

fn work_out(code: usize, window: &Window) -> (Step, Rule) {
    let groups = glued(window, |direction| !direction.is_forward());
    let faces = glued(window, |_| true);
    let present = || (0..12_u8).filter(move |slot| code >> slot & 1 == 1);
    let members = |face| present().filter(move |&slot| faces[usize::from(slot)].slot == face);
    let discs = || present().filter(|&slot| faces[usize::from(slot)].slot == slot);
    let differ = |a: u8, b: u8| faces[usize::from(a)].before != faces[usize::from(b)].before;

    let mut step = IDLE;
    let forward_fans = [0, 1, 2].map(|k| window.fans[k]);
    let mut rule = Rule { heads: window.heads(), forward_fans, ..Rule::default() };
    for face in discs() {
        let is_old_group =
            |&slot: &u8| !NEW_SLOTS.contains(&slot) && groups[usize::from(slot)].slot == slot;
        let mut old_groups = members(face).filter(is_old_group);
        // With no old surfel, `face` is the least slot, and so the first new surfel.
        let (model, source) = match old_groups.next() {
            Some(old) => (old, old),
            None => (face, NEWBORN + step.births),
        };
        for (k, slot) in NEW_SLOTS.into_iter().enumerate() {
            if members(face).any(|member| member == slot) {
                step.sources[k] = SlotSide { slot: source, before: differ(slot, model) };
                rule.births |= u8::from(slot == model) << k;
            }
        }
        step.births = rule.births.count_ones() as u8;
        for slot in old_groups {
            let same = SlotSide { slot: source, before: differ(slot, model) };
            rule.joins[usize::from(rule.join_count)] = [SlotSide::far(slot), same];
            rule.join_count += 1;
        }
        step.events |= u8::from(members(face).eq(CAP_SLOTS) && window.junctions == 0) << event::CAP;
    }
    if let (0, Some(a), Some(b)) = (window.junctions, discs().next(), discs().nth(1)) {
        rule.pinch = [a, b].map(|face| SlotSide::away_from(face, corner_of(members(face))));
        step.events |= 1 << event::PINCH;
    }
    let counted = [
        (rule.births, event::BIRTH),
        (rule.join_count, event::JOIN),
        (window.junctions, event::JOINT),
        (rule.heads, event::HEAD),
    ];
    step.events |=
        counted.into_iter().map(|(count, kind)| u8::from(count != 0) << kind).sum::<u8>();
    (step, rule)
}

/// For each slot, what its far side is on the least slot that it is glued to across the chosen linels.
fn glued(window: &Window, chosen: impl Fn(Direction) -> bool) -> [SlotSide; 12] {
    let mut least: [SlotSide; 12] =
        std::array::from_fn(|slot| SlotSide { slot: slot as u8, before: false });
    for direction in Direction::ALL.into_iter().filter(|&direction| chosen(direction)) {
        let &[a, b] = window.fans[direction.index()].sides() else { continue };
        let [a, b] = [a, b.opposite()].map(|side| {
            let known = least[usize::from(side.slot)];
            SlotSide { slot: known.slot, before: known.before != side.before }
        });
        for side in least.iter_mut().filter(|side| side.slot == a.slot.max(b.slot)) {
            *side = SlotSide {
                slot: a.slot.min(b.slot),
                before: side.before != (a.before != b.before),
            };
        }
    }
    least
}
