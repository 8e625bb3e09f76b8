use std::collections::BTreeMap;

use dartmap_darts::{Dart, Map, Topology};
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array3, ArrayView3, Axis, array, concatenate, s};
use dartmap_map3::{LevelMap3, Map3};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{Census, nested, volume, windows};
use proptest::prelude::*;

/// Removal and scan must give one map at every level, down to the number and place of each dart.
#[track_caller]
fn check(labels: ArrayView3<'_, u8>, outside: Option<Label>) {
    let options = ExtractOptions::default().with_outside(outside);
    let census = Census::of(&labels, outside);
    for level in 1..=LevelMap3::TOP {
        let scanned = LevelMap3::extract_with(labels, level, &options).unwrap();
        let removed = LevelMap3::by_removal(labels, level, &options).unwrap();
        let case = || format!("level {level}, outside {outside:?}, of\n{labels:?}");
        assert_eq!(removed.validate(), Ok(()), "{}", case());
        assert_eq!(removed.dart_count(), census.darts_by_level[level - 1], "{}", case());
        assert!(removed == scanned, "{}", case());
    }
}

/// Windows are laid side by side, since a few larger volumes cost less than many tiny ones.
#[test]
fn every_set_of_surfels_around_a_pointel() {
    let surfels = |window: &Array3<u8>| -> Vec<bool> {
        let pairs = (0..3).flat_map(|axis| window.lanes(Axis(axis)));
        pairs.map(|pair| pair[0] != pair[1]).collect()
    };
    let distinct: BTreeMap<_, _> = windows().map(|window| (surfels(&window), window)).collect();
    assert_eq!(distinct.len(), 958);
    let views: Vec<_> = distinct.values().map(|window| window.view()).collect();
    for row in views.chunks(6) {
        check(concatenate(Axis(2), row).unwrap().view(), Some(0.into()));
    }
}

#[test]
fn a_dart_knows_its_face_and_its_pointel_in_array_order() {
    let map = LevelMap3::extract(volume([["aab"]]).view(), 3).unwrap();
    for face in map.faces() {
        let mut darts = face.borders().flatten();
        assert!(darts.all(|dart| map.face_of(dart).unwrap().index() == face.index()));
    }
    assert_eq!(map.darts().filter_map(|dart| map.pointel_of(dart)).max(), Some([1, 1, 3]));
}

#[test]
fn volumes_without_a_boundary_and_nested_ones() {
    check(Array3::zeros((0, 2, 3)).view(), None);
    check(Array3::zeros((2, 2, 3)).view(), Some(0.into()));
    check(nested((7, 7, 8)).view(), None);
}

/// What no rotation, upscaling or renaming may change.
fn invariants(labels: ArrayView3<'_, u8>) -> impl PartialEq + std::fmt::Debug + use<> {
    fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
        let mut items: Vec<T> = items.collect();
        items.sort();
        items
    }
    let map = Map3::extract(labels).unwrap();
    let mut summary = map.summary();
    (summary.shape, summary.boundary_size, summary.bytes) = (Vec::new(), 0, 0);
    let regions = map.regions().map(|r| (r.tunnels(), r.cavities(), r.neighbours().count()));
    let faces = map.frontiers().map(|face| (face.borders(), face.genus()));
    (summary, sorted(regions), sorted(faces), map.cellular().unwrap().cell_counts())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn removal_and_scan_agree(labels in images([1..=6, 1..=6, 1..=6]), outside in outsides()) {
        check(labels.view(), outside);
        let options = ExtractOptions::default().with_outside(outside);
        let top = LevelMap3::by_removal(labels.view(), 5, &options).unwrap();
        let scanned = Map3::extract_with(labels.view(), &options).unwrap();
        prop_assert!(top.isomorphism(&scanned, |a, b| top.side_of(a) == scanned.side_of(b)).is_some());
    }

    #[test]
    fn rotation_upscaling_and_renaming_keep_the_map(
        labels in images([1..=5, 1..=5, 1..=5]),
        turns in prop::collection::vec(0..3_usize, 1..4),
        factors in [1..4_usize, 1..4, 1..4],
    ) {
        let mut rotated = labels.clone();
        for axis in turns {
            rotated.swap_axes(axis, (axis + 1) % 3);
            rotated.invert_axis(Axis(axis));
        }
        let [a, b, c] = factors;
        let (depth, height, width) = labels.dim();
        let shape = (a * depth, b * height, c * width);
        let upscaled = Array3::from_shape_fn(shape, |(z, y, x)| labels[[z / a, y / b, x / c]]);
        let renamed = labels.mapv(|label| 200 - 7 * label);

        let map = Map3::extract(labels.view()).unwrap();
        for other in [rotated, upscaled, renamed] {
            prop_assert_eq!(invariants(other.view()), invariants(labels.view()));
            prop_assert!(map.is_isomorphic(&Map3::extract(other.view()).unwrap()));
        }
    }
}

