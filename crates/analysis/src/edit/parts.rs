//! Cuts a group into the connected parts of the pixels that move and of those that stay.
//!
//! It reads the group's runs and those that touch them, and no others.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Deref;

use dartmap_interpixel::Label;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::merging::RegionGraph;
use dartmap_regions::{RegionId, RegionMap};

use super::pixels::{CutChanges, Pixels, Run};

/// A group's runs, cut where they pass from staying to moving.
#[derive(Default)]
pub(super) struct Pieces {
    /// In scan order, and whether each moves.
    runs: Vec<(Run, bool)>,
}

impl Pieces {
    pub fn push(&mut self, run: Run, is_moved: bool) {
        if !run.xs.is_empty() {
            self.runs.push((run, is_moved));
        }
    }

    pub fn len(&self) -> usize {
        self.runs.len()
    }

    /// Whether some piece moves, or whether some stays.
    pub fn any(&self, is_moved: bool) -> bool {
        self.runs.iter().any(|piece| piece.1 == is_moved)
    }

    /// Sorts the pieces into connected parts.
    pub fn into_parts(self, pixels: Pixels<'_>) -> Parts {
        let mut sets = UnionFind::new(self.runs.len() as u32);
        for (number, (run, is_moved)) in self.runs.iter().enumerate() {
            let earlier_rows = pixels.rows_beside(run.row).filter(|&row| row < run.row);
            let above = earlier_rows.map(|row| (row, run.xs.clone()));
            let left = (run.row, run.xs.start.saturating_sub(1)..run.xs.start);
            for (row, xs) in above.chain([left]) {
                let first =
                    self.runs.partition_point(|(at, _)| (at.row, at.xs.end) <= (row, xs.start));
                let touching =
                    self.runs[first..].iter().take_while(|(at, _)| at.start() < (row, xs.end));
                for (other, _) in (first..).zip(touching).filter(|(_, at)| at.1 == *is_moved) {
                    sets.union(number as u32, other as u32);
                }
            }
        }
        let (part_of_piece, _) = sets.into_sets();
        let mut parts: Vec<Part> = Vec::new();
        for (piece, ((run, is_moved), &part)) in self.runs.iter().zip(&part_of_piece).enumerate() {
            if part as usize == parts.len() {
                parts.push(Part { first_piece: piece, is_moved: *is_moved, ..Part::default() });
            }
            parts[part as usize].size += run.xs.len() as u64;
            parts[part as usize].pieces += 1;
        }
        Parts { pieces: self.runs, part_of_piece, parts }
    }
}

#[derive(Default)]
struct Part {
    first_piece: usize,
    is_moved: bool,
    size: u64,
    pieces: usize,
    group: RegionId,
}

/// The connected parts of a group that is being split, in scan order.
pub(super) struct Parts {
    pieces: Vec<(Run, bool)>,
    part_of_piece: Vec<u32>,
    parts: Vec<Part>,
}

impl Parts {
    /// Leaves `group` the largest part that stays, and adds a region for each of the others. None
    /// of them has contacts yet. Gives the changes to the runs.
    pub fn enter<M: Deref<Target: RegionMap>>(
        &mut self,
        graph: &mut RegionGraph<M>,
        group: RegionId,
        [old_label, new_label]: [Label; 2],
    ) -> CutChanges {
        for (other, _) in graph.contacts(group).collect::<Vec<_>>() {
            graph.set_contact(group, other, None);
        }
        let staying = self.parts.iter().enumerate().filter(|(_, part)| !part.is_moved);
        let heir = staying.min_by_key(|(_, part)| Reverse(part.size)).map(|(number, _)| number);
        let mut changes = CutChanges::default();
        for (number, part) in self.parts.iter_mut().enumerate() {
            part.group = if Some(number) == heir {
                graph.set_size(group, part.size);
                group
            } else {
                let label = if part.is_moved { new_label } else { old_label };
                graph.add_region(label, part.size, part.pieces)
            };
            changes.seed(part.group, &self.pieces[part.first_piece].0);
        }
        self.grouped().for_each(|(run, group)| changes.give(run, group));
        changes
    }

    /// The facets between each part and each of its neighbours, once the runs are changed.
    pub fn contacts(
        &self,
        pixels: Pixels<'_>,
        find: impl Fn(RegionId) -> RegionId,
    ) -> BTreeMap<[RegionId; 2], u64> {
        let mut contacts = BTreeMap::new();
        for (run, group) in self.grouped() {
            let mut count = |other, facets: usize| {
                if other != group && facets > 0 {
                    *contacts.entry([group, other]).or_default() += facets as u64;
                }
            };
            let mut unmatched = 2 + 2 * (pixels.shape().len() - 1) * run.xs.len();
            pixels.for_each_touching(run, |_, region, facets| {
                unmatched -= facets;
                count(find(region), facets);
            });
            count(RegionId::INFINITE, unmatched);
        }
        contacts
    }

    /// Each part's group, and whether it moves.
    pub fn groups(&self) -> impl Iterator<Item = (RegionId, bool)> {
        self.parts.iter().map(|part| (part.group, part.is_moved))
    }

    fn grouped(&self) -> impl Iterator<Item = (&Run, RegionId)> {
        let groups = self.part_of_piece.iter().map(|&part| self.parts[part as usize].group);
        self.pieces.iter().map(|(run, _)| run).zip(groups)
    }
}
