use std::ops::Range;

use crate::{FrontierId, RegionId};

/// Exact counts from which sizes, boxes, centroids and physical measures follow.
///
/// Everything is in array order. Methods panic on an id beyond the counts given to [`new`](Self::new).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Measures {
    dimension: usize,
    sizes: Vec<u64>,
    /// For each region, one entry for each axis.
    spreads: Vec<Spread>,
    /// For each frontier, the number of its facets across each axis.
    facets: Vec<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Spread {
    span: Range<usize>,
    index_sum: u128,
}

impl Measures {
    /// No pixels yet for this many finite regions, and no facets for this many frontiers.
    pub fn new(dimension: usize, regions: usize, frontiers: usize) -> Self {
        Self {
            dimension,
            sizes: vec![0; regions + 1],
            spreads: vec![Spread { span: 0..0, index_sum: 0 }; (regions + 1) * dimension],
            facets: vec![0; frontiers * dimension],
        }
    }

    /// Gives a region `count` more pixels. For each axis, `axes` has the range of their indices
    /// and the sum of those. The infinite region takes none.
    #[inline]
    pub fn add_pixels(
        &mut self,
        region: RegionId,
        count: u64,
        axes: impl IntoIterator<Item = (Range<usize>, u128)>,
    ) {
        if region == RegionId::INFINITE || count == 0 {
            return;
        }
        let is_first = self.sizes[region.index()] == 0;
        self.sizes[region.index()] += count;
        let spreads = &mut self.spreads[region.index() * self.dimension..][..self.dimension];
        for (spread, (span, index_sum)) in spreads.iter_mut().zip(axes) {
            let start = if is_first { span.start } else { span.start.min(spread.span.start) };
            spread.span = start..span.end.max(spread.span.end);
            spread.index_sum += index_sum;
        }
    }

    /// Gives a region the pixels `xs` of the row that has the indices `row` on the other axes.
    #[inline]
    pub fn add_run(&mut self, region: RegionId, row: &[usize], xs: Range<usize>) {
        let count = xs.len() as u128;
        let x_sum = count * (xs.start as u128 + xs.end as u128).saturating_sub(1) / 2;
        let across = row.iter().map(|&index| (index..index + 1, count * index as u128));
        self.add_pixels(region, count as u64, across.chain([(xs, x_sum)]));
    }

    /// Gives a frontier `count` more facets that lie across an axis.
    #[inline]
    pub fn add_facets(&mut self, frontier: FrontierId, axis: usize, count: u64) {
        self.facets[frontier.index() * self.dimension + axis] += count;
    }

    /// A region's number of pixels.
    #[inline]
    pub fn size(&self, region: RegionId) -> u64 {
        self.sizes[region.index()]
    }

    /// For each axis, the range of the indices of a region's pixels, and the sum of those.
    #[inline]
    pub fn spread(&self, region: RegionId) -> impl Iterator<Item = (Range<usize>, u128)> + '_ {
        let spreads = &self.spreads[region.index() * self.dimension..][..self.dimension];
        spreads.iter().map(|spread| (spread.span.clone(), spread.index_sum))
    }

    /// The mean of the centres of a region's pixels along one axis. NaN if it has none.
    #[inline]
    pub fn centre(&self, region: RegionId, axis: usize) -> f64 {
        let sum = self.spreads[region.index() * self.dimension..][..self.dimension][axis].index_sum;
        // The processor converts 64 bits itself, and the wide conversion must not be hoisted.
        #[cold]
        #[inline(never)]
        fn wide(sum: u128) -> f64 {
            sum as f64
        }
        let sum = i64::try_from(sum).map_or_else(|_| wide(sum), |short| short as f64);
        sum / self.size(region) as f64 + 0.5
    }

    /// The number of a frontier's facets across each axis.
    #[inline]
    pub fn facets(&self, frontier: FrontierId) -> &[u64] {
        &self.facets[frontier.index() * self.dimension..][..self.dimension]
    }

    /// The memory that the counts take.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(&self.sizes[..])
            + size_of_val(&self.spreads[..])
            + size_of_val(&self.facets[..])
    }
}
