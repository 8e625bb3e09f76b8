use std::ops::Range;

use dartmap_regions::RegionId;
use dartmap_regions::model::Measures;
use serde::{Deserialize, Serialize};

use crate::objects::{SecondMoments, Spread, shifted_products};

/// Exact sums over some pixels of a 2D or 3D image, in array order.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct PixelSums {
    pub(super) size: u64,
    spans: [Range<usize>; 3],
    indices: [i128; 3],
    /// For each [`pair`] of axes.
    products: [i128; 6],
}

/// The place of two axes among all pairs, an axis with itself too.
fn pair(i: usize, j: usize) -> usize {
    i.max(j) * (i.max(j) + 1) / 2 + i.min(j)
}

impl PixelSums {
    /// Those of a region of a chunk whose first pixel has the index `origin` in the image.
    pub(super) fn of(
        region: RegionId,
        measures: &Measures,
        moments: &SecondMoments,
        origin: &[usize],
    ) -> Self {
        let mut sums = Self { size: measures.size(region), ..Self::default() };
        let (count, mut in_chunk) = (i128::from(sums.size), [0; 3]);
        for (j, (span, sum)) in measures.spread(region).enumerate() {
            in_chunk[j] = sum as i128;
            sums.spans[j] = origin[j] + span.start..origin[j] + span.end;
            sums.indices[j] = in_chunk[j] + count * origin[j] as i128;
            for i in 0..=j {
                let (products, shifts) =
                    (moments.sum(region, i, j), [i, j].map(|k| origin[k] as i128));
                sums.products[pair(i, j)] =
                    shifted_products(products as i128, count, [in_chunk[i], in_chunk[j]], shifts);
            }
        }
        sums
    }

    pub(super) fn add(&mut self, other: &Self) {
        if other.size == 0 {
            return;
        }
        for (span, more) in self.spans.iter_mut().zip(&other.spans) {
            let start = if self.size == 0 { more.start } else { span.start.min(more.start) };
            *span = start..span.end.max(more.end);
        }
        self.size += other.size;
        self.indices.iter_mut().zip(other.indices).for_each(|(sum, more)| *sum += more);
        self.products.iter_mut().zip(other.products).for_each(|(sum, more)| *sum += more);
    }

    /// There must be a pixel.
    pub(super) fn spread(&self, dimension: usize) -> Spread {
        let (spans, indices) = (&self.spans[..dimension], &self.indices[..dimension]);
        Spread::of_sums(self.size, spans, indices, |i, j| self.products[pair(i, j)])
    }
}
