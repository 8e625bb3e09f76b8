//! Builds a hierarchy by merging across the lowest contact, again and again.

use std::cmp::{Ordering, Reverse};

use dartmap_regions::RegionId;
use dartmap_regions::merging::Join;

use super::merger::{Graph, Merger};

/// A number that can be sorted by.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ordered(pub f64);

impl Ord for Ordered {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Ordered {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ordered {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ordered {}

/// The contacts between finite groups that may yet be merged across.
pub(super) trait Candidates {
    /// Takes out the lowest, with its height. It comes back if a join changes that contact.
    fn pop(&mut self, graph: &Graph<'_>) -> Option<(f64, [RegionId; 2])>;

    /// Two groups have joined, as part of a merge.
    fn joined(&mut self, graph: &Graph<'_>, join: Join);

    /// The merge is complete, and gave this group.
    fn merged(&mut self, graph: &Graph<'_>, group: RegionId);
}

/// Merges while the lowest contact is below a height, until this many joins are made.
///
/// The larger group absorbs. So whenever a group's contacts are searched for those that fuse, it at
/// least doubles.
pub(super) fn merge_lowest(
    graph: &mut Graph<'_>,
    merger: &mut Merger<'_>,
    candidates: &mut dyn Candidates,
    (below, most_joins): (f64, usize),
) {
    while merger.log.join_count() < most_joins
        && let Some((height, mut pair)) = candidates.pop(graph).filter(|lowest| lowest.0 < below)
    {
        pair.sort_by_key(|&group| (graph.size(group), Reverse(graph.least_member(group))));
        let is_kept = pair.iter().any(|&group| merger.is_kept(graph, group));
        let Some(label) = graph.label(pair[1]).filter(|_| !is_kept) else { continue };
        let mut fused = graph.neighbours_labelled(pair[0], label);
        fused.sort_by_key(|&other| other != pair[1]);
        let on_join = |graph: &Graph<'_>, join| candidates.joined(graph, join);
        if let Some(group) = merger.relabel(graph, (pair[0], label, &fused), height, on_join) {
            candidates.merged(graph, group);
        }
    }
}

/// The finite neighbours of a group.
pub(super) fn finite_neighbours(
    graph: &Graph<'_>,
    group: RegionId,
) -> impl Iterator<Item = RegionId> {
    graph.contacts(group).map(|(other, _)| other).filter(|&other| other != RegionId::INFINITE)
}
