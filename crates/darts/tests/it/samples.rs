//! Maps to test on: named shapes, every small map, and random ones.

use dartmap_darts::{CombinatorialMap, Dart, GeneralizedMap, Kind, StoredMap};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const TETRAHEDRON: [[usize; 3]; 4] = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]];
pub const CUBE: [[usize; 4]; 6] =
    [[0, 1, 2, 3], [1, 0, 4, 5], [2, 1, 5, 6], [3, 2, 6, 7], [0, 3, 7, 4], [7, 6, 5, 4]];

pub fn config() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::with_cases(300)
    }
}

pub fn d(number: u32) -> Dart {
    Dart::new(number)
}

pub fn surface<K: Kind>(dimension: usize, faces: &[impl AsRef<[usize]>]) -> StoredMap<K> {
    let mut map = StoredMap::new(dimension);
    map.add_surface(faces).unwrap();
    map
}

/// A square with pairs of darts 2-sewn. Side `k` has darts `2k` and `2k + 1`.
pub fn glued_square(pairs: &[(u32, u32)]) -> GeneralizedMap {
    let mut map = GeneralizedMap::new(2);
    map.add_polygon(4).unwrap();
    for &(a, b) in pairs {
        map.sew(2, d(a), d(b)).unwrap();
    }
    map
}

pub fn gmap_of(map: &CombinatorialMap) -> GeneralizedMap {
    GeneralizedMap::from_map(map).unwrap().0
}

/// Every list of `length` numbers below `bound`.
pub fn words(length: u32, bound: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..bound.pow(length))
        .map(move |code| (0..length).map(|k| code / bound.pow(k) % bound).collect())
}

pub fn permutations(size: u32) -> Vec<Vec<u32>> {
    words(size, size).filter(|word| (0..size).all(|k| word.contains(&k))).collect()
}

pub fn involutions(size: u32) -> Vec<Vec<u32>> {
    let undoes_itself = |word: &Vec<u32>| (0..size).all(|k| word[word[k as usize] as usize] == k);
    words(size, size).filter(undoes_itself).collect()
}

/// Every choice of α0 to αn among the involutions, valid or not.
pub fn alpha_tables(dimension: u32, size: u32) -> Vec<Vec<Vec<u32>>> {
    let choices = involutions(size);
    words(dimension + 1, choices.len() as u32)
        .map(|word| word.iter().map(|&k| choices[k as usize].clone()).collect())
        .collect()
}

/// Every 2-G-map and 3-G-map on four darts.
pub fn small_gmaps() -> Vec<GeneralizedMap> {
    let tables = [2, 3].into_iter().flat_map(|dimension| alpha_tables(dimension, 4));
    let maps: Vec<_> = tables.filter_map(|t| GeneralizedMap::from_alphas(&t).ok()).collect();
    assert_eq!(maps.len(), 520 + 1744);
    maps
}

/// Every 2-map and 3-map on four darts in which no dart is its own β2 or β3.
pub fn small_maps() -> Vec<CombinatorialMap> {
    let partial = |word: Vec<u32>| word.iter().map(|&k| (k < 4).then_some(k)).collect::<Vec<_>>();
    let unfixed = |word: Vec<u32>| (0..).zip(word).map(|(k, to)| (k != to).then_some(to)).collect();
    let gluings: Vec<Vec<Option<u32>>> = involutions(4).into_iter().map(unfixed).collect();
    let mut maps = Vec::new();
    for next in words(4, 5).map(partial) {
        for beta2 in &gluings {
            maps.extend(CombinatorialMap::from_betas(&[&next, beta2]));
            for beta3 in &gluings {
                maps.extend(CombinatorialMap::from_betas(&[&next, beta2, beta3]));
            }
        }
    }
    assert_eq!(maps.len(), 2090 + 5480);
    maps
}

/// Tetrahedra and small polygons, sewn at random in dimensions 2 to 4.
pub fn random_map<K: Kind + std::fmt::Debug>() -> impl Strategy<Value = StoredMap<K>> {
    let pieces = prop::collection::vec(0..5usize, 1..6);
    let seams = prop::collection::vec(any::<[u16; 3]>(), 0..60);
    (2..5usize, pieces, seams).prop_map(|(dimension, pieces, seams)| {
        let mut map = StoredMap::new(dimension);
        for sides in pieces {
            match sides {
                0 => map.add_surface(&TETRAHEDRON).unwrap(),
                _ => map.add_polygon(sides).unwrap(),
            };
        }
        for [i, a, b] in seams {
            let (i, a, b) = (2 + usize::from(i) % (dimension - 1), pick(&map, a), pick(&map, b));
            assert_eq!(map.is_sewable(i, a, b), map.sew(i, a, b).is_ok());
        }
        map
    })
}

/// A dart of a map that has some.
pub fn pick<K: Kind>(map: &StoredMap<K>, choice: u16) -> Dart {
    map.darts().nth(usize::from(choice) % map.dart_count()).unwrap()
}
