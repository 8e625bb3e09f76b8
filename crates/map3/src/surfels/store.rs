//! How surfels are stored. No other module knows.

use dartmap_regions::containers::Groups;
use dartmap_regions::{RegionId, Side};
use rayon::prelude::*;

use super::surfel::Surfel;
use crate::block::Block;
use crate::grid::{AXES, Grid, PointelKey, X, Y};
use crate::pieces::{PieceId, PieceSide};

/// What an axis takes of a packed surfel.
const AXIS_BITS: u32 = 2;

/// The surfels of one scanned block, at 8 bytes each.
#[derive(Clone, Debug)]
pub(crate) struct BlockSurfels {
    /// The block's least pointel.
    pub(crate) origin: [usize; 3],
    /// The number of its pointels along y and x, at most.
    pub(crate) lengths: [u32; 2],
    /// A pointel counted from the origin with an axis, and the number of the surfel's far side.
    surfels: Vec<(u32, u32)>,
    /// What the even side of each of the block's own pieces has become. It spares a pass over the
    /// surfels at every merge.
    pub(crate) even_sides: Vec<PieceSide>,
}

impl BlockSurfels {
    pub(crate) fn new(origin: [usize; 3], lengths: [u32; 2], capacity: usize) -> Self {
        Self { origin, lengths, surfels: Vec::with_capacity(capacity), even_sides: Vec::new() }
    }

    pub(crate) fn of_block(block: &Block, capacity: usize, pieces: usize) -> Self {
        let lengths = [Y, X].map(|axis| block.voxels[axis].len() as u32 + 1);
        let even_sides = (0..pieces).map(|piece| PieceId::new(piece).even_side()).collect();
        Self { even_sides, ..Self::new(block.origin(), lengths, capacity) }
    }

    /// Takes a surfel's least pointel from the origin, and its far side among the block's pieces.
    #[inline]
    pub(crate) fn push(&mut self, axis: usize, [z, y, x]: [usize; 3], far_side: PieceSide) {
        let [height, width] = self.lengths;
        let pointel = (z as u32 * height + y as u32) * width + x as u32;
        self.surfels.push((pointel << AXIS_BITS | axis as u32, far_side.number()));
    }

    /// What was pushed.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, [usize; 3], PieceSide)> {
        let surfels = self.surfels.iter();
        surfels.map(|&(cell, side)| (axis_of(cell), self.offset_of(cell), PieceSide::new(side)))
    }

    #[inline]
    fn offset_of(&self, cell: u32) -> [usize; 3] {
        let ([height, width], pointel) = (self.lengths, cell >> AXIS_BITS);
        let (row, x) = (pointel / width, pointel % width);
        [row / height, row % height, x].map(|offset| offset as usize)
    }

    /// Gives each surfel the side of its face, in place of that of its piece.
    fn renumber(&mut self, side_of_face: impl Fn(PieceSide) -> Side) {
        let even_sides = std::mem::take(&mut self.even_sides);
        for (_, side) in &mut self.surfels {
            *side = side_of_face(PieceSide::new(*side).through(&even_sides)).number();
        }
    }
}

#[inline]
fn axis_of(cell: u32) -> usize {
    (cell % (1 << AXIS_BITS)) as usize
}

/// The surfels of a whole map, as its blocks left them.
#[derive(Clone, Debug)]
pub(crate) struct Surfels {
    blocks: Vec<BlockSurfels>,
}

/// A surfel in the list of its face: its pointel, its axis, and whether its far side is odd. It
/// sorts in scan order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FaceSurfel(u64);

impl FaceSurfel {
    #[inline]
    fn new(pointel: PointelKey, axis: usize, far_side: Side) -> Self {
        Self((pointel.bits() << AXIS_BITS | axis as u64) << 1 | u64::from(far_side.number() % 2))
    }

    #[inline]
    pub(crate) fn seen_from(self, side: Side, grid: Grid) -> Surfel {
        let cell = self.0 >> 1;
        Surfel {
            pointel: grid.pointel(PointelKey::from_bits(cell >> AXIS_BITS)),
            axis: axis_of(cell as u32),
            region_is_after: self.0 % 2 == u64::from(side.number() % 2),
        }
    }
}

impl Surfels {
    pub(crate) fn new(
        mut blocks: Vec<BlockSurfels>,
        side_of_face: impl Fn(PieceSide) -> Side + Sync,
    ) -> Self {
        blocks.par_iter_mut().for_each(|block| block.renumber(&side_of_face));
        Self { blocks }
    }

    /// The axis, least pointel and far side of each surfel across the chosen axes.
    pub(crate) fn iter(
        &self,
        chosen: impl Fn(usize) -> bool + Copy,
    ) -> impl Iterator<Item = (usize, [usize; 3], Side)> + Clone {
        self.blocks.iter().flat_map(move |block| {
            let surfels = block.surfels.iter().filter(move |&&(cell, _)| chosen(axis_of(cell)));
            surfels.map(|&(cell, side)| {
                let offset = block.offset_of(cell);
                (axis_of(cell), AXES.map(|k| block.origin[k] + offset[k]), Side::new(side))
            })
        })
    }

    /// The row and x of each surfel across x, with the region after it.
    pub(crate) fn changes(
        &self,
        grid: Grid,
        region_on: impl Fn(Side) -> RegionId + Copy,
    ) -> impl Iterator<Item = (usize, usize, RegionId)> + Clone {
        let across_x = self.iter(|axis| axis == X);
        across_x.map(move |(_, [z, y, x], side)| (z * grid.shape[Y] + y, x, region_on(side)))
    }

    /// Each face's surfels in scan order.
    pub(crate) fn by_face(&self, grid: Grid, faces: usize) -> Groups<FaceSurfel> {
        let pairs = self.iter(|_| true).map(|(axis, pointel, side)| {
            (side.frontier().index(), FaceSurfel::new(grid.key(pointel), axis, side))
        });
        let mut lists = Groups::collect(faces, pairs);
        lists.sort_each_by_key(|&surfel| surfel);
        lists
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        let surfels: usize = self.blocks.iter().map(|block| block.surfels.capacity()).sum();
        surfels * size_of::<(u32, u32)>() + self.blocks.capacity() * size_of::<BlockSurfels>()
    }
}
