//! Intensities in the pixels of regions.

use std::ops::Range;

use dartmap_regions::{RegionId, RegionMap};

use super::source::Intensities;
use super::statistics::Statistics;
use crate::AnalysisError;
use crate::facets::Image;
use crate::rows::{Row, try_for_each_row};

/// For each channel, the statistics of each region from 0. Region 0 has no values.
pub fn in_regions(
    map: &dyn RegionMap,
    image: &mut dyn Intensities,
) -> Result<Vec<Vec<Statistics>>, AnalysisError> {
    in_runs(Image::of(map)?, map.partition().region_count(), image)
}

/// The same for the runs of this many finite regions.
pub(crate) fn in_runs(
    labels: Image<'_>,
    regions: usize,
    image: &mut dyn Intensities,
) -> Result<Vec<Vec<Statistics>>, AnalysisError> {
    let mut channels = vec![vec![Statistics::default(); regions + 1]; image.channels()];
    for_each_run(labels, image, |channel, region, _, _, values| {
        channels[channel][region.index()].add_all(values);
    })?;
    Ok(channels)
}

/// For each channel and each of `count` sets of regions, the mean of its pixels' indices in array
/// order, weighted by their values. NaN is not left out here.
pub fn weighted_centroids(
    map: &dyn RegionMap,
    image: &mut dyn Intensities,
    count: usize,
    set_of: impl Fn(RegionId) -> Option<usize>,
) -> Result<Vec<Vec<Vec<f64>>>, AnalysisError> {
    // The weighted sum of the indices on each axis, and then the sum of the weights.
    let dimension = map.partition().shape().len();
    let mut channels = vec![vec![vec![0.0; dimension + 1]; count]; image.channels()];
    for_each_run(Image::of(map)?, image, |channel, region, row, xs, values| {
        let Some(set) = set_of(region) else { return };
        let (sums, weight) = (&mut channels[channel][set], values.iter().sum::<f64>());
        sums.iter_mut().zip(row.index).for_each(|(sum, &at)| *sum += weight * at as f64);
        sums[dimension - 1] += xs.zip(values).map(|(x, value)| x as f64 * value).sum::<f64>();
        sums[dimension] += weight;
    })?;
    for sums in channels.iter_mut().flatten() {
        let weight = sums.pop().unwrap_or(0.0);
        sums.iter_mut().for_each(|sum| *sum /= weight);
    }
    Ok(channels)
}

/// Visits each channel of each run of a finite region, with its values.
fn for_each_run(
    Image { runs, shape }: Image<'_>,
    image: &mut dyn Intensities,
    mut visit: impl FnMut(usize, RegionId, Row<'_>, Range<usize>, &[f64]),
) -> Result<(), AnalysisError> {
    image.check_shape(shape)?;
    let width = shape[shape.len() - 1];
    let mut values = Vec::new();
    try_for_each_row(shape, |row| {
        values.resize(width * image.channels(), 0.0);
        image.read_row(&mut values).map_err(AnalysisError::Read)?;
        for (channel, values) in values.chunks_exact(width).enumerate() {
            for (xs, region) in runs.row(row.number) {
                visit(channel, region, row, xs.clone(), &values[xs]);
            }
        }
        Ok(())
    })
}
