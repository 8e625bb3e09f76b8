//! Holds each error's pixel and size to its rule.

use std::collections::HashSet;

use dartmap_analysis::ObjectOptions;
use dartmap_analysis::compare::{
    CompareOptions, Comparison, ErrorKind, Feature, SegmentationError,
};
use dartmap_interpixel::ndarray::{Array3, ArrayD, s};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::pairs::{Object, Pair, pairs};
use crate::pixels::{self, Pixel, map_of};

fn errors_of(pair: &Pair) -> Vec<SegmentationError> {
    let [truth, found] = pair.images.each_ref().map(map_of);
    Comparison::of(&*truth, &*found, &pair.options).unwrap().errors()
}

/// The connected set of the pixel, within the object or within its complement.
fn piece_at(pair: &Pair, object: &Object, pixel: &Pixel, reach: usize) -> Vec<Pixel> {
    let mut mask = ArrayD::zeros(pair.shape());
    object.iter().for_each(|pixel| mask[&pixel[..]] = 1);
    pixels::components(&mask, reach, &[]).into_iter().find(|set| set.contains(pixel)).unwrap()
}

fn check_wall(pair: &Pair, error: &SegmentationError, whole: &Object, parts: &[Object]) {
    let parts: Vec<Object> = parts.iter().map(|part| part & whole).collect();
    assert!(parts.is_sorted_by(|a, b| a.len() >= b.len()));
    assert_eq!(error.size as usize, parts[1..].iter().map(Object::len).sum());
    let mut reached = parts[0].clone();
    for _ in 0..whole.len() {
        let around = reached.iter().flat_map(|pixel| pair.neighbours(pixel, pair.reach()));
        let around: Object = around.filter(|pixel| whole.contains(pixel)).collect();
        if around.is_subset(&reached) || !reached.is_disjoint(&parts[1]) {
            break;
        }
        reached.extend(around);
    }
    let wall = &reached & &parts[1];
    assert!(if wall.is_empty() { &parts[1] } else { &wall }.contains(&error.pixel));
}

fn check_feature(pair: &Pair, error: &SegmentationError, objects: [&Object; 2]) {
    let (pixel, dimension) = (&error.pixel, pair.shape().len());
    let feature = error.feature.unwrap();
    let degree = match feature {
        Feature::Piece => 0,
        Feature::Cavity => 2,
        _ => 1,
    };
    let [a, b] = objects.map(|object| pair.betti(object).unwrap()[degree]);
    assert_ne!(a, b);
    let (more, fewer) = if a > b { (objects[0], objects[1]) } else { (objects[1], objects[0]) };
    let piece = match feature {
        Feature::Piece => {
            assert!(more.contains(pixel));
            piece_at(pair, more, pixel, pair.reach())
        }
        Feature::Tunnel => {
            assert_ne!(more.contains(pixel), fewer.contains(pixel));
            assert!((1..=(more ^ fewer).len()).contains(&(error.size as usize)));
            return;
        }
        _ => {
            let hollow = piece_at(pair, more, pixel, dimension + 1 - pair.reach());
            let is_inner = |(&at, &length): (&usize, &usize)| 0 < at && at + 1 < length;
            assert!(!more.contains(pixel));
            assert!(hollow.iter().all(|pixel| pixel.iter().zip(pair.shape()).all(is_inner)));
            hollow
        }
    };
    assert_eq!(error.size as usize, piece.len());
}

fn check(pair: &Pair, error: &SegmentationError) {
    let [truth, found] = [(0, &error.truth), (1, &error.found)].map(|(side, numbers)| {
        let objects = pair.objects(side);
        numbers.iter().map(|number| objects[number].clone()).collect::<Vec<_>>()
    });
    let is_of_found =
        matches!(error.kind, ErrorKind::Merged | ErrorKind::Spurious | ErrorKind::ContactsGained);
    let (own, others) = if is_of_found { (&found, &truth) } else { (&truth, &found) };
    match error.kind {
        ErrorKind::Split | ErrorKind::Merged => check_wall(pair, error, &own[0], others),
        ErrorKind::Missed | ErrorKind::Spurious => {
            assert!(own[0].contains(&error.pixel) && error.size as usize == own[0].len());
        }
        ErrorKind::TopologyChanged => check_feature(pair, error, [&truth[0], &found[0]]),
        _ => {
            assert_eq!(error.size, pair.steps_between(&own[0], &own[1], 1));
            let holder = own.iter().position(|object| object.contains(&error.pixel)).unwrap();
            let reach = if error.size > 0 { 1 } else { pair.reach() };
            assert!(pair.neighbours(&error.pixel, reach).any(|one| own[1 - holder].contains(&one)));
        }
    }
}

