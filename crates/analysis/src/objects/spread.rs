//! Where each object lies: its box, its centroid and its covariance.

use std::ops::Range;

use dartmap_regions::RegionId;
use dartmap_regions::model::Measures;

use super::grouping::Objects;
use super::moments::SecondMoments;
use crate::AnalysisError;

/// How an object's pixels are spread, in pixels and in array order.
///
/// An object that wraps over the end of an axis is put together first, by cutting the axis where
/// the object leaves its widest gap. If it leaves none, it has no centroid along that axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Spread {
    bounding_box: Vec<Range<usize>>,
    centroid: Vec<f64>,
    /// Row by row.
    covariance: Vec<f64>,
}

impl Spread {
    /// That of this many pixels, from the sums of their indices on each axis, and of the products
    /// of those on two.
    pub(crate) fn of_sums(
        size: u64,
        bounding_box: &[Range<usize>],
        sums: &[i128],
        products: impl Fn(usize, usize) -> i128,
    ) -> Self {
        let pairs = (0..sums.len()).flat_map(|i| (0..sums.len()).map(move |j| (i, j)));
        let covariance = |(i, j)| covariance_of(products(i, j), size.into(), [sums[i], sums[j]]);
        Self {
            bounding_box: bounding_box.to_vec(),
            centroid: sums.iter().map(|&sum| sum as f64 / size as f64 + 0.5).collect(),
            covariance: pairs.map(covariance).collect(),
        }
    }

    /// The range of the pixels' indices on each axis. It ends beyond the axis if the object wraps.
    pub fn bounding_box(&self) -> &[Range<usize>] {
        &self.bounding_box
    }

    /// The mean of the pixels' centres, pixel `i` having its centre at `i + 0.5`, or NaN.
    pub fn centroid(&self) -> &[f64] {
        &self.centroid
    }

    /// The covariance of the pixels' centres along two axes, or NaN.
    pub fn covariance(&self, i: usize, j: usize) -> f64 {
        self.covariance[i * self.centroid.len() + j]
    }
}

impl Objects<'_> {
    /// The spread of each object. It takes one pass over the runs.
    pub fn spreads(&self) -> Result<Vec<Spread>, AnalysisError> {
        let regions = self.map.partition().region_count();
        let moments = SecondMoments::of(self.map.runs()?, self.shape(), regions);
        Ok((0..self.len()).map(|object| self.spread(object, &moments)).collect())
    }

    fn spread(&self, object: usize, moments: &SecondMoments) -> Spread {
        let (regions, measures) = (self.regions(object), self.map.measures());
        let size = i128::from(self.size(object));
        let axes = self.shape().iter().zip(&self.touches.wraps).enumerate();
        let axes: Vec<Along> = axes
            .map(|(axis, (&length, &wraps))| Along::new(measures, regions, axis, length, wraps))
            .collect();

        let dimension = axes.len();
        let mut covariance = vec![f64::NAN; dimension * dimension];
        for (i, j) in (0..dimension).flat_map(|j| (0..=j).map(move |i| (i, j))) {
            if axes[i].is_endless || axes[j].is_endless {
                continue;
            }
            let products = |&region: &RegionId| {
                let [(sum_i, shift_i), (sum_j, shift_j)] =
                    [i, j].map(|k| axes[k].part(measures, region));
                let count = i128::from(measures.size(region));
                shifted_products(
                    moments.sum(region, i, j) as i128,
                    count,
                    [sum_i, sum_j],
                    [shift_i, shift_j],
                )
            };
            let sums = [i, j].map(|k| axes[k].index_sum);
            covariance[i * dimension + j] =
                covariance_of(regions.iter().map(products).sum(), size, sums);
            covariance[j * dimension + i] = covariance[i * dimension + j];
        }
        let centroid = axes.iter().map(|along| along.centroid(size)).collect();
        Spread {
            bounding_box: axes.into_iter().map(|along| along.span).collect(),
            centroid,
            covariance,
        }
    }
}

/// The sum of the products of two indices of some pixels, once those have moved by `shifts`.
/// `sums` are those of each index.
pub(crate) fn shifted_products(
    products: i128,
    count: i128,
    sums: [i128; 2],
    shifts: [i128; 2],
) -> i128 {
    products + shifts[0] * sums[1] + shifts[1] * sums[0] + shifts[0] * shifts[1] * count
}

/// Sums about a pixel near the centroid are small, so floats lose nothing of them.
fn covariance_of(products: i128, count: i128, sums: [i128; 2]) -> f64 {
    let centred = shifted_products(products, count, sums, sums.map(|sum| -(sum / count)));
    let means = sums.map(|sum| (sum % count) as f64 / count as f64);
    centred as f64 / count as f64 - means[0] * means[1]
}

/// An object along one axis.
struct Along {
    axis: usize,
    length: usize,
    /// The regions that start before this index are moved on by the axis's length.
    cut: usize,
    /// Whether the axis wraps, and the object has a pixel at every index of it.
    is_endless: bool,
    span: Range<usize>,
    index_sum: i128,
}

impl Along {
    fn new(
        measures: &Measures,
        regions: &[RegionId],
        axis: usize,
        length: usize,
        wraps: bool,
    ) -> Self {
        let span_of = |&region: &RegionId| measures.spread(region).nth(axis).unwrap_or_default().0;
        let cut =
            if wraps { end_of_widest_gap(regions.iter().map(span_of), length) } else { Some(0) };
        let (is_endless, cut) = (cut.is_none(), cut.unwrap_or(0));
        let mut along = Self { axis, length, cut, is_endless, span: 0..0, index_sum: 0 };
        let (mut start, mut end) = (usize::MAX, 0);
        for region in regions {
            let (span, (sum, shift)) = (span_of(region), along.part(measures, *region));
            (start, end) =
                (start.min(span.start + shift as usize), end.max(span.end + shift as usize));
            along.index_sum += sum + shift * i128::from(measures.size(*region));
        }
        Self { span: start..end, ..along }
    }

    /// The sum of a region's indices, and how far it is moved.
    fn part(&self, measures: &Measures, region: RegionId) -> (i128, i128) {
        let (span, sum) = measures.spread(region).nth(self.axis).unwrap_or_default();
        (sum as i128, if span.start < self.cut { self.length as i128 } else { 0 })
    }

    fn centroid(&self, size: i128) -> f64 {
        let centre = self.index_sum as f64 / size as f64 + 0.5;
        if self.is_endless { f64::NAN } else { centre % self.length as f64 }
    }
}

/// The index at which the widest gap between spans on a circle ends. The gap over the axis's own
/// end wins a tie.
fn end_of_widest_gap(spans: impl Iterator<Item = Range<usize>>, length: usize) -> Option<usize> {
    let mut spans: Vec<_> = spans.collect();
    spans.sort_unstable_by_key(|span| span.start);
    let (first, last) = (spans.first()?.start, spans.iter().map(|span| span.end).max()?);
    let (mut widest, mut end, mut covered) = (first + length - last, first, first);
    for span in spans {
        if span.start > covered + widest {
            (widest, end) = (span.start - covered, span.start);
        }
        covered = covered.max(span.end);
    }
    (widest > 0).then_some(end)
}
