use std::ops::Range;

use dartmap_interpixel::plumbing::BoundaryPlanes;

use crate::grid::{X, Z};

/// A surfel's *rank* is its number in its block: plane by plane from x to z, and within a plane in
/// scan order.
///
/// A spare rank follows each plane, since a pointel with no surfel in it points past the last.
#[derive(Debug, Default)]
pub(super) struct Ranks {
    /// The first rank of each row, and after each plane its spare.
    starts: Vec<u32>,
    height: usize,
    rows: usize,
}

impl Ranks {
    pub(super) fn count(&mut self, planes: &BoundaryPlanes) {
        let [depth, height, _] = planes.shape();
        (self.height, self.rows) = (height, depth * height);
        self.starts.clear();
        for axis in (Z..=X).rev() {
            planes.count_rows(axis, &mut self.starts);
            self.starts.push(1);
        }
        let mut rank = 0;
        for entry in &mut self.starts {
            rank += std::mem::replace(entry, rank);
        }
    }

    /// The number of ranks, spares included.
    pub(super) fn len(&self) -> usize {
        self.plane(Z).end + 1
    }

    #[inline]
    pub(super) fn row(&self, axis: usize, z: usize, y: usize) -> Range<usize> {
        let row = self.first_row(axis) + z * self.height + y;
        self.starts[row] as usize..self.starts[row + 1] as usize
    }

    /// The first rank of each row of a slice, and then the end of the last.
    #[inline]
    pub(super) fn slice(&self, axis: usize, z: usize) -> &[u32] {
        &self.starts[self.first_row(axis) + z * self.height..][..=self.height]
    }

    pub(super) fn plane(&self, axis: usize) -> Range<usize> {
        let first = self.first_row(axis);
        self.starts[first] as usize..self.starts[first + self.rows] as usize
    }

    /// Where a plane begins in `starts`. That across x is first, so its ranks count from 0.
    #[inline]
    fn first_row(&self, axis: usize) -> usize {
        (X - axis) * (self.rows + 1)
    }
}
