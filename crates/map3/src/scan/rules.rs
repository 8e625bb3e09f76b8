//! What the scan does at each window.
//!
//! A pointel answers for its three forward linels. Where one has two surfels, they are glued. The
//! surfels that are glued across its backward linels were seen to earlier, and form *groups*.
//!
//! This is Morse theory on the surfels: a face's Euler characteristic goes up where it is born
//! and where it closes over, down where two groups join, and stays the same everywhere else.

use std::sync::LazyLock;

use super::lanes::{FOLLOWED_SLOTS, Tap};
use crate::direction::Direction;
use crate::window::{CODES, NEW_SLOTS, SlotSide, Window, Windows, corner_of};

/// What is done at every pointel. It is small, so that the usual ones all stay in the cache.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(16))]
pub(super) struct Step {
    /// A [`Tap`] for the entry and the source of each new surfel in turn. The last two bytes are
    /// [`Self::copy_count`] and [`Self::events`].
    pub(super) copies: [u8; 8],
    /// What is added to the lanes on leaving.
    pub(super) stride: [u8; 8],
}

impl Step {
    #[inline(always)]
    pub(super) fn copy_count(&self) -> usize {
        self.copies[6].into()
    }

    /// The kinds of event, one bit each, for which the pointel's [`Rule`] is needed.
    #[inline(always)]
    pub(super) fn events(&self) -> u8 {
        self.copies[7]
    }

    fn add_copy(&mut self, entry: Tap, source: Tap) {
        let next = 2 * self.copy_count();
        (self.copies[next], self.copies[next + 1]) = (entry.0, source.0);
        self.copies[6] += 1;
    }

    fn add_event(&mut self, kind: u32, happens: bool) {
        self.copies[7] |= u8::from(happens) << kind;
    }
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
#[repr(align(32))]
pub(super) struct Rule {
    /// A bit for each new slot that starts a face.
    pub(super) births: u8,
    /// Pairs of sides that are one, and were not known to be.
    pub(super) joined: [[Tap; 2]; 3],
    /// A bit for each of those that there is.
    pub(super) joins: u8,
    /// Where six voxels of one region lie between two opposite corners, its two sides.
    pub(super) pinch: [Tap; 2],
    /// The directions of the junction linels that can be the first of their edge.
    pub(super) heads: u8,
    /// The sides around each of those. The last is repeated if there are three.
    pub(super) fans: [[Tap; 4]; 3],
    /// A bit for each forward direction in which four surfels meet.
    pub(super) full_fans: u8,
}

/// The slots of a face that closes over at a pointel.
pub(super) const CAP_SLOTS: [u8; 3] = [4, 8, 10];

/// The step and the rule of each code.
pub(super) struct Rules {
    pub(super) steps: Box<[Step; CODES]>,
    pub(super) rules: Box<[Rule; CODES]>,
}

impl Rules {
    pub(super) fn table() -> &'static Self {
        fn blank<T: Clone + Default>() -> Box<[T; CODES]> {
            vec![T::default(); CODES].try_into().ok().expect("it has that length")
        }
        static TABLE: LazyLock<Rules> = LazyLock::new(|| {
            let mut table = Rules { steps: blank(), rules: blank() };
            for (code, window) in Windows::table().iter() {
                (table.steps[code], table.rules[code]) = work_out(code, window);
            }
            table
        });
        &TABLE
    }
}

fn work_out(code: usize, window: &Window) -> (Step, Rule) {
    let groups = glued(window, |direction| !direction.is_forward());
    let faces = glued(window, |_| true);
    let present = || (0..12_u8).filter(move |slot| code >> slot & 1 == 1);
    let members = |face| present().filter(move |&slot| faces[usize::from(slot)].slot == face);
    let discs = || present().filter(|&slot| faces[usize::from(slot)].slot == slot);
    let differ = |a: u8, b: u8| faces[usize::from(a)].before != faces[usize::from(b)].before;

    let mut step = Step::default();
    let mut rule = Rule { heads: window.heads(), ..Rule::default() };
    for direction in Direction::each_in(rule.heads).map(Direction::index) {
        let fan = window.fans[direction].sides();
        rule.fans[direction] = [0, 1, 2, fan.len() - 1].map(|k| Tap::slot(fan[k]));
        rule.full_fans |= u8::from(fan.len() == 4) << direction;
    }
    for face in discs() {
        // A group that goes on has a slot on a forward linel, and the least such stands for it.
        let goes_on = |slot: &u8| !NEW_SLOTS.contains(slot) && !CAP_SLOTS.contains(slot);
        let group = |slot: u8| groups[usize::from(slot)].slot;
        let mut old_groups = members(face).filter(goes_on).filter(|&slot| {
            members(face).filter(goes_on).find(|&other| group(other) == group(slot)) == Some(slot)
        });
        // With no old surfel, `face` is the least slot, and so the first new surfel.
        let (old, earlier_births) = (old_groups.next(), rule.births.count_ones());
        let source = |slot: u8| match old {
            Some(old) => Tap::slot(SlotSide { slot: old, before: differ(slot, old) }),
            None => Tap::newborn(earlier_births, differ(slot, face)),
        };
        for (k, slot) in NEW_SLOTS.into_iter().enumerate() {
            if members(face).any(|member| member == slot) {
                step.add_copy(Tap::slot(SlotSide::far(slot)), source(slot));
                rule.births |= u8::from(old.is_none() && slot == face) << k;
            }
        }
        for slot in old_groups {
            rule.joined[rule.joins.count_ones() as usize] =
                [Tap::slot(SlotSide::far(slot)), source(slot)];
            rule.joins = rule.joins << 1 | 1;
        }
        step.add_event(event::CAP, members(face).eq(CAP_SLOTS) && window.junctions == 0);
    }
    if let (0, Some(a), Some(b)) = (window.junctions, discs().next(), discs().nth(1)) {
        rule.pinch = [a, b].map(|face| {
            let slot = members(face).find(|&slot| slot != 4).unwrap_or(face);
            Tap::slot(SlotSide::away_from(slot, corner_of(members(face))))
        });
        step.add_event(event::PINCH, true);
    }
    step.add_event(event::BIRTH, rule.births != 0);
    step.add_event(event::JOIN, rule.joins != 0);
    step.add_event(event::JOINT, window.junctions != 0);
    step.add_event(event::HEAD, rule.heads != 0);
    step.stride = [rule.births.count_ones() as u8; 8];
    step.stride[..7].copy_from_slice(&FOLLOWED_SLOTS.map(|slot| (code >> slot & 1) as u8));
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
