//! The bounded face-connected parts of each object's complement, for all objects at once.
//!
//! They are the components of the graph of regions and frontiers without the object's regions.
//! The objects are halved again and again. A frontier that bounds none in a half is joined once for
//! all of that half, and parted again afterwards. So each frontier is joined `O(log n)` times.

use std::ops::Range;

use dartmap_regions::RegionId;

use super::grouping::Objects;

pub(super) fn count_cavities(objects: &Objects<'_>) -> Vec<usize> {
    let partition = objects.map.partition();
    let mut search = Search {
        objects,
        components: Components::new(partition.region_count() + 1),
        cavities: Vec::with_capacity(objects.len()),
    };
    if !objects.is_empty() {
        search.count(0..objects.len(), &mut partition.frontier_regions().to_vec());
    }
    search.cavities
}

struct Search<'o, 'm> {
    objects: &'o Objects<'m>,
    components: Components,
    cavities: Vec<usize>,
}

impl Search<'_, '_> {
    /// Every frontier but those in `unjoined` is joined. The depth of calls is the logarithm of
    /// the number of objects.
    fn count(&mut self, among: Range<usize>, unjoined: &mut [[RegionId; 2]]) {
        let joins_before = self.components.joins.len();
        let mut left = 0;
        for k in 0..unjoined.len() {
            let objects = unjoined[k].map(|region| self.objects.of_region(region));
            if objects.iter().flatten().any(|object| among.contains(object)) {
                unjoined.swap(left, k);
                left += 1;
            } else {
                self.components.join(unjoined[k].map(RegionId::index));
            }
        }
        if among.len() == 1 {
            // Each of the object's own regions is a component, and so is the unbounded part.
            let own = self.objects.regions(among.start).len();
            self.cavities.push(self.components.count() - own - 1);
        } else {
            let middle = among.start + among.len() / 2;
            self.count(among.start..middle, &mut unjoined[..left]);
            self.count(middle..among.end, &mut unjoined[..left]);
        }
        self.components.undo_to(joins_before);
    }
}

/// Disjoint sets whose joins can be undone, and whose paths are therefore never shortened.
struct Components {
    parents: Vec<usize>,
    sizes: Vec<usize>,
    /// The roots that were hung below others, in order.
    joins: Vec<usize>,
}

impl Components {
    fn new(count: usize) -> Self {
        Self { parents: (0..count).collect(), sizes: vec![1; count], joins: Vec::new() }
    }

    fn count(&self) -> usize {
        self.parents.len() - self.joins.len()
    }

    fn root(&self, mut element: usize) -> usize {
        while self.parents[element] != element {
            element = self.parents[element];
        }
        element
    }

    fn join(&mut self, elements: [usize; 2]) {
        let [a, b] = elements.map(|element| self.root(element));
        if a != b {
            let (smaller, larger) = if self.sizes[a] < self.sizes[b] { (a, b) } else { (b, a) };
            self.parents[smaller] = larger;
            self.sizes[larger] += self.sizes[smaller];
            self.joins.push(smaller);
        }
    }

    fn undo_to(&mut self, joins: usize) {
        for smaller in self.joins.drain(joins..).rev() {
            let larger = std::mem::replace(&mut self.parents[smaller], smaller);
            self.sizes[larger] -= self.sizes[smaller];
        }
    }
}
