//! The stored surfels of one scanned block.

use std::ops::Range;

use super::sparse::{SparseTable, SparseWriter};
use crate::grid::{AXES, X, Y, Z};
use crate::pieces::{PieceId, PieceSide};

/// The pointels that a block answers for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PointelBox {
    pub(crate) origin: [usize; 3],
    pub(crate) lengths: [usize; 3],
}

impl PointelBox {
    pub(crate) fn count(self) -> usize {
        self.lengths.iter().product()
    }

    /// The number of one of them, in scan order.
    #[inline]
    pub(crate) fn number(self, pointel: [usize; 3]) -> usize {
        let [z, y, x] = AXES.map(|axis| pointel[axis] - self.origin[axis]);
        (z * self.lengths[Y] + y) * self.lengths[X] + x
    }

    #[inline]
    pub(super) fn span(self, axis: usize) -> Range<usize> {
        self.origin[axis]..self.origin[axis] + self.lengths[axis]
    }
}

/// One of the two tables of a block.
#[derive(Clone, Copy)]
pub(super) enum Table {
    AcrossX,
    Anchors,
}

impl Table {
    /// A place is a pointel's number times this, plus the axis of an anchor.
    #[inline(always)]
    pub(super) const fn places_at_a_pointel(self) -> usize {
        match self {
            Self::AcrossX => 1,
            Self::Anchors => [Z, Y].len(),
        }
    }
}

/// Each stored surfel has its far side among the block's own pieces, which takes few bits.
#[derive(Clone, Debug)]
pub(crate) struct BlockSurfels {
    pub(crate) pointels: PointelBox,
    /// For each [`Table`].
    pub(super) tables: [SparseTable; 2],
    /// What the even side of each of those pieces has become. It spares a pass over the surfels at
    /// every merge.
    pub(crate) even_sides: Vec<PieceSide>,
}

impl BlockSurfels {
    /// Takes each surfel to store as its pointel's number, its axis and its far side, in any order.
    /// They must be all those across x and all anchors. Any others are kept as anchors too.
    ///
    /// `None` if one comes twice, or is not of the box or its pieces.
    pub(crate) fn from_list(
        pointels: PointelBox,
        mut surfels: Vec<(usize, usize, PieceSide)>,
        even_sides: Vec<PieceSide>,
    ) -> Option<Self> {
        surfels.sort_by_key(|&(pointel, axis, _)| (pointel, axis));
        let fits = |&(pointel, axis, side): &(usize, usize, PieceSide)| {
            pointel < pointels.count() && axis <= X && side.piece().index() < even_sides.len()
        };
        let is_repeated =
            surfels.windows(2).any(|pair| (pair[0].0, pair[0].1) == (pair[1].0, pair[1].1));
        if is_repeated || !surfels.iter().all(fits) {
            return None;
        }
        let across_x = surfels.iter().filter(|&&(_, axis, _)| axis == X).count();
        let mut writer =
            BlockSurfelsWriter::new(pointels, across_x, surfels.len() - across_x, even_sides.len());
        for (pointel, axis, side) in surfels {
            match axis {
                X => writer.push_across_x(pointel, side),
                _ => writer.push_anchor(pointel, axis, side),
            }
        }
        Some(Self { even_sides, ..writer.finish() })
    }

    /// The stored surfels across one axis in scan order, as their pointels' numbers and far sides.
    pub(crate) fn across(&self, axis: usize) -> impl Iterator<Item = (usize, PieceSide)> {
        let table = if axis == X { Table::AcrossX } else { Table::Anchors };
        let (places, entries) =
            (table.places_at_a_pointel(), self.tables[table as usize].entries_from(0));
        let wanted = entries.filter(move |(place, _)| axis == X || place % places == axis);
        wanted.map(move |(place, side)| (place / places, PieceSide::new(side)))
    }
}

/// Takes the surfels across x in scan order, and the anchors in scan order. Pointels are given by
/// their numbers in the box.
pub(crate) struct BlockSurfelsWriter {
    pointels: PointelBox,
    pieces: usize,
    across_x: SparseWriter,
    anchors: SparseWriter,
}

impl BlockSurfelsWriter {
    /// Takes how many there will be of each.
    pub(crate) fn new(
        pointels: PointelBox,
        across_x: usize,
        anchors: usize,
        pieces: usize,
    ) -> Self {
        let writer = |table: Table, entries| {
            SparseWriter::new(entries, pointels.count() * table.places_at_a_pointel(), 2 * pieces)
        };
        let (across_x, anchors) =
            (writer(Table::AcrossX, across_x), writer(Table::Anchors, anchors));
        Self { pointels, pieces, across_x, anchors }
    }

    #[inline(always)]
    pub(crate) fn push_across_x(&mut self, pointel: usize, far_side: PieceSide) {
        self.across_x.push(pointel, far_side.number());
    }

    #[inline(always)]
    pub(crate) fn push_anchor(&mut self, pointel: usize, axis: usize, far_side: PieceSide) {
        self.anchors.push(pointel * Table::Anchors.places_at_a_pointel() + axis, far_side.number());
    }

    pub(crate) fn finish(self) -> BlockSurfels {
        BlockSurfels {
            pointels: self.pointels,
            tables: [self.across_x.finish(), self.anchors.finish()],
            even_sides: (0..self.pieces).map(|piece| PieceId::new(piece).even_side()).collect(),
        }
    }
}
