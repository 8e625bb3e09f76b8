//! Edits made pixel by pixel, straight from their definitions.

use std::fmt::Debug;

use dartmap_interpixel::Label;
use dartmap_regions::{EditError, Frontier, RegionMap};
use ndarray::{Array, Dimension};

use crate::Census;

/// The image after its regions of fewer than `size` pixels are merged, with a new census each time.
pub fn merged_smaller_than<D: Dimension>(
    labels: &Array<u8, D>,
    outside: Option<Label>,
    size: u64,
) -> Array<u8, D> {
    let mut labels = labels.clone();
    loop {
        let census = Census::of(&labels, outside);
        let can_merge = |&region: &usize| {
            let facts = &census.regions[region - 1];
            facts.size < size && facts.neighbours != [0]
        };
        let candidates = (1..=census.regions.len()).filter(can_merge);
        let Some(region) = candidates.min_by_key(|&k| census.regions[k - 1].size) else {
            return labels;
        };
        let shared = |other: &&usize| -> u64 {
            let pairs = [[region, **other], [**other, region]];
            let between = census.frontiers.iter().filter(|one| pairs.contains(&one.regions));
            between.flat_map(|frontier| &frontier.facets).sum()
        };
        let finite = census.regions[region - 1].neighbours.iter().filter(|&&other| other > 0);
        let label = census.regions[finite.rev().max_by_key(shared).unwrap() - 1].label;
        for (sample, _) in labels.iter_mut().zip(&census.region_image).filter(|at| *at.1 == region)
        {
            *sample = label.to().unwrap();
        }
    }
}

/// The image after each finite region `a` is absorbed by each neighbour `b` with `is_absorbed(a, b)`.
fn merged_where<D: Dimension>(
    labels: &Array<u8, D>,
    outside: Option<Label>,
    is_absorbed: impl Fn(usize, usize) -> bool,
) -> Array<u8, D> {
    let census = Census::of(labels, outside);
    let pairs = census.frontiers.iter().map(|one| one.regions).flat_map(|[a, b]| [[a, b], [b, a]]);
    let pairs: Vec<_> = pairs.filter(|&[a, b]| a > 0 && b > 0 && is_absorbed(a, b)).collect();
    // The least of these spreads through each group.
    let rank = |region| (pairs.iter().any(|pair| pair[0] == region), region);
    let mut heirs: Vec<_> = (0..=census.regions.len()).map(rank).collect();
    while let Some(&[a, b]) = pairs.iter().find(|&&[a, b]| heirs[a] != heirs[b]) {
        [heirs[a], heirs[b]] = [heirs[a].min(heirs[b]); 2];
    }
    let mut labels = labels.clone();
    for (sample, &region) in labels.iter_mut().zip(&census.region_image).filter(|at| *at.1 > 0) {
        *sample = census.regions[heirs[region].1 - 1].label.to().unwrap();
    }
    labels
}

/// Says whether the region across a frontier absorbs the one from which that is seen.
pub type Rule<'a, M> = &'a dyn Fn(Frontier<'_, M>) -> bool;

/// Asserts that a map merges by the size `n`, and by a rule that depends on `n`, as its pixels do.
#[track_caller]
pub fn assert_merges<D: Dimension, M: RegionMap + PartialEq + Debug>(
    (labels, outside, n): (Array<u8, D>, Option<Label>, usize),
    map_of: impl Fn(&Array<u8, D>, Option<Label>) -> M,
    by_size: impl Fn(&M, u64) -> Result<M, EditError>,
    by_rule: impl Fn(&M, Rule<'_, M>) -> Result<M, EditError>,
) {
    let map = map_of(&labels, outside);
    let expected = map_of(&merged_smaller_than(&labels, outside, n as u64), outside);
    assert_eq!(by_size(&map, n as u64).unwrap(), expected);

    let rule = |a: usize, b: usize| (3 * a + b).is_multiple_of(n);
    let merged = by_rule(&map, &|at| rule(at.region().id().index(), at.across().id().index()));
    assert_eq!(merged.unwrap(), map_of(&merged_where(&labels, outside, rule), outside));
}
