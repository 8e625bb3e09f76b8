//! The one mechanism that contracts regions: an adjacency graph that lies over a map.
//!
//! It stores only the contacts that differ from the map's, so it costs next to nothing to make.
//! When two groups join, the contacts of the lighter are added to the heavier. Nothing is deleted:
//! readers skip the contacts with a group that is gone, and an undo has little to put back.

use std::collections::BTreeMap;
use std::ops::Deref;

use dartmap_interpixel::{BadRuns, Label, LabelRuns, SampleType};

use super::edit::relabelled_runs;
use super::journal::{Change, Changes, Node};
use crate::{NoGeometry, Region, RegionId, RegionMap};

/// Stands for the size of a contact that the map has, and a split took away.
const REMOVED: u64 = u64::MAX;

/// The regions of a map, joined into *groups*, and the contacts between those.
///
/// A group is known by one of its members, which [`find`](Self::find) gives. Region 0 always stands
/// for its own. Methods panic on an id beyond the last, and take groups unless they say otherwise.
#[derive(Clone, Debug)]
pub struct RegionGraph<M> {
    map: M,
    nodes: Vec<Node>,
    /// For each group, the sizes of the contacts that are not as in the map.
    changed_contacts: Vec<BTreeMap<RegionId, u64>>,
    journal: Option<Changes>,
}

/// Two groups that have just become one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Join {
    /// The one that now stands for both.
    pub kept: RegionId,
    /// The other.
    pub gone: RegionId,
}

impl<M: Deref<Target: RegionMap>> RegionGraph<M> {
    /// A group for each region.
    pub fn new(map: M) -> Self {
        let (partition, measures) = (map.partition(), map.measures());
        let node = |id| {
            let (label, degree) = (partition.label(id), partition.sides_of(id).len());
            Node::alone(id, label.unwrap_or_default(), measures.size(id), degree)
        };
        let ids = (0..=partition.region_count() as u32).map(RegionId::new);
        let nodes: Vec<_> = ids.map(node).collect();
        Self { changed_contacts: vec![BTreeMap::new(); nodes.len()], nodes, map, journal: None }
    }

    /// The map below.
    pub fn map(&self) -> &M {
        &self.map
    }

    /// The number of regions, with region 0 and those that were added.
    pub fn region_count(&self) -> usize {
        self.nodes.len()
    }

    /// The finite groups.
    pub fn groups(&self) -> impl Iterator<Item = RegionId> + Clone {
        let nodes = (0..).map(RegionId::new).zip(&self.nodes).skip(1);
        nodes.filter(|(id, node)| node.holder == *id).map(|(id, _)| id)
    }

    /// Whether a region stands for a group.
    pub fn is_group(&self, region: RegionId) -> bool {
        self.node(region).holder == region
    }

    /// The group that holds a region. The weight doubles at each step, so there are few.
    pub fn find(&self, mut region: RegionId) -> RegionId {
        while !self.is_group(region) {
            region = self.node(region).holder;
        }
        region
    }

    /// A group's regions.
    pub fn members(&self, group: RegionId) -> impl Iterator<Item = RegionId> {
        let next = move |&member: &RegionId| Some(self.node(member).next_member);
        std::iter::successors(Some(group), move |member| next(member).filter(|&id| id != group))
    }

    /// A group's label. That of region 0 is the outside label, if there is one.
    pub fn label(&self, group: RegionId) -> Option<Label> {
        match group {
            RegionId::INFINITE => self.map.partition().outside(),
            _ => Some(self.node(group).label),
        }
    }

    /// A group's number of pixels. Region 0 has none.
    pub fn size(&self, group: RegionId) -> u64 {
        if group == RegionId::INFINITE { 0 } else { self.node(group).size }
    }

    /// The member that absorbed the others.
    pub fn absorber(&self, group: RegionId) -> RegionId {
        self.node(group).absorber
    }

    /// The lowest member. Groups compare by it as their numbers would in a fresh map.
    pub fn least_member(&self, group: RegionId) -> RegionId {
        self.node(group).least_member
    }

    /// The number of a group's members and of their frontiers: about what it costs to go through it.
    pub fn weight(&self, group: RegionId) -> u64 {
        self.node(group).weight
    }

    /// The number of facets between two groups. `None` if they are not neighbours.
    pub fn contact(&self, a: RegionId, b: RegionId) -> Option<u64> {
        let (near, far) = if self.weight(a) <= self.weight(b) { (a, b) } else { (b, a) };
        if let Some(&size) = self.changed_contacts[near.index()].get(&far) {
            return (size != REMOVED).then_some(size);
        }
        let shared = Region { map: &*self.map, id: near }.frontiers_with(far);
        shared.map(|frontier| frontier.size()).reduce(|total, size| total + size)
    }

    /// Each neighbour of a group, with the number of facets between them, in no useful order.
    pub fn contacts(&self, group: RegionId) -> impl Iterator<Item = (RegionId, u64)> {
        let (partition, measures) = (self.map.partition(), self.map.measures());
        let changed = &self.changed_contacts[group.index()];
        let across = |side: crate::Side| partition.region_on(side.opposite());
        let by_neighbour = partition.sides_of(group).chunk_by(move |&a, &b| across(a) == across(b));
        let unchanged = by_neighbour.filter_map(move |sides| {
            let other = across(sides[0]);
            let facets = sides.iter().flat_map(|side| measures.facets(side.frontier()));
            (self.is_group(other) && !changed.contains_key(&other)).then(|| (other, facets.sum()))
        });
        let changed = changed.iter().map(|(&other, &size)| (other, size));
        unchanged.chain(changed.filter(|&(other, size)| size != REMOVED && self.is_group(other)))
    }

