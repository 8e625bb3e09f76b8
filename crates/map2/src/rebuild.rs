//! Feeds the scan from runs or from curves, at a cost that follows the boundary alone.

use std::ops::Range;

use dartmap_interpixel::{Label, LabelRuns};
use dartmap_regions::building::{check_axes, check_count, inconsistent};
use dartmap_regions::model::Labels;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};

use crate::derived::changes_along;
use crate::extract::check_shape;
use crate::scan::{DOWN, LEFT, RIGHT, Scan, UP};
use crate::{Curve, Direction, Map2, PlaneMap, Pointel};

impl Map2 {
    /// The map of an image that is given as runs.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        let shape = check_axes(runs.shape())?;
        check_count("runs", runs.labels().len())?;
        // Each run is a region of its own, until the scan fuses those of one label.
        let labels = Labels::new(runs.sample_type(), runs.labels()).expect("runs fit their type");
        let (mut scan, mut ids) =
            (RunScan::new(shape, &labels, options)?, (1..).map(RegionId::new));
        for y in 0..runs.row_count() {
            scan.row(y, runs.row(y).map(|(xs, _)| xs).zip(&mut ids))?;
        }
        scan.finish()
    }

    /// The map with exactly these frontiers: for each in order, the curve of its even side, and
    /// the regions to the right and the left of that. `labels` are those of the regions from 1.
    ///
    /// Anything that is not the map of an image, numbered as always, is refused.
    fn from_curves<S: Iterator<Item = Direction> + Clone>(
        shape: [usize; 2],
        labels: &Labels,
        curves: impl Iterator<Item = (Curve<S>, [RegionId; 2])> + Clone,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let changes = curves.clone().flat_map(|(curve, regions)| changes_along(curve, regions));
        let map = Self::from_changes(shape, labels, changes.collect(), options)?;
        let mut found = map.sides().step_by(2).zip(map.partition.frontier_regions());
        for (number, (curve, regions)) in curves.enumerate() {
            let is_same = found.next().is_some_and(|(side, &between)| {
                between == regions && map.curve(side).linels().eq(curve.linels())
            });
            if !is_same {
                return Err(inconsistent(format!(
                    "curve {number} is not frontier {number} of an image"
                )));
            }
        }
        if found.len() > 0 || !map.partition.labels().iter().eq(labels.iter()) {
            return Err(inconsistent("the curves do not bound the regions that have labels"));
        }
        drop(found);
        Ok(map)
    }

    /// The explicit form of a map in any encoding. One whose curves and regions are not those of
    /// an image is refused.
    pub fn from_map(map: &impl PlaneMap) -> Result<Self, ExtractError> {
        let partition = map.partition();
        let shape = check_axes(partition.shape())?;
        let curves = map.sides().step_by(2).map(|side| map.curve(side));
        let curves = curves.zip(partition.frontier_regions().iter().copied());
        Self::from_curves(shape, partition.labels(), curves, &partition.options())
    }

    /// The topological map of the image that a map of any level paints.
    pub(crate) fn simplified(&self) -> Result<Self, ExtractError> {
        let edges = self.sides().step_by(2).zip(self.partition.frontier_regions());
        let changes = edges.flat_map(|(side, &regions)| changes_along(self.curve(side), regions));
        let (shape, options) = ([self.shape()[0], self.shape()[1]], self.partition.options());
        Self::from_changes(shape, self.partition.labels(), changes.collect(), &options)
    }

    /// Takes, in any order, the pixel east of each vertical linel and its region.
    fn from_changes(
        shape: [usize; 2],
        labels: &Labels,
        mut changes: Vec<(Pointel, RegionId)>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        changes.sort_unstable_by_key(|(at, _)| u64::from(at.y) << 32 | u64::from(at.x));
        let mut scan = RunScan::new(shape, labels, options)?;
        for row in changes.chunk_by(|a, b| a.0.y == b.0.y) {
            let runs =
                row.windows(2).map(|two| (two[0].0.x as usize..two[1].0.x as usize, two[0].1));
            scan.row(row[0].0.y as usize, runs)?;
        }
        scan.finish()
    }
}

/// Where a row's label changes. `None` is the frame, when that has no label.
#[derive(Clone, Copy)]
struct Change {
    x: usize,
    label: Option<Label>,
    id: RegionId,
}

struct RunScan<'a> {
    scan: Scan<3>,
    shape: [usize; 2],
    labels: &'a Labels,
    options: &'a ExtractOptions,
    /// The changes of the row before `y`.
    above: Vec<Change>,
    below: Vec<Change>,
    y: usize,
    covered: u64,
}

