use std::hash::Hash;

use bitvec::vec::BitVec;
use hashbrown::HashSet;

/// A set of darts: bits for those that their map numbers, a hash set for the others.
pub(crate) struct Marks<D> {
    numbered: BitVec,
    others: HashSet<D>,
}

impl<D: Eq + Hash> Marks<D> {
    pub(crate) fn new() -> Self {
        Self { numbered: BitVec::new(), others: HashSet::new() }
    }

    /// Whether the dart was not marked before.
    #[inline]
    pub(crate) fn insert(&mut self, dart: D, index: Option<usize>) -> bool {
        let Some(index) = index else { return self.others.insert(dart) };
        if index >= self.numbered.len() {
            self.numbered.resize((index + 1).next_multiple_of(4096), false);
        }
        !self.numbered.replace(index, true)
    }

    #[inline]
    pub(crate) fn contains(&self, dart: D, index: Option<usize>) -> bool {
        match index {
            Some(index) => index < self.numbered.len() && self.numbered[index],
            None => self.others.contains(&dart),
        }
    }
}
