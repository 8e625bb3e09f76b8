//! Reads the stored surfels a row at a time, whatever blocks the row runs through.

use dartmap_regions::Side;
use dartmap_regions::containers::Groups;

use super::block_surfels::{BlockSurfels, PointelBox};
use super::packed::{PackedNumbers, bits_below};
use super::sparse::{Entries, SparseTable};
use crate::grid::{X, Y, Z};
use crate::pieces::PieceSide;

/// A block's surfels, once its pieces are known as faces.
#[derive(Clone, Debug)]
struct FinishedBlock {
    pointels: PointelBox,
    tables: [SparseTable; 3],
    /// The side of a face that the even side of each of its pieces is.
    even_sides: PackedNumbers,
}

/// The blocks of a whole volume.
#[derive(Clone, Debug)]
pub(super) struct Blocks {
    blocks: Box<[FinishedBlock]>,
    /// Each z at which a block starts, ascending. It starts a *layer* of slices.
    layer_starts: Box<[usize]>,
    /// The blocks that reach into each layer, in order along x.
    layers: Groups<usize>,
}

impl Blocks {
    pub(super) fn new(
        mut blocks: Vec<BlockSurfels>,
        faces: usize,
        side_of_face: impl Fn(PieceSide) -> Side,
    ) -> Self {
        blocks.sort_by_key(|block| block.pointels.origin[X]);
        let mut starts: Vec<usize> = blocks.iter().map(|block| block.pointels.origin[Z]).collect();
        starts.sort_unstable();
        starts.dedup();
        let layers_before = |z: usize| starts.partition_point(|&start| start < z);
        let spans = blocks.iter().map(|block| block.pointels.span(Z)).enumerate();
        let pairs = spans.flat_map(|(block, zs)| {
            (layers_before(zs.start)..layers_before(zs.end)).map(move |layer| (layer, block))
        });
        let layers = Groups::collect(starts.len(), pairs);

        let finished = |block: BlockSurfels| {
            let sides = block.even_sides.iter().map(|&side| side_of_face(side).number().into());
            let even_sides = PackedNumbers::new(sides.len(), bits_below(2 * faces), sides);
            FinishedBlock { pointels: block.pointels, tables: block.tables, even_sides }
        };
        let blocks = blocks.into_iter().map(finished).collect();
        Self { blocks, layer_starts: starts.into(), layers }
    }

    /// The number of stored surfels across an axis.
    pub(super) fn count(&self, axis: usize) -> usize {
        self.blocks.iter().map(|block| block.tables[axis].len()).sum()
    }

    pub(super) fn reader(&self, axis: usize) -> RowReader<'_> {
        RowReader { all: self, axis, layer: None, open: Vec::new() }
    }

    pub(super) fn heap_bytes(&self) -> usize {
        let of_block = |block: &FinishedBlock| {
            let tables = block.tables.iter().map(SparseTable::heap_bytes);
            size_of_val(block) + tables.sum::<usize>() + block.even_sides.heap_bytes()
        };
        let blocks: usize = self.blocks.iter().map(of_block).sum();
        blocks + size_of_val(&*self.layer_starts) + self.layers.heap_bytes()
    }
}

/// Reads the stored surfels across one axis. It seeks a row only if it did not just read the one
/// before.
pub(super) struct RowReader<'s> {
    all: &'s Blocks,
    axis: usize,
    layer: Option<usize>,
    /// The blocks of that layer, each with the place up to which it was read, and what follows.
    open: Vec<(&'s FinishedBlock, Option<(usize, Entries<'s>)>)>,
}

impl RowReader<'_> {
    /// Gives the x and far side of each in a row of pointels, in order.
    #[inline(always)]
    pub(super) fn read(&mut self, [z, y]: [usize; 2], mut each: impl FnMut(usize, Side)) {
        self.open_layer_of(z);
        for (block, read) in &mut self.open {
            let pointels = block.pointels;
            if !pointels.span(Z).contains(&z) || !pointels.span(Y).contains(&y) {
                continue;
            }
            let start = pointels.number([z, y, pointels.origin[X]]);
            let end = start + pointels.lengths[X];
            let mut entries = match *read {
                Some((up_to, entries)) if up_to == start => entries,
                _ => block.tables[self.axis].entries_from(start),
            };
            while let Some((place, side)) = entries.next_before(end) {
                let side = PieceSide::new(side);
                let even = block.even_sides.get(side.piece().index()) as u32;
                let x = place - start + pointels.origin[X];
                each(x, Side::new(even ^ u32::from(side.is_odd())));
            }
            *read = Some((end, entries));
        }
    }

    #[inline]
    fn open_layer_of(&mut self, z: usize) {
        let Blocks { blocks, layer_starts, layers } = self.all;
        let layer = layer_starts.partition_point(|&start| start <= z).checked_sub(1);
        if std::mem::replace(&mut self.layer, layer) != layer {
            let in_layer = layer.map_or(&[][..], |layer| layers.get(layer));
            self.open.clear();
            self.open.extend(in_layer.iter().map(|&block| (&blocks[block], None)));
        }
    }
}
