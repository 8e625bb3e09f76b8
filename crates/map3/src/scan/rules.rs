//! What the scan does at each window.
//!
//! A pointel answers for its three forward linels. Where one has two surfels, they are glued. The
//! surfels that are glued across its backward linels were seen to earlier, and form *groups*.
//!
//! This is Morse theory on the surfels: a face's Euler characteristic goes up where it is born
//! and where it closes over, down where two groups join, and stays the same everywhere else.

use std::sync::LazyLock;

use super::cursors::{CURSORS, Entry, FOLLOWED_SLOTS, RelativeEntry, UNBORN};
use crate::grid::{Direction, Directions, X, Y, Z};
use crate::window::{Code, Slot, SlotSide, Window, Windows, edge_starts_among};

/// What can happen at a pointel, besides that faces go on.
#[derive(Clone, Copy)]
pub(super) enum Event {
    /// A new surfel is glued to no earlier one, and starts a piece.
    Birth,
    /// Two groups turn out to lie on one face.
    Join,
    /// A face closes over the pointel, with its three [`Slot::LAST`] surfels.
    Cap,
    /// Six voxels of one region lie between two opposite corners.
    Pinch,
    /// The pointel has a junction linel.
    Junction,
    /// One of those can be the first of its edge.
    EdgeStart,
    /// The new surfel across z follows a junction linel along x, and so is stored.
    AnchorAcrossZ,
    /// So does that across y.
    AnchorAcrossY,
}

/// What is done at every pointel. It is small, so that the usual ones all stay in the cache.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(16))]
pub(super) struct Step {
    /// A [`RelativeEntry`] for each new surfel in turn, and one for the side that it copies. The
    /// two bytes left over are [`Self::copy_count`] and [`Self::events`].
    pub(super) copies: [i8; CURSORS],
    /// What is added to the cursors on leaving.
    pub(super) advance: [i8; CURSORS],
}

impl Step {
    const COPY_COUNT: usize = 2 * Slot::NEW.len();
    const EVENTS: usize = Self::COPY_COUNT + 1;

    #[inline(always)]
    pub(super) fn copy_count(&self) -> usize {
        self.copies[Self::COPY_COUNT].cast_unsigned().into()
    }

    /// A bit for each [`Event`] that happens here. Those need the pointel's [`Rule`].
    #[inline(always)]
    pub(super) fn events(&self) -> u8 {
        self.copies[Self::EVENTS].cast_unsigned()
    }

    fn add_copy(&mut self, target: RelativeEntry, source: RelativeEntry) {
        let next = 2 * self.copy_count();
        (self.copies[next], self.copies[next + 1]) = (target.0, source.0);
        self.copies[Self::COPY_COUNT] += 1;
    }

    fn add_event(&mut self, event: Event, happens: bool) {
        self.copies[Self::EVENTS] |= i8::from(happens) << event as u8;
    }
}

/// What is done at a pointel with an [`Event`].
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Rule {
    /// A bit for each axis whose new surfel starts a piece.
    pub(super) births: u8,
    /// Pairs of sides that are one, and were not known to be.
    pub(super) joined: [[RelativeEntry; 2]; 3],
    /// How many of those there are.
    pub(super) joins: u8,
    /// At a pinch, the region's two sides.
    pub(super) pinch: [RelativeEntry; 2],
    pub(super) edge_starts: Directions,
    /// The sides around each of those. The last is repeated if there are three.
    pub(super) fans: [[RelativeEntry; 4]; 3],
    /// The directions in which four surfels meet.
    pub(super) full_fans: Directions,
}

/// The step and the rule of each code.
pub(super) struct Rules {
    pub(super) steps: Box<[Step; Code::COUNT]>,
    pub(super) rules: Box<[Rule; Code::COUNT]>,
}

impl Rules {
    pub(super) fn table() -> &'static Self {
        fn blank<T: Clone + Default>() -> Box<[T; Code::COUNT]> {
            vec![T::default(); Code::COUNT].try_into().ok().expect("it has that length")
        }
        static TABLE: LazyLock<Rules> = LazyLock::new(|| {
            let mut table = Rules { steps: blank(), rules: blank() };
            for (code, window) in Windows::table().iter() {
                (table.steps[code.index()], table.rules[code.index()]) = work_out(code, window);
            }
            table
        });
        &TABLE
    }
}

