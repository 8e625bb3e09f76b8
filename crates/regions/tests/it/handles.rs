use dartmap_interpixel::Placement;
use dartmap_regions::{FrontierId, Region};
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use dartmap_testkit::{all_partitions, assert_complete, assert_matches, nested, picture};
use proptest::prelude::*;

use crate::plain_map::{PlainMap, id};

fn drawn<const H: usize>(rows: [&str; H]) -> PlainMap {
    PlainMap::of(&picture(rows).into_dyn(), None)
}

fn numbers<'m>(regions: impl Iterator<Item = Region<'m, PlainMap>>) -> Vec<u32> {
    regions.map(|region| region.id().number()).collect()
}

#[test]
fn every_small_image_agrees_with_the_census() {
    let check = |labels| assert_matches(&PlainMap::of(&labels, None), &labels, None);
    assert_eq!(all_partitions(vec![3, 3], 3).map(check).count(), 3281);
}

#[test]
fn two_regions_can_share_several_frontiers() {
    let map = drawn(["111", "232", "444"]);
    let middle = map.region_at(&[1, 1]).unwrap().unwrap();
    assert_eq!(numbers(middle.neighbours()), [1, 2, 4, 5]);

    let map = drawn(["111", "232", "222"]);
    let top = map.region(id(1)).unwrap();
    let counts = [0, 1, 2, 3, 9].map(|other| top.frontiers_with(id(other)).len());
    assert_eq!(counts, [1, 0, 2, 1, 0]);
    assert!(top.frontiers().all(|seen| seen.region() == top && seen.opposite().across() == top));
}

#[test]
fn the_inclusion_tree_is_walked_both_ways() {
    let map = drawn(["11111", "12131", "11111"]);
    let ground = map.region(id(1)).unwrap();
    assert_eq!(numbers(ground.children()), [2, 3]);
    assert!(ground.children().all(|child| child.parent() == Some(ground)));
    assert_eq!(PlainMap::of(&nested(vec![9, 9]), None).summary().tree_depth, 5);
}

#[test]
fn region_0_has_no_pixels_and_other_ids_have_no_handles() {
    let map = drawn(["12"]);
    let outside = map.region(id(0)).unwrap();
    assert_eq!((outside.label(), outside.parent(), outside.size()), (None, None, 0));
    assert_eq!((outside.centroid(), outside.bounding_box()), (None, None));
    assert_eq!((map.region(id(3)), map.frontier(FrontierId::new(3))), (None, None));
    for index in [&[0, 2][..], &[1, 0], &[0], &[0, 0, 0]] {
        assert_eq!(map.region_at(index), Ok(None));
    }
}

#[test]
fn measures_follow_the_spacing() {
    let mut map = drawn(["122", "122"]);
    map.partition.set_placement(Placement::from_spacing(&[3.0, 2.0]).unwrap());
    let right = map.region(id(2)).unwrap();
    assert_eq!((right.measure(), right.boundary_size(), right.boundary_measure()), (24.0, 8, 20.0));
    assert_eq!(
        (right.bounding_box(), right.centroid()),
        (Some(vec![0..2, 1..3]), Some(vec![1.0, 2.0]))
    );
    assert_eq!(right.frontiers_with(id(1)).next().unwrap().measure(), 6.0);
}

#[test]
#[should_panic(expected = "FrontierId(1) differs")]
fn the_census_notices_one_facet_too_many() {
    let mut map = drawn(["12"]);
    map.measures.add_facets(FrontierId::new(1), 0, 1);
    assert_matches(&map, &picture(["12"]), None);
}

#[test]
#[should_panic(expected = "the summary")]
fn the_census_notices_a_map_that_is_not_complete() {
    assert_complete(&drawn(["12"]), &picture(["12"]), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_images_agree_with_the_census(
        labels in (1..=4_usize).prop_flat_map(|axes| dynamic_images(vec![1..=16 / axes; axes])),
        outside in outsides(),
    ) {
        assert_matches(&PlainMap::of(&labels, outside), &labels, outside);
    }
}
