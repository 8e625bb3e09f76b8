use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use dartmap_darts::{Dart, GMap, Topology};
use dartmap_implicit::MapN;
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array, Array2, ArrayD, Axis, Dimension, Slice, array, s};
use dartmap_regions::{ExtractError, ExtractOptions, JunctionKind, RegionId};
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use dartmap_testkit::{
    Census, all_images, all_partitions, assert_matches, fortran, nested, volume, windows,
};
use proptest::prelude::*;

#[track_caller]
fn check<D: Dimension>(labels: &Array<u8, D>, outside: Option<Label>) -> MapN {
    let options = ExtractOptions::default().with_outside(outside);
    let map = MapN::extract_with(labels.view(), &options).unwrap();
    assert_eq!(map.validate(), Ok(()), "{labels:?}");
    assert!(map.is_orientable(), "{labels:?}");
    assert_matches(&map, labels, outside);
    map
}

/// Also holds the darts and the vertices against those of the 2D or 3D topological map.
#[track_caller]
fn check_with_darts<D: Dimension>(labels: &Array<u8, D>, outside: Option<Label>) -> MapN {
    let (map, census) = (check(labels, outside), Census::of(labels, outside));
    assert_eq!(map.dart_count(), 2 * census.summary.darts.unwrap(), "{labels:?}");
    assert_eq!(map.junctions().unwrap().count(), census.junctions.len());
    let vertices = census.junctions.iter().filter(|at| at.kind == JunctionKind::Vertex);
    let expected: Vec<Vec<usize>> = vertices.map(|at| at.pointel.clone()).collect();
    assert_eq!(
        map.borders(0).map(|dart| map.pointel_of(dart).unwrap()).collect::<Vec<_>>(),
        expected
    );
    map
}

