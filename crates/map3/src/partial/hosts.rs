//! Finds the region around a piece of boundary that touches no other, across blocks.
//!
//! A ray goes back along x from the piece's first voxel to the first surfel that it meets. Where
//! it leaves its block, the blocks before answer with the last surfel of that row.

use crate::block::Block;
use crate::grid::X;
use crate::pieces::{Host, Piece, PieceId, PieceSide};

/// For each row of voxels of a block, the far side of its last surfel across x.
#[derive(Clone, Debug)]
pub(crate) struct LastSideInEachRow {
    pub(crate) block: Block,
    /// [`PieceSide::NONE`] for a row that has none.
    pub(crate) sides: Vec<PieceSide>,
}

impl LastSideInEachRow {
    fn row(&self, z: usize, y: usize) -> Option<usize> {
        let [zs, ys, _] = &self.block.voxels;
        (zs.contains(&z) && ys.contains(&y)).then(|| (z - zs.start) * ys.len() + y - ys.start)
    }

    /// Takes in the rows of a block that comes later along x.
    fn extend_with(&mut self, later: &Self) {
        let [zs, ys, _] = later.block.voxels.clone();
        for (z, sides) in zs.zip(later.sides.chunks(ys.len())) {
            let first = self.row(z, ys.start).unwrap_or(0);
            for (seen, &side) in self.sides[first..].iter_mut().zip(sides) {
                *seen = if side == PieceSide::NONE { *seen } else { side };
            }
        }
    }
}

/// Follows the rays within a box that the blocks fill, and leaves it one list of last sides.
pub(super) fn find_hosts(
    hull: &Block,
    last_sides: &mut Vec<LastSideInEachRow>,
    awaiting: &mut Vec<PieceId>,
    pieces: &mut [Piece],
) {
    if last_sides.is_empty() {
        return;
    }
    let [zs, ys, xs] = &hull.voxels;
    let sides = vec![PieceSide::NONE; zs.len() * ys.len()];
    let mut seen = LastSideInEachRow { block: hull.clone(), sides };
    last_sides.sort_by_key(|rows| rows.block.voxels[X].end);
    let mut unseen = last_sides.drain(..).peekable();

    let first_voxel = |piece: &Piece| hull.grid.pointel(piece.first.surfel.pointel());
    awaiting.retain(|piece| pieces[piece.index()].first.host == Host::IN_EARLIER_BLOCK);
    awaiting.sort_by_cached_key(|piece| first_voxel(&pieces[piece.index()])[X]);
    for piece in awaiting {
        let piece = &mut pieces[piece.index()];
        let [z, y, x] = first_voxel(piece);
        while let Some(rows) = unseen.next_if(|rows| rows.block.voxels[X].end <= x) {
            seen.extend_with(&rows);
        }
        piece.first.host = match seen.row(z, y).map_or(PieceSide::NONE, |row| seen.sides[row]) {
            PieceSide::NONE if xs.start > 0 => Host::IN_EARLIER_BLOCK,
            PieceSide::NONE => Host::INFINITE_REGION,
            side => Host::on(side),
        };
    }
    unseen.for_each(|rows| seen.extend_with(&rows));
    if xs.end < hull.grid.shape[X] {
        last_sides.push(seen);
    }
}
