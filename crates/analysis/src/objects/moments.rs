//! For each region, the sums over its pixels of the products of two indices, in whole numbers.

use dartmap_regions::RegionId;
use dartmap_regions::model::Runs;

use crate::rows::for_each_row;

pub(crate) struct SecondMoments {
    dimension: usize,
    /// For each region, a sum for each pair of axes `i <= j`, ordered by `j` and then by `i`. The
    /// last, that of x with x, is sixfold, which spares a division for each run.
    sums: Vec<u128>,
}

impl SecondMoments {
    pub(crate) fn of(runs: &Runs, shape: &[usize], regions: usize) -> Self {
        let (dimension, per_region) = (shape.len(), pairs_below(shape.len()));
        let mut sums = vec![0; (regions + 1) * per_region];
        let mut row_products = Vec::new();
        for_each_row(shape, |row| {
            row_products.clear();
            for (j, &later) in row.index.iter().enumerate() {
                row_products.extend(row.index[..=j].iter().map(|&at| at as u64 * later as u64));
            }
            for (xs, region) in runs.row(row.number) {
                let own = &mut sums[region.index() * per_region..][..per_region];
                let (without_x, with_x) = own.split_at_mut(row_products.len());
                let (start, end) = (xs.start as u64, xs.end as u64);
                let x_sum = (end * (end - 1) - start * start.saturating_sub(1)) / 2;
                for (sum, &product) in without_x.iter_mut().zip(&row_products) {
                    *sum += u128::from(product) * u128::from(end - start);
                }
                for (sum, &at) in with_x.iter_mut().zip(row.index) {
                    *sum += at as u128 * u128::from(x_sum);
                }
                with_x[dimension - 1] += sixfold_squares_below(end) - sixfold_squares_below(start);
            }
        });
        Self { dimension, sums }
    }

    /// The sum for the array axes `i <= j`.
    pub(crate) fn sum(&self, region: RegionId, i: usize, j: usize) -> u128 {
        let sum = self.sums[region.index() * pairs_below(self.dimension) + pairs_below(j) + i];
        if i + 1 == self.dimension { sum / 6 } else { sum }
    }
}

/// The number of pairs `i <= j` of axes below this one.
fn pairs_below(axis: usize) -> usize {
    axis * (axis + 1) / 2
}

#[inline]
fn sixfold_squares_below(x: u64) -> u128 {
    u128::from(x * x.saturating_sub(1)) * u128::from((2 * x).saturating_sub(1))
}