#[test]
fn level_0_is_a_cube_for_each_voxel_and_one_volume_around_them() {
    let labels = volume([["1112", "1112", "1111"], ["1111", "1111", "1111"]]);
    let map = LevelMap3::extract(labels.view(), 0).unwrap();
    assert_eq!(map.validate(), Ok(()));
    assert_eq!(map.cell_counts(), [60, 48 + 45 + 40, 36 + 32 + 30, 24 + 1]);
    assert!(map.is_without_boundary());
    let on_frontiers = map.darts().filter(|&dart| map.side_of(dart).is_some()).count();
    assert_eq!(on_frontiers as u64, 8 * map.summary().boundary_size);
    let in_region_2 = map.darts().filter(|&dart| map.region_of(dart) == Some(RegionId::new(2)));
    assert_eq!(in_region_2.count(), 2 * 24);
    assert_eq!((map.pointel_of(Dart::new(784)), map.corners_of(Dart::new(784)).count()), (None, 0));
}

#[test]
fn a_buried_sphere_and_a_buried_torus_differ_only_in_genus() {
    let mut sphere = Array3::zeros((3, 5, 5));
    sphere.slice_mut(s![1, 1..4, 1..4]).fill(1_u8);
    let mut torus = sphere.clone();
    torus[[1, 2, 2]] = 0;
    let build = |labels: &Array3<u8>| Map3::by_removal(labels.view(), &ExtractOptions::default());
    let [sphere, torus] = [&sphere, &torus].map(|labels| build(labels).unwrap());

    assert!(sphere.is_isomorphic(&torus));
    let genera = |map: &Map3| map.frontiers().filter_map(|face| face.genus()).collect::<Vec<_>>();
    assert_eq!((genera(&sphere), genera(&torus)), (vec![0, 0], vec![0, 1]));
    assert!(!sphere.cellular().unwrap().is_isomorphic(&torus.cellular().unwrap()));
}

/// A block with a shaft through it and a cube inside it. The paper counts the block's darts.
#[test]
fn the_example_of_the_2001_paper_has_six_darts() {
    let mut labels = Array3::from_elem((3, 3, 5), 1_u8);
    labels.slice_mut(s![.., 1, 1]).fill(2);
    labels[[1, 1, 3]] = 3;
    check(labels.view(), None);
    let in_block = |level| {
        let map = LevelMap3::by_removal(labels.view(), level, &ExtractOptions::default()).unwrap();
        let block = Some(RegionId::new(1));
        let with_two_borders = map.faces().filter(|face| face.borders().len() == 2).count();
        (map.darts().filter(|&dart| map.region_of(dart) == block).count(), with_two_borders)
    };
    // The top and bottom are pierced. Then they merge, and so do the four walls of the shaft.
    assert_eq!(in_block(3), (24 + 2 * 4 + 16 + 24, 2));
    assert_eq!(in_block(5), (6, 2));
}

#[test]
fn a_level_that_does_not_fit_is_refused_with_its_size() {
    let labels = array![[[7_u8, 7, 9]]];
    let tight = ExtractOptions::default().with_memory_limit(Some(100));
    let refused = |result| match result {
        Err(ExtractError::OutOfMemory { darts, available: 100, .. }) => darts,
        other => panic!("{other:?}"),
    };
    let sizes =
        [0, 1, 2, 3, 4, 5].map(|k| refused(LevelMap3::extract_with(labels.view(), k, &tight)));
    assert_eq!(sizes, [128, 120, 104, 88, 24, 6]);
    assert_eq!(refused(LevelMap3::by_removal(labels.view(), 5, &tight)), 128);

    // Level 4 of a cube is four darts, but it is built from 2400 surfels.
    let roomy = ExtractOptions::default().with_memory_limit(Some(10_000));
    let cube = LevelMap3::extract_with(Array3::<u8>::zeros((20, 20, 20)).view(), 4, &roomy);
    assert!(matches!(cube, Err(ExtractError::OutOfMemory { darts: 4, .. })));

    let one = array![[[0_u8]]];
    let huge = LevelMap3::extract(one.broadcast((1000, 1000, 1000)).unwrap(), 0);
    assert!(matches!(huge, Err(ExtractError::TooMany { needed: 24_024_000_000, .. })));
    let beyond = LevelMap3::extract(labels.view(), 6);
    assert!(matches!(beyond, Err(ExtractError::NoSuchLevel { level: 6, top: 5, .. })));
}
