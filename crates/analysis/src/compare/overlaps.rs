//! How many pixels each true object shares with each found one. The cost follows the runs.

use hashbrown::HashMap;

use super::segmentation::{FOUND, Segmentation, TRUTH};
use crate::rows::side_by_side;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Overlap {
    /// On each side. `None` is the background.
    pub(super) objects: [Option<usize>; 2],
    pub(super) size: u64,
}

impl Overlap {
    /// Its objects, unless one is the background.
    pub(super) fn pair(self) -> Option<[usize; 2]> {
        Some([self.objects[TRUTH]?, self.objects[FOUND]?])
    }
}

/// Those that are not empty, ascending. Every pixel is in one.
pub(super) fn overlaps(sides: &[Segmentation<'_>; 2]) -> Vec<Overlap> {
    let width = sides[TRUTH].shape().last().copied().unwrap_or(0);
    let mut of_regions = HashMap::<_, u64>::new();
    for row in 0..sides[TRUTH].runs.row_count() {
        let rows = [(sides[TRUTH].runs, row), (sides[FOUND].runs, row)];
        for (xs, [in_truth, in_found]) in side_by_side(rows, width) {
            *of_regions.entry((in_truth, in_found)).or_default() += xs.len() as u64;
        }
    }
    let of_objects = of_regions.into_iter().map(|((in_truth, in_found), size)| {
        let objects = [sides[TRUTH].object_of(in_truth), sides[FOUND].object_of(in_found)];
        Overlap { objects, size }
    });
    let mut overlaps: Vec<_> = of_objects.collect();
    overlaps.sort_unstable();
    overlaps.dedup_by(|next, kept| {
        let is_same = next.objects == kept.objects;
        kept.size += if is_same { next.size } else { 0 };
        is_same
    });
    overlaps
}
