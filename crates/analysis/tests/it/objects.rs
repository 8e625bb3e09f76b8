use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::FRAC_PI_2;

use dartmap_analysis::{Ellipsoid, ObjectOptions, Objects, Spread};
use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::{Array2, Array3, ArrayD, array};
use dartmap_map2::Map2;
use dartmap_testkit::strategies::seeded;
use dartmap_testkit::{all_images, all_partitions, framed_by, picture};
use proptest::proptest;

use crate::pixels::{self, Pixel, assert_close, map_of};

fn connected(neighbours: usize) -> ObjectOptions {
    ObjectOptions::default().with_connectivity(Some(neighbours))
}

fn check(labels: &ArrayD<u8>, options: &ObjectOptions) {
    let (map, shape, reach) = (map_of(labels), labels.shape(), pixels::reach(options));
    let (objects, plain) = (Objects::of(&*map, options).unwrap(), pixels::objects(labels, options));
    assert_eq!(objects.len(), plain.len());
    let numbered = plain.iter().enumerate().flat_map(|(k, set)| set.iter().map(move |at| (at, k)));
    let object_at: BTreeMap<&Pixel, usize> = numbered.collect();

    let (boundaries, spreads) = (objects.boundaries(), objects.spreads().unwrap());
    let mut touching = BTreeSet::new();
    for (k, set) in plain.iter().enumerate() {
        assert_eq!(objects.label(k), labels[&set[0][..]].into());
        assert_eq!(objects.size(k), set.len() as u64);
        let steps = set.iter().flat_map(|at| pixels::steps(at, shape, reach, &options.periodic));
        let steps: Vec<_> =
            steps.map(|(to, changed)| (to.map(|to| object_at[&to]), changed)).collect();
        let facets = steps.iter().filter(|&&(to, changed)| changed == 1 && to != Some(k)).count();
        assert_eq!(boundaries[k], (facets as u64, facets as f64));
        assert_eq!(objects.touches_frame(k), steps.iter().any(|step| step.0.is_none()));
        touching
            .extend(steps.iter().filter_map(|step| step.0).filter(|&to| to > k).map(|to| [k, to]));
        check_spread(&spreads[k], set, shape);
    }
    assert_eq!(objects.touching(), Vec::from_iter(touching));

    let has_topology = options.periodic.is_empty() && options.connectivity != Some(18);
    let numbers = || plain.iter().map(|set| pixels::betti(set, shape, reach)).collect();
    assert_eq!(objects.betti_numbers().unwrap(), has_topology.then(numbers));
}

/// Pixels before the box are those that wrap, and lie one length further.
fn check_spread(spread: &Spread, set: &[Pixel], shape: &[usize]) {
    let along = |axis: usize| {
        let start = spread.bounding_box()[axis].start;
        set.iter().map(move |at| at[axis] + if at[axis] < start { shape[axis] } else { 0 })
    };
    let mean = |axis| along(axis).sum::<usize>() as f64 / set.len() as f64;
    for i in 0..shape.len() {
        assert_eq!(spread.bounding_box()[i], along(i).min().unwrap()..along(i).max().unwrap() + 1);
        if spread.centroid()[i].is_nan() {
            assert_eq!(along(i).collect::<BTreeSet<_>>().len(), shape[i]);
            continue;
        }
        assert_close(spread.centroid()[i], (mean(i) + 0.5) % shape[i] as f64);
        for j in (0..shape.len()).filter(|&j| !spread.centroid()[j].is_nan()) {
            let products =
                along(i).zip(along(j)).map(|(a, b)| (a as f64 - mean(i)) * (b as f64 - mean(j)));
            assert_close(spread.covariance(i, j), products.sum::<f64>() / set.len() as f64);
        }
    }
}

#[test]
fn every_small_image_agrees_with_its_pixels() {
    let mut count = 0;
    for labels in all_partitions((3, 3), 2) {
        check(&labels.clone().into_dyn(), &connected(8));
        check(&labels.into_dyn(), &connected(8).with_periodic([0, 1]));
        count += 1;
    }
    for labels in all_images((2, 2, 2), 2) {
        [6, 18, 26].into_iter().for_each(|n| check(&labels.clone().into_dyn(), &connected(n)));
        count += 1;
    }
    assert_eq!(count, 512);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_images_agree_with_their_pixels((labels, options) in pixels::cases()) {
        check(&labels, &options);
    }
}

