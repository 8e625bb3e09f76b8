use std::fmt::Debug;

use dartmap_interpixel::{Label, Sample};
use dartmap_regions::plumbing::Runs;
use dartmap_regions::{Frontier, Junction, JunctionKind, Region, RegionId, RegionMap, Summary};
use ndarray::{AsArray, Dimension, IxDyn};

use crate::{Census, FrontierFacts, RegionFacts};

/// Asserts that all that a map says agrees with the [`Census`] of its labels, numbering included,
/// and that it paints them back.
///
/// It passes over what the map does not offer (Betti numbers, junctions, geometry, a count that
/// is `None`) and over `darts`, so it suits every level and encoding.
#[track_caller]
pub fn assert_matches<'a, T: Sample, D: Dimension>(
    map: &dyn RegionMap,
    labels: impl AsArray<'a, T, D>,
    outside: Option<Label>,
) {
    compare(map, labels.into().into_dyn(), outside, false);
}

/// The same as [`assert_matches`], for a top-level map that must offer everything.
#[track_caller]
pub fn assert_complete<'a, T: Sample, D: Dimension>(
    map: &dyn RegionMap,
    labels: impl AsArray<'a, T, D>,
    outside: Option<Label>,
) {
    compare(map, labels.into().into_dyn(), outside, true);
}

#[track_caller]
fn compare<T: Sample>(
    map: &dyn RegionMap,
    labels: ndarray::ArrayView<'_, T, IxDyn>,
    outside: Option<Label>,
    is_strict: bool,
) {
    let census = Census::of(&labels, outside);
    let in_scan_order: Vec<Label> = labels.iter().map(|&sample| sample.into()).collect();
    if let Err(fault) = (Comparison { map, census, is_strict }).run(&in_scan_order, outside) {
        panic!("{fault}\nwith outside = {outside:?} on\n{labels:?}");
    }
}

type Verdict = Result<(), String>;

fn same<T: PartialEq + Debug>(what: impl Debug, found: T, expected: T) -> Verdict {
    match found == expected {
        true => Ok(()),
        false => Err(format!("{what:?} differs\n   map: {found:?}\ncensus: {expected:?}")),
    }
}

struct Comparison<'m> {
    map: &'m dyn RegionMap,
    census: Census,
    is_strict: bool,
}

impl Comparison<'_> {
    fn run(&self, labels: &[Label], outside: Option<Label>) -> Verdict {
        same("the partition's validity", self.map.partition().validate(), Ok(()))?;
        same("the outside label", self.map.partition().outside(), outside)?;
        self.summary()?;
        self.frontiers()?;
        self.regions()?;
        self.junctions()?;
        match self.map.runs() {
            Ok(runs) => self.pixels(runs, labels),
            Err(error) if self.is_strict => Err(error.to_string()),
            Err(_) => Ok(()),
        }
    }

    /// What the map says, or, where it may be silent and is, what the census says.
    fn or_excused<T>(&self, found: Option<T>, expected: Option<T>) -> Option<T> {
        if self.is_strict { found } else { found.or(expected) }
    }

    fn summary(&self) -> Verdict {
        let (mut found, expected) = (self.map.summary(), &self.census.summary);
        let optional: [fn(&mut Summary) -> &mut Option<usize>; 8] = [
            |summary| &mut summary.vertices,
            |summary| &mut summary.edges,
            |summary| &mut summary.closed_edges,
            |summary| &mut summary.holes,
            |summary| &mut summary.face_borders,
            |summary| &mut summary.face_genus,
            |summary| &mut summary.tunnels,
            |summary| &mut summary.cavities,
        ];
        for count in optional {
            *count(&mut found) = self.or_excused(*count(&mut found), *count(&mut expected.clone()));
        }
        if !self.is_strict || expected.darts.is_none() {
            found.darts = expected.darts;
        }
        found.bytes = 0;
        same("the summary", &found, expected)
    }

    fn frontiers(&self) -> Verdict {
        let all = Frontier::all(self.map);
        same("the number of frontiers", all.len(), self.census.frontiers.len())?;
        for (frontier, expected) in all.zip(&self.census.frontiers) {
            let id = frontier.id();
            let found = FrontierFacts {
                regions: id.sides().map(|side| self.map.partition().region_on(side).index()),
                facets: self.map.measures().facets(id).to_vec(),
                is_closed: frontier.is_closed(),
                borders_and_genus: self
                    .or_excused(self.map.borders_and_genus(id), expected.borders_and_genus),
            };
            same(id, &found, expected)?;
        }
        Ok(())
    }

    fn regions(&self) -> Verdict {
        let (all, partition) = (Region::all(self.map), self.map.partition());
        same("the number of regions", all.len(), self.census.regions.len())?;
        for (region, expected) in all.zip(&self.census.regions) {
            let id = region.id();
            let betti = |(k, &number)| self.or_excused(self.map.betti(id, k), Some(number));
            let found = RegionFacts {
                label: region.label().unwrap(),
                size: region.size(),
                spread: self.map.measures().spread(id).collect(),
                parent: partition.parent(id).index(),
                enclosed_by: partition.enclosed_by(id).index(),
                neighbours: region.neighbours().map(|other| other.id().index()).collect(),
                betti: (1..).zip(&expected.betti).filter_map(betti).collect(),
            };
            same(id, &found, expected)?;
        }
        Ok(())
    }

    fn junctions(&self) -> Verdict {
        let dimension = self.census.summary.dimension;
        let Some(found) = self.map.junctions() else {
            let is_required = self.is_strict && (2..=3).contains(&dimension);
            return same("whether junctions are listed", false, is_required);
        };
        let found: Vec<Junction> = found.collect();
        same("the number of junctions", found.len(), self.census.junctions.len())?;
        for (mut found, mut expected) in found.into_iter().zip(self.census.junctions.clone()) {
            for junction in [&mut found, &mut expected] {
                if junction.kind == JunctionKind::Edge {
                    let backwards: Vec<_> = junction.regions.iter().rev().copied().collect();
                    junction.regions = least_turn(&junction.regions).min(least_turn(&backwards));
                } else if dimension == 2 {
                    junction.regions = least_turn(&junction.regions);
                }
            }
            same("a junction", found, expected)?;
        }
        Ok(())
    }

    fn pixels(&self, runs: &Runs, labels: &[Label]) -> Verdict {
        for (index, &region) in self.census.region_image.indexed_iter() {
            let found = runs.region_at(index.slice()).map(RegionId::index);
            same(("the region at", index.slice()), found, Some(region))?;
        }
        let painted = runs.paint(self.map.partition()).expect("the labels fit in memory");
        same("the painted shape", painted.shape(), self.census.region_image.shape())?;
        same("the painted image", &painted.labels().collect::<Vec<_>>()[..], labels)
    }
}

/// A cycle has no first item, so cycles are compared by their least rotations.
fn least_turn(cycle: &[RegionId]) -> Vec<RegionId> {
    (0..cycle.len()).map(|k| [&cycle[k..], &cycle[..k]].concat()).min().unwrap_or_default()
}
