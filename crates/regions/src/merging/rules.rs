//! The merges that every map has as methods.
//!
//! Each contracts the map's graph, and gives the relabelled runs to be scanned again. So no pixel
//! is painted, and the result is the very map that the edited image would give.

use dartmap_interpixel::LabelRuns;

use super::edit::{check_adjacent, finite_label};
use super::graph::RegionGraph;
use super::sieve::{Outcome, sieve};
use crate::{EditError, Frontier, Region, RegionId, RegionMap};

/// The image after `into` absorbs its neighbour `region`.
pub fn runs_merged<M: RegionMap + ?Sized>(
    map: &M,
    region: RegionId,
    into: RegionId,
) -> Result<LabelRuns, EditError> {
    let labels = map.partition().labels();
    let label = finite_label(labels, region).and(finite_label(labels, into))?;
    check_adjacent(region, into, Region { map, id: region }.neighbours().map(Region::id))?;
    let mut graph = RegionGraph::new(map);
    graph.relabel(region, label, &[into], |_, _| {});
    graph.label_runs(labels.sample_type())
}

/// The image after the regions that `is_absorbed` names are absorbed, all at once.
pub fn runs_merged_where<'m, M: RegionMap + ?Sized>(
    map: &'m M,
    mut is_absorbed: impl FnMut(Frontier<'m, M>) -> bool,
) -> Result<LabelRuns, EditError> {
    let (mut graph, labels) = (RegionGraph::new(map), map.partition().labels());
    let mut absorbed = vec![false; graph.region_count()];
    let inner = Frontier::all(map).filter(|frontier| !frontier.region().is_infinite());
    for side in inner.flat_map(|frontier| [frontier, frontier.opposite()]) {
        if is_absorbed(side) {
            absorbed[side.region().id().index()] = true;
            let [a, b] = [side.region(), side.across()].map(|region| graph.find(region.id()));
            if a != b {
                graph.relabel(a, finite_label(labels, b)?, &[b], |_, _| {});
            }
        }
    }
    for group in graph.groups().collect::<Vec<_>>() {
        let heir = graph.members(group).min_by_key(|member| (absorbed[member.index()], *member));
        graph.relabel(group, finite_label(labels, heir.unwrap_or(group))?, &[], |_, _| {});
    }
    graph.label_runs(labels.sample_type())
}

/// The image after the regions of fewer than `size` pixels are absorbed, one by one.
pub fn runs_merged_smaller_than<M: RegionMap + ?Sized>(
    map: &M,
    size: u64,
) -> Result<LabelRuns, EditError> {
    let mut graph = RegionGraph::new(map);
    sieve(
        &mut graph,
        |graph, group| graph.size(group) < size,
        |graph, group, label, fused| Outcome::Merged(graph.relabel(group, label, fused, |_, _| {})),
    );
    graph.label_runs(map.partition().labels().sample_type())
}
