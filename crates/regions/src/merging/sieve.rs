//! Merging by size.
//!
//! A group at least doubles when it is absorbed, so each frontier is read a logarithmic number of
//! times.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Deref;

use dartmap_interpixel::Label;

use super::graph::RegionGraph;
use crate::{RegionId, RegionMap};

/// What became of a merge that was proposed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It was made, and gave this group.
    Merged(RegionId),
    /// It was not made, but another may be.
    Refused,
    /// No further merge is wanted.
    Finished,
}

/// Proposes merges for the small groups, those of fewest pixels first.
///
/// `merge` gets a group, a label, and the group's neighbours with that label, as
/// [`RegionGraph::relabel`] takes them. The labels come in order of the finite neighbour that shares
/// most boundary. Both ties go to the lower number. A group for which all are refused gets another
/// turn after the others, if any of those merged.
pub fn sieve<M: Deref<Target: RegionMap>>(
    graph: &mut RegionGraph<M>,
    is_small: impl Fn(&RegionGraph<M>, RegionId) -> bool,
    mut merge: impl FnMut(&mut RegionGraph<M>, RegionId, Label, &[RegionId]) -> Outcome,
) {
    let entry = |graph: &RegionGraph<M>, group| {
        let is_queued = group != RegionId::INFINITE && is_small(graph, group);
        is_queued.then(|| Reverse((graph.size(group), graph.least_member(group), group)))
    };
    let mut queue: BinaryHeap<_> = graph.groups().filter_map(|id| entry(graph, id)).collect();
    let mut choices = Choices::default();
    while !queue.is_empty() {
        let (mut refused, mut has_merged) = (BinaryHeap::new(), false);
        'groups: while let Some(queued @ Reverse((queued_size, _, group))) = queue.pop() {
            dartmap_watch::checkpoint();
            if !graph.is_group(group) || graph.size(group) != queued_size {
                continue;
            }
            for (label, fused) in choices.of(graph, group) {
                match merge(graph, group, label, fused) {
                    Outcome::Merged(grown) => {
                        queue.extend(entry(graph, grown));
                        has_merged = true;
                        continue 'groups;
                    }
                    Outcome::Refused => {}
                    Outcome::Finished => return,
                }
            }
            refused.push(queued);
        }
        if has_merged {
            queue = refused;
        }
    }
}

/// The labels that a group can take. The buffers serve one group after another.
#[derive(Default)]
struct Choices {
    /// By label, and the best first within each.
    contacts: Vec<(Label, Preference, RegionId)>,
    /// The same neighbours alone.
    neighbours: Vec<RegionId>,
    /// Where the neighbours of each label start and end, the best label first.
    labels: Vec<(Preference, usize, usize)>,
}

/// The facets that are shared with a neighbour, and its least member. The least is the best.
type Preference = (Reverse<u64>, RegionId);

impl Choices {
    fn of<'c, M: Deref<Target: RegionMap>>(
        &'c mut self,
        graph: &RegionGraph<M>,
        group: RegionId,
    ) -> impl Iterator<Item = (Label, &'c [RegionId])> + use<'c, M> {
        self.contacts.clear();
        self.contacts.extend(graph.contacts(group).filter_map(|(other, shared)| {
            // Region 0 never absorbs, though it fuses with what takes the outside label.
            let shared = if other == RegionId::INFINITE { 0 } else { shared };
            Some((graph.label(other)?, (Reverse(shared), graph.least_member(other)), other))
        }));
        self.contacts.sort_unstable();
        self.neighbours.clear();
        self.labels.clear();
        for alike in self.contacts.chunk_by(|a, b| a.0 == b.0) {
            let (start, best @ (Reverse(shared), _)) = (self.neighbours.len(), alike[0].1);
            self.neighbours.extend(alike.iter().map(|&(_, _, other)| other));
            self.labels.extend((shared > 0).then_some((best, start, self.neighbours.len())));
        }
        self.labels.sort_unstable();
        let choice = |&(_, start, end): &(_, usize, usize)| {
            (self.contacts[start].0, &self.neighbours[start..end])
        };
        self.labels.iter().map(choice)
    }
}