#[test]
fn each_pixel_keeps_its_rule() {
    let (mut runner, mut seen) = (TestRunner::deterministic(), HashSet::new());
    let strategy = pairs();
    for _ in 0..1000 {
        let pair = strategy.new_tree(&mut runner).unwrap().current();
        let errors = errors_of(&pair);
        assert!(errors.is_sorted_by(|a, b| a.size >= b.size));
        for error in errors {
            let outcome = std::panic::catch_unwind(|| check(&pair, &error));
            assert!(outcome.is_ok(), "{error:?} of {pair:?}");
            seen.insert((error.kind, error.feature));
        }
    }
    assert_eq!(seen.len(), 6 + 4, "not every kind and feature came up: {seen:?}");
}

/// The only error is a tunnel, whichever side has it and under both connectivities.
fn tunnel_between(a: &Array3<u8>, b: &Array3<u8>) -> Vec<Pixel> {
    let cases = [[a, b], [b, a]].into_iter().flat_map(|images| [(images, 6), (images, 26)]);
    let pixel = |(images, connectivity): ([&Array3<u8>; 2], usize)| {
        let objects = ObjectOptions::default().with_connectivity(Some(connectivity));
        let options = CompareOptions::default().with_objects(objects);
        let errors = errors_of(&Pair { images: images.map(|one| one.clone().into_dyn()), options });
        assert_eq!(Vec::from_iter(errors.iter().map(|one| one.feature)), [Some(Feature::Tunnel)]);
        errors[0].pixel.clone()
    };
    cases.map(pixel).collect()
}

#[test]
fn a_false_tunnel_is_found_beside_a_true_one_and_moved_walls() {
    let (mut plate, mut pierced) = (Array3::zeros((9, 20, 70)), Array3::zeros((9, 20, 70)));
    plate.slice_mut(s![1..8, 0..18, 0..68]).fill(1);
    plate.slice_mut(s![.., 4..9, 10..20]).fill(0);
    pierced.slice_mut(s![1..9, 1..20, 2..70]).fill(1);
    pierced.slice_mut(s![.., 5..10, 12..22]).fill(0);
    pierced.slice_mut(s![.., 10..13, 61..64]).fill(0);
    for pixel in tunnel_between(&plate, &pierced) {
        assert!((10..13).contains(&pixel[1]) && (61..64).contains(&pixel[2]), "{pixel:?}");
    }
}

#[test]
fn a_broken_ring_is_found_at_its_break() {
    let (mut ring, mut broken) = (Array3::zeros((7, 30, 30)), Array3::zeros((7, 30, 30)));
    ring.slice_mut(s![0..6, .., ..]).fill(1);
    ring.slice_mut(s![.., 6..24, 6..24]).fill(0);
    broken.slice_mut(s![1..7, .., ..]).fill(1);
    broken.slice_mut(s![.., 5..25, 5..25]).fill(0);
    broken.slice_mut(s![.., 20..22, 15..]).fill(0);
    for pixel in tunnel_between(&ring, &broken) {
        assert!((20..22).contains(&pixel[1]) && pixel[2] >= 24, "{pixel:?}");
    }
}

#[test]
fn a_break_and_a_false_bridge_are_found_where_they_are() {
    let whole = ArrayD::from_elem(&[1, 40][..], 1);
    let mut broken = whole.clone();
    broken[[0, 15]] = 0;
    for images in [[whole.clone(), broken.clone()], [broken, whole]] {
        let errors = errors_of(&Pair { images, options: CompareOptions::default() });
        assert_eq!((errors.len(), errors[0].size, &errors[0].pixel), (1, 15, &vec![0, 14]));
    }
}
