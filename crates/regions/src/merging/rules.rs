//! The rules of merging.
//!
//! Each works out a new label for every region, and gives the relabelled runs to be scanned again.
//! So no pixel is painted, and the result is the very map that the edited image would give.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dartmap_interpixel::LabelRuns;

use super::edit::{check_adjacent, finite_label, relabelled_runs};
use crate::containers::UnionFind;
use crate::{EditError, Frontier, Region, RegionId, RegionMap};

/// The image after `into` absorbs its neighbour `region`.
pub fn runs_merged<M: RegionMap + ?Sized>(
    map: &M,
    region: RegionId,
    into: RegionId,
) -> Result<LabelRuns, EditError> {
    let labels = map.partition().labels();
    finite_label(labels, region).and(finite_label(labels, into))?;
    check_adjacent(region, into, Region { map, id: region }.neighbours().map(Region::id))?;
    relabelled_runs(map, |id| if id == region { into } else { id })
}

/// The image after the regions that `is_absorbed` names are absorbed, all at once.
pub fn runs_merged_where<'m, M: RegionMap + ?Sized>(
    map: &'m M,
    mut is_absorbed: impl FnMut(Frontier<'m, M>) -> bool,
) -> Result<LabelRuns, EditError> {
    let count = map.partition().region_count() as u32 + 1;
    let (mut groups, mut absorbed) = (UnionFind::new(count), vec![false; count as usize]);
    let inner = Frontier::all(map).filter(|frontier| !frontier.region().is_infinite());
    for side in inner.flat_map(|frontier| [frontier, frontier.opposite()]) {
        if is_absorbed(side) {
            absorbed[side.region().id().index()] = true;
            groups.union(side.region().id().number(), side.across().id().number());
        }
    }
    let mut heirs: Vec<u32> = (0..count).collect();
    for region in (0..count).rev().filter(|&region| !absorbed[region as usize]) {
        heirs[groups.find(region) as usize] = region;
    }
    relabelled_runs(map, |id| RegionId::new(heirs[groups.find(id.number()) as usize]))
}

/// The image after the regions of fewer than `size` pixels are absorbed, one by one.
///
/// A group at least doubles when it is absorbed, so each frontier is read at most log `size` times.
pub fn runs_merged_smaller_than<M: RegionMap + ?Sized>(
    map: &M,
    size: u64,
) -> Result<LabelRuns, EditError> {
    let mut groups = Merging::new(map);
    let all = Region::all(map).map(|region| Reverse((region.size(), region.id().number())));
    let mut queue: BinaryHeap<_> = all.filter(|small| small.0.0 < size).collect();
    let mut contacts = Vec::new();
    while let Some(Reverse((queued_size, group))) = queue.pop() {
        if groups.sets.find(group) != group || groups.sizes[group as usize] != queued_size {
            continue;
        }
        groups.list_contacts(group, &mut contacts);
        let finite = contacts.iter().filter(|&&(other, _)| other != 0);
        let Some(&(into, _)) = finite.max_by_key(|&&(other, shared)| (shared, Reverse(other)))
        else {
            continue;
        };
        let grown = groups.absorb(group, into, &contacts);
        if grown != 0 && groups.sizes[grown as usize] < size {
            queue.push(Reverse((groups.sizes[grown as usize], grown)));
        }
    }
    relabelled_runs(map, |id| RegionId::new(groups.heirs[groups.sets.find(id.number()) as usize]))
}

/// Regions that have become one. A group is named by its least region, so that groups compare as
/// their numbers would after each merge.
struct Merging<'m, M: ?Sized> {
    map: &'m M,
    sets: UnionFind,
    /// For each group.
    sizes: Vec<u64>,
    /// For each group, a region whose label it has.
    heirs: Vec<u32>,
    /// For each region, the next in a cycle through its group.
    next_member: Vec<u32>,
}

impl<'m, M: RegionMap + ?Sized> Merging<'m, M> {
    fn new(map: &'m M) -> Self {
        let all = 0..map.partition().region_count() as u32 + 1;
        Self {
            map,
            sets: UnionFind::new(all.end),
            sizes: all.clone().map(|k| map.measures().size(RegionId::new(k))).collect(),
            heirs: all.clone().collect(),
            next_member: all.collect(),
        }
    }

    /// Lists each neighbouring group with the size of the boundary that is shared with it.
    fn list_contacts(&mut self, group: u32, contacts: &mut Vec<(u32, u64)>) {
        contacts.clear();
        let next = |&member: &u32| Some(self.next_member[member as usize]).filter(|&k| k != group);
        for member in std::iter::successors(Some(group), next) {
            for frontier in (Region { map: self.map, id: RegionId::new(member) }).frontiers() {
                let other = self.sets.find(frontier.across().id().number());
                contacts.extend((other != group).then(|| (other, frontier.size())));
            }
        }
        contacts.sort_unstable();
        contacts.dedup_by(|later, kept| {
            kept.1 += if later.0 == kept.0 { later.1 } else { 0 };
            later.0 == kept.0
        });
    }

    /// Joins a group to all its neighbours with the label of `into`, and names the result. That
    /// is region 0 if the label is the outside one and the group touches it.
    fn absorb(&mut self, mut group: u32, into: u32, contacts: &[(u32, u64)]) -> u32 {
        let (partition, heir) = (self.map.partition(), self.heirs[into as usize]);
        let label = |region: u32| partition.label(RegionId::new(region)).or(partition.outside());
        for &(other, _) in contacts {
            if label(self.heirs[other as usize]) == label(heir) {
                let size = self.sizes[group as usize] + self.sizes[other as usize];
                self.next_member.swap(group as usize, other as usize);
                group = self.sets.union(group, other);
                (self.sizes[group as usize], self.heirs[group as usize]) = (size, heir);
            }
        }
        group
    }
}
