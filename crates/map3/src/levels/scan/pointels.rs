//! The pointels of a boundary in scan order, found from its surfels alone.
//!
//! Shifting keeps scan order, so the pointels at which one slot is filled are a sorted list, and
//! the twelve lists are merged. The cost follows the boundary and not the volume.

use dartmap_regions::{NoGeometry, Side};
use rayon::slice::ParallelSliceMut;

use crate::grid::Cell;
use crate::map::Map3;
use crate::window::surfel_in_slot;

const END: u64 = u64::MAX;

pub(super) struct Boundary {
    /// Each surfel with its far side, in scan order. A surfel's place here is its *rank*.
    pub(super) surfels: Vec<(Cell, Side)>,
    /// For each slot, the array axis of its surfel, and the key from that to the window's pointel.
    slots: [(usize, u64); 12],
    /// For each array axis, the ranks of the surfels across it.
    by_axis: [Vec<u32>; 3],
}

/// A pointel with a surfel.
pub(super) struct Visit {
    pub(super) key: u64,
    pub(super) code: usize,
    /// The rank of the surfel in each slot that the code has.
    pub(super) ranks: [u32; 12],
}

impl Boundary {
    /// The map must have under 2³¹ surfels.
    pub(super) fn of(map: &Map3) -> Result<Self, NoGeometry> {
        let grid = map.parts.grid;
        let keyed = |(axis, pointel, side)| (Cell::new(grid.key(pointel), axis), side);
        let mut surfels: Vec<(Cell, Side)> = map.geometry()?.iter(|_| true).map(keyed).collect();
        surfels.par_sort_by_key(|&(cell, _)| cell);
        let mut by_axis = [const { Vec::new() }; 3];
        for (rank, (cell, _)) in (0..).zip(&surfels) {
            by_axis[cell.kind()].push(rank);
        }
        let slots = std::array::from_fn(|slot| {
            let (axis, behind) = surfel_in_slot(slot as u8);
            (axis, grid.key(behind))
        });
        Ok(Self { surfels, slots, by_axis })
    }

    pub(super) fn pointels(&self) -> impl Iterator<Item = Visit> {
        let mut passed = [0; 12];
        let mut heads: [(u64, u32); 12] = std::array::from_fn(|slot| self.head(slot, 0));
        std::iter::from_fn(move || {
            let key = heads.iter().map(|&(key, _)| key).min().filter(|&key| key != END)?;
            let mut visit = Visit { key, code: 0, ranks: heads.map(|(_, rank)| rank) };
            for (slot, head) in heads.iter_mut().enumerate().filter(|(_, head)| head.0 == key) {
                visit.code |= 1 << slot;
                passed[slot] += 1;
                *head = self.head(slot, passed[slot]);
            }
            Some(visit)
        })
    }

    /// The next pointel at which a slot is filled, and the rank of the surfel in it.
    #[inline]
    fn head(&self, slot: usize, passed: usize) -> (u64, u32) {
        let (axis, shift) = self.slots[slot];
        let at = |&rank: &u32| (self.surfels[rank as usize].0.pointel() + shift, rank);
        self.by_axis[axis].get(passed).map_or((END, 0), at)
    }
}
