use dartmap_darts::{GMap, Topology, validate_gmap};
use dartmap_implicit::{BorderMap, BorderMethod};
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array, ArrayD, Dimension, aview0};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use dartmap_testkit::{Census, all_partitions, fortran, nested, volume};
use proptest::prelude::*;

#[track_caller]
fn check<D: Dimension>(labels: &Array<u8, D>, outside: Option<Label>) -> BorderMap {
    let options = ExtractOptions::default().with_outside(outside);
    let map = BorderMap::extract_with(labels.view(), &options).unwrap();
    for method in [BorderMethod::Naive, BorderMethod::Incremental] {
        let other = BorderMap::extract_by(fortran(labels).view(), &options, method).unwrap();
        assert!(other == map, "{method:?} differs on {labels:?}");
    }
    assert_eq!(validate_gmap(&map), Ok(()), "{labels:?}");
    assert!(map.is_without_boundary() && map.is_orientable());
    check_geometry(&map);

    let census = Census::of(labels, outside);
    assert_eq!(map.region_count(), census.regions.len());
    for (region, facts) in (1..).map(RegionId::new).zip(&census.regions) {
        assert_eq!(map.label(region), Some(facts.label));
        assert_eq!(map.parent(region).unwrap().index(), facts.parent, "{labels:?}");
        let own = map.darts().filter(|&dart| map.region_of(dart) == Some(region));
        let across = own.map(|dart| map.region_of(map.alpha(labels.ndim(), dart)).unwrap().index());
        let neighbours: std::collections::BTreeSet<_> = across.collect();
        assert!(neighbours.iter().eq(&facts.neighbours), "{labels:?}");
    }
    // The border map is level 2 in 2D and level 3 in 3D.
    if let Some(darts) = census.darts_by_level.get(labels.ndim() - 1) {
        assert_eq!(map.dart_count(), 2 * darts, "{labels:?}");
    }
    map
}

/// α0 runs along one axis, the other links stay at their pointel, and only αn changes region.
fn check_geometry(map: &BorderMap) {
    let n = map.dimension();
    for (dart, i) in map.darts().flat_map(|dart| (0..=n).map(move |i| (dart, i))) {
        let [from, to] = [dart, map.alpha(i, dart)].map(|dart| map.pointel_of(dart).unwrap());
        assert_eq!(from.iter().zip(&to).filter(|(a, b)| a != b).count(), usize::from(i == 0));
        assert_eq!(map.region_of(dart) != map.region_of(map.alpha(i, dart)), i == n);
    }
}

#[test]
fn every_small_image_matches_the_census() {
    let mut ran = 0;
    for outside in [None, Some(Label::from(0))] {
        ran += all_partitions((2, 3), 6).inspect(|labels| _ = check(labels, outside)).count();
        ran += all_partitions((2, 2, 2), 2).inspect(|labels| _ = check(labels, outside)).count();
    }
    assert_eq!(ran, 2 * (203 + 128));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn random_images_match_the_census_up_to_3d(
        labels in prop_oneof![
            dynamic_images(vec![1..=9]), dynamic_images(vec![1..=9; 2]), dynamic_images(vec![1..=5; 3])
        ],
        outside in outsides(),
    ) {
        check(&labels, outside);
    }
}

#[test]
fn random_images_match_the_census_in_4d() {
    proptest!(seeded(8), |(labels in dynamic_images(vec![1..=3; 4]), outside in outsides())| {
        check(&labels, outside);
    });
}

#[test]
fn a_box_of_one_label_is_one_cube() {
    let tesseract = check(&ArrayD::zeros(vec![2, 3, 1, 2]), None);
    assert_eq!(tesseract.cell_counts(), [16, 32, 24, 8, 2]);
    let in_5d = BorderMap::extract(ArrayD::<u8>::zeros(vec![1, 2, 1, 2, 1]).view()).unwrap();
    assert_eq!(in_5d.cell_counts(), [32, 80, 80, 40, 10, 2]);
}

#[test]
fn separate_borders_of_one_face_are_no_inclusion() {
    let map = check(&volume([["111", "121", "111"]]), None);
    assert_eq!(map.components().count(), 2);
    assert_eq!(map.parent(RegionId::new(2)), Some(RegionId::INFINITE));
    assert_eq!(map.parent(RegionId::INFINITE), None);
}

#[test]
fn nesting_may_be_deep() {
    let map = BorderMap::extract(nested((201, 201)).view()).unwrap();
    let ancestors = std::iter::successors(Some(RegionId::new(101)), |&region| map.parent(region));
    assert_eq!(ancestors.count(), 102);
}

#[test]
fn an_image_with_no_pixel_has_no_dart() {
    let map = BorderMap::extract(ArrayD::<u8>::zeros(vec![1 << 30, 0, 1 << 30]).view()).unwrap();
    assert_eq!((map.dart_count(), map.region_count()), (0, 0));
}

#[test]
fn a_grid_with_too_many_darts_is_refused_at_once() {
    let (label, options) = (aview0(&0_u8), ExtractOptions::default());
    let huge = label.broadcast((1000, 1000, 1000)).unwrap();
    let error = BorderMap::extract_by(huge, &options, BorderMethod::Naive).unwrap_err();
    assert!(matches!(error, ExtractError::TooMany { needed: 48_000_000_000, .. }));
}

#[test]
fn only_the_naive_method_needs_room_for_the_whole_grid() {
    let labels = ArrayD::<u8>::zeros(vec![100, 100]);
    let options = ExtractOptions::default().with_memory_limit(Some(100_000));
    let by = |method| BorderMap::extract_by(labels.view(), &options, method);
    assert!(matches!(
        by(BorderMethod::Naive),
        Err(ExtractError::OutOfMemory { darts: 80_000, .. })
    ));
    assert_eq!(by(BorderMethod::Incremental).unwrap().dart_count(), 16);
    assert_eq!(by(BorderMethod::Precodes).unwrap().dart_count(), 16);
}
