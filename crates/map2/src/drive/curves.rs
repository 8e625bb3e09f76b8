//! Feeds the scan from the curves of a map, by the runs that they part.

use dartmap_regions::building::{check_axes, inconsistent};
use dartmap_regions::model::Labels;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};

use super::runs::{RunImage, RunRow};
use crate::derived::changes_along;
use crate::{Curve, Direction, Map2, PlaneMap, Pointel};

impl Map2 {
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
        let rows: Vec<_> = changes.chunk_by(|a, b| a.0.y == b.0.y).collect();
        let image = RunImage { shape, sample_type: labels.sample_type(), options };
        image.scan(rows.len(), changes.len(), &|k, row: &mut RunRow| {
            let y = rows[k][0].0.y as usize;
            row.start(y)?;
            rows[k].windows(2).try_for_each(|two| {
                let (xs, id) = (two[0].0.x as usize..two[1].0.x as usize, two[0].1);
                if id.index() > labels.len() {
                    return Err(inconsistent(format!("region {id} in row {y} has no label")));
                }
                row.push(xs, labels.of_region(id))
            })
        })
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