    /// The neighbours that a group would fuse with if it took this label, ascending.
    pub fn neighbours_labelled(&self, group: RegionId, label: Label) -> Vec<RegionId> {
        let neighbours = self.contacts(group).map(|(other, _)| other);
        let mut found: Vec<_> = neighbours.filter(|&id| self.label(id) == Some(label)).collect();
        found.sort_unstable();
        found
    }

    /// Gives a group a label, and joins it to the neighbours `fused` that have it. The first of
    /// them is the absorber. Gives the group that results.
    ///
    /// `on_join` is called after each join, and can still list the contacts of the group that went.
    pub fn relabel(
        &mut self,
        mut group: RegionId,
        label: Label,
        fused: &[RegionId],
        mut on_join: impl FnMut(&Self, Join),
    ) -> RegionId {
        let absorber = self.absorber(fused.first().copied().unwrap_or(group));
        for &other in fused {
            let join = self.join(group, other);
            on_join(self, join);
            if self.journal.is_none() {
                self.changed_contacts[join.gone.index()].clear();
            }
            group = join.kept;
        }
        if group != RegionId::INFINITE {
            self.set_node(group, Node { label, absorber, ..*self.node(group) });
        }
        group
    }

    fn join(&mut self, a: RegionId, b: RegionId) -> Join {
        let rank = |id: RegionId| (id == RegionId::INFINITE, self.weight(id));
        let (kept, gone) = if rank(a) > rank(b) { (a, b) } else { (b, a) };
        let moved: Vec<_> = self.contacts(gone).filter(|&(other, _)| other != kept).collect();
        for (other, size) in moved {
            let pooled = size + self.contact(kept, other).unwrap_or(0);
            self.set_contact(kept, other, Some(pooled));
        }
        let (heavier, lighter) = (*self.node(kept), *self.node(gone));
        self.set_node(kept, heavier.with_members_of(&lighter));
        self.set_node(gone, Node { holder: kept, next_member: heavier.next_member, ..lighter });
        Join { kept, gone }
    }

    /// Adds a region with no contacts, as a group of its own. The caller keeps their number below
    /// `u32::MAX`.
    pub fn add_region(&mut self, label: Label, size: u64, degree: usize) -> RegionId {
        let id = RegionId::new(self.nodes.len() as u32);
        self.set_node(id, Node::alone(id, label, size, degree));
        id
    }

    /// Sets a group's number of pixels.
    pub fn set_size(&mut self, group: RegionId, size: u64) {
        self.set_node(group, Node { size, ..*self.node(group) });
    }

    /// Sets the number of facets between two groups. With `Some(0)` they are neighbours that share
    /// none, and with `None` they are no neighbours.
    pub fn set_contact(&mut self, a: RegionId, b: RegionId, size: Option<u64>) {
        self.apply(Change::Contact([a, b], Some(size.unwrap_or(REMOVED))));
    }

    /// Starts to note every change, so that it can be undone.
    pub fn start_recording(&mut self) {
        self.journal = Some(Changes::default());
    }

    /// What undoes the changes since recording started, or since this was last called.
    pub fn take_changes(&mut self) -> Changes {
        self.journal.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// Undoes the latest changes that were taken, and gives what makes them again.
    pub fn revert(&mut self, changes: Changes) -> Changes {
        Changes(changes.0.into_iter().rev().map(|change| self.swap(change)).collect())
    }

    /// The map's image with each region in the label of its group.
    pub fn label_runs<E>(&self, sample_type: SampleType) -> Result<LabelRuns, E>
    where
        E: From<NoGeometry> + From<BadRuns>,
    {
        let labels = self.labels();
        relabelled_runs(&*self.map, sample_type, |region| labels[region.index()])
    }

    /// For each region from 0, the label of its group.
    pub fn labels(&self) -> Vec<Label> {
        let regions = (0..self.nodes.len() as u32).map(RegionId::new);
        regions.map(|region| self.label(self.find(region)).unwrap_or_default()).collect()
    }

    fn node(&self, region: RegionId) -> &Node {
        &self.nodes[region.index()]
    }

    fn set_node(&mut self, region: RegionId, node: Node) {
        self.apply(Change::Node(region, Some(node)));
    }

    fn apply(&mut self, change: Change) {
        let inverse = self.swap(change);
        if let Some(journal) = &mut self.journal {
            journal.0.push(inverse);
        }
    }

    /// Makes a change, and gives its inverse.
    fn swap(&mut self, change: Change) -> Change {
        match change {
            Change::Node(id, None) => {
                self.changed_contacts.pop();
                Change::Node(id, self.nodes.pop())
            }
            Change::Node(id, Some(node)) if id.index() == self.nodes.len() => {
                self.changed_contacts.push(BTreeMap::new());
                self.nodes.push(node);
                Change::Node(id, None)
            }
            Change::Node(id, Some(node)) => {
                Change::Node(id, Some(std::mem::replace(&mut self.nodes[id.index()], node)))
            }
            Change::Contact([a, b], size) => {
                let [old, _] = [(a, b), (b, a)].map(|(near, far)| match size {
                    Some(size) => self.changed_contacts[near.index()].insert(far, size),
                    None => self.changed_contacts[near.index()].remove(&far),
                });
                Change::Contact([a, b], old)
            }
        }
    }
}
