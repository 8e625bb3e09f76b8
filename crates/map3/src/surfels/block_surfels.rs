//! The stored surfels of one scanned block.

use std::ops::Range;

use super::sparse::SparseTable;
use crate::grid::{AXES, X, Y};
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

/// Each stored surfel has its far side among the block's own pieces, which takes few bits.
#[derive(Clone, Debug)]
pub(crate) struct BlockSurfels {
    pub(crate) pointels: PointelBox,
    /// For each axis, at the numbers of their pointels. Those across z and y hold the anchors.
    pub(super) tables: [SparseTable; 3],
    /// What the even side of each of those pieces has become. It spares a pass over the surfels at
    /// every merge.
    pub(crate) even_sides: Vec<PieceSide>,
}

impl BlockSurfels {
    /// Takes a table for each axis, and the number of the block's pieces.
    pub(crate) fn new(pointels: PointelBox, tables: [SurfelTable; 3], pieces: usize) -> Self {
        let even_sides = PieceId::all().take(pieces).map(PieceId::even_side).collect();
        Self { pointels, tables: tables.map(|table| table.0), even_sides }
    }

    /// Takes each surfel to store as its pointel's number, its axis and its far side, in any order.
    /// They must be all those across x and all anchors. Any others are kept as anchors too.
    ///
    /// `None` if one comes twice, or is not of the box or its pieces.
    pub(crate) fn from_list(
        pointels: PointelBox,
        mut surfels: Vec<(usize, usize, PieceSide)>,
        even_sides: Vec<PieceSide>,
    ) -> Option<Self> {
        let place = |&(pointel, axis, _): &(usize, usize, PieceSide)| (axis, pointel);
        surfels.sort_by_key(place);
        let fits = |&(pointel, axis, side): &(usize, usize, PieceSide)| {
            pointel < pointels.count() && axis <= X && side.piece().index() < even_sides.len()
        };
        let is_repeated = surfels.windows(2).any(|pair| place(&pair[0]) == place(&pair[1]));
        if is_repeated || !surfels.iter().all(fits) {
            return None;
        }
        let tables = AXES.map(|axis| {
            let across = surfels.iter().filter(|surfel| surfel.1 == axis);
            let entries = across.map(|&(pointel, _, side)| (pointel, side));
            SurfelTable::new(pointels, even_sides.len(), entries.clone().count(), entries).0
        });
        Some(Self { pointels, tables, even_sides })
    }

    /// The stored surfels across one axis in scan order, as their pointels' numbers and far sides.
    pub(crate) fn across(&self, axis: usize) -> impl Iterator<Item = (usize, PieceSide)> {
        self.tables[axis].entries_from(0).map(|(pointel, side)| (pointel, PieceSide::new(side)))
    }
}

/// A block's stored surfels across one axis.
pub(crate) struct SurfelTable(SparseTable);

impl SurfelTable {
    /// Takes `count` surfels in scan order, as their pointels' numbers and their far sides.
    #[inline]
    pub(crate) fn new(
        pointels: PointelBox,
        pieces: usize,
        count: usize,
        surfels: impl Iterator<Item = (usize, PieceSide)> + Clone,
    ) -> Self {
        let entries = surfels.map(|(pointel, side)| (pointel, side.number()));
        Self(SparseTable::new(count, pointels.count(), 2 * pieces, entries))
    }
}
