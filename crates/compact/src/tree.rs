//! The regions and their inclusion, from one sweep over the boundary's pointels.
//!
//! A region's first pointel is the least of its outer face. If the region is the first of a
//! connected piece of boundary, it is also the least of the face around that piece. So the sorted
//! first pointels and the parents are the whole face table of section 5.3 of the 2017 paper.
//!
//! The sweep follows no β. It starts a *patch* at each top-left corner, joins patches into regions
//! and into pieces as they meet, and keeps the vertical linels under way in a queue.

use std::collections::VecDeque;

use dartmap_map2::Pointel;
use dartmap_regions::RegionId;
use dartmap_regions::containers::UnionFind;

use crate::LinelDart;
use crate::dart::{BOTTOM, LEFT, RIGHT, TOP, has};
use crate::encoding::{Storage, junction_bit};

/// The first three tables are of the regions from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tree {
    pub(crate) first_slots: Vec<u32>,
    pub(crate) parents: Vec<RegionId>,
    /// Where the first pointels are, if the encoding cannot tell.
    pub(crate) anchors: Vec<Pointel>,
    /// The first region of each piece, by parent and then in order.
    pub(crate) openers: Vec<RegionId>,
}

impl Tree {
    /// The index, in the tables, of the region with this first pointel.
    pub(crate) fn starting_at(&self, slot: usize) -> Option<usize> {
        self.first_slots.binary_search(&(slot as u32)).ok()
    }

    /// The region of the face whose least dart this is.
    pub(crate) fn region_of_face(&self, least: LinelDart) -> Option<RegionId> {
        let index = self.starting_at(least.slot())?;
        Some(if least.n() == BOTTOM {
            RegionId::new(index as u32 + 1)
        } else {
            self.parents[index]
        })
    }

    pub(crate) fn parent_of_opener(&self, opener: RegionId) -> RegionId {
        self.parents[opener.index() - 1]
    }

    pub(crate) fn openers_in(&self, region: RegionId) -> &[RegionId] {
        let start = self.openers.partition_point(|&r| self.parent_of_opener(r) < region);
        let end = self.openers.partition_point(|&r| self.parent_of_opener(r) <= region);
        &self.openers[start..end]
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        size_of_val(&self.first_slots[..])
            + size_of_val(&self.parents[..])
            + size_of_val(&self.anchors[..])
            + size_of_val(&self.openers[..])
    }
}

#[derive(Clone, Copy, Default)]
struct Patch {
    slot: u32,
    at: Pointel,
    /// The patch above its first pixel.
    above: u32,
    /// Whether a junction was seen on the piece of which this patch was then the name.
    has_junction: bool,
}

#[derive(Clone, Copy, Default)]
struct Crossing {
    east: u32,
    piece: u32,
}

pub(crate) struct Sweep {
    /// Patch 0 is the frame.
    patches: Vec<Patch>,
    regions: UnionFind,
    pieces: UnionFind,
    crossings: VecDeque<Crossing>,
    /// The patches to the upper left and the lower left of the next pointel.
    left: [u32; 2],
    /// The piece of the last pointel.
    piece: u32,
}

impl Sweep {
    pub(crate) fn new() -> Self {
        Self {
            patches: vec![Patch::default()],
            regions: UnionFind::new(1),
            pieces: UnionFind::new(1),
            crossings: VecDeque::new(),
            left: [0; 2],
            piece: 0,
        }
    }

    #[inline]
    pub(crate) fn visit(&mut self, slot: u32, at: Pointel, linels: u8) {
        let [mut above, mut below] = self.left;
        if has(linels, TOP) {
            let Crossing { east, piece } = self.crossings.pop_front().unwrap_or_default();
            self.piece =
                if has(linels, LEFT) { self.pieces.union(piece, self.piece) } else { piece };
            above = east;
        }
        match (has(linels, BOTTOM), has(linels, RIGHT)) {
            (true, true) => {
                self.patches.push(Patch { slot, at, above, has_junction: false });
                below = self.regions.push();
                self.pieces.push();
                self.piece = match junction_bit(linels) {
                    1 => self.pieces.union(below, self.piece),
                    _ => below,
                };
            }
            (true, false) => below = above,
            (false, true) => {}
            (false, false) => below = self.regions.union(above, below),
        }
        if has(linels, BOTTOM) {
            self.crossings.push_back(Crossing { east: below, piece: self.piece });
        }
        self.patches[self.piece as usize].has_junction |= junction_bit(linels) == 1;
        self.left = [above, below];
    }

    /// Also switches on the first pointel of each closed edge.
    pub(crate) fn finish<E: Storage>(mut self, encoding: &mut E) -> Tree {
        for patch in 1..self.patches.len() {
            let has_junction = self.patches[patch].has_junction;
            self.patches[self.pieces.find(patch as u32) as usize].has_junction |= has_junction;
        }
        let (region_of, count) = self.regions.into_sets();
        let count = count as usize - 1;
        let mut tree = Tree {
            first_slots: Vec::with_capacity(count),
            parents: Vec::with_capacity(count),
            anchors: Vec::with_capacity(if E::NEEDS_ANCHORS { count } else { 0 }),
            openers: Vec::new(),
        };
        for ((number, patch), &region) in (0..).zip(&self.patches).zip(&region_of) {
            if region as usize <= tree.parents.len() {
                continue;
            }
            let piece = self.pieces.find(number);
            let around = self.patches[piece as usize].above;
            tree.first_slots.push(patch.slot);
            tree.parents.push(RegionId::new(region_of[around as usize]));
            tree.anchors.extend(E::NEEDS_ANCHORS.then_some(patch.at));
            if piece == number {
                tree.openers.push(RegionId::new(region));
                if !patch.has_junction {
                    encoding.switch_on(patch.slot as usize);
                }
            }
        }
        tree.openers.sort_by_key(|opener| tree.parents[opener.index() - 1]);
        tree.openers.shrink_to_fit();
        tree
    }
}
