//! The hierarchy by the difference of regions' means.
//!
//! A merge moves a mean, and so changes the height of all of a region's contacts. To spare a region
//! with very many, each contact is *held* by its heavier end, sorted by the mean of the other. The
//! holder's lowest contact is then next to its own mean in that order. A merge has only to file its
//! result again with the neighbours that are heavier, and those are few.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use dartmap_regions::RegionId;
use dartmap_regions::merging::Join;

use super::candidates::{Candidates, Ordered, finite_neighbours};
use super::merger::Graph;
use crate::intensity::Statistics;

#[derive(Clone, Default)]
struct Group {
    intensities: Statistics,
    /// As it was after the last complete merge.
    mean: f64,
    /// The neighbours whose contacts it holds, by their means.
    held: BTreeSet<(Ordered, RegionId)>,
    /// The neighbours that hold a contact with it.
    holders: BTreeSet<RegionId>,
}

pub(super) struct MeanQueue {
    groups: Vec<Group>,
    /// Each group's lowest contact, holder first, among outdated ones.
    heap: BinaryHeap<Reverse<(Ordered, [RegionId; 2])>>,
    /// The groups whose contact with the merge in progress is to be filed again.
    unfiled: Vec<RegionId>,
}

impl MeanQueue {
    /// Takes each region's intensities, from region 0.
    pub fn new(graph: &Graph<'_>, regions: Vec<Statistics>) -> Self {
        let group =
            |own: Statistics| Group { intensities: own, mean: own.mean(), ..Group::default() };
        let groups = regions.into_iter().map(group).collect();
        let mut queue = Self { groups, heap: BinaryHeap::new(), unfiled: Vec::new() };
        for group in graph.groups() {
            for other in finite_neighbours(graph, group).filter(|&other| other > group) {
                queue.file(graph, group, other);
            }
        }
        graph.groups().for_each(|group| queue.offer_lowest(group));
        queue
    }

    fn key(&self, group: RegionId) -> (Ordered, RegionId) {
        (Ordered(self.groups[group.index()].mean), group)
    }

    fn file(&mut self, graph: &Graph<'_>, a: RegionId, b: RegionId) {
        let (holder, other) = if graph.weight(a) >= graph.weight(b) { (a, b) } else { (b, a) };
        let key = self.key(other);
        if key.0.0.is_finite() {
            self.groups[holder.index()].held.insert(key);
            self.groups[other.index()].holders.insert(holder);
        }
    }

    fn unfile(&mut self, holder: RegionId, other: RegionId) {
        let key = self.key(other);
        self.groups[holder.index()].held.remove(&key);
        self.groups[other.index()].holders.remove(&holder);
    }

    fn lowest(&self, holder: RegionId) -> Option<(Ordered, [RegionId; 2])> {
        let Group { mean, held, .. } = &self.groups[holder.index()];
        let own = (Ordered(*mean), RegionId::INFINITE);
        let nearest = held.range(..own).next_back().into_iter().chain(held.range(own..).next());
        let contacts = nearest.map(|&(theirs, other)| ((theirs.0 - mean).abs(), [holder, other]));
        contacts
            .filter(|(height, _)| height.is_finite())
            .map(|(at, pair)| (Ordered(at), pair))
            .min()
    }

    fn offer_lowest(&mut self, holder: RegionId) {
        self.heap.extend(self.lowest(holder).map(Reverse));
    }
}

impl Candidates for MeanQueue {
    fn pop(&mut self, _: &Graph<'_>) -> Option<(f64, [RegionId; 2])> {
        loop {
            let Reverse(entry @ (Ordered(height), [holder, other])) = self.heap.pop()?;
            if self.lowest(holder) == Some(entry) {
                self.unfile(holder, other);
                self.offer_lowest(holder);
                return Some((height, [holder, other]));
            }
        }
    }

    fn joined(&mut self, graph: &Graph<'_>, Join { kept, gone, .. }: Join) {
        for (_, other) in std::mem::take(&mut self.groups[gone.index()].held) {
            self.unfile(gone, other);
        }
        for group in [kept, gone] {
            for holder in std::mem::take(&mut self.groups[group.index()].holders) {
                self.unfile(holder, group);
                self.unfiled.push(holder);
            }
        }
        self.unfiled.extend(finite_neighbours(graph, gone));
        let theirs = self.groups[gone.index()].intensities;
        let own = &mut self.groups[kept.index()].intensities;
        *own = own.pooled(&theirs);
    }

    fn merged(&mut self, graph: &Graph<'_>, group: RegionId) {
        let merged = &mut self.groups[group.index()];
        merged.mean = merged.intensities.mean();
        let mut unfiled = std::mem::take(&mut self.unfiled);
        unfiled.sort_unstable();
        unfiled.dedup();
        for other in unfiled.into_iter().filter(|&other| other != group && graph.is_group(other)) {
            if group != RegionId::INFINITE && !self.groups[other.index()].holders.contains(&group) {
                self.file(graph, group, other);
            }
            self.offer_lowest(other);
        }
        self.offer_lowest(group);
    }
}
