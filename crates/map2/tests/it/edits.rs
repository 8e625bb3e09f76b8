use dartmap_interpixel::ndarray::{Array2, array};
use dartmap_interpixel::{Label, Placement};
use dartmap_map2::Map2;
use dartmap_regions::{EditError, RegionId};
use dartmap_testkit::{
    Census, all_partitions, assert_merges, merged_smaller_than, picture, strategies,
};
use proptest::{prop_assert, proptest};

use crate::map_of;

fn map<const H: usize>(rows: [&str; H]) -> Map2 {
    map_of(&picture(rows), None)
}

fn id(number: u32) -> RegionId {
    RegionId::new(number)
}

#[test]
fn a_merge_leaves_no_stale_junction() {
    let inner_vertices =
        |map: &Map2| map.junctions().unwrap().filter(|at| at.pointel == [1, 1]).count();
    let before = map(["12", "33"]);
    let after = before.merged(id(2), id(1)).unwrap();
    assert_eq!((inner_vertices(&before), inner_vertices(&after)), (1, 0));
    assert_eq!(after, map(["11", "33"]));
}

#[test]
fn an_absorbed_region_fuses_with_its_other_neighbours_of_that_label() {
    assert_eq!(map(["121"]).merged(id(2), id(3)).unwrap(), map(["111"]));
}

#[test]
fn small_regions_go_to_the_longest_border_and_ties_to_the_lower_number() {
    assert_eq!(
        map(["1111", "2232", "2222"]).merged_smaller_than(2).unwrap(),
        map(["1111", "2222", "2222"])
    );
    assert_eq!(map(["55733"]).merged_smaller_than(2).unwrap(), map(["55533"]));
    // The first goes into the second, and then neither is small.
    assert_eq!(map(["7533"]).merged_smaller_than(2).unwrap(), map(["5533"]));
}

#[test]
fn region_0_never_absorbs() {
    let islands = map_of(&picture(["102"]), Some(0.into()));
    assert_eq!(islands.merged_smaller_than(9).unwrap(), islands);
    assert_eq!(islands.merged_where(|_| true).unwrap(), islands);
    assert!(matches!(islands.merged(id(1), id(0)), Err(EditError::NoSuchRegion { .. })));
    assert!(matches!(islands.merged(id(3), id(1)), Err(EditError::NoSuchRegion { .. })));
    assert!(matches!(islands.merged(id(1), id(2)), Err(EditError::NotAdjacent { .. })));
}

#[test]
fn an_edit_keeps_the_placement() {
    let mut before = map(["12"]);
    before.set_placement(Placement::from_spacing(&[2.0, 3.0]).unwrap());
    assert_eq!(before.merged(id(1), id(2)).unwrap().placement(), before.placement());
}

#[test]
fn every_small_image_merges_by_size_as_its_pixels_do() {
    let mut count = 0;
    for labels in all_partitions((2, 3), 6) {
        for size in 0..=7 {
            let expected = map_of(&merged_smaller_than(&labels, None, size), None);
            assert_eq!(map_of(&labels, None).merged_smaller_than(size).unwrap(), expected);
            count += 1;
        }
    }
    assert_eq!(count, 203 * 8);
}

#[test]
fn a_merged_map_equals_one_freshly_extracted() {
    let cases = (strategies::images([1..=8, 1..=8]), strategies::outsides(), 2..12_usize);
    proptest!(strategies::seeded(200), |(case in cases)| {
        assert_merges(case, map_of, Map2::merged_smaller_than, |map, rule| map.merged_where(rule));
    });
}

#[test]
fn a_split_map_equals_one_freshly_extracted() {
    let cases = (strategies::images([1..=8, 1..=8]), strategies::outsides(), 0..7_u8, 2..9_usize);
    proptest!(strategies::seeded(300), |((labels, outside, label, n) in cases)| {
        let regions = Census::of(&labels, outside).region_image;
        let region = regions[[labels.nrows() / 2, labels.ncols() / 2]];
        let is_moved = |[y, x]: [usize; 2]| (x + 2 * y) % n < n / 2;
        let edited = Array2::from_shape_fn(labels.dim(), |(y, x)| {
            if regions[[y, x]] == region && is_moved([y, x]) { label } else { labels[[y, x]] }
        });
        let stays = |(y, x)| regions[[y, x]] == region && !is_moved([y, x]);
        let is_split = region > 0 && edited != labels && labels.indexed_iter().any(|at| stays(at.0));
        match map_of(&labels, outside).split(id(region as u32), label.into(), is_moved) {
            Ok(split) => prop_assert!(is_split && split == map_of(&edited, outside)),
            Err(_) => prop_assert!(!is_split),
        }
    });
}

#[test]
fn a_split_widens_the_samples_as_far_as_they_go() {
    let split = |map: &Map2, label: Label| map.split(id(1), label, |[_, x]| x == 0);
    let wide = split(&map(["111"]), (-5).into()).unwrap();
    assert_eq!(wide, Map2::extract(array![[-5, 1, 1]].view()).unwrap());
    let negative = Map2::extract(array![[-1, -1]].view()).unwrap();
    assert!(matches!(split(&negative, u64::MAX.into()), Err(EditError::NoSampleType { .. })));
}
