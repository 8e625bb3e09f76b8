use dartmap_darts::{
    CombinatorialMap, GeneralizedMap, Kind, Refusal, StoredMap, Topology, validate_gmap,
    validate_map,
};

use crate::samples::*;

/// Tries every sewing, and returns how many were allowed.
fn check_sewings<K: Kind + std::fmt::Debug>(
    map: &StoredMap<K>,
    is_valid: impl Fn(&StoredMap<K>) -> bool,
) -> usize {
    let mut allowed = 0;
    for i in 0..=map.dimension() {
        for (a, b) in map.darts().flat_map(|a| map.darts().map(move |b| (a, b))) {
            let mut sewn = map.clone();
            if sewn.sew(i, a, b).is_ok() {
                allowed += 1;
                assert!(is_valid(&sewn) && !sewn.is_free(i, a), "{i} {a} {b} {map:?}");
                sewn.unsew(i, a).unwrap();
            }
            assert_eq!(&sewn, map, "{i} {a} {b}");
        }
    }
    allowed
}

#[test]
fn sewing_keeps_the_axioms_and_unsewing_undoes_it() {
    let in_maps = |map| check_sewings(map, |map| validate_map(map).is_ok());
    let in_gmaps = |map| check_sewings(map, |map| validate_gmap(map).is_ok());
    let (maps, gmaps) = (small_maps(), small_gmaps());
    assert!(maps.iter().map(in_maps).sum::<usize>() > maps.len());
    assert!(gmaps.iter().map(in_gmaps).sum::<usize>() > gmaps.len());
}

#[test]
fn volumes_are_sewn_along_faces_of_one_shape() {
    let mut map: CombinatorialMap = surface(3, &CUBE);
    let cube = map.add_surface(&CUBE).unwrap();
    let tetrahedron = map.add_surface(&TETRAHEDRON).unwrap();
    let refusal = map.sew(3, d(0), tetrahedron).unwrap_err();
    assert!(matches!(refusal, Refusal::Mismatch { a, b, .. } if [a, b] == [d(0), tetrahedron]));
    assert_eq!(map.sew(3, d(0), cube).unwrap().relinked().len(), 16);
    assert_eq!(map.cell_counts(), [12 + 4, 20 + 6, 11 + 4, 3]);
    assert!(
        matches!(map.sew(3, d(1), d(4)).unwrap_err(), Refusal::NotFree { i: 3, dart, .. } if dart == d(1))
    );
    assert!(
        matches!(map.unsew(3, d(4)).unwrap_err(), Refusal::AlreadyFree { i: 3, dart, .. } if dart == d(4))
    );
    assert!(matches!(
        map.sew(4, d(4), d(8)).unwrap_err(),
        Refusal::Dimension { i: 4, dimension: 3, .. }
    ));
    assert!(
        matches!(map.sew(3, d(4), d(99)).unwrap_err(), Refusal::UnknownDart { dart, .. } if dart == d(99))
    );
}

#[test]
fn faces_that_disagree_on_direction_make_only_a_gmap() {
    let faces = [[0, 1, 2], [0, 1, 3]];
    let refusal = CombinatorialMap::new(2).add_surface(&faces);
    assert!(matches!(refusal, Err(Refusal::BadEdge { from: 0, to: 1, .. })));
    assert_eq!(surface::<dartmap_darts::Generalized>(2, &faces).cell_counts(), [4, 5, 2]);
    assert_eq!(GeneralizedMap::new(2).add_polygon(0), Err(Refusal::NoSides));
}

#[test]
fn unlinking_frees_both_ends_of_one_link() {
    let mut map = CombinatorialMap::new(2);
    map.add_polygon(3).unwrap();
    map.unlink(1, d(0));
    assert_eq!([0, 1, 2].map(|k| map.is_free(1, d(k))), [true, false, false]);
    assert_eq!([0, 1, 2].map(|k| map.is_free(0, d(k))), [false, true, false]);
}