#[test]
fn every_small_image_matches_the_census() {
    let mut ran = 0;
    for outside in [None, Some(Label::from(0))] {
        ran += all_images([5], 3).inspect(|labels| _ = check(labels, outside)).count();
        ran += all_partitions((3, 3), 2)
            .inspect(|labels| _ = check_with_darts(labels, outside))
            .count();
    }
    ran += windows().inspect(|labels| _ = check_with_darts(labels, None)).count();
    ran += all_partitions((2, 2, 1, 2), 2).inspect(|labels| _ = check(labels, None)).count();
    assert_eq!(ran, 2 * (243 + 256) + 4140 + 128);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn lines_match_the_census(labels in dynamic_images(vec![1..=140]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn planes_match_the_census(labels in dynamic_images(vec![1..=9, 1..=70]), outside in outsides()) {
        check_with_darts(&labels, outside);
    }

    #[test]
    fn volumes_match_the_census(labels in dynamic_images(vec![1..=7; 3]), outside in outsides()) {
        check_with_darts(&labels, outside);
    }

    #[test]
    fn series_match_the_census(labels in dynamic_images(vec![1..=4; 4]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn threads_and_memory_order_change_nothing(
        labels in (2..=4_usize).prop_flat_map(|n| dynamic_images([&[1..=24][..], &vec![1..=3; n - 1]].concat())),
        outside in outsides(),
    ) {
        let options = ExtractOptions::default().with_outside(outside);
        let on = |threads, labels: dartmap_interpixel::ndarray::ArrayViewD<'_, u8>| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| MapN::extract_with(labels, &options).unwrap())
        };
        let backwards = Slice::new(0, None, -1);
        let mirrored = labels.slice_axis(Axis(1), backwards).as_standard_layout().into_owned();
        let map = on(1, labels.view());
        prop_assert_eq!(&on(7, fortran(&labels).view()), &map);
        prop_assert_eq!(&on(2, mirrored.slice_axis(Axis(1), backwards)), &map);
    }
}

#[test]
fn five_and_six_axes_match_the_census() {
    proptest!(seeded(6), |(labels in dynamic_images(vec![1..=2; 5]), outside in outsides())| {
        check(&labels, outside);
    });
    let map = check(&ArrayD::from_shape_vec(vec![1, 1, 1, 2, 1, 1], vec![1, 2]).unwrap(), None);
    assert_eq!((0..=6).map(|i| map.cell_count(i)).collect::<Vec<_>>(), [0, 0, 0, 0, 1, 3, 3]);
}

#[test]
fn a_closed_frontier_is_a_sphere_of_fictive_cells() {
    for (n, darts) in [(2, 4), (3, 8), (4, 8), (5, 16)] {
        let map = check(&ArrayD::zeros(vec![1; n]), None);
        assert_eq!(map.dart_count(), darts);
        assert_eq!(map.euler_characteristic(), if n % 2 == 0 { 2 } else { 0 });
        assert!(map.darts().all(|dart| (0..n - 1).all(|i| map.cell_number(i, dart).is_none())));
    }
}

#[test]
fn the_borders_of_one_face_share_its_number() {
    let shaft = volume([["111", "121", "111"]]);
    let map = check_with_darts(&shaft, None);
    let mut faces: Vec<_> = map.borders(2).map(|dart| map.cell_number(2, dart).unwrap()).collect();
    faces.sort_unstable();
    // The block's outer face and the wall of the shaft are tubes, and the two lids are discs.
    assert_eq!(faces, [0, 0, 1, 2, 2, 3]);
    assert_eq!(map.components().count(), 2);
    assert_eq!(map.summary().included_regions, 0);
}

#[test]
fn the_borders_of_a_lower_cell_share_its_number_too() {
    // Each of the three middle pixels of the second frame meets the first and the outside in a tube.
    let mut labels = ArrayD::zeros(vec![2, 1, 1, 5]);
    labels.slice_mut(s![1, .., .., ..]).fill(1);
    labels[[1, 0, 0, 1]] = 2;
    labels[[1, 0, 0, 3]] = 2;
    let map = check(&labels, None);
    assert_eq!(map.borders(2).count(), map.cell_count(2) + 3);
}

#[test]
fn nesting_may_be_deep() {
    let map = MapN::extract(nested((1201, 1201)).view()).unwrap();
    assert_eq!(map.summary().tree_depth, 601);
    assert_eq!(map.validate(), Ok(()));
}

#[test]
fn labels_keep_all_their_bits() {
    let labels = array![[u64::MAX, u64::MAX - 1], [0, 1 << 32]];
    assert_matches(&MapN::extract(labels.view()).unwrap(), &labels, None);
}

#[test]
fn an_image_with_no_pixel_has_no_cell() {
    for shape in [&[0][..], &[0, 3], &[3, 0], &[1 << 30, 0, 1 << 30], &[2, 2, 0, 2]] {
        let map = MapN::extract(ArrayD::<u8>::zeros(shape).view()).unwrap();
        assert_eq!(map.validate(), Ok(()));
        assert_eq!((map.summary().regions, map.dart_count()), (0, 0));
    }
}

#[test]
fn too_few_or_too_many_axes_are_refused() {
    for n in [0, 8] {
        let error = MapN::extract(ArrayD::<u8>::zeros(vec![1; n]).view()).unwrap_err();
        assert!(matches!(error, ExtractError::Dimension { found, .. } if found == n));
    }
}

#[test]
fn options_are_followed() {
    let scanned = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&scanned);
    let options = ExtractOptions::default()
        .with_keep_surfels(false)
        .with_progress(move |pixels| _ = counter.fetch_add(pixels, Ordering::Relaxed));
    let map = MapN::extract_with(Array2::<u8>::zeros((37, 5)).view(), &options).unwrap();
    assert_eq!(scanned.load(Ordering::Relaxed), 185);
    assert!(map.paint().is_err());
    assert_eq!(map.region(RegionId::new(1)).unwrap().size(), 185);
}

#[test]
fn a_map_beyond_the_memory_limit_is_refused() {
    let checkerboard = Array2::from_shape_fn((20, 20), |(y, x)| (x + y) as u8 % 2);
    let within = |bytes| {
        let options = ExtractOptions::default().with_memory_limit(Some(bytes));
        MapN::extract_with(checkerboard.view(), &options).map(|map| map.dart_count())
    };
    // The 840 linels make 836 edges, each with four darts of five numbers.
    assert_eq!(within(836 * 80).unwrap(), 836 * 4);
    assert!(matches!(within(836 * 80 - 1), Err(ExtractError::OutOfMemory { darts: 3344, .. })));
    assert!(matches!(within(10), Err(ExtractError::OutOfMemory { darts: ..100, .. })));
}

#[test]
fn a_foreign_dart_has_no_cell() {
    let (map, dart) = (check(&array![[1]], None), Dart::new(4));
    assert_eq!(
        (map.alpha(0, dart), map.side_of(dart), map.cell_number(1, dart)),
        (dart, None, None)
    );
    assert_eq!(map.cell_number(3, Dart::new(0)), None);
}
