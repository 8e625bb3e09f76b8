use crate::interpixel::Sample;
use crate::ndarray::ArrayViewD;
use crate::{RegionMap, watch};

const INTENSITIES: &str =
    "the image looks like intensities or noise, and not labels: segment or threshold it first";

/// From this share of fresh pixels on, an image looks like intensities.
const LEAST_FRESH_SHARE: f64 = 0.1;
/// Labels are let go after the first sample, which finds next to no fresh pixel in them.
const SAMPLES: [usize; 2] = [64, 1024];
/// An image is refused unscanned only if this part of the forecast is already too much.
pub(super) const CERTAIN_PART: f64 = 0.3;

/// What the scan of noise takes at its peak, for each pixel.
fn bytes_per_fresh_pixel(axes: usize) -> f64 {
    match axes {
        ..=2 => 100.0,
        3 => 1200.0,
        _ => 15_000.0,
    }
}

/// Begins the stage of mapping an image of this shape.
pub(crate) fn begin_mapping(shape: &[usize]) {
    watch::foresee(0, None);
    watch::stage("mapping", shape.iter().fold(1, |count, &n| count.saturating_mul(n as u64)));
}

/// Begins a stage of work on a map, whose regions tell whether its image was intensities.
pub(crate) fn begin(stage: &'static str, map: &dyn RegionMap) {
    let (partition, shape) = (map.partition(), map.partition().shape());
    let pixels: f64 = shape.iter().map(|&length| length as f64).product();
    watch::stage(stage, 0);
    let is_noisy = partition.region_count() as f64 >= LEAST_FRESH_SHARE * pixels;
    watch::foresee(0, is_noisy.then_some(INTENSITIES));
}

/// Stops the work at once if the array's map is far beyond the limit.
pub(crate) fn of_array<T: Sample>(labels: &ArrayViewD<'_, T>) {
    let fresh = fresh_pixels(labels.shape(), &|here, before| labels[here] != labels[before]);
    if let Some(bytes) = foresee(labels.shape(), fresh) {
        watch::require((bytes * CERTAIN_PART) as u64);
    }
}

/// The forecast for an image with this many fresh pixels, if it looks like intensities.
pub(super) fn foresee(shape: &[usize], fresh: f64) -> Option<f64> {
    let bytes = fresh * bytes_per_fresh_pixel(shape.iter().filter(|&&n| n > 1).count());
    let is_noisy = fresh > 0.0 && fresh >= LEAST_FRESH_SHARE * inner_pixels(shape);
    is_noisy.then(|| {
        watch::foresee(bytes as u64, Some(INTENSITIES));
        bytes
    })
}

/// The pixels that have one before them on every axis longer than one.
pub(super) fn inner_pixels(shape: &[usize]) -> f64 {
    shape.iter().map(|&length| length.saturating_sub(1).max(1) as f64).product()
}

/// About how many pixels are fresh. `differ` compares those at two indices.
pub(super) fn fresh_pixels(shape: &[usize], differ: &dyn Fn(&[usize], &[usize]) -> bool) -> f64 {
    if shape.contains(&0) || watch::Watch::current().is_none() {
        return 0.0;
    }
    let (mut here, mut before, mut random) = (shape.to_vec(), shape.to_vec(), 1_u64);
    let mut next_is_fresh = || {
        for (index, &length) in here.iter_mut().zip(shape) {
            // Knuth's linear congruential generator, of which the high bits are good.
            random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            *index = length - 1 - (random >> 32) as usize % (length - 1).max(1);
        }
        (0..shape.len()).filter(|&axis| shape[axis] > 1).all(|axis| {
            before.copy_from_slice(&here);
            before[axis] -= 1;
            differ(&here, &before)
        })
    };
    let mut share = 0.0;
    for count in SAMPLES {
        share = (0..count).filter(|_| next_is_fresh()).count() as f64 / count as f64;
        if share < LEAST_FRESH_SHARE / 4.0 {
            break;
        }
    }
    share * inner_pixels(shape)
}
