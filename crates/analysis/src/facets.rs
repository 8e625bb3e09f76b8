//! The facets between pixels of different regions, found from the runs, a stretch at a time.

use dartmap_regions::model::Runs;
use dartmap_regions::{FrontierId, NoGeometry, RegionId, RegionMap};

use crate::rows::{Row, side_by_side};

/// Tells where each frontier lies. The runs cannot: two regions may share many frontiers.
pub trait FrontierFacets {
    /// Calls `visit` for each facet of a frontier, with the array axis that it lies across and its
    /// least pointel in array order.
    fn for_each_facet(
        &self,
        frontier: FrontierId,
        visit: &mut dyn FnMut(usize, &[usize]),
    ) -> Result<(), NoGeometry>;
}

/// Facets next to each other along x, with the same two regions. They lie on one frontier.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    /// The array axis that they lie across.
    pub(crate) axis: usize,
    pub(crate) count: usize,
    /// The row and the x of the pixel before the first facet, and of the pixel after it.
    pub(crate) pixels: [(usize, usize); 2],
    /// The regions before and after.
    pub(crate) regions: [RegionId; 2],
}

/// An image as the runs of its regions.
#[derive(Clone, Copy)]
pub(crate) struct Image<'m> {
    pub(crate) runs: &'m Runs,
    pub(crate) shape: &'m [usize],
}

impl<'m> Image<'m> {
    pub(crate) fn of(map: &'m dyn RegionMap) -> Result<Self, NoGeometry> {
        Ok(Self { runs: map.runs()?, shape: map.partition().shape() })
    }

    pub(crate) fn width(self) -> usize {
        self.shape[self.x_axis()]
    }

    fn x_axis(self) -> usize {
        self.shape.len() - 1
    }

    /// How many rows lie between neighbours along an axis other than x.
    pub(crate) fn stride(self, axis: usize) -> usize {
        self.shape[axis + 1..self.x_axis()].iter().product()
    }

    /// The facets between different regions within a row, and between it and the earlier rows.
    pub(crate) fn inner_stretches(self, row: Row<'_>, mut visit: impl FnMut(Stretch)) {
        let mut before = RegionId::INFINITE;
        for (x, after) in self.runs.changes(row.number) {
            if (1..self.width()).contains(&x) && before != after {
                visit(self.across_x(row, [x - 1, x], [before, after]));
            }
            before = after;
        }
        for axis in (0..self.x_axis()).filter(|&axis| row.index[axis] > 0) {
            let stretches = self.between(axis, [row.number - self.stride(axis), row.number]);
            stretches.filter(|one| one.regions[0] != one.regions[1]).for_each(&mut visit);
        }
    }

    /// The facets that lead from a row's pixels over the far end of an axis that wraps, also those
    /// with one region on both sides.
    pub(crate) fn wrapping_stretches(
        self,
        row: Row<'_>,
        wraps: &[bool],
        mut visit: impl FnMut(Stretch),
    ) {
        if wraps[self.x_axis()] {
            let ends = [self.width() - 1, 0];
            let region_at = |x| self.runs.row_within(row.number, x..x + 1).next();
            let regions = ends.map(|x| region_at(x).map_or(RegionId::INFINITE, |run| run.1));
            visit(self.across_x(row, ends, regions));
        }
        for (axis, &at) in row.index.iter().enumerate() {
            if wraps[axis] && at + 1 == self.shape[axis] {
                let first = row.number - at * self.stride(axis);
                self.between(axis, [row.number, first]).for_each(&mut visit);
            }
        }
    }

    fn across_x(self, row: Row<'_>, xs: [usize; 2], regions: [RegionId; 2]) -> Stretch {
        Stretch { axis: self.x_axis(), count: 1, pixels: xs.map(|x| (row.number, x)), regions }
    }

    fn between(self, axis: usize, rows: [usize; 2]) -> impl Iterator<Item = Stretch> {
        let stretches = side_by_side(rows.map(|row| (self.runs, row)), self.width());
        stretches.map(move |(xs, regions)| {
            let pixels = rows.map(|row| (row, xs.start));
            Stretch { axis, count: xs.len(), pixels, regions }
        })
    }
}
