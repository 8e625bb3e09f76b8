//! Finds a tunnel that only one of two volumes has.
//!
//! That volume is deformed into the other, layer by layer, by adding and removing simple voxels:
//! those that change no topology. A wall that has only moved catches up in this way. What stays
//! different is the last opening of a tunnel that the other fills, or the last strand of a handle
//! that it breaks. The cost follows the voxels of the two volumes.

use super::grid::Grid;
use super::neighbourhood::VoxelSet;
use super::pieces::Pieces;
use super::pixel_set::{PixelSet, Run};

/// The number of openings or else of strands, in voxels, and those of them that lie in the largest
/// connected difference. That difference is no measure of the tunnel: it takes in moved walls.
pub(super) fn extra_tunnel([more, fewer]: [&PixelSet; 2], grid: &Grid<'_>) -> (u64, PixelSet) {
    let (to_add, to_remove) = (fewer.without(more), more.without(fewer));
    let mut deformation = Deformation::new(more, grid);
    deformation.flip_simple_voxels([&to_add, &to_remove]);

    let openings = deformation.stuck_in(&to_add, |[_, outside]| outside > 1);
    let strands = deformation.stuck_in(&to_remove, |[inside, _]| inside > 1);
    let others = [&to_add, &to_remove].map(|all| (all, deformation.stuck_in(all, |_| true)));
    let mut choices = [(&to_add, openings), (&to_remove, strands)].into_iter().chain(others);
    let Some((difference, stuck)) = choices.find(|(_, stuck)| !stuck.is_empty()) else {
        return (0, more.clone());
    };
    let pieces = Pieces::of(difference, &grid.through_facets());
    let holding = stuck.runs().iter().flat_map(|&run| pieces.within(run));
    let largest = pieces.only(pieces.largest(holding.map(|(_, piece)| piece)));
    (stuck.size(), stuck.intersection(&largest))
}

/// Voxels are numbered in a volume with a margin of one.
struct Deformation {
    height: usize,
    strides: [usize; 2],
    is_joined_by_faces: bool,
    volume: VoxelSet,
    /// Those that are yet to be flipped, and were not simple when last looked at.
    stuck: VoxelSet,
}

impl Deformation {
    fn new(start: &PixelSet, grid: &Grid<'_>) -> Self {
        let (height, width) = (grid.shape[1], grid.shape[2]);
        let strides = [(height + 2) * (width + 2), width + 2];
        let (volume, stuck) = (VoxelSet::new(strides), VoxelSet::new(strides));
        let mut this = Self { height, strides, is_joined_by_faces: grid.reach == 1, volume, stuck };
        for &run in start.runs() {
            this.voxels(run).for_each(|voxel| this.volume.flip(voxel));
        }
        this
    }

    fn voxels(&self, run: Run) -> std::ops::Range<usize> {
        let (z, y) = (run.row / self.height, run.row % self.height);
        let first = (z + 1) * self.strides[0] + (y + 1) * self.strides[1] + 1;
        first + run.start..first + run.end
    }

    fn pieces_around(&self, voxel: usize) -> [u32; 2] {
        self.volume.around(voxel).pieces_inside_and_outside(self.is_joined_by_faces)
    }

    fn flip_simple_voxels(&mut self, sets: [&PixelSet; 2]) {
        let runs = sets.into_iter().flat_map(PixelSet::runs);
        let mut pending: Vec<usize> = runs.flat_map(|&run| self.voxels(run)).collect();
        while !pending.is_empty() {
            // A layer is chosen before it is flipped, so that an opening closes from all sides.
            let mut layer = std::mem::take(&mut pending);
            layer.retain(|&voxel| self.is_simple_or_else_stuck(voxel));
            for voxel in layer {
                if self.is_simple_or_else_stuck(voxel) {
                    self.volume.flip(voxel);
                    self.stuck.take_around(voxel, &mut pending);
                }
            }
        }
    }

    fn is_simple_or_else_stuck(&mut self, voxel: usize) -> bool {
        let is_simple = self.pieces_around(voxel) == [1, 1];
        if !is_simple {
            self.stuck.flip(voxel);
        }
        is_simple
    }

    /// The stuck voxels of a set that have the wanted numbers of pieces around them.
    fn stuck_in(&self, set: &PixelSet, is_wanted: impl Fn([u32; 2]) -> bool) -> PixelSet {
        let mut found = PixelSet::default();
        for &run in set.runs() {
            for (voxel, x) in self.voxels(run).zip(run.start..) {
                if self.stuck.contains(voxel) && is_wanted(self.pieces_around(voxel)) {
                    found.push(Run::new(run.row, x..x + 1));
                }
            }
        }
        found
    }
}
