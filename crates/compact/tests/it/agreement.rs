use std::collections::HashMap;

use dartmap_compact::{CompactMap, Encoding, Matrix, MatrixMap, Rows, RowsMap};
use dartmap_darts::Map;
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array2, arr0};
use dartmap_map2::{LevelMap2, Map2, PlaneMap};
use dartmap_regions::{Bounded, ExtractError, RegionId, RegionMap, Side};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{all_partitions, assert_complete, fortran, framed_by, nested, picture};
use proptest::prelude::*;

fn check(labels: &Array2<u8>, outside: Option<Label>) {
    let matrix = check_encoding::<Matrix>(labels, outside);
    let rows = check_encoding::<Rows>(labels, outside);
    assert_eq!(MatrixMap::from_map(&rows).unwrap(), matrix);
    assert_eq!(RowsMap::from_map(&matrix).unwrap(), rows);
}

fn check_encoding<E: Encoding>(labels: &Array2<u8>, outside: Option<Label>) -> CompactMap<E> {
    let options = framed_by(outside);
    let map = CompactMap::<E>::extract_with(labels.view(), &options).unwrap();
    let explicit = Map2::extract_with(labels.view(), &options).unwrap();
    map.validate().unwrap();
    assert_complete(&map, labels, outside);
    assert_eq!(Map2::from_map(&map).unwrap(), explicit);
    check_linel_layer(&map, &LevelMap2::extract_with(labels.view(), 1, &options).unwrap());

    assert_eq!(map.minimal_layer().darts().count(), explicit.dart_count());
    for side in explicit.sides() {
        assert_eq!(
            [0, 1, 2, 3].map(|i| map.beta(i, side)),
            [0, 1, 2, 3].map(|i| explicit.beta(i, side))
        );
        assert!(map.curve(side).linels().eq(explicit.curve(side).linels()));
    }
    for (region, enclosing) in (0..).map(RegionId::new).zip(map.enclosure_tree()) {
        assert_eq!(boundaries(&map, region), boundaries(&explicit, region));
        assert_eq!(enclosing, explicit.partition().enclosed_by(region));
    }
    map
}

fn boundaries(map: &impl Bounded, region: RegionId) -> Vec<Vec<Side>> {
    let inner = map.inner_sides(region).map(Iterator::collect);
    [map.outer_sides(region).collect()].into_iter().chain(inner).collect()
}

/// The linel layer is level 1, with darts matched by where they end and which way they run.
fn check_linel_layer<E: Encoding>(map: &CompactMap<E>, level: &LevelMap2) {
    let place =
        |dart| level.curve_of(dart).unwrap().linels().map(|(at, way)| (at.step(way), way)).next();
    let by_place: HashMap<_, _> = level.darts().map(|dart| (place(dart).unwrap(), dart)).collect();
    let (layer, mut walk) = (map.linel_layer(), map.walk());
    let twin = |dart| by_place[&(map.end_of(dart).unwrap(), dart.heading())];
    let twins: HashMap<_, _> = layer.darts().map(|dart| (dart, twin(dart))).collect();
    assert_eq!(twins.len(), level.dart_count());
    for (&dart, &twin) in &twins {
        for i in 0..=2 {
            assert_eq!(layer.beta(i, dart).map(|linked| twins[&linked]), level.beta(i, twin));
        }
        assert_eq!([map.region_of(dart), walk.region_of(dart)], [level.region_of(twin); 2]);
        assert_eq!(map.side_of_linel(dart), level.side_of(twin));
    }
}

#[test]
fn the_darts_of_one_pixel() {
    let map = RowsMap::extract(picture(["a"]).view()).unwrap();
    let inside = map.linel_layer().face(map.outer_dart(RegionId::new(1)).unwrap());
    let named: Vec<_> = inside.map(|dart| (dart.slot(), dart.n())).collect();
    assert_eq!(named, [(0, 0), (1, 3), (3, 2), (2, 1)]);
}

#[test]
fn every_small_image() {
    let images = all_partitions([3, 3], 2).chain(all_partitions([2, 3], 6));
    let checked = images.inspect(|labels| check(labels, None));
    assert_eq!(checked.inspect(|labels| check(labels, Some(0.into()))).count(), 256 + 203);
}

#[test]
fn anchors_tell_apart_islands_that_differ_only_in_x() {
    let images = [picture(["aaaa", "abaa", "aaaa"]), picture(["aaaa", "aaba", "aaaa"])];
    let [left, right] = images.each_ref().map(|labels| check_encoding::<Rows>(labels, None));
    assert!(left.linel_layer().darts().eq(right.linel_layer().darts()));
    assert_ne!(left, right);
}

#[test]
fn deep_nesting_and_no_pixels() {
    let summary = RowsMap::extract(nested([601, 601]).view()).unwrap().summary();
    assert_eq!((summary.tree_depth, summary.closed_frontiers), (301, 301));
    let empty = Array2::<u8>::zeros([0, 3]);
    assert_eq!(RowsMap::extract(empty.view()).unwrap().validate(), Ok(()));
    assert_eq!(MatrixMap::extract(empty.view()).unwrap().validate(), Ok(()));
}

#[test]
fn a_dart_of_another_map_has_no_answers() {
    let [small, large] = [1, 9].map(|n| RowsMap::extract(nested([n, n]).view()).unwrap());
    let foreign = large.linel_layer().darts().last().unwrap();
    assert_eq!((small.region_of(foreign), small.walk().region_of(foreign)), (None, None));
    assert_eq!((small.end_of(foreign), small.side_of_linel(foreign)), (None, None));
    assert_eq!((small.linel_layer().beta(1, foreign), small.dart_on(Side::new(2))), (None, None));
}

#[test]
fn a_matrix_that_cannot_be_numbered_is_refused() {
    let pixel = arr0(0_u8);
    let refusal = MatrixMap::extract(pixel.broadcast([70_000, 70_000]).unwrap());
    assert!(matches!(refusal, Err(ExtractError::TooMany { what: "pointels", .. })));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn random_images(labels in images([1..=20, 1..=20]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn wide_images(labels in images([1..=3, 60..=135]), outside in outsides()) {
        check(&fortran(&labels), outside);
    }
}
