//! The definitions, pixel by pixel.

use std::collections::{BTreeMap, BTreeSet};

use dartmap_analysis::ObjectOptions;
use dartmap_interpixel::ndarray::{ArrayD, Dimension, indices};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::RegionMap;
use dartmap_testkit::strategies::dynamic_images;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

pub type Pixel = Vec<usize>;

pub fn map_of(labels: &ArrayD<u8>) -> Box<dyn RegionMap> {
    match labels.ndim() {
        2 => Box::new(Map2::extract(labels.view().into_dimensionality().unwrap()).unwrap()),
        _ => Box::new(Map3::extract(labels.view().into_dimensionality().unwrap()).unwrap()),
    }
}

/// Small 2D and 3D images, with any connectivity and any axes that wrap.
pub fn cases() -> impl Strategy<Value = (ArrayD<u8>, ObjectOptions)> {
    let case = |lengths: Vec<_>, connectivities: Vec<Option<usize>>| {
        let axes: Vec<usize> = (0..lengths.len()).collect();
        let periodic = prop_oneof![Just(Vec::new()), subsequence(axes.clone(), 1..=axes.len())];
        let options = (select(connectivities), periodic).prop_map(|(connectivity, periodic)| {
            ObjectOptions::default().with_connectivity(connectivity).with_periodic(periodic)
        });
        (dynamic_images(lengths), options)
    };
    prop_oneof![
        case(vec![1..=8, 1..=12], vec![None, Some(4), Some(8)]),
        case(vec![1..=5; 3], vec![None, Some(6), Some(18), Some(26)]),
    ]
}

pub fn reach(options: &ObjectOptions) -> usize {
    match options.connectivity {
        Some(8 | 18) => 2,
        Some(26) => 3,
        _ => 1,
    }
}

pub fn all(shape: &[usize]) -> impl Iterator<Item = Pixel> + use<> {
    indices(shape).into_iter().map(|index| index.slice().to_vec())
}

/// Where each step from a pixel leads, `None` being outside, and how many coordinates it changes.
pub fn steps(
    pixel: &[usize],
    shape: &[usize],
    reach: usize,
    periodic: &[usize],
) -> Vec<(Option<Pixel>, usize)> {
    let step = |by: Pixel| {
        let moved = (0..shape.len()).map(|axis| {
            let at = pixel[axis] + shape[axis] + by[axis] - 1;
            (periodic.contains(&axis) || at / shape[axis] == 1).then_some(at % shape[axis])
        });
        (moved.collect(), by.iter().filter(|&&by| by != 1).count())
    };
    all(&vec![3; shape.len()]).map(step).filter(|step| (1..=reach).contains(&step.1)).collect()
}

/// The connected sets of equal values, in scan order of their first pixels.
pub fn components(image: &ArrayD<u8>, reach: usize, periodic: &[usize]) -> Vec<Vec<Pixel>> {
    let (mut seen, mut sets) = (BTreeSet::new(), Vec::new());
    for first in all(image.shape()) {
        let (mut set, mut pending) = (Vec::new(), vec![first.clone()]);
        while let Some(pixel) = pending.pop() {
            if image[&pixel[..]] == image[&first[..]] && seen.insert(pixel.clone()) {
                let around = steps(&pixel, image.shape(), reach, periodic);
                pending.extend(around.into_iter().filter_map(|step| step.0));
                set.push(pixel);
            }
        }
        sets.extend((!set.is_empty()).then_some(set));
    }
    sets
}

pub fn objects(labels: &ArrayD<u8>, options: &ObjectOptions) -> Vec<Vec<Pixel>> {
    if options.connectivity.is_some() {
        return components(labels, reach(options), &options.periodic);
    }
    let mut by_label = BTreeMap::<u8, Vec<Pixel>>::new();
    all(labels.shape())
        .for_each(|pixel| by_label.entry(labels[&pixel[..]]).or_default().push(pixel));
    by_label.into_values().collect()
}

/// The pieces, loops and cavities of a set under the least or the greatest connectivity.
pub fn betti(object: &[Pixel], shape: &[usize], reach: usize) -> [usize; 3] {
    let padded: Vec<usize> = shape.iter().map(|length| length + 2).collect();
    let mut mask = ArrayD::zeros(padded);
    for pixel in object {
        mask[&pixel.iter().map(|at| at + 1).collect::<Pixel>()[..]] = 1;
    }
    let count = |value, reach| {
        components(&mask, reach, &[]).iter().filter(|set| mask[&set[0][..]] == value).count()
    };
    let (pieces, enclosed) = (count(1, reach), count(0, shape.len() + 1 - reach) - 1);
    match shape.len() {
        2 => [pieces, enclosed, 0],
        _ => [pieces, ((pieces + enclosed) as i64 - euler(&mask, reach)) as usize, enclosed],
    }
}

/// Every block of 1 or 2 pixels along each axis is a cell: if all of them are set under the least
/// connectivity, and if any is under the greatest.
fn euler(mask: &ArrayD<u8>, reach: usize) -> i64 {
    let corners: Vec<usize> = mask.shape().iter().map(|length| length - 1).collect();
    let mut sum = 0;
    for (corner, long) in all(&corners).flat_map(|at| all(&[2; 3]).map(move |by| (at.clone(), by)))
    {
        let lengths: Pixel = long.iter().map(|long| long + 1).collect();
        let mut set = all(&lengths).map(|by| mask[[0, 1, 2].map(|k| corner[k] + by[k])] == 1);
        let doubled: usize = long.iter().sum();
        let (is_cell, dimension) = match reach {
            1 => (set.all(|is_set| is_set), doubled),
            _ => (set.any(|is_set| is_set), 3 - doubled),
        };
        sum += i64::from(is_cell) * if dimension % 2 == 0 { 1 } else { -1 };
    }
    sum
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    let is_close = (found - expected).abs() <= 1e-9 * expected.abs().max(1.0);
    assert!(is_close || (found.is_nan() && expected.is_nan()), "{found}, not {expected}");
}
