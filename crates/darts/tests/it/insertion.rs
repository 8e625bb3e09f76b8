use std::fmt::Debug;

use dartmap_darts::{
    Change, CombinatorialMap, Dart, GeneralizedMap, Kind, Map, Refusal, StoredMap, Topology,
    validate_gmap, validate_map,
};
use proptest::prelude::*;

use crate::samples::*;

fn first_added<K: Kind>(change: Result<Change<'_, K>, Refusal>) -> Option<Dart> {
    change.ok()?.added().next()
}

/// Each insertion keeps the axioms, and removing the new cell gives the old map back.
fn check<K: Kind + Debug>(map: &StoredMap<K>, darts: [Dart; 3], valid: fn(&StoredMap<K>) -> bool)
where
    StoredMap<K>: Topology<K, Dart>,
{
    let [a, b, c] = darts;
    for kind in 0..8 {
        let mut edited = map.clone();
        let (i, added) = match kind {
            0 => (Some(0), first_added(edited.insert_vertex(a))),
            1 => (Some(1), first_added(edited.insert_edge(a, b))),
            2 => (Some(1), first_added(edited.insert_dangling_edge(a))),
            3 => (None, first_added(edited.insert_vertex_in_face(a))),
            4 => (Some(2), first_added(edited.insert_cell(2, &[a]))),
            5 => (Some(2), first_added(edited.insert_cell(2, &[a, b, c]))),
            6 => (Some(3), first_added(edited.insert_cell(3, &[a]))),
            _ => (Some(3), first_added(edited.insert_cell(3, &[a, b]))),
        };
        assert!(valid(&edited), "{kind} {darts:?} {map:?}");
        match (i, added) {
            (None, Some(_)) => continue,
            // The middle of a folded edge is the tip of a single edge, which cannot be removed.
            (Some(0), _) if edited.cells(1).count() == map.cells(1).count() => continue,
            (Some(i), Some(added)) => {
                let undone = edited.remove_cell(i, added).is_ok();
                assert!(undone, "{kind} {darts:?} {map:?}");
            }
            (_, None) => {}
        }
        assert_eq!(&edited, map, "{kind} {darts:?}");
    }
}

#[test]
fn removal_undoes_insertion_in_every_small_map() {
    let (maps, gmaps) = (small_maps(), small_gmaps());
    // The lists hold every renaming, so these darts stand for all choices.
    for darts in [[0, 0, 0], [0, 1, 1], [0, 1, 2]].map(|numbers| numbers.map(d)) {
        maps.iter().for_each(|map| check(map, darts, |map| validate_map(map).is_ok()));
        gmaps.iter().for_each(|map| check(map, darts, |map| validate_gmap(map).is_ok()));
    }
}

proptest! {
    #![proptest_config(config())]
    #[test]
    fn removal_undoes_insertion(map in random_map(), gmap in random_map(), picks: [u16; 3]) {
        let (map, gmap): (CombinatorialMap, GeneralizedMap) = (map, gmap);
        check(&map, picks.map(|k| pick(&map, k)), |map| validate_map(map).is_ok());
        check(&gmap, picks.map(|k| pick(&gmap, k)), |map| validate_gmap(map).is_ok());
    }
}

#[test]
fn a_cube_is_cut_into_two_prisms() {
    let mut cube: CombinatorialMap = surface(3, &CUBE);
    let top = first_added(cube.insert_edge(d(0), d(2))).unwrap();
    cube.insert_edge(d(21), d(23)).unwrap();
    assert_eq!(cube.cell_counts(), [8, 14, 8, 1]);
    let turn = |dart| cube.beta(1, cube.beta(2, cube.beta(1, dart).unwrap()).unwrap());
    let path: Vec<Dart> = std::iter::successors(Some(top), |&dart| turn(dart)).take(4).collect();
    assert!(matches!(cube.insert_cell(2, &path[..3]), Err(Refusal::BadBoundary { .. })));
    assert!(cube.is_cell_insertable(2, &path));
    cube.insert_cell(2, &path).unwrap();
    assert_eq!((validate_map(&cube), cube.cell_counts()), (Ok(()), vec![8, 14, 9, 2]));
    assert_eq!(cube.cells(3).map(|dart| cube.cell(3, dart).count()).collect::<Vec<_>>(), [18, 18]);
}

#[test]
fn a_vertex_in_a_face_cuts_it_into_triangles() {
    let mut cube: GeneralizedMap = surface(2, &CUBE);
    cube.insert_vertex_in_face(d(0)).unwrap();
    assert_eq!(cube.cell_counts(), [9, 16, 9]);
    assert_eq!(cube.cell(2, d(0)).count(), 6);
    assert!(!cube.is_edge_insertable(d(0), d(0)));
}
