//! The scan stores few of a map's surfels, and removal stores all. Both must answer the same.

use dartmap_interpixel::ndarray::{Array3, indices};
use dartmap_map3::{Map3, Surfel};
use dartmap_regions::{ExtractOptions, RegionId, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::windows;
use hashbrown::HashMap;
use proptest::proptest;

/// Asks `map` of every voxel and every place for a surfel, a step beyond the volume too, before it
/// has built any index.
#[track_caller]
pub(crate) fn assert_same_geometry(map: &Map3, expected: &Map3) {
    let sides = || expected.frontiers().flat_map(|face| face.id().sides());
    let listed = sides().flat_map(|side| expected.surfels(side).unwrap().map(move |at| (at, side)));
    let (listed, runs): (HashMap<_, _>, _) = (listed.collect(), expected.runs().unwrap());
    let beyond: [usize; 3] = std::array::from_fn(|axis| map.shape()[axis] + 2);
    for place in indices(beyond).into_iter().map(<[usize; 3]>::from) {
        let region = map.region_at(&place).unwrap().map(|region| region.id());
        assert_eq!(region, runs.region_at(&place), "{place:?}");
        for axis in 0..3 {
            let surfel = Surfel::new(place, axis, place[2] % 2 == 0);
            assert_eq!(map.side_of_surfel(surfel), Ok(listed.get(&surfel).copied()), "{surfel:?}");
        }
    }
    for side in sides() {
        assert!(map.surfels(side).unwrap().eq(expected.surfels(side).unwrap()), "side {side}");
        assert!(map.surfels(side).unwrap().is_sorted_by_key(|at| (at.pointel, at.axis)));
    }
}

#[track_caller]
fn check(labels: &Array3<u8>, options: &ExtractOptions) {
    let scanned = Map3::extract_with(labels.view(), options).unwrap();
    assert_same_geometry(&scanned, &Map3::by_removal(labels.view(), options).unwrap());
}

#[test]
fn every_window_has_the_surfels_that_removal_gives() {
    assert_eq!(windows().map(|window| check(&window, &ExtractOptions::default())).count(), 4140);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_volumes_have_them_too(labels in images([1..=5, 1..=5, 1..=12]), outside in outsides()) {
        check(&labels, &ExtractOptions::default().with_outside(outside));
    }
}

#[test]
fn boxes_of_ten_voxels_a_side_take_under_a_byte_and_a_half_a_surfel() {
    let labels =
        Array3::from_shape_fn([60; 3], |(z, y, x)| (z / 10 * 36 + y / 10 * 6 + x / 10) as u8);
    let bytes = |keep| {
        let options = ExtractOptions::default().with_keep_surfels(keep);
        Map3::extract_with(labels.view(), &options).unwrap().heap_bytes()
    };
    let surfels = 3 * 7 * 60 * 60;
    assert!(bytes(true) - bytes(false) < surfels * 3 / 2);
}

#[test]
fn what_is_no_voxel_or_surfel_finds_nothing() {
    let labels = Array3::from_elem([1, 1, 1], 5_u8);
    let map = Map3::extract(labels.view()).unwrap();
    assert_eq!(map.region_of_pixel(&[0, 0, 0]), Ok(Some(RegionId::new(1))));
    assert_eq!(map.region_of_pixel(&[0, 0]), Ok(None));
    for (pointel, axis) in [([usize::MAX; 3], 0), ([0; 3], 3)] {
        assert_eq!(map.side_of_surfel(Surfel::new(pointel, axis, true)), Ok(None));
    }
    let options = ExtractOptions::default().with_keep_surfels(false);
    let bare = Map3::extract_with(labels.view(), &options).unwrap();
    assert!(bare.side_of_surfel(Surfel::new([0; 3], 0, true)).is_err());
}
