//! Segments a photograph as the 2004 paper does, by merging regions on their mean grey.

use dartmap::regions::plumbing::UnionFind;
use ndarray::{Array2, ArrayView2};

/// The tolerance is found to 2⁻¹⁴ of the range of greys.
const BISECTIONS: usize = 14;

/// Labels from 0 in scan order, each one 4-connected region, and about `regions` of them.
///
/// One scan merges each pixel's region with those to its left and above, if their mean greys are
/// within a tolerance. That tolerance is searched for, and the closest count found is kept.
pub fn segment(grey: ArrayView2<'_, u8>, regions: usize) -> Array2<u32> {
    let miss = |count: u32| regions.abs_diff(count as usize);
    let (mut low, mut high) = (0.0, 256.0);
    let mut best = merge_within(grey, low);
    for _ in 0..BISECTIONS {
        let tolerance = (low + high) / 2.0;
        let (labels, count) = merge_within(grey, tolerance);
        *(if count as usize > regions { &mut low } else { &mut high }) = tolerance;
        if miss(count) < miss(best.1) {
            best = (labels, count);
        }
    }
    Array2::from_shape_vec(grey.dim(), best.0).expect("there is a label for each pixel")
}

/// Each pixel's region, and the number of regions.
fn merge_within(grey: ArrayView2<'_, u8>, tolerance: f64) -> (Vec<u32>, u32) {
    let mut sets = UnionFind::new(0);
    let mut totals: Vec<(f64, f64)> = grey.iter().map(|&value| (value.into(), 1.0)).collect();
    for (y, x) in ndarray::indices(grey.dim()) {
        let pixel = sets.push();
        let earlier = [(x > 0).then(|| pixel - 1), (y > 0).then(|| pixel - grey.ncols() as u32)];
        for neighbour in earlier.into_iter().flatten() {
            let (a, b) = (sets.find(pixel), sets.find(neighbour));
            let [(sum_a, size_a), (sum_b, size_b)] = [a, b].map(|set| totals[set as usize]);
            if a != b && (sum_a / size_a - sum_b / size_b).abs() <= tolerance {
                totals[sets.union(a, b) as usize] = (sum_a + sum_b, size_a + size_b);
            }
        }
    }
    sets.into_sets()
}
