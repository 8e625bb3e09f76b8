//! What the stored surfels answer: the regions of voxels, and every surfel with its face.

use dartmap_regions::model::{Partition, Runs};
use dartmap_regions::{RegionId, Side};

use super::block_surfels::BlockSurfels;
use super::infer::{Neighbourhood, UnpackedRows};
use super::rows::Blocks;
use crate::grid::{AXES, X, Y, Z};
use crate::pieces::PieceSide;

/// The surfels of a whole map.
#[derive(Clone, Debug)]
pub(crate) struct Surfels {
    shape: [usize; 3],
    blocks: Blocks,
}

impl Surfels {
    pub(crate) fn new(
        shape: [usize; 3],
        blocks: Vec<BlockSurfels>,
        faces: usize,
        side_of_face: impl Fn(PieceSide) -> Side,
    ) -> Self {
        Self { shape, blocks: Blocks::new(blocks, faces, side_of_face) }
    }

    /// The far side of the last surfel across x up to a voxel, if there is one.
    pub(crate) fn side_before(&self, [z, y, x]: [usize; 3]) -> Option<Side> {
        let mut last = None;
        let keep_last = |place, side| last = if place <= x { Some(side) } else { last };
        self.blocks.reader(X).read([z, y], keep_last);
        last
    }

    /// The far side of the surfel with this least pointel and axis, if there is one.
    pub(crate) fn far_side(&self, [z, y, x]: [usize; 3], axis: usize) -> Option<Side> {
        let unpack = |axis: usize, row: Option<[usize; 2]>| {
            let mut rows = UnpackedRows::default();
            rows.read(&mut self.blocks.reader(axis), [row]);
            rows
        };
        let own = AXES.map(|axis| unpack(axis, Some([z, y])));
        let before = [z.checked_sub(1).map(|z| [z, y]), y.checked_sub(1).map(|y| [z, y])];
        let before = before.map(|row| unpack(X, row));
        let stored = Neighbourhood {
            own: own.each_ref().map(|rows| rows.row(0)),
            before: before.each_ref().map(|rows| rows.row(0)),
        };
        let mut found = None;
        stored.infer(|place, across, side| {
            found = found.or(((place, across) == (x, axis)).then_some(side))
        });
        found
    }

    /// Gives every surfel in scan order: its least pointel, its axis and its far side.
    #[inline]
    pub(crate) fn for_each(&self, mut each: impl FnMut([usize; 3], usize, Side)) {
        if self.shape.contains(&0) {
            return;
        }
        let (ys, mut readers) = (0..self.shape[Y] + 1, AXES.map(|axis| self.blocks.reader(axis)));
        // The slice in hand for each axis, and across x the one before. Each starts with an empty
        // row, which stands for the one before its first.
        let (mut slice, mut behind): ([UnpackedRows; 3], UnpackedRows) = Default::default();
        slice[X].read(&mut readers[X], std::iter::repeat_n(None, ys.len() + 1));
        for z in 0..=self.shape[Z] {
            std::mem::swap(&mut slice[X], &mut behind);
            for (unpacked, reader) in slice.iter_mut().zip(&mut readers) {
                unpacked.read(reader, [None].into_iter().chain(ys.clone().map(|y| Some([z, y]))));
            }
            for y in ys.clone() {
                let own = slice.each_ref().map(|rows| rows.row(y + 1));
                let stored = Neighbourhood { own, before: [behind.row(y + 1), slice[X].row(y)] };
                stored.infer(|x, axis, side| each([z, y, x], axis, side));
            }
        }
    }

    pub(crate) fn runs(&self, partition: &Partition) -> Runs {
        let mut reader = self.blocks.reader(X);
        let mut changes: Vec<(u32, RegionId)> = Vec::with_capacity(self.blocks.count(X));
        let [depth, height, _] = if self.shape.contains(&0) { [0; 3] } else { self.shape };
        let mut row_starts = Vec::with_capacity(depth * height + 1);
        row_starts.push(0);
        for row in (0..depth).flat_map(|z| (0..height).map(move |y| [z, y])) {
            reader.read(row, |x, side| changes.push((x as u32, partition.region_on(side))));
            row_starts.push(changes.len());
        }
        Runs::from_rows(&self.shape, row_starts, changes)
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.blocks.heap_bytes()
    }
}