impl<'a> RunScan<'a> {
    fn new(
        shape: [usize; 2],
        labels: &'a Labels,
        options: &'a ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_shape(shape)?;
        let (above, below) = Default::default();
        Ok(Self { scan: Scan::new(), shape, labels, options, above, below, y: 0, covered: 0 })
    }

    /// Rows come in order, and those that have no run may be left out.
    fn row(
        &mut self,
        y: usize,
        runs: impl IntoIterator<Item = (Range<usize>, RegionId)>,
    ) -> Result<(), ExtractError> {
        let [height, width] = self.shape;
        if y >= height {
            return Err(inconsistent(format!("there is a row {y}, but the height is {height}")));
        }
        if y > self.y {
            self.scan_pointels()?;
            self.y = y;
        }
        let mut end = 0;
        for (xs, id) in runs {
            if xs.start < end || xs.is_empty() || xs.end > width {
                return Err(inconsistent(format!(
                    "run {xs:?} of row {y} is empty, out of order or beyond the width of {width}"
                )));
            }
            if id.index() > self.labels.len() {
                return Err(inconsistent(format!("region {id} in row {y} has no label")));
            }
            if xs.start > end {
                self.change(end, RegionId::INFINITE);
            }
            self.change(xs.start, id);
            self.covered += if id == RegionId::INFINITE { 0 } else { xs.len() as u64 };
            end = xs.end;
        }
        self.change(end, RegionId::INFINITE);
        self.scan_pointels()
    }

    fn change(&mut self, x: usize, id: RegionId) {
        let outside = self.options.outside;
        let label = self.labels.of_region(id).or(outside);
        if label != self.below.last().map_or(outside, |change| change.label) {
            self.below.push(Change { x, label, id });
        }
    }

    /// Scans the pointels between the two rows, and moves down.
    fn scan_pointels(&mut self) -> Result<(), ExtractError> {
        let (mut above, mut below) = (self.above.iter().peekable(), self.below.iter().peekable());
        let (mut a, mut c) = (self.options.outside, self.options.outside);
        while let Some(x) = above.peek().into_iter().chain(below.peek()).map(|at| at.x).min() {
            let (up, down) = (above.next_if(|at| at.x == x), below.next_if(|at| at.x == x));
            let (b, d) = (up.map_or(a, |at| at.label), down.map_or(c, |at| at.label));
            let linels = [(a, b, UP), (a, c, LEFT), (c, d, DOWN), (b, d, RIGHT)];
            let linels = linels.into_iter().map(|(p, q, linel)| u8::from(p != q) * linel).sum();
            let id = down.map_or(0, |at| at.id.number().into());
            self.scan.visit(Pointel::new(x as u32, self.y as u32), linels, &|_| id);
            (a, c) = (b, d);
        }
        std::mem::swap(&mut self.above, &mut self.below);
        self.below.clear();
        self.y += 1;
        self.scan.end_row()
    }

    fn finish(mut self) -> Result<Map2, ExtractError> {
        let (outside, pixels) = (self.options.outside, self.shape[0] as u64 * self.shape[1] as u64);
        if outside.is_none() && self.covered != pixels {
            let bare = pixels - self.covered;
            return Err(inconsistent(format!(
                "{bare} pixels have no region, and there is no outside label"
            )));
        }
        self.scan_pointels()?;
        let label_of = |id: u64| {
            self.labels.of_region(RegionId::new(id as u32)).or(outside).unwrap_or_default()
        };
        self.scan.finish(self.shape, self.labels.sample_type(), label_of, self.options)
    }
}

#[cfg(test)]
mod tests {
    use dartmap_testkit::strategies::{images, seeded};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn one_changed_detail_of_the_curves_is_refused(
            labels in images([1..=6, 1..=6]),
            which: prop::sample::Index,
            detail in 0..6,
        ) {
            let map = Map2::extract(labels.view())?;
            let frontiers = map.sides().step_by(2).zip(map.partition.frontier_regions());
            let mut curves: Vec<(Pointel, Vec<Direction>, [RegionId; 2])> = frontiers
                .map(|(side, &regions)| (map.curve(side).start(), map.curve(side).steps().collect(), regions))
                .collect();
            let at = which.index(curves.len());
            match detail {
                0 => curves[at].0.x += 7,
                1 => curves[at].0.y = u32::MAX,
                2 => curves[at].1[0] = curves[at].1[0].turned(1),
                3 => curves[at].2.reverse(),
                4 => curves.push(curves[at].clone()),
                _ => drop(curves.remove(at)),
            }
            let curves = curves.iter().map(|(start, steps, regions)| (Curve::new(*start, steps.clone()), *regions));
            let (shape, options) = (labels.dim().into(), ExtractOptions::default());
            prop_assert!(Map2::from_curves(shape, map.partition.labels(), curves, &options).is_err());
        }
    }
}
