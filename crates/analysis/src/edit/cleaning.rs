//! The rules that clean an image: small regions go, and enclosed ones are filled.

use dartmap_interpixel::LabelRuns;
use dartmap_regions::merging::{Outcome, sieve};
use dartmap_regions::{EditError, RegionId, RegionMap};

use super::error::MergeError;
use super::labels::LabelRange;
use super::merger::{Graph, Merger};
use super::options::MergeOptions;
use super::threshold::Threshold;
use crate::ObjectOptions;
use crate::touches::Touches;

/// The image after its small regions, or small objects, are merged.
pub(super) fn without_small(
    map: &dyn RegionMap,
    options: &MergeOptions,
) -> Result<LabelRuns, MergeError> {
    let (mut graph, mut merger) = (Graph::new(map), Merger::new(map, options)?);
    let mut range = LabelRange::of(map.partition());
    if options.connectivity.is_some() {
        let objects = ObjectOptions::default().with_connectivity(options.connectivity);
        join_objects(&mut graph, Touches::of(map, &objects)?.diagonal);
        merger.expect_objects(map);
    }
    let threshold = Threshold::of(map, &mut graph, options).map_err(EditError::from)?;
    if let Some(label) = options.into {
        range = range.with(label)?;
        let mut small: Vec<_> =
            graph.groups().filter(|&group| threshold.is_small(&graph, group)).collect();
        small.retain(|&group| graph.label(group) != Some(label) && !merger.is_kept(&graph, group));
        small.sort_unstable_by_key(|&group| (graph.size(group), graph.least_member(group)));
        for group in small {
            let fused = graph.neighbours_labelled(group, label);
            merger.relabel(&mut graph, (group, label, &fused), 0.0, |_, _| {});
        }
    } else {
        merge_smallest(&mut graph, &mut merger, &threshold, usize::MAX);
    }
    Ok(graph.label_runs::<EditError>(range.sample_type)?)
}

/// Merges the small groups, each at the height of its size, until this many joins are made.
pub(super) fn merge_smallest(
    graph: &mut Graph<'_>,
    merger: &mut Merger<'_>,
    threshold: &Threshold,
    most_joins: usize,
) {
    let is_small = |graph: &Graph<'_>, group| threshold.is_small(graph, group);
    sieve(graph, is_small, |graph, group, label, fused| {
        if merger.log.join_count() >= most_joins {
            return Outcome::Finished;
        }
        if merger.is_kept(graph, group) || merger.is_kept(graph, fused[0]) {
            return Outcome::Refused;
        }
        let height = graph.size(group) as f64;
        let merged = merger.relabel(graph, (group, label, fused), height, |_, _| {});
        merged
            .inspect(|&grown| threshold.pool(grown, group, fused))
            .map_or(Outcome::Refused, Outcome::Merged)
    });
}

/// The image after each enclosed region of the labels to fill takes the label around it.
pub(super) fn filled(map: &dyn RegionMap, options: &MergeOptions) -> Result<LabelRuns, EditError> {
    let (mut graph, mut merger) = (Graph::new(map), Merger::new(map, options)?);
    let partition = map.partition();
    // What encloses a region comes before it, and so already has its last label.
    for (region, label) in (1..).map(RegionId::new).zip(partition.labels().iter()) {
        if !options.fill.contains(&label) {
            continue;
        }
        let (group, around) = (graph.find(region), partition.enclosed_by(region));
        let filler = graph.find(around);
        let Some(filling) = graph.label(filler).filter(|_| around != RegionId::INFINITE) else {
            continue;
        };
        if graph.label(group) != Some(filling) && !merger.is_kept(&graph, filler) {
            let fused = graph.neighbours_labelled(group, filling);
            merger.relabel(&mut graph, (group, filling, &fused), 0.0, |_, _| {});
        }
    }
    graph.label_runs(partition.labels().sample_type())
}

/// Makes neighbours of the regions that touch only diagonally, and a group of each object.
fn join_objects(graph: &mut Graph<'_>, diagonal_pairs: Vec<[RegionId; 2]>) {
    for pair in diagonal_pairs {
        let [a, b] = pair.map(|region| graph.find(region));
        match graph.label(a) {
            _ if a == b => {}
            Some(label) if graph.label(b) == Some(label) => {
                graph.relabel(a, label, &[b], |_, _| {});
            }
            _ if graph.contact(a, b).is_none() => graph.set_contact(a, b, Some(0)),
            _ => {}
        }
    }
}
