use std::collections::HashMap;

use dartmap_darts::{Map, Topology};
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array2, arr0};
use dartmap_map2::{LevelMap2, Map2, PlaneMap, Pointel};
use dartmap_regions::{ExtractError, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{Census, all_partitions, assert_matches, framed_by, picture};
use proptest::prelude::*;

use crate::map_of;

fn check(labels: &Array2<u8>, outside: Option<Label>) {
    let (options, top) = (framed_by(outside), map_of(labels, outside));
    let (height, width) = labels.dim();
    let grid = 4 * height * width + 2 * (height + width);
    let darts = [grid].into_iter().chain(Census::of(labels, outside).darts_by_level);
    for (level, darts) in darts.enumerate() {
        let map = LevelMap2::by_removal(labels.view(), level, &options).unwrap();
        let extracted = LevelMap2::extract_with(labels.view(), level, &options).unwrap();
        match level {
            // No scan builds this level, so there is only its definition to compare with.
            0 => [&map, &extracted].into_iter().for_each(|map| check_grid(map, &top)),
            _ => assert_eq!(map, extracted),
        }
        assert_eq!((map.level(), map.dart_count(), map.top()), (level, darts, &top));
        map.validate().unwrap();
        check_sides(&map);
    }
    assert_eq!(Map2::by_removal(labels.view(), &options).unwrap(), top);
}

/// Level 0 has an edge for each linel, in scan order, and a face for each pixel.
fn check_grid(map: &LevelMap2, top: &Map2) {
    let [height, width] = [0, 1].map(|axis| top.shape()[axis] as u32);
    let mut ends = Vec::new();
    for (x, y) in (0..=height).flat_map(|y| (0..=width).map(move |x| (x, y))) {
        let [here, east, south] = [(x, y), (x + 1, y), (x, y + 1)].map(|(x, y)| Pointel::new(x, y));
        ends.extend([[here, east], [east, here]].into_iter().filter(|_| x < width));
        ends.extend([[south, here], [here, south]].into_iter().filter(|_| y < height));
    }
    let pointels = |dart| map.curve_of(dart).unwrap().pointels().collect::<Vec<_>>();
    assert_eq!(map.darts().map(pointels).collect::<Vec<_>>(), ends);

    let dart_along: HashMap<_, _> = ends.into_iter().zip(map.darts()).collect();
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        let corners = [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)];
        let corner = |k: usize| Pointel::new(corners[k % 4].0, corners[k % 4].1);
        let region = top.region_at(&[y as usize, x as usize]).unwrap().unwrap().id();
        for k in 0..4 {
            let dart = dart_along[&[corner(k), corner(k + 1)]];
            assert_eq!(map.beta(1, dart), Some(dart_along[&[corner(k + 1), corner(k + 2)]]));
            assert_eq!(map.beta(2, dart), Some(dart_along[&[corner(k + 1), corner(k)]]));
            assert_eq!(map.region_of(dart), Some(region));
        }
    }
}

/// A dart's linels are among those of its side, and only a dart within a region has no side.
fn check_sides(map: &LevelMap2) {
    for dart in map.darts() {
        let Some(side) = map.side_of(dart) else {
            assert_eq!(map.region_of(dart), map.region_of(map.beta(2, dart).unwrap()));
            continue;
        };
        assert_eq!(map.region_of(dart), Some(map.partition().region_on(side)));
        let frontier: Vec<_> = map.top().curve(side).linels().collect();
        assert!(map.curve_of(dart).unwrap().linels().all(|linel| frontier.contains(&linel)));
    }
}

#[test]
fn the_cells_of_an_island_at_each_level() {
    let labels = picture(["aaa", "aba", "aaa"]);
    let levels = [0, 1, 2, 3].map(|level| LevelMap2::extract(labels.view(), level).unwrap());
    let cells = levels.each_ref().map(Topology::cell_counts);
    assert_eq!(cells, [[16, 24, 10], [16, 16, 4], [8, 8, 4], [2, 2, 4]]);
    levels.iter().for_each(|map| assert_matches(map, &labels, None));
}

#[test]
fn removal_and_scan_agree_on_every_small_image() {
    let images = all_partitions([3, 3], 3).chain(all_partitions([2, 2], 4));
    let checked = images.inspect(|labels| check(labels, None));
    assert_eq!(checked.inspect(|labels| check(labels, Some(0.into()))).count(), 3281 + 15);
}

#[test]
fn an_image_with_no_pixels_has_no_darts_at_any_level() {
    for level in 0..=3 {
        let labels = Array2::<u8>::zeros([0, 5]);
        let map = LevelMap2::by_removal(labels.view(), level, &framed_by(None)).unwrap();
        assert_eq!((map.dart_count(), map.validate()), (0, Ok(())));
        if level > 0 {
            assert_eq!(map, LevelMap2::extract(labels.view(), level).unwrap());
        }
    }
}

#[test]
fn a_level_that_does_not_fit_is_refused_with_its_size() {
    let (labels, options) = (picture(["aab"]), framed_by(None).with_memory_limit(Some(100)));
    for (level, expected) in [20, 18, 14, 6].into_iter().enumerate() {
        match LevelMap2::extract_with(labels.view(), level, &options) {
            Err(ExtractError::OutOfMemory { darts, needed, available: 100, .. })
                if darts == expected =>
            {
                let enough = framed_by(None).with_memory_limit(Some(needed));
                LevelMap2::extract_with(labels.view(), level, &enough).unwrap();
            }
            other => panic!("level {level} gives {other:?}"),
        }
    }
    let pixel = arr0(0_u8);
    let vast = pixel.broadcast([100_000, 100_000]).unwrap();
    let refusal = Map2::by_removal(vast, &framed_by(None));
    assert!(matches!(refusal, Err(ExtractError::TooMany { needed: 40_000_400_000, .. })));
    let refusal = LevelMap2::extract(labels.view(), 4);
    assert!(matches!(refusal, Err(ExtractError::NoSuchLevel { level: 4, top: 3, .. })));
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn removal_and_scan_agree(labels in images([1..=16, 1..=16]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn they_agree_around_a_word(labels in images([1..=4, 61..=66]), outside in outsides()) {
        check(&labels, outside);
    }
}
