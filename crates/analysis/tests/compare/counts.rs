use std::collections::{BTreeMap, BTreeSet};

use dartmap_analysis::compare::{CompareOptions, Comparison, ErrorKind};
use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::{Array2, array};
use dartmap_map2::Map2;
use proptest::prelude::*;

use crate::pairs::{Object, Pair, pairs};
use crate::pixels::{assert_close, map_of};

type Objects = [BTreeMap<usize, Object>; 2];
type Listed = BTreeSet<(ErrorKind, [BTreeSet<usize>; 2])>;

fn shared(a: &Object, b: &Object) -> usize {
    a.intersection(b).count()
}

fn iou(a: &Object, b: &Object) -> f64 {
    shared(a, b) as f64 / a.union(b).count() as f64
}

/// The objects that count, and the matches.
fn paired(pair: &Pair) -> (Objects, Vec<[usize; 2]>) {
    let mut objects = [0, 1].map(|side| pair.objects(side));
    let is_large = |object: &Object| object.len() as u64 >= pair.options.min_size;
    let mut matches = Vec::new();
    for (&t, truth) in &objects[0] {
        for (&f, found) in objects[1].iter().filter(|(_, f)| is_large(truth) || is_large(f)) {
            let is_same_label = pair.label(0, truth) == pair.label(1, found);
            let is_match =
                if pair.options.by_label { is_same_label } else { iou(truth, found) > 0.5 };
            matches.extend(is_match.then_some([t, f]));
        }
    }
    for (side, objects) in objects.iter_mut().enumerate() {
        objects.retain(|&k, one| is_large(one) || matches.iter().any(|pair| pair[side] == k));
    }
    (objects, matches)
}

fn errors_by_definition(pair: &Pair, objects: &Objects, matches: &[[usize; 2]]) -> Listed {
    let mut errors = Listed::new();
    let on = |side: usize, own: &[usize], others: &[usize]| {
        [side, 1 - side].map(|k| BTreeSet::from_iter([own, others][k].iter().copied()))
    };
    for (side, kind) in [ErrorKind::Split, ErrorKind::Merged].into_iter().enumerate() {
        for (&number, whole) in &objects[side] {
            let parts = objects[1 - side].iter().filter(|(_, p)| 2 * shared(p, whole) > p.len());
            let parts: Vec<_> = parts.map(|(&number, _)| number).collect();
            errors.extend((parts.len() > 1).then(|| (kind, on(side, &[number], &parts))));
        }
    }
    let divided = errors.clone();
    for (side, kind) in [ErrorKind::Missed, ErrorKind::Spurious].into_iter().enumerate() {
        let left = objects[side].keys().filter(|&number| {
            matches.iter().all(|pair| pair[side] != *number)
                && divided.iter().all(|(_, concerned)| !concerned[side].contains(number))
        });
        errors.extend(left.map(|&number| (kind, on(side, &[number], &[]))));
    }
    for (k, a) in matches.iter().enumerate() {
        if pair.betti(&objects[0][&a[0]]) != pair.betti(&objects[1][&a[1]]) {
            errors.insert((ErrorKind::TopologyChanged, on(0, &a[..1], &a[1..])));
        }
        for b in &matches[..k] {
            let steps = |side: usize, reach| {
                pair.steps_between(&objects[side][&a[side]], &objects[side][&b[side]], reach)
            };
            let touch = [0, 1].map(|side| steps(side, pair.reach()) > 0);
            let side = usize::from(touch[1]);
            if touch[0] != touch[1] && steps(side, 1) >= pair.options.min_size {
                let kind = [ErrorKind::ContactsLost, ErrorKind::ContactsGained][side];
                errors.insert((kind, on(0, &[a[0], b[0]], &[a[1], b[1]])));
            }
        }
    }
    errors
}

proptest! {
    #[test]
    fn matches_and_errors_are_those_of_the_pixels(pair in pairs()) {
        let [truth, found] = pair.images.each_ref().map(map_of);
        let comparison = Comparison::of(&*truth, &*found, &pair.options).unwrap();
        let (objects, matches) = paired(&pair);
        assert!(comparison.truth_objects().eq(objects[0].keys().copied()));
        assert!(comparison.found_objects().eq(objects[1].keys().copied()));
        assert_eq!(comparison.matched(), matches.len());
        for &[t, f] in &matches {
            let found = comparison.match_of(t).unwrap();
            assert_eq!(found.found(), f);
            assert_close(found.iou(), iou(&objects[0][&t], &objects[1][&f]));
            assert_eq!(comparison.truth().betti(t), pair.betti(&objects[0][&t]));
        }

        let expected = errors_by_definition(&pair, &objects, &matches);
        let errors = comparison.errors().into_iter();
        let errors = errors.map(|one| (one.kind, [one.truth, one.found].map(BTreeSet::from_iter)));
        assert_eq!(errors.collect::<Listed>(), expected);
        for &kind in ErrorKind::ALL {
            let count = expected.iter().filter(|error| error.0 == kind).count();
            assert_eq!(comparison.count(kind).unwrap_or(0), count);
        }
    }
}

/// Dice, panoptic quality, the two entropies and the Rand error.
fn scores(truth: Array2<u8>, found: Array2<u8>) -> [f64; 5] {
    let [truth, found] = [truth, found].map(|labels| Map2::extract(labels.view()).unwrap());
    let all = Comparison::of(&truth, &found, &CompareOptions::default()).unwrap().scores();
    [all.dice, all.panoptic_quality, all.voi_split, all.voi_merge, all.adapted_rand_error]
}

#[test]
fn scores_follow_their_definitions() {
    let found = scores(array![[1, 1, 1, 1, 2, 2, 0, 0]], array![[5, 5, 6, 6, 7, 7, 7, 0]]);
    let merge = 2.0 / 8.0 * 1.5_f64.log2() + 1.0 / 8.0 * 3.0_f64.log2();
    let expected = [12.0 / 13.0, (2.0 / 3.0) / 2.5, 0.75, merge, 1.0 - 12.0 / 20.0];
    found.into_iter().zip(expected).for_each(|(found, expected)| assert_close(found, expected));
}

#[test]
fn empty_images_have_scores() {
    let perfect = [1.0, 1.0, 0.0, 0.0, 0.0].map(f64::to_bits);
    for shape in [(2, 3), (0, 3), (3, 0)] {
        assert_eq!(scores(Array2::zeros(shape), Array2::zeros(shape)).map(f64::to_bits), perfect);
    }
    assert_eq!(scores(array![[0, 0]], array![[0, 4]]), [0.0, 0.0, 1.0, 0.0, 0.0]);
    assert_eq!(scores(array![[0, 4]], array![[0, 0]]), [0.0, 0.0, 0.0, 1.0, 0.0]);
}

#[test]
fn shapes_must_agree_and_placements_may_differ() {
    let map = |shape| Map2::extract(Array2::<u8>::ones(shape).view()).unwrap();
    let (truth, options) = (map((2, 3)), CompareOptions::default());
    let error = Comparison::of(&truth, &map((3, 2)), &options).unwrap_err().to_string();
    assert_eq!(error, "the true labels have the shape [2, 3], but the found ones [3, 2]");
    for (step, differ) in [(1.0, false), (1.000_001, false), (1.1, true)] {
        let mut found = map((2, 3));
        found.set_placement(Placement::from_spacing(&[step, 1.0]).unwrap());
        assert_eq!(Comparison::of(&truth, &found, &options).unwrap().placements_differ(), differ);
    }
}
