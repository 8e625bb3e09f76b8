//! The surfels of one face, sewn into the paths that slices of the volume cut from it.
//!
//! Two slices cut each surfel, and in each it is a linel of a 2D boundary. Such a *cut* of surfel
//! `s` has the number `2s` or `2s + 1`. Paths stop at junctions and at the frame.

use dartmap_regions::{NoGeometry, Side};
use hashbrown::HashMap;
use hashbrown::hash_map::Entry;

use super::lattice::{Lattice, Linel, Square, axis_after};
use super::wings::{Wing, Wings};
use crate::VolumeMap;

/// What comes before a path's first cut, and after its last.
pub(super) const NO_CUT: u32 = u32::MAX;

/// One face after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Sheet {
    pub(super) lattice: Lattice,
    side: Side,
    /// In scan order.
    pub(super) squares: Vec<Square>,
    /// For each cut, the one before it and the one after it.
    pub(super) links: Vec<[u32; 2]>,
    /// The linels at which one cut has been seen so far, each with that cut.
    waiting: HashMap<u64, (u32, bool)>,
}

impl Sheet {
    pub(super) fn sew(
        &mut self,
        map: &impl VolumeMap,
        side: Side,
        wings: &Wings,
    ) -> Result<(), NoGeometry> {
        let shape = map.partition().shape();
        let lattice = Lattice::new(shape);
        (self.lattice, self.side) = (lattice, side);
        self.squares.clear();
        self.squares.extend(map.surfels(side)?.map(|surfel| {
            let across = surfel.pointel[surfel.axis];
            lattice.square(surfel, across == 0 || across == shape[surfel.axis])
        }));
        self.link_cuts();
        // A face that comes up twice around an edge has been sewn to itself there.
        for pair in wings.of(side.frontier()).windows(2).filter(|pair| pair[0].edge == pair[1].edge)
        {
            let curve = map.curve(pair[0].edge);
            for (from, to) in curve.clone().zip(curve.skip(1)) {
                self.part_at(lattice.linel(from, to));
            }
        }
        Ok(())
    }

    pub(super) fn lies_on_frame(&self) -> bool {
        self.squares.iter().all(|square| square.is_on_frame)
    }

    fn link_cuts(&mut self) {
        self.links.clear();
        self.links.resize(2 * self.squares.len(), [NO_CUT; 2]);
        if self.waiting.capacity() > 8 * self.squares.len() + 256 {
            self.waiting = HashMap::new();
        }
        self.waiting.clear();
        for (index, square) in
            self.squares.iter().enumerate().filter(|(_, square)| !square.is_on_frame)
        {
            for slice in 0..2 {
                let cut = (2 * index + slice) as u32;
                let runs_forward = (square.step_in(slice) as u8) < 2;
                let far = square.pointel + self.lattice.strides[square.slice_axis(1 - slice)];
                for (pointel, is_ahead) in [(square.pointel, !runs_forward), (far, runs_forward)] {
                    match self.waiting.entry(pointel << 2 | square.slice_axis(slice) as u64) {
                        Entry::Vacant(entry) => _ = entry.insert((cut, is_ahead)),
                        Entry::Occupied(entry) => {
                            let (other, other_is_ahead) = entry.remove();
                            if other_is_ahead == is_ahead {
                                continue;
                            }
                            self.links[cut as usize][usize::from(is_ahead)] = other;
                            self.links[other as usize][usize::from(!is_ahead)] = cut;
                        }
                    }
                }
            }
        }
    }

    fn part_at(&mut self, linel: Linel) {
        for quarter in 0..4 {
            if let Some((cut, arrives)) = self.cut_beside(linel, quarter) {
                self.links[cut][usize::from(arrives)] = NO_CUT;
            }
        }
    }

    /// The surfel of a wing at one linel of its edge, and whether the wing sees it as the sheet does.
    pub(super) fn square_of(&self, wing: Wing, linel: Linel) -> Option<(usize, bool)> {
        let is_same_side = wing.side == self.side;
        let first = usize::from(wing.place);
        let mut quarters =
            (first..first + 4).map(|k| if linel.is_forward { k % 4 } else { 3 - k % 4 });
        quarters.find_map(|quarter| {
            let (cut, arrives) = self.cut_beside(linel, quarter)?;
            (arrives != (linel.is_forward == is_same_side)).then_some((cut / 2, is_same_side))
        })
    }

    /// The cut that touches a linel from one of its four sides, which count by the right hand,
    /// and whether its path arrives there.
    fn cut_beside(&self, linel: Linel, quarter: usize) -> Option<(usize, bool)> {
        let (slice, is_behind) = (quarter % 2, quarter >= 2);
        let stride = self.lattice.strides[axis_after(linel.axis, 1 + slice)];
        let pointel = linel.pointel.checked_sub(if is_behind { stride } else { 0 })?;
        let axis = axis_after(linel.axis, 2 - slice);
        let first = self.squares.partition_point(|square| square.pointel < pointel);
        let mut here = self.squares[first..].iter().take_while(|square| square.pointel == pointel);
        let index = first + here.position(|square| square.axis() == axis)?;
        let runs_forward = (self.squares[index].step_in(slice) as u8) < 2;
        Some((2 * index + slice, runs_forward == is_behind))
    }
}
