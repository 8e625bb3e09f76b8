//! Which objects match, and which are large enough to count.

use hashbrown::HashMap;

use super::options::CompareOptions;
use super::overlaps::Overlap;
use super::segmentation::{FOUND, Segmentation, TRUTH};

/// A true object and the found one that it is paired with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub(super) objects: [usize; 2],
    shared: u64,
    sum_of_sizes: u64,
}

impl Match {
    /// The found object.
    pub fn found(self) -> usize {
        self.objects[FOUND]
    }

    /// Twice their intersection over the sum of their sizes.
    pub fn dice(self) -> f64 {
        2.0 * self.shared as f64 / self.sum_of_sizes as f64
    }

    /// Their intersection over their union.
    pub fn iou(self) -> f64 {
        self.shared as f64 / self.union() as f64
    }

    pub(super) fn shares_over_half(self) -> bool {
        self.shared > self.union() / 2
    }

    fn union(self) -> u64 {
        self.sum_of_sizes - self.shared
    }
}

#[derive(Debug)]
pub(super) struct Pairing {
    /// In order of their true objects.
    pub(super) matches: Vec<Match>,
    /// For each side and object, its match.
    pub(super) partners: [Vec<Option<usize>>; 2],
    /// For each side and object, whether it is neither background nor ignored for its size.
    pub(super) is_counted: [Vec<bool>; 2],
}

impl Pairing {
    pub(super) fn of(
        sides: &[Segmentation<'_>; 2],
        overlaps: &[Overlap],
        options: &CompareOptions,
    ) -> Self {
        let pair = |objects: [usize; 2], shared| {
            let sum_of_sizes = (0..2).map(|side| sides[side].sizes[objects[side]]).sum();
            Match { objects, shared, sum_of_sizes }
        };
        let mut matches: Vec<Match> = if options.by_label {
            equal_labels(sides).map(|objects| pair(objects, shared(overlaps, objects))).collect()
        } else {
            let pairs = overlaps.iter().filter_map(|one| Some(pair(one.pair()?, one.size)));
            pairs.filter(|pair| pair.shares_over_half()).collect()
        };
        let is_large = |&size: &u64| size >= options.min_size.max(1);
        let mut is_counted: [Vec<bool>; 2] =
            sides.each_ref().map(|side| side.sizes.iter().map(is_large).collect());
        // A pixel more or less around the limit must not make an object missed.
        matches.retain(|pair| (0..2).any(|side| is_counted[side][pair.objects[side]]));
        let mut partners = sides.each_ref().map(|side| vec![None; side.sizes.len()]);
        for Match { objects, .. } in &matches {
            for side in [TRUTH, FOUND] {
                is_counted[side][objects[side]] = true;
                partners[side][objects[side]] = Some(objects[1 - side]);
            }
        }
        Self { matches, partners, is_counted }
    }

    /// A side's objects that count, ascending.
    pub(super) fn counted(&self, side: usize) -> impl Iterator<Item = usize> + '_ {
        (0..self.is_counted[side].len()).filter(move |&object| self.is_counted[side][object])
    }
}

fn equal_labels(sides: &[Segmentation<'_>; 2]) -> impl Iterator<Item = [usize; 2]> {
    let [truth, found] = sides.each_ref().map(|side| {
        let objects = (0..side.sizes.len()).filter(|&object| side.sizes[object] > 0);
        objects.map(|object| (side.objects().label(object), object))
    });
    let found: HashMap<_, _> = found.collect();
    truth.filter_map(move |(label, object)| Some([object, *found.get(&label)?]))
}

fn shared(overlaps: &[Overlap], objects: [usize; 2]) -> u64 {
    let place = overlaps.binary_search_by_key(&objects.map(Some), |overlap| overlap.objects);
    place.map_or(0, |place| overlaps[place].size)
}
