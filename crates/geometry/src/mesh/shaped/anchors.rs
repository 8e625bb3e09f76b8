//! What a frontier needs to find its border in the skeleton.

use glam::IVec3;
use hashbrown::HashMap;

pub(super) struct Anchors {
    vertex_at: HashMap<IVec3, u32>,
    /// A bit that is set for each of those pointels. Most that are asked for are not among them, and
    /// this says so without leaving the cache: a word serves a block of 4 × 4 × 4.
    filter: Vec<u64>,
    /// By the ends of its linel, the lesser first.
    midpoints: HashMap<[u32; 2], u32>,
}

impl Anchors {
    pub(super) fn with_capacity(pointels: usize) -> Self {
        let filter = vec![0; (pointels / 2).next_power_of_two()];
        Self { vertex_at: HashMap::with_capacity(pointels), filter, midpoints: HashMap::new() }
    }

    #[inline]
    pub(super) fn vertex_at(&self, pointel: IVec3) -> Option<u32> {
        let (word, bit) = self.place_in_filter(pointel);
        if self.filter[word] & bit == 0 { None } else { self.vertex_at.get(&pointel).copied() }
    }

    pub(super) fn vertex_or_insert(&mut self, pointel: IVec3, new: impl FnOnce() -> u32) -> u32 {
        let (word, bit) = self.place_in_filter(pointel);
        self.filter[word] |= bit;
        *self.vertex_at.entry(pointel).or_insert_with(new)
    }

    #[inline]
    pub(super) fn midpoint(&self, a: u32, b: u32) -> Option<u32> {
        self.midpoints.get(&[a.min(b), a.max(b)]).copied()
    }

    pub(super) fn insert_midpoint(&mut self, a: u32, b: u32, midpoint: u32) {
        self.midpoints.insert([a.min(b), a.max(b)], midpoint);
    }

    #[inline]
    fn place_in_filter(&self, pointel: IVec3) -> (usize, u64) {
        let (block, within): (IVec3, IVec3) = (pointel >> 2, pointel & 3);
        let word = block.x as u64 + 1_021 * block.y as u64 + 1_299_709 * block.z as u64;
        (word as usize & (self.filter.len() - 1), 1 << (within.x + 4 * within.y + 16 * within.z))
    }
}
