use std::ops::Range;

use dartmap_interpixel::ndarray::{Array3, s};
use dartmap_map3::{Block, Map3, PartialMap};
use dartmap_regions::ExtractOptions;
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{nested, volume};
use proptest::prelude::*;

use crate::geometry::assert_same_geometry;

fn scan(labels: &Array3<u8>, voxels: [Range<usize>; 3], options: &ExtractOptions) -> PartialMap {
    let block = Block::new(labels.dim().into(), voxels).unwrap();
    let [z, y, x] = block.with_margin();
    PartialMap::scan(&block, labels.slice(s![z, y, x]), options).unwrap()
}

/// Cuts one box in two for each choice, so that the boxes need not form a grid.
fn boxes(shape: [usize; 3], choices: &[[usize; 3]]) -> Vec<[Range<usize>; 3]> {
    let mut boxes = vec![shape.map(|length| 0..length)];
    for &[which, axis, place] in choices {
        let (which, axis) = (which % boxes.len(), axis % 3);
        let mut rest = boxes[which].clone();
        if rest[axis].len() > 1 {
            rest[axis].start += 1 + place % (rest[axis].len() - 1);
            boxes[which][axis].end = rest[axis].start;
            boxes.push(rest);
        }
    }
    boxes
}

/// Merges any two for each choice, one of them having travelled as bytes.
fn merged(mut parts: Vec<PartialMap>, choices: &[[usize; 3]]) -> Map3 {
    for &[a, b, _] in choices.iter().cycle().take(parts.len() - 1) {
        let first = parts.swap_remove(b % parts.len());
        let second = parts.swap_remove(a % parts.len());
        parts.push(first.merge(PartialMap::from_bytes(&second.to_bytes()).unwrap()).unwrap());
    }
    parts.remove(0).finish().unwrap()
}

fn choices() -> impl Strategy<Value = Vec<[usize; 3]>> {
    prop::collection::vec(prop::array::uniform3(0..1000_usize), 1..40)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_boxes_in_any_order_give_one_map(
        labels in prop_oneof![9 => images([1..=8, 1..=8, 1..=8]), 1 => Just(nested([9, 9, 11]))],
        outside in outsides(),
        choices in choices(),
    ) {
        let options = ExtractOptions::default().with_outside(outside);
        let boxes = boxes(labels.dim().into(), &choices);
        let parts = boxes.into_iter().map(|voxels| scan(&labels, voxels, &options)).collect();
        let (map, whole) = (merged(parts, &choices), Map3::extract_with(labels.view(), &options)?);
        assert_same_geometry(&map, &whole);
        prop_assert_eq!(map, whole);
    }

    #[test]
    fn blocks_of_one_voxel(labels in images([1..=4, 1..=4, 1..=5]), choices in choices()) {
        let one = |((z, y, x), _)| scan(&labels, [z..z + 1, y..y + 1, x..x + 1], &Default::default());
        let parts = labels.indexed_iter().map(one).collect();
        prop_assert_eq!(merged(parts, &choices), Map3::extract(labels.view())?);
    }

    #[test]
    fn blocks_of_two_volumes_never_panic(
        ours in images([3..=3, 3..=3, 4..=4]),
        theirs in images([3..=3, 3..=3, 4..=4]),
    ) {
        let options = ExtractOptions::default();
        let left = scan(&ours, [0..3, 0..3, 0..2], &options);
        let right = scan(&theirs, [0..3, 0..3, 2..4], &options);
        if let Ok(map) = left.merge(right)?.finish() {
            prop_assert_eq!(map.regions().map(|region| region.size()).sum::<u64>(), 36);
            let listed = map.frontiers().flat_map(|face| map.surfels(face.side()).unwrap());
            prop_assert_eq!(listed.count() as u64, map.summary().boundary_size);
        }
    }
}

#[test]
fn results_that_do_not_belong_together_are_refused() {
    let (labels, options) = (volume([["ab", "cd"]]), ExtractOptions::default());
    let part = |xs| scan(&labels, [0..1, 0..2, xs], &options);
    let refusal =
        |other| part(0..1).merge(other).and_then(PartialMap::finish).unwrap_err().to_string();

    assert!(part(0..1).finish().unwrap_err().to_string().contains("only 2 of the 4 voxels"));
    assert!(refusal(part(0..2)).contains("scanned twice"));
    let framed = options.clone().with_outside(Some(0.into()));
    assert!(refusal(scan(&labels, [0..1, 0..2, 1..2], &framed)).contains("the outside label"));
    let other = volume([["ab", "ad"]]);
    assert!(refusal(scan(&other, [0..1, 0..2, 1..2], &options)).contains("do not fit together"));

    assert!(Block::new([1, 2, 2], [0..1, 0..3, 0..1]).is_err());
    let block = Block::new([1, 2, 2], [0..1, 0..2, 0..1]).unwrap();
    assert!(PartialMap::scan(&block, labels.view(), &options).is_err());
}

#[test]
fn cut_or_damaged_bytes_are_refused() {
    let bytes = scan(&volume([["ab"]]), [0..1, 0..1, 0..1], &ExtractOptions::default()).to_bytes();
    for place in 0..bytes.len() {
        let mut damaged = bytes.clone();
        damaged[place] ^= 4;
        assert!(PartialMap::from_bytes(&damaged).is_err());
        assert!(PartialMap::from_bytes(&bytes[..place]).is_err());
    }
}

#[test]
fn a_stored_result_of_each_version_still_merges() {
    let labels = Array3::from_shape_fn([4, 5, 7], |(z, y, x)| match (z, y, x) {
        (1, 1, 4) | (2, 2, 3) | (2, 3, 2) => -7_i16,
        (3, ..) => (x / 3 + y / 3) as i16,
        _ => 300,
    });
    let options = ExtractOptions::default().with_outside(Some(0.into()));
    let part = |xs| {
        let block = Block::new([4, 5, 7], [0..4, 0..5, xs]).unwrap();
        let [z, y, x] = block.with_margin();
        PartialMap::scan(&block, labels.slice(s![z, y, x]), &options).unwrap()
    };
    let expected = Map3::extract_with(labels.view(), &options).unwrap();
    for version in [1, 2] {
        let path =
            format!("{}/../../testdata/version-{version}.partial", env!("CARGO_MANIFEST_DIR"));
        let stored = PartialMap::from_bytes(&std::fs::read(path).unwrap()).unwrap();
        let stored_again = PartialMap::from_bytes(&stored.to_bytes()).unwrap();
        for middle in [stored, stored_again] {
            let map =
                part(5..7).merge(middle).unwrap().merge(part(0..2)).unwrap().finish().unwrap();
            assert_same_geometry(&map, &expected);
            assert_eq!(map, expected);
        }
    }
}
