use dartmap_darts::Topology;
use dartmap_interpixel::ndarray::{Array2, s};
use dartmap_map2::{Map2, PlaneMap};
use dartmap_regions::{Bounded, RegionId, RegionMap, Side};
use dartmap_testkit::strategies::{images, seeded};
use dartmap_testkit::{all_partitions, nested, picture};
use proptest::prelude::*;

use crate::map_of;

fn are_equivalent(a: &Array2<u8>, b: &Array2<u8>) -> bool {
    map_of(a, None).is_equivalent(&map_of(b, None))
}

/// The definition: the pieces inside two regions can be paired off by isomorphisms that keep the
/// outermost face, and under which the same holds of every other region.
fn same_inside(maps: [&Map2; 2], regions: [RegionId; 2]) -> bool {
    let [ours, mut theirs] = [0, 1].map(|k| {
        let pieces = maps[k].inner_sides(regions[k]);
        pieces.map(|mut sides| sides.next().unwrap()).collect::<Vec<Side>>()
    });
    let same_piece = |a: Side, b: Side| {
        let accept = |a, b| {
            let pair = [maps[0].partition().region_on(a), maps[1].partition().region_on(b)];
            pair == regions || same_inside(maps, pair)
        };
        maps[1].sides_along(b).any(|b| maps[0].isomorphism_from(a, maps[1], b, accept).is_some())
    };
    ours.len() == theirs.len()
        && ours.into_iter().all(|a| {
            theirs.iter().position(|&b| same_piece(a, b)).map(|at| theirs.swap_remove(at)).is_some()
        })
}

#[test]
fn the_tree_counts() {
    let side_by_side = picture(["aaaaa", "abaca", "aaaaa"]);
    let one_in_another = nested([5, 5]);
    assert!(map_of(&side_by_side, None).is_isomorphic(&map_of(&one_in_another, None)));
    assert!(!are_equivalent(&side_by_side, &one_in_another));
    let in_the_middle = picture(["abbbc", "abxbc", "abbbc"]);
    assert!(!are_equivalent(&in_the_middle, &picture(["aaabc", "axabc", "aaabc"])));
    assert!(are_equivalent(&in_the_middle, &picture(["aaa", "bbb", "bxb", "bbb", "ccc"])));
}

#[test]
fn orientation_counts() {
    let labels = picture(["aaaaabbb", "axaxabxb", "aaaaabbb", "cccccccc"]);
    assert!(!are_equivalent(&labels, &labels.t().to_owned()));
}

#[test]
fn small_images_fall_into_the_classes_of_the_definition() {
    let (mut classes, mut count) = (Vec::<Map2>::new(), 0);
    for labels in all_partitions([3, 3], 3).chain(all_partitions([3, 4], 2)) {
        let (map, mut is_new) = (map_of(&labels, None), true);
        for class in classes.iter().filter(|class| class.dart_count() == map.dart_count()) {
            let expected = same_inside([class, &map], [RegionId::INFINITE; 2]);
            assert_eq!(class.is_equivalent(&map), expected, "{labels}");
            is_new &= !expected;
        }
        classes.extend(is_new.then_some(map));
        count += 1;
    }
    assert_eq!(count, 3281 + 2048);
    assert!(classes.len() > 50, "only {} classes were tried", classes.len());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn turning_upscaling_and_renaming_change_nothing(
        labels in images([1..=20, 1..=20]),
        scale in [1..=3_usize, 1..=3],
    ) {
        let turned = labels.t().slice(s![.., ..;-1]).to_owned();
        let shape = [labels.nrows() * scale[0], labels.ncols() * scale[1]];
        let upscaled = Array2::from_shape_fn(shape, |(y, x)| labels[[y / scale[0], x / scale[1]]]);
        for other in [turned, upscaled, labels.mapv(|label| label ^ 0x55)] {
            prop_assert!(are_equivalent(&labels, &other));
        }
    }
}
