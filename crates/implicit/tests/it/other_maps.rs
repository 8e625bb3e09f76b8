//! In 2D and 3D, the G-maps are those of maps that are built by quite other algorithms.

use std::fmt::Debug;

use dartmap_darts::{AsGMap, Dart, GMap, Map, Topology};
use dartmap_implicit::{BorderMap, MapN};
use dartmap_map2::{LevelMap2, Map2};
use dartmap_map3::{LevelMap3, Map3};
use dartmap_regions::{ExtractOptions, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use proptest::prelude::*;

/// Asserts that `gmap` is the G-map of `map`, and that matched darts have the same tag.
#[track_caller]
fn assert_isomorphic<M: Map, T: PartialEq + Debug>(
    (gmap, own_tag): (&impl GMap<Dart = Dart>, impl Fn(Dart) -> T),
    (map, tag): (&M, impl Fn(M::Dart) -> T),
) {
    let found = gmap.isomorphism(&AsGMap::new(map), |dart, half| own_tag(dart) == tag(half.dart()));
    assert!(found.is_some());
}

#[track_caller]
fn assert_same_answers(reduced: &MapN, scanned: &impl RegionMap) {
    assert_eq!(reduced.partition(), scanned.partition());
    assert_eq!(reduced.measures(), scanned.measures());
    assert_eq!(reduced.runs(), scanned.runs());
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn the_2d_reduction_is_the_topological_map(labels in images([1..=12, 1..=12]), outside in outsides()) {
        let options = ExtractOptions::default().with_outside(outside);
        let reduced = MapN::extract_with(labels.view(), &options).unwrap();
        let scanned = Map2::extract_with(labels.view(), &options).unwrap();
        assert_same_answers(&reduced, &scanned);
        prop_assert!(reduced.junctions().unwrap().eq(RegionMap::junctions(&scanned).unwrap()));
        assert_isomorphic((&reduced, |dart| reduced.side_of(dart)), (&scanned, |dart| scanned.side_of(dart)));
    }

    #[test]
    fn the_3d_reduction_is_the_topological_map(labels in images([1..=6, 1..=6, 1..=6]), outside in outsides()) {
        let options = ExtractOptions::default().with_outside(outside);
        let reduced = MapN::extract_with(labels.view(), &options).unwrap();
        let scanned = Map3::extract_with(labels.view(), &options).unwrap();
        assert_same_answers(&reduced, &scanned);
        assert_isomorphic((&reduced, |dart| reduced.side_of(dart)), (&scanned, |dart| scanned.side_of(dart)));
    }

    #[test]
    fn the_2d_border_map_is_level_2(labels in images([1..=9, 1..=9]), outside in outsides()) {
        let options = ExtractOptions::default().with_outside(outside);
        let border = BorderMap::extract_with(labels.view(), &options).unwrap();
        let level = LevelMap2::extract_with(labels.view(), 2, &options).unwrap();
        assert_isomorphic((&border, |dart| border.region_of(dart)), (&level, |dart| level.region_of(dart)));
    }

    #[test]
    fn the_3d_border_map_is_level_3(labels in images([1..=5, 1..=5, 1..=5]), outside in outsides()) {
        let options = ExtractOptions::default().with_outside(outside);
        let border = BorderMap::extract_with(labels.view(), &options).unwrap();
        let level = LevelMap3::extract_with(labels.view(), 3, &options).unwrap();
        assert_isomorphic((&border, |dart| border.region_of(dart)), (&level, |dart| level.region_of(dart)));
    }
}
