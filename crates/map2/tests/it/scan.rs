use dartmap_darts::Map;
use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array2, array, s};
use dartmap_map2::plumbing::Derived;
use dartmap_map2::{Direction, Map2, PlaneMap, Pointel};
use dartmap_regions::{RegionId, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{
    Slices, all_partitions, assert_complete, fortran, framed_by, nested, picture,
};
use proptest::prelude::*;

use crate::map_of;

fn check(labels: &Array2<u8>, outside: Option<Label>) -> Map2 {
    let map = map_of(labels, outside);
    map.validate().unwrap();
    assert_complete(&map, labels, outside);
    check_numbering(&map);
    map
}

/// Frontiers ascend by first linel, and the even side runs east or north along that.
fn check_numbering(map: &Map2) {
    let first_linel = |side| {
        let keyed = map.curve(side).linels().map(|(from, step): (Pointel, Direction)| {
            (from.min(from.step(step)), !step.is_horizontal(), step)
        });
        keyed.min().unwrap()
    };
    let firsts: Vec<_> = map.sides().step_by(2).map(first_linel).collect();
    assert!(firsts.is_sorted());
    assert!(firsts.iter().all(|first| matches!(first.2, Direction::East | Direction::North)));
}

#[test]
fn a_map_worked_out_from_the_definitions() {
    let map = check(&picture(["ab", "ab"]), None);
    // Edge 0 is the frame round a, edge 1 the frame round b, and edge 2 runs between them.
    let betas = |i| map.darts().map(|dart| map.beta(i, dart).unwrap().number()).collect::<Vec<_>>();
    assert_eq!(betas(1), [5, 3, 4, 1, 2, 0]);
    assert_eq!(betas(0), [5, 3, 4, 1, 2, 0]);
    assert_eq!(betas(2), [1, 0, 3, 2, 5, 4]);
    let first = map.outer_dart(RegionId::new(1)).unwrap();
    let corners: Vec<_> = map.curve(first).corners().map(|at| [at.x, at.y]).collect();
    assert_eq!(corners, [[1, 2], [0, 2], [0, 0], [1, 0]]);
    let around: Vec<Vec<u32>> = (map.junctions().unwrap())
        .map(|vertex| vertex.regions.iter().map(|region| region.number()).collect())
        .collect();
    assert_eq!(around, [[2, 1, 0], [0, 1, 2]]);
}

#[test]
fn every_small_image() {
    let mut count = 0;
    for (shape, colours) in [([3, 3], 3), ([2, 4], 4), ([1, 5], 5), ([5, 1], 5), ([4, 3], 2)] {
        for labels in all_partitions(shape, colours) {
            check(&labels, None);
            check(&labels, Some(0.into()));
            count += 1;
        }
    }
    assert_eq!(count, 3281 + 2795 + 52 + 52 + 2048);
}

#[test]
fn an_image_with_no_pixels_has_no_darts() {
    for shape in [[0, 0], [0, 7], [7, 0]] {
        let map = map_of(&Array2::zeros(shape), None);
        map.validate().unwrap();
        assert_eq!((map.dart_count(), map.summary().vertices), (0, Some(0)));
    }
}

#[test]
fn nesting_thousands_deep() {
    let labels = nested([4001, 4001]);
    let summary = map_of(&labels, None).summary();
    assert_eq!((summary.tree_depth, summary.holes, summary.vertices), (2001, Some(2000), Some(0)));
}

#[test]
fn extreme_labels_are_kept() {
    let labels = array![[i64::MIN, -1], [i64::MAX, -1]];
    assert_complete(&Map2::extract(labels.view()).unwrap(), &labels, None);
}

#[test]
fn a_bad_stream_is_refused() {
    let refusal = |shape: &[usize]| {
        let mut stream = Slices::of(&picture(["ab"]), false);
        stream.shape = shape.to_vec();
        Map2::from_stream(&mut stream, &framed_by(None)).unwrap_err().to_string()
    };
    assert_eq!(refusal(&[2, 2]), "the stream ends early");
    assert!(refusal(&[1, 1, 2]).contains("3 axes"));
    assert!(refusal(&[1, 1 << 31]).contains("pixels along one axis"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn random_images(labels in images([1..=20, 1..=20]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn widths_around_a_word(labels in images([1..=5, 60..=67]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn heights_around_a_band(labels in images([124..=129, 1..=3]), outside in outsides()) {
        check(&labels, outside);
    }

    #[test]
    fn memory_order_changes_nothing(labels in images([1..=140, 1..=270]), outside in outsides()) {
        let (map, options) = (map_of(&labels, outside), framed_by(outside));
        map.validate().unwrap();
        let from_runs = Derived::default();
        prop_assert_eq!(map.measures(), from_runs.measures(&map));
        prop_assert_eq!(&map_of(&fortran(&labels), outside), &map);
        let strided = labels.slice(s![..;-2, ..;3]);
        let copied = map_of(&strided.as_standard_layout().to_owned(), outside);
        prop_assert_eq!(Map2::extract_with(strided, &options).unwrap(), copied);
        for is_fortran in [false, true] {
            let streamed = Map2::from_stream(&mut Slices::of(&labels, is_fortran), &options);
            prop_assert_eq!(&streamed.unwrap(), &map);
        }
    }
}
