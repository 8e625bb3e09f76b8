//! What the scan does at each window.
//!
//! A pointel answers for its three forward linels. Where one has two surfels, they are glued. The
//! surfels that are glued across its backward linels were seen to earlier, and form *groups*.
//!
//! This is Morse theory on the surfels: a face's Euler characteristic goes up where it is born
//! and where it closes over, down where two groups join, and stays the same everywhere else.

use std::sync::LazyLock;

use crate::direction::Direction;
use crate::window::{CODES, NEW_SLOTS, SlotSide, Window, Windows, corner_of};

/// A pointel at which one face merely goes on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plain {
    /// The slot whose face the new surfels take, or [`Self::NOT_PLAIN`].
    pub(super) source: u8,
    /// For each new slot, a bit that says whether its sides are the other way round.
    pub(super) flips: u8,
}

impl Plain {
    pub(super) const NOT_PLAIN: u8 = u8::MAX;
}

/// Any pointel.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rule {
    /// For each new slot, the side that its far side is. An absent surfel or a newborn names itself.
    pub(super) sources: [SlotSide; 3],
    /// A bit for each new slot that starts a face.
    pub(super) births: u8,
    /// Pairs of sides that are one, and were not known to be.
    pub(super) joins: [[SlotSide; 2]; 3],
    pub(super) join_count: u8,
    /// A slot of a face that closes over here.
    pub(super) cap: Option<u8>,
    /// Where six voxels of one region lie between two opposite corners, its two sides.
    pub(super) pinch: Option<[SlotSide; 2]>,
    pub(super) has_junction: bool,
    /// The directions of the junction linels that can be the first of their edge.
    pub(super) heads: u8,
}

pub(super) struct Rules {
    pub(super) plain: [Plain; CODES],
    places: [u16; CODES],
    rules: Vec<Rule>,
}

impl Rules {
    pub(super) fn table() -> &'static Self {
        static TABLE: LazyLock<Rules> = LazyLock::new(|| {
            let plain = [Plain { source: Plain::NOT_PLAIN, flips: 0 }; CODES];
            let mut table = Rules { plain, places: [0; CODES], rules: vec![Rule::default()] };
            for (code, window) in Windows::table().iter() {
                let rule = Rule::new(code, window);
                table.plain[code] = rule.as_plain(code).unwrap_or(table.plain[code]);
                table.places[code] = table.rules.len() as u16;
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

impl Rule {
    fn new(code: usize, window: &Window) -> Self {
        let groups = glued(window, |direction| !direction.is_forward());
        let faces = glued(window, |_| true);
        let present = || (0..12_u8).filter(move |slot| code >> slot & 1 == 1);
        let face_of = |slot: u8| faces[usize::from(slot)].slot;
        // The side of `to` that the far side of `from` is.
        let seen_from = |from: u8, to: u8| SlotSide {
            slot: to,
            before: faces[usize::from(from)].before != faces[usize::from(to)].before,
        };

        let mut rule = Self {
            sources: NEW_SLOTS.map(|slot| SlotSide { slot, before: false }),
            has_junction: window.junctions != 0,
            heads: window.heads(),
            ..Self::default()
        };
        for face in present().filter(|&slot| face_of(slot) == slot) {
            let members = || present().filter(move |&slot| face_of(slot) == face);
            let mut old_groups = members().filter(|slot| {
                !NEW_SLOTS.contains(slot) && groups[usize::from(*slot)].slot == *slot
            });
            // With no old surfel, `face` is the least slot, and so the first new surfel.
            let source = old_groups.next().unwrap_or(face);
            for (k, slot) in NEW_SLOTS.into_iter().enumerate() {
                if members().any(|member| member == slot) {
                    rule.sources[k] = seen_from(slot, source);
                    rule.births |= u8::from(slot == source) << k;
                }
            }
            for slot in old_groups {
                rule.joins[usize::from(rule.join_count)] =
                    [SlotSide { slot, before: false }, seen_from(slot, source)];
                rule.join_count += 1;
            }
            if !rule.has_junction && members().eq([4, 8, 10]) {
                rule.cap = Some(face);
            }
        }
        let mut discs = present().filter(|&slot| face_of(slot) == slot);
        if let (false, Some(a), Some(b)) = (rule.has_junction, discs.next(), discs.next()) {
            let corner = |face| corner_of(present().filter(|&slot| face_of(slot) == face));
            rule.pinch = Some([a, b].map(|face| SlotSide::away_from(face, corner(face))));
        }
        rule
    }

    fn as_plain(&self, code: usize) -> Option<Plain> {
        let is_eventful = self.has_junction || self.cap.is_some() || self.pinch.is_some();
        if is_eventful || self.births != 0 || self.join_count != 0 {
            return None;
        }
        let present = (0..3).filter(|&k| code >> NEW_SLOTS[k] & 1 == 1);
        let source = present.clone().next().map_or(NEW_SLOTS[0], |k| self.sources[k].slot);
        Some(Plain { source, flips: present.map(|k| u8::from(self.sources[k].before) << k).sum() })
    }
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
