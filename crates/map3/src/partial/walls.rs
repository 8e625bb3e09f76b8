//! Finds the region around a piece of boundary that touches no other, across blocks.
//!
//! A ray goes back along x from the piece's first voxel to the first surfel that it meets. Where
//! it leaves its block, the blocks before answer from their walls.

use serde::{Deserialize, Serialize};

use super::{ADRIFT, PartialMap};
use crate::block::Block;
use crate::face_sets::NO_SIDE;

/// For each row of voxels of a block, the far side of its last surfel across x, if it has one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Wall {
    #[serde(with = "crate::block::BlockFields")]
    pub(crate) block: Block,
    pub(crate) sides: Vec<u32>,
}

impl Wall {
    fn row(&self, z: usize, y: usize) -> Option<usize> {
        let [zs, ys, _] = &self.block.voxels;
        (zs.contains(&z) && ys.contains(&y)).then(|| (z - zs.start) * ys.len() + y - ys.start)
    }

    /// Puts a later wall in front of this one.
    fn cover_with(&mut self, later: &Self) {
        let [zs, ys, _] = later.block.voxels.clone();
        for (z, sides) in zs.zip(later.sides.chunks(ys.len())) {
            let first = self.row(z, ys.start).unwrap_or(0);
            for (seen, &side) in self.sides[first..].iter_mut().zip(sides) {
                *seen = if side == NO_SIDE { *seen } else { side };
            }
        }
    }
}

impl PartialMap {
    /// When the blocks fill the box `hull`, follows the rays within it and leaves it one wall.
    pub(super) fn find_hosts(&mut self, hull: &Block) {
        if self.walls.is_empty() {
            return;
        }
        let [zs, ys, xs] = &hull.voxels;
        let mut seen = Wall { block: hull.clone(), sides: vec![NO_SIDE; zs.len() * ys.len()] };
        self.walls.sort_by_key(|wall| wall.block.voxels[2].end);
        let mut walls = self.walls.drain(..).peekable();

        let place = |start: &super::Start| hull.grid.pointel(start.surfel.pointel());
        self.adrift.retain(|&piece| self.pieces[piece as usize].start.host == ADRIFT);
        self.adrift.sort_by_cached_key(|&piece| place(&self.pieces[piece as usize].start)[0]);
        for &piece in &self.adrift {
            let start = &mut self.pieces[piece as usize].start;
            let [x, y, z] = place(start);
            while let Some(wall) = walls.next_if(|wall| wall.block.voxels[2].end <= x) {
                seen.cover_with(&wall);
            }
            start.host = match seen.row(z, y).map_or(NO_SIDE, |row| seen.sides[row]) {
                NO_SIDE if xs.start > 0 => ADRIFT,
                side => side,
            };
        }
        walls.for_each(|wall| seen.cover_with(&wall));
        if xs.end < hull.grid.shape[2] {
            self.walls.push(seen);
        }
    }
}