#[test]
fn a_diamond_is_one_object_with_one_hole() {
    let map = map_of(&picture([".a.", "a.a", ".a."]).into_dyn());
    let objects = Objects::of(&*map, &connected(8)).unwrap();
    assert_eq!(objects.len(), 2);
    assert_eq!(objects.betti_numbers().unwrap().unwrap()[1], [1, 1, 0]);
}

#[test]
fn six_voxels_around_one_enclose_it_under_the_greatest_connectivity() {
    let is_beside_centre = |(z, y, x): (usize, usize, usize)| {
        [z, y, x].map(|at| at.abs_diff(1)).iter().sum::<usize>() == 1
    };
    let map =
        map_of(&Array3::from_shape_fn((3, 3, 3), |at| u8::from(is_beside_centre(at))).into_dyn());
    let objects = Objects::of(&*map, &connected(26)).unwrap();
    assert_eq!(objects.betti_numbers().unwrap().unwrap()[1], [1, 0, 1]);
}

#[test]
fn a_grain_that_wraps_is_one_object_around_the_frame() {
    let map = map_of(&array![[[1, 2, 3, 1]]].into_dyn());
    let objects = Objects::of(&*map, &connected(6).with_periodic([2])).unwrap();
    assert_eq!(objects.touching(), [[0, 1], [0, 2], [1, 2]]);
    let spread = &objects.spreads().unwrap()[0];
    assert_eq!((spread.bounding_box()[2].clone(), spread.centroid()[2]), (3..5, 0.0));
    assert_eq!(
        objects
            .sum_boundary_measures(|face| map.partition().measure_of(map.measures().facets(face)))
            [0],
        10.0
    );
}

#[test]
fn options_that_the_image_cannot_take_are_named() {
    let map = Map2::extract_with(array![[1, 2]].view(), &framed_by(Some(0.into()))).unwrap();
    let message = |options| Objects::of(&map, &options).unwrap_err().to_string();
    assert_eq!(message(connected(6)), "a 2D image has no connectivity 6: it has 4 and 8");
    assert!(message(connected(4).with_periodic([2])).contains("not among the 2"));
    assert!(message(connected(4).with_periodic([1])).contains("outside label"));
}

#[test]
fn an_empty_image_has_no_object() {
    let map = map_of(&ArrayD::zeros(vec![0, 3, 2]));
    let objects = Objects::of(&*map, &connected(26).with_periodic([])).unwrap();
    assert_eq!(objects.betti_numbers().unwrap(), Some(Vec::new()));
    assert!(objects.is_empty() && objects.spreads().unwrap().is_empty());
}

fn ellipsoid(labels: ArrayD<u8>, placement: &Placement) -> Ellipsoid {
    let map = map_of(&labels);
    let spreads = Objects::of(&*map, &ObjectOptions::default()).unwrap().spreads().unwrap();
    Ellipsoid::of(spreads.last().unwrap(), placement).unwrap()
}

#[test]
fn a_box_has_the_axes_of_its_sides_however_it_is_turned() {
    // The columns are at right angles, and 3, 6 and 9 long.
    let affine = [[1., 4., 6., 0.], [2., 2., -6., 0.], [2., -4., 3., 0.]];
    let found = ellipsoid(ArrayD::ones(vec![2, 5, 7]), &Placement::from_affine(affine).unwrap());
    for (axis, (pixels, step)) in [(5.0_f64, 6.0), (7.0, 3.0), (2.0, 9.0)].into_iter().enumerate() {
        assert_close(found.length(axis), step * (20.0 * (pixels * pixels - 1.0) / 12.0).sqrt());
    }
    let along_x = [1.0 / 3.0, 2.0 / 3.0, 2.0 / 3.0];
    found.direction(1).into_iter().zip(along_x).for_each(|(found, part)| assert_close(found, part));
}

#[test]
fn an_ellipse_is_oriented_from_the_y_axis() {
    let flat = ellipsoid(ArrayD::ones(vec![1, 5]), &Placement::default());
    assert_eq!((flat.orientation().abs(), flat.eccentricity()), (FRAC_PI_2, 1.0));
    let diagonal =
        ellipsoid(Array2::eye(4).into_dyn(), &Placement::from_spacing(&[2.0, 1.0]).unwrap());
    assert_close(diagonal.orientation(), 0.5_f64.atan());
}
