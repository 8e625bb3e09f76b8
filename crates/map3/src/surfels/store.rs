//! What the stored surfels answer: the regions of voxels, and every surfel with its face.

use dartmap_regions::model::{Partition, Runs};
use dartmap_regions::{RegionId, Side};

use super::block_surfels::{BlockSurfels, Table};
use super::rows::{Blocks, RowReader};
use crate::grid::{X, Y, Z};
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
        self.blocks.reader(Table::AcrossX).read([z, y], keep_last);
        last
    }

    /// The far side of the surfel with this least pointel and axis, if there is one.
    pub(crate) fn far_side(&self, [z, y, x]: [usize; 3], axis: usize) -> Option<Side> {
        let mut found = None;
        RowDecoder::new(&self.blocks).decode([z, y], |place, across, side| {
            found = if (place, across) == (x, axis) { Some(side) } else { found };
        });
        found
    }

    /// Gives every surfel in scan order: its least pointel, its axis and its far side.
    #[inline]
    pub(crate) fn for_each(&self, mut each: impl FnMut([usize; 3], usize, Side)) {
        let mut decoder = RowDecoder::new(&self.blocks);
        for [z, y] in self.rows(1) {
            decoder.decode([z, y], |x, axis, side| each([z, y, x], axis, side));
        }
    }

    pub(crate) fn runs(&self, partition: &Partition) -> Runs {
        let mut reader = self.blocks.reader(Table::AcrossX);
        let mut changes: Vec<(u32, RegionId)> =
            Vec::with_capacity(self.blocks.count(Table::AcrossX));
        let rows = if self.shape.contains(&0) { 0 } else { self.shape[Z] * self.shape[Y] };
        let mut row_starts = Vec::with_capacity(rows + 1);
        row_starts.push(0);
        for row in self.rows(0) {
            reader.read(row, |x, side| changes.push((x as u32, partition.region_on(side))));
            row_starts.push(changes.len());
        }
        Runs::from_rows(&self.shape, row_starts, changes)
    }

    /// The rows of voxels or, with one more along each axis, of pointels. An empty volume has none.
    fn rows(&self, more: usize) -> impl Iterator<Item = [usize; 2]> + use<> {
        let [depth, height, _] =
            if self.shape.contains(&0) { [0; 3] } else { self.shape.map(|length| length + more) };
        (0..depth).flat_map(move |z| (0..height).map(move |y| [z, y]))
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.blocks.heap_bytes()
    }
}

/// The entries of one row of a table, and how many of them have been taken.
#[derive(Default)]
struct RowEntries {
    /// They end with one at [`END`].
    entries: Vec<(usize, Side)>,
    taken: usize,
}

/// After every place in a row.
const END: usize = usize::MAX;

impl RowEntries {
    /// A row before the first is `None`, and is empty.
    fn read(&mut self, reader: &mut RowReader<'_>, row: Option<[usize; 2]>) {
        self.entries.clear();
        if let Some(row) = row {
            reader.read(row, |place, side| self.entries.push((place, side)));
        }
        self.entries.push((END, Side::default()));
        self.taken = 0;
    }

    #[inline(always)]
    fn next_place(&self) -> usize {
        self.entries[self.taken].0
    }

    #[inline(always)]
    fn take_at(&mut self, place: usize) -> Option<Side> {
        let (next, side) = self.entries[self.taken];
        self.taken += usize::from(next == place);
        (next == place).then_some(side)
    }
}

/// Finds all the surfels of a row of pointels from those that are stored.
struct RowDecoder<'s> {
    own_reader: RowReader<'s>,
    /// It stays a slice behind.
    behind_reader: RowReader<'s>,
    anchor_reader: RowReader<'s>,
    last_row: Option<[usize; 2]>,
    /// The surfels across x of the row, and of the rows before it along z and along y.
    own: RowEntries,
    before: [RowEntries; 2],
    anchors: RowEntries,
}

impl<'s> RowDecoder<'s> {
    fn new(blocks: &'s Blocks) -> Self {
        Self {
            own_reader: blocks.reader(Table::AcrossX),
            behind_reader: blocks.reader(Table::AcrossX),
            anchor_reader: blocks.reader(Table::Anchors),
            last_row: None,
            own: RowEntries::default(),
            before: Default::default(),
            anchors: RowEntries::default(),
        }
    }

    fn load(&mut self, [z, y]: [usize; 2]) {
        let above = y.checked_sub(1).map(|y| [z, y]);
        if above.is_some() && above == self.last_row {
            std::mem::swap(&mut self.own, &mut self.before[Y]);
            self.before[Y].taken = 0;
        } else {
            self.before[Y].read(&mut self.own_reader, above);
        }
        self.before[Z].read(&mut self.behind_reader, z.checked_sub(1).map(|z| [z, y]));
        self.last_row = Some([z, y]);
        self.own.read(&mut self.own_reader, self.last_row);
        self.anchors.read(&mut self.anchor_reader, self.last_row);
    }

    /// Gives the x, axis and far side of each surfel of a row, in scan order.
    #[inline(always)]
    fn decode(&mut self, row: [usize; 2], mut each: impl FnMut(usize, usize, Side)) {
        const ANCHORS: usize = Table::Anchors.places_at_a_pointel();
        self.load(row);
        let Self { own, before, anchors, .. } = self;
        // The far sides across z and y, which stay the same from one stored surfel to the next.
        let (mut x, mut across_x, mut going_on) = (0, None, [None; 2]);
        loop {
            let next = own.next_place().min(before[Z].next_place()).min(before[Y].next_place());
            let next = next.min(anchors.next_place() / ANCHORS);
            // Nothing goes on past the last stored surfel.
            let is_last = next == END / ANCHORS;
            let end = if is_last || going_on == [None; 2] { x + 1 } else { next };
            for x in x..end {
                for axis in [Z, Y] {
                    going_on[axis].inspect(|&side| each(x, axis, side));
                }
                across_x.take().inspect(|&side| each(x, X, side));
            }
            if is_last {
                return;
            }
            (x, across_x) = (next, own.take_at(next));
            for axis in [Z, Y] {
                let implied = after_linel(going_on[axis], across_x, before[axis].take_at(x));
                going_on[axis] = anchors.take_at(x * ANCHORS + axis).or(implied);
            }
        }
    }
}

/// The far side of the surfel that follows a linel along x, unless that is an anchor. It takes the
/// linel's other three: the one before it, and those across x of the rows after and before it.
#[inline(always)]
fn after_linel(previous: Option<Side>, after: Option<Side>, before: Option<Side>) -> Option<Side> {
    match (previous, after, before) {
        (Some(side), None, None) | (None, Some(side), None) => Some(side),
        (None, None, Some(side)) => Some(side.opposite()),
        _ => None,
    }
}
