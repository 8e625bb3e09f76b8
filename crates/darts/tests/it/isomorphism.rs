use dartmap_darts::{AsGMap, CombinatorialMap, GMap, GeneralizedMap, Map, Topology};
use proptest::prelude::*;

use crate::samples::*;

#[test]
fn isomorphism_agrees_with_trying_every_renaming() {
    let maps: Vec<_> = small_gmaps().into_iter().filter(|map| map.dimension() == 2).collect();
    let renamings = permutations(4);
    let mut alike = 0;
    for a in maps.iter().step_by(7) {
        for b in &maps {
            let expected = renamings.iter().any(|to| {
                let to = |dart: dartmap_darts::Dart| d(to[dart.index()]);
                a.darts().all(|x| (0..3).all(|i| to(a.alpha(i, x)) == b.alpha(i, to(x))))
            });
            assert_eq!(a.is_isomorphic(b), expected, "{a:?} {b:?}");
            alike += usize::from(expected);
        }
    }
    assert!(alike > 75);
}

proptest! {
    #![proptest_config(config())]
    #[test]
    fn a_renamed_map_is_matched_link_for_link(map in random_map(), keys: [u64; 2]) {
        let map: CombinatorialMap = map;
        let mut names: Vec<_> = map.darts().collect();
        names.sort_by_key(|dart| (dart.index() as u64 ^ keys[0]).wrapping_mul(keys[1]));
        let mut renamed = CombinatorialMap::with_darts(map.dimension(), names.len()).unwrap();
        let links = || map.darts().flat_map(|dart| (0..=map.dimension()).map(move |i| (i, dart)));
        for (i, dart) in links() {
            renamed.set_link(i, names[dart.index()], map.beta(i, dart).map(|to| names[to.index()]));
        }
        let found = map.isomorphism(&renamed, |_, _| true).unwrap();
        for (i, dart) in links() {
            let image = renamed.beta(i, found.image(dart).unwrap());
            prop_assert_eq!(map.beta(i, dart).and_then(|to| found.image(to)), image);
        }
    }
}

#[test]
fn a_starting_pair_and_a_predicate_narrow_the_symmetries() {
    let cube: CombinatorialMap = surface(2, &CUBE);
    let count = |accept: fn(_, _) -> bool| {
        cube.darts().filter_map(|to| cube.isomorphism_from(d(0), &cube, to, accept)).count()
    };
    assert_eq!(count(|_, _| true), 24);
    assert_eq!(count(|a, b| (a >= d(20)) == (b >= d(20))), 4);
    let turn = cube.isomorphism_from(d(0), &cube, d(1), |_, _| true).unwrap();
    assert_eq!((turn.pairs().len(), turn.image(d(3))), (24, Some(d(0))));
    let gcube: GeneralizedMap = surface(2, &CUBE);
    let maps = gcube.darts().filter_map(|to| gcube.isomorphism_from(d(0), &gcube, to, |_, _| true));
    assert_eq!(maps.count(), 48);
}

#[test]
fn a_mirror_image_matches_only_as_a_gmap() {
    let fan = |faces: [&[usize]; 4]| -> CombinatorialMap { surface(2, &faces) };
    let left = fan([&[0, 1, 2, 3], &[1, 0, 4], &[2, 1, 5, 6], &[3, 2, 7, 8, 9]]);
    let right = fan([&[3, 2, 1, 0], &[4, 0, 1], &[6, 5, 1, 2], &[9, 8, 7, 2, 3]]);
    assert!(!left.is_isomorphic(&right));
    assert!(AsGMap::new(&left).is_isomorphic(&AsGMap::new(&right)));
}
