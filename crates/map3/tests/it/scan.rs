use dartmap_interpixel::ndarray::{Array3, s};
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{all_images, all_partitions, nested, volume, windows};
use proptest::proptest;

use crate::check;

#[test]
fn every_window_alone_and_in_each_of_its_labels() {
    let mut count = 0;
    for window in windows() {
        check(window.view(), None);
        check(window.view(), Some(window[[0, 0, 0]].into()));
        check(window.view(), Some(window[[1, 1, 0]].into()));
        count += 1;
    }
    assert_eq!(count, 4140);
}

#[test]
fn every_small_volume() {
    let mut count = 0;
    for shape in [[3, 2, 2], [2, 3, 2], [2, 2, 3]] {
        for labels in all_images(shape, 2) {
            check(labels.view(), (count % 2 == 0).then_some(labels[[0, 1, 0]].into()));
            count += 1;
        }
    }
    for shape in [[1, 2, 3], [3, 1, 2], [2, 3, 1], [1, 1, 1], [6, 1, 1]] {
        for labels in all_partitions(shape, 6) {
            check(labels.view(), None);
            count += 1;
        }
    }
    assert_eq!(count, 3 * 4096 + 4 * 203 + 1);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_volumes(labels in images([1..=7, 1..=7, 1..=7]), outside in outsides()) {
        check(labels.view(), outside);
    }

    #[test]
    fn widths_around_a_word(labels in images([1..=2, 1..=3, 60..=67]), outside in outsides()) {
        check(labels.view(), outside);
    }
}

#[test]
fn a_ring_of_six_has_a_tunnel_that_its_shell_does_not_show() {
    let map = check(volume([["01", "11"], ["11", "10"]]).view(), Some(0.into()));
    let ring = map.regions().next().unwrap();
    assert_eq!((ring.tunnels(), ring.cavities()), (Some(1), Some(0)));
    assert_eq!(ring.outer_boundary().map(|face| face.genus()).collect::<Vec<_>>(), [Some(0)]);
}

#[test]
fn shallow_nesting_is_right() {
    assert_eq!(check(nested([11, 11, 11]).view(), None).summary().tree_depth, 6);
}

#[test]
fn nesting_as_deep_as_the_volume_allows() {
    let summary = Map3::extract(nested([199, 199, 199]).view()).unwrap().summary();
    assert_eq!((summary.regions, summary.tree_depth, summary.cavities), (100, 100, Some(99)));
}

/// Each speck's ray meets the speck before, so a recursive search for hosts would go this deep.
#[test]
fn a_row_of_many_thousand_specks() {
    let mut labels = Array3::<u8>::zeros([3, 3, 100_001]);
    labels.slice_mut(s![1, 1, 1..;2]).fill(1);
    let map = Map3::extract(labels.view()).unwrap();
    assert_eq!(map.region(RegionId::new(1)).unwrap().children().len(), 50_000);
    assert_eq!(map.validate(), Ok(()));
}

#[test]
fn the_extremes_of_each_type_stay_exact() {
    let pair = volume([["01"]]);
    check(pair.mapv(|k| u64::MAX - u64::from(k)).view(), None);
    check(pair.mapv(|k| i64::MIN + i64::from(k)).view(), Some(i64::MIN.into()));
    check(pair.mapv(|k| -i8::from(k == 1)).view(), Some(255.into()));
}

#[test]
fn a_volume_with_no_voxel_or_all_outside_has_an_empty_map() {
    let options = ExtractOptions::default().with_outside(Some(0.into()));
    for shape in [[0, 2, 2], [2, 2, 0], [2, 2, 2]] {
        let map = Map3::extract_with(Array3::<u8>::zeros(shape).view(), &options).unwrap();
        assert_eq!((map.regions().len(), map.dart_count(), map.validate()), (0, 0, Ok(())));
        assert_eq!(map.paint().unwrap().shape(), shape);
    }
}

#[test]
fn a_map_without_surfels_says_the_same_but_cannot_paint() {
    let labels = volume([["aab", "acb"], ["ddb", "aaa"]]);
    let lean =
        Map3::extract_with(labels.view(), &ExtractOptions::default().with_keep_surfels(false));
    let lean = lean.unwrap();
    dartmap_testkit::assert_matches(&lean, labels.view(), None);
    assert!(lean.paint().is_err() && lean.region_at(&[0, 0, 0]).is_err());
    assert!(lean.summary().bytes < Map3::extract(labels.view()).unwrap().summary().bytes);
}