fn work_out(code: Code, window: &Window) -> (Step, Rule) {
    let groups = Gluing::across(Directions::BACKWARD, code, window);
    let faces = Gluing::across(!Directions::NONE, code, window);
    let (mut step, mut rule) = (Step::default(), Rule::default());
    for face in faces.sets() {
        pass_on(face, &faces, &groups, &mut step, &mut rule);
    }
    note_junctions(window, &mut rule);
    if window.junctions.is_empty() {
        let is_cap = |face| faces.members(face).all(|slot| Slot::LAST.contains(&slot));
        step.add_event(Event::Cap, faces.sets().any(is_cap));
        // With no junction, two faces can only be two opposite corners.
        if let (Some(a), Some(b)) = (faces.sets().next(), faces.sets().nth(1)) {
            rule.pinch = [a, b].map(|face| {
                let readable = faces.members(face).find(|&slot| slot != Slot::LAST[X]);
                let side =
                    SlotSide::away_from_corner(readable.unwrap_or(face), faces.members(face));
                RelativeEntry::slot(side)
            });
            step.add_event(Event::Pinch, true);
        }
    }
    step.add_event(Event::Birth, rule.births != 0);
    step.add_event(Event::Join, rule.joins != 0);
    step.add_event(Event::Junction, !window.junctions.is_empty());
    step.add_event(Event::EdgeStart, !rule.edge_starts.is_empty());
    for (event, axis, along) in [(Event::AnchorAcrossZ, Z, Y), (Event::AnchorAcrossY, Y, Z)] {
        let follows_junction = window.junctions.contains(Direction::forward_along(along));
        step.add_event(event, follows_junction && code.has(Slot::NEW[axis]));
    }
    step.advance[..UNBORN].copy_from_slice(&FOLLOWED_SLOTS.map(|slot| code.has(slot).into()));
    step.advance[UNBORN] = rule.births.count_ones() as i8;
    step.advance = step.advance.map(|places| places * Entry::STRIDE as i8);
    (step, rule)
}

/// Gives the new surfels of one face the piece of its first group, and joins its other groups to
/// that. With no group, a piece is born.
fn pass_on(face: Slot, faces: &Gluing, groups: &Gluing, step: &mut Step, rule: &mut Rule) {
    // A group that goes on has a slot on a forward linel, and the least such stands for it.
    let going_on = || {
        faces.members(face).filter(|slot| !Slot::NEW.contains(slot) && !Slot::LAST.contains(slot))
    };
    let mut old_groups = going_on().filter(|&slot| {
        going_on().find(|&other| groups.set(other) == groups.set(slot)) == Some(slot)
    });
    // With no old surfel, `face` is the least slot, and so the first new surfel.
    let (old, earlier_births) = (old_groups.next(), rule.births.count_ones());
    let source = |slot: Slot| match old {
        Some(old) => {
            RelativeEntry::slot(SlotSide { slot: old, before: faces.are_turned(slot, old) })
        }
        None => RelativeEntry::newborn(earlier_births, faces.are_turned(slot, face)),
    };
    for slot in faces.members(face).filter(|slot| Slot::NEW.contains(slot)) {
        step.add_copy(RelativeEntry::slot(SlotSide::far(slot)), source(slot));
        rule.births |= u8::from(old.is_none() && slot == face) << slot.axis();
    }
    for slot in old_groups {
        rule.joined[usize::from(rule.joins)] =
            [RelativeEntry::slot(SlotSide::far(slot)), source(slot)];
        rule.joins += 1;
    }
}

fn note_junctions(window: &Window, rule: &mut Rule) {
    rule.edge_starts = edge_starts_among(window.junctions);
    rule.full_fans =
        Direction::ALL.into_iter().filter(|&way| window.fan(way).degree() == 4).collect();
    for direction in rule.edge_starts.iter() {
        let fan = window.fan(direction).sides();
        rule.fans[direction.index()] =
            [0, 1, 2, fan.len() - 1].map(|k| RelativeEntry::slot(fan[k]));
    }
}

/// The sets of a window's surfels that some of its linels glue, each named by its least slot.
struct Gluing {
    code: Code,
    /// For each slot, what its far side is on the least slot of its set.
    least: [SlotSide; Slot::COUNT],
}

impl Gluing {
    fn across(linels: Directions, code: Code, window: &Window) -> Self {
        let mut least = std::array::from_fn(|slot| SlotSide::far(Slot::new(slot)));
        for direction in linels.iter() {
            let &[a, b] = window.fan(direction).sides() else { continue };
            let [a, b] = [a, b.opposite()].map(|side| {
                let known: SlotSide = least[side.slot.index()];
                SlotSide { slot: known.slot, before: known.before != side.before }
            });
            for side in least.iter_mut().filter(|side| side.slot == a.slot.max(b.slot)) {
                let before = side.before != (a.before != b.before);
                *side = SlotSide { slot: a.slot.min(b.slot), before };
            }
        }
        Self { code, least }
    }

    fn set(&self, slot: Slot) -> Slot {
        self.least[slot.index()].slot
    }

    fn sets(&self) -> impl Iterator<Item = Slot> {
        self.code.slots().filter(|&slot| self.set(slot) == slot)
    }

    fn members(&self, set: Slot) -> impl Iterator<Item = Slot> {
        self.code.slots().filter(move |&slot| self.set(slot) == set)
    }

    /// Whether the far sides of two slots of one set are opposite sides of their face.
    fn are_turned(&self, a: Slot, b: Slot) -> bool {
        self.least[a.index()].before != self.least[b.index()].before
    }
}
