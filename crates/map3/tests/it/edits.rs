use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::Array3;
use dartmap_map3::Map3;
use dartmap_regions::{EditError, ExtractOptions, RegionId};
use dartmap_testkit::{assert_merges, runs_of, strategies, volume};
use proptest::{prop_assert_eq, proptest};

fn map_of(labels: &Array3<u8>, outside: Option<Label>) -> Map3 {
    Map3::extract_with(labels.view(), &ExtractOptions::default().with_outside(outside)).unwrap()
}

#[test]
fn a_merge_leaves_no_stale_triple_line() {
    let is_inner = |edge: &dartmap_map3::Edge<'_>| edge.regions().all(|one| !one.is_infinite());
    let before = map_of(&volume([["12", "33"]; 2]), None);
    let after = before.merged(RegionId::new(2), RegionId::new(1)).unwrap();
    assert_eq!(before.edges().filter(is_inner).count(), 1);
    assert_eq!((after.edges().filter(is_inner).count(), after.vertices().len()), (0, 0));
}

#[test]
fn runs_give_the_map_that_voxels_give() {
    let cases = (strategies::images([0..=4, 1..=4, 1..=140]), strategies::outsides());
    proptest!(strategies::seeded(100), |((labels, outside) in cases)| {
        let options = ExtractOptions::default().with_outside(outside);
        let map = Map3::from_runs(&runs_of(&labels), &options).unwrap();
        prop_assert_eq!(map, map_of(&labels, outside));
    });
}

#[test]
fn runs_are_scanned_in_several_blocks() {
    let labels =
        Array3::from_shape_fn((40, 150, 200), |(z, y, x)| ((z + y / 3 + x / 7) / 9 % 3) as u8);
    let map = Map3::from_runs(&runs_of(&labels), &ExtractOptions::default()).unwrap();
    assert!(map == map_of(&labels, None));
}

#[test]
fn a_merged_map_equals_one_freshly_extracted() {
    let cases = (strategies::images([1..=4, 1..=4, 1..=5]), strategies::outsides(), 2..12_usize);
    proptest!(strategies::seeded(80), |(case in cases)| {
        assert_merges(case, map_of, Map3::merged_smaller_than, |map, rule| map.merged_where(rule));
    });
}

#[test]
fn a_merge_needs_the_surfels() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let map = Map3::extract_with(volume([["12"]]).view(), &options).unwrap();
    assert!(matches!(map.merged_smaller_than(2), Err(EditError::NoGeometry(_))));
}
