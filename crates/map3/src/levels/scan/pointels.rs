//! The pointels of a boundary in scan order, found from its surfels alone.
//!
//! Shifting keeps scan order, so the pointels at which one slot is filled are a sorted list, and
//! the twelve lists are merged. The cost follows the boundary and not the volume.

use dartmap_regions::{NoGeometry, Side};

use crate::grid::{PointelKey, SurfelKey};
use crate::map::Map3;
use crate::window::{Code, Slot};

pub(super) struct Boundary {
    /// Each surfel with its far side, in scan order. A surfel's place here is its *rank*.
    pub(super) surfels: Vec<(SurfelKey, Side)>,
    /// For each slot, the array axis of its surfel, and the key from that to the window's pointel.
    slots: [(usize, PointelKey); Slot::COUNT],
    /// For each array axis, the ranks of the surfels across it.
    by_axis: [Vec<u32>; 3],
}

/// A pointel with a surfel.
pub(super) struct Visit {
    pub(super) key: PointelKey,
    pub(super) code: Code,
    /// The rank of the surfel in each slot that the code has.
    pub(super) ranks: [u32; Slot::COUNT],
}

impl Boundary {
    /// The map must have under 2³¹ surfels.
    pub(super) fn of(map: &Map3) -> Result<Self, NoGeometry> {
        let grid = map.parts.grid;
        let mut surfels =
            Vec::with_capacity(map.frontiers().map(|face| face.size() as usize).sum());
        map.geometry()?.for_each(|pointel, axis, side| {
            surfels.push((SurfelKey::new(grid.key(pointel), axis), side))
        });
        let mut by_axis = [const { Vec::new() }; 3];
        for (rank, (cell, _)) in (0..).zip(&surfels) {
            by_axis[cell.axis()].push(rank);
        }
        let slots =
            std::array::from_fn(Slot::new).map(|slot| (slot.axis(), grid.key(slot.behind())));
        Ok(Self { surfels, slots, by_axis })
    }

    pub(super) fn pointels(&self) -> impl Iterator<Item = Visit> {
        let mut passed = [0; Slot::COUNT];
        let mut upcoming: [(PointelKey, u32); Slot::COUNT] =
            std::array::from_fn(|slot| self.next_in(slot, 0));
        std::iter::from_fn(move || {
            let key = upcoming
                .iter()
                .map(|&(key, _)| key)
                .min()
                .filter(|&key| key != PointelKey::NONE)?;
            let mut visit =
                Visit { key, code: Code::default(), ranks: upcoming.map(|(_, rank)| rank) };
            for (slot, next) in upcoming.iter_mut().enumerate().filter(|(_, next)| next.0 == key) {
                visit.code = visit.code.with(Slot::new(slot));
                passed[slot] += 1;
                *next = self.next_in(slot, passed[slot]);
            }
            Some(visit)
        })
    }

    /// The next pointel at which a slot is filled, and the rank of the surfel in it.
    #[inline]
    fn next_in(&self, slot: usize, passed: usize) -> (PointelKey, u32) {
        let (axis, shift) = self.slots[slot];
        let at = |&rank: &u32| (self.surfels[rank as usize].0.pointel().moved_by(shift), rank);
        self.by_axis[axis].get(passed).map_or((PointelKey::NONE, 0), at)
    }
}
