/// Disjoint sets of the numbers from 0, each named by its least member.
///
/// A scan makes its elements in scan order, so a set's name is also its first element. Methods
/// panic on an element that was never added.
#[derive(Clone, Debug, Default)]
pub struct UnionFind {
    /// Never above its own index.
    parents: Vec<u32>,
}

impl UnionFind {
    /// Sets of one element each.
    pub fn new(count: u32) -> Self {
        Self { parents: (0..count).collect() }
    }

    /// The number of elements.
    #[inline]
    pub fn len(&self) -> usize {
        self.parents.len()
    }

    /// Whether there is no element.
    pub fn is_empty(&self) -> bool {
        self.parents.is_empty()
    }

    /// Adds an element in a set of its own. The caller keeps their number below `u32::MAX`.
    #[inline]
    pub fn push(&mut self) -> u32 {
        let element = self.parents.len() as u32;
        self.parents.push(element);
        element
    }

    /// The least element of an element's set.
    #[inline]
    pub fn find(&mut self, mut element: u32) -> u32 {
        loop {
            let parent = self.parents[element as usize];
            let grandparent = self.parents[parent as usize];
            if parent == grandparent {
                return parent;
            }
            self.parents[element as usize] = grandparent;
            element = grandparent;
        }
    }

    /// Joins two elements' sets, and gives the least element of the result.
    #[inline]
    pub fn union(&mut self, a: u32, b: u32) -> u32 {
        let (a, b) = (self.find(a), self.find(b));
        let (least, other) = (a.min(b), a.max(b));
        self.parents[other as usize] = least;
        least
    }

    /// Numbers the sets from 0 in order of their least elements. Gives each element's set, and
    /// the number of sets.
    pub fn into_sets(self) -> (Vec<u32>, u32) {
        let (mut sets, mut count) = (self.parents, 0);
        for element in 0..sets.len() {
            let parent = sets[element] as usize;
            let is_least = parent == element;
            sets[element] = if is_least { count } else { sets[parent] };
            count += u32::from(is_least);
        }
        (sets, count)
    }
}
