use dartmap_darts::{Dart, GMap, GeneralizedMap, Topology, validate_gmap};
use dartmap_implicit::{
    Construction, Description, GridDart, MapN, PixelGrid, Reduction, ReductionError,
};
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array, Dimension};
use dartmap_regions::ExtractOptions;
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use dartmap_testkit::{picture, volume};
use proptest::prelude::*;

fn as_published<D: Dimension>(labels: &Array<u8, D>) -> Construction<GridDart> {
    let grid = PixelGrid::new(labels.view()).unwrap();
    let reduction = Reduction::new(&grid, |dart| grid.label(dart));
    reduction.construct(reduction.seeds()).unwrap()
}

/// Holds the complete reduction, without its cells that have no vertex, against the definitions.
fn check_complete<D: Dimension>(labels: &Array<u8, D>, outside: Option<Label>) {
    let grid = PixelGrid::new(labels.view()).unwrap().with_outside(outside);
    let reduction = Reduction::new(&grid, |dart| grid.label(dart)).with_distinct_ends();
    let plain = reduction.construct(reduction.seeds()).unwrap();

    let options = ExtractOptions::default().with_outside(outside);
    let complete = MapN::extract_with(labels.view(), &options).unwrap();
    let (mut with_vertices, _) = GeneralizedMap::from_gmap(&complete).unwrap();
    for dart in complete.darts().filter(|&dart| complete.pointel_of(dart).is_none()) {
        with_vertices.erase_dart(dart);
    }
    assert!(plain.map().is_isomorphic(&with_vertices), "{labels:?}");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_complete_reduction_follows_the_definitions_up_to_3d(
        labels in prop_oneof![
            dynamic_images(vec![1..=9]), dynamic_images(vec![1..=7; 2]), dynamic_images(vec![1..=4; 3])
        ],
        outside in outsides(),
    ) {
        check_complete(&labels, outside);
    }
}

#[test]
fn the_complete_reduction_follows_the_definitions_in_4d() {
    proptest!(seeded(6), |(labels in dynamic_images(vec![2..=2; 4]))| check_complete(&labels, None));
}

#[test]
fn a_buried_region_is_lost_and_the_search_for_it_ends() {
    let labels = volume([["111"; 3], ["111", "121", "111"], ["111"; 3]]);
    assert_eq!(as_published(&labels).map().dart_count(), 0);
    assert_eq!(MapN::extract(labels.view()).unwrap().cell_count(2), 2);

    let grid = PixelGrid::new(labels.view()).unwrap();
    let reduction = Reduction::new(&grid, |dart| grid.label(dart));
    let dart = grid.dart(&[1, 1, 1], Description::from_number(3, 0).unwrap()).unwrap();
    assert!(!reduction.is_removable(2, dart) && reduction.is_removable(1, dart));
    assert_eq!(reduction.beta(1, dart), None);
    assert!(
        matches!(reduction.construct([dart]).unwrap_err(), ReductionError::NotASeed { dart: found, .. } if found == dart)
    );
}

#[test]
fn a_contact_inside_a_ring_is_lost() {
    let labels = volume([["111"; 3], ["333", "313", "333"], ["222"; 3]]);
    assert_eq!(as_published(&labels).map().dart_count(), 0);
    let complete = MapN::extract(labels.view()).unwrap();
    assert_eq!([0, 1, 2].map(|i| complete.cell_count(i)), [0, 3, 6]);
}

#[test]
fn an_edge_that_ends_in_a_face_is_folded() {
    // Two voxels stand on a slab of their own label, and touch along a linel that ends on it.
    let labels = volume([["11", "11"], ["12", "21"]]);
    let folds = |map: &GeneralizedMap| {
        let is_folded = |&dart: &Dart| map.orbit(&[2, 3], dart).any(|at| at == map.alpha(0, dart));
        map.cells(1).filter(is_folded).count()
    };
    let grid = PixelGrid::new(labels.view()).unwrap();
    let mended = Reduction::new(&grid, |dart| grid.label(dart)).with_distinct_ends();
    let (published, mended) = (as_published(&labels), mended.construct(mended.seeds()).unwrap());

    assert_eq!((folds(published.map()), folds(mended.map())), (1, 0));
    assert_eq!((published.map().cell_counts()[0], mended.map().cell_counts()[0]), (1, 2));
    assert_eq!(MapN::extract(labels.view()).unwrap().cell_count(0), 2);
}

#[test]
fn one_seed_finds_one_piece_of_the_boundary() {
    let labels = picture(["11112", "13412", "11112"]);
    let grid = PixelGrid::new(labels.view()).unwrap();
    let reduction = Reduction::new(&grid, |dart| grid.label(dart));
    let first = reduction.construct(reduction.seeds().take(1)).unwrap();
    assert_eq!((first.map().components().count(), first.map().dart_count()), (1, 12));
    assert_eq!(as_published(&labels).map().components().count(), 2);
}

#[test]
fn dropping_the_outside_leaves_a_bounded_map() {
    let labels = volume([["12", "34"], ["55", "55"]]);
    let grid = PixelGrid::new(labels.view()).unwrap();
    let whole = as_published(&labels);
    let bounded = whole.clone().without(|dart| grid.label(dart).is_none());
    assert_eq!(validate_gmap(bounded.map()), Ok(()));
    assert_eq!((whole.map().euler_characteristic(), bounded.map().euler_characteristic()), (0, 1));
    assert_eq!(bounded.map().cell_counts()[3], 5);
    for (dart, &origin) in bounded.map().darts().zip(bounded.origins()) {
        assert!(grid.label(origin).is_some());
        assert_eq!(bounded.map().is_free(3, dart), grid.label(grid.alpha(3, origin)).is_none());
    }
}

/// Four triangles around vertex 4, with a free rim. Each has six consecutive darts.
fn fan() -> GeneralizedMap {
    let mut map = GeneralizedMap::new(2);
    map.add_surface(&[[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]]).unwrap();
    map
}

#[test]
fn any_labelled_gmap_can_be_reduced() {
    let fan = fan();
    for (labels, cells) in [("abcd", [5, 8, 4]), ("aabc", [4, 6, 3]), ("aabb", [2, 3, 2])] {
        let reduction = Reduction::new(&fan, |dart: Dart| labels.as_bytes()[dart.index() / 6]);
        assert_eq!(reduction.construct(reduction.seeds()).unwrap().map().cell_counts(), cells);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn broken_maps_and_labels_give_an_error_or_a_valid_map(
        links in prop::collection::vec((0..3_usize, 0..24_u32, 0..24_u32), 0..6),
        labels in prop::collection::vec(0..2_u8, 24),
    ) {
        let mut map = fan();
        for (i, from, to) in links {
            map.set_link(i, Dart::new(from), Some(Dart::new(to)));
        }
        let reduction = Reduction::new(&map, |dart: Dart| labels[dart.index()]);
        match reduction.construct(reduction.seeds()) {
            Ok(built) => prop_assert_eq!(validate_gmap(built.map()), Ok(())),
            Err(error) => prop_assert_eq!(error, ReductionError::Broken),
        }
    }
}
