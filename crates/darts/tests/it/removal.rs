use dartmap_darts::{
    CombinatorialMap, Dart, DualGMap, GMap, GeneralizedMap, Map, Refusal, Topology, validate_gmap,
    validate_map,
};
use proptest::prelude::*;

use crate::samples::*;

/// Damiand and Lienhardt's definition, with no test of whether the cell may go.
fn plain_removal(map: &GeneralizedMap, i: usize, dart: Dart) -> GeneralizedMap {
    let cell: Vec<Dart> = map.cell(i, dart).collect();
    let mut result = map.clone();
    for &dart in &cell {
        result.erase_dart(dart);
    }
    for dart in map.darts().filter(|dart| !cell.contains(dart)) {
        let mut other = map.alpha(i, dart);
        while cell.contains(&other) {
            other = map.alpha(i, map.alpha(i + 1, other));
        }
        result.set_link(i, dart, Some(other));
    }
    result
}

fn check_gmap(map: &GeneralizedMap) {
    let dual = |map: &GeneralizedMap| GeneralizedMap::from_gmap(&DualGMap::new(map)).unwrap().0;
    let n = map.dimension();
    for (i, dart) in (0..=n).flat_map(|i| map.cells(i).map(move |dart| (i, dart))) {
        let mut removed = map.clone();
        assert_eq!(removed.remove_cell(i, dart).is_ok(), map.is_removable(i, dart));
        if !map.is_removable(i, dart) {
            assert_eq!(&removed, map);
            continue;
        }
        assert_eq!(removed, plain_removal(map, i, dart));
        assert_eq!(validate_gmap(&removed), Ok(()));
        if i < n {
            let mut contracted = dual(map);
            contracted.contract_cell(n - i, dart).unwrap();
            contracted.compact();
            assert_eq!(contracted, dual(&removed));
        }
    }
}

/// An edit of a map must be the same edit of its G-map.
fn check_map(map: &CombinatorialMap) {
    let gmap = gmap_of(map);
    for (i, dart) in (0..=map.dimension()).flat_map(|i| map.cells(i).map(move |dart| (i, dart))) {
        for contracts in [false, true] {
            let (mut edited, mut expected) = (map.clone(), gmap.clone());
            let origin = d(2 * dart.number());
            let (done, allowed) = if contracts {
                assert_eq!(map.is_contractible(i, dart), gmap.is_contractible(i, origin));
                (edited.contract_cell(i, dart).is_ok(), expected.contract_cell(i, origin).is_ok())
            } else {
                assert_eq!(map.is_removable(i, dart), gmap.is_removable(i, origin));
                (edited.remove_cell(i, dart).is_ok(), expected.remove_cell(i, origin).is_ok())
            };
            let case = || format!("{contracts} {i} {dart} {map:?}");
            assert_eq!(done, allowed, "{}", case());
            assert_eq!(validate_map(&edited), Ok(()), "{}", case());
            assert!(gmap_of(&edited).is_isomorphic(&expected), "{}", case());
            assert!(done || &edited == map);
        }
    }
}

#[test]
fn every_small_gmap_follows_the_definition() {
    small_gmaps().iter().for_each(check_gmap);
}

#[test]
fn every_small_map_follows_its_gmap() {
    small_maps().iter().for_each(check_map);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, ..config() })]
    #[test]
    fn random_maps_follow_the_definition(map in random_map(), gmap in random_map()) {
        check_map(&map);
        check_gmap(&gmap);
    }
}

#[test]
fn a_bridge_a_dangling_edge_and_a_loop_all_go() {
    let mut map = CombinatorialMap::new(2);
    let (a, b) = (map.add_polygon(3).unwrap(), map.add_polygon(1).unwrap());
    let apart = map.clone();
    let bridge = map.insert_edge(a, b).unwrap().added().next().unwrap();
    let dangling = map.insert_dangling_edge(a).unwrap().added().next().unwrap();
    assert!(
        matches!(map.remove_cell(0, dangling).unwrap_err(), Refusal::SingleEdge { dart, .. } if dart == dangling)
    );
    assert_eq!(map.components().count(), 1);
    map.remove_cell(1, dangling).unwrap();
    map.remove_cell(1, bridge).unwrap();
    assert_eq!(map, apart);
    assert_eq!(map.remove_cell(1, b).unwrap().erased(), [b]);
    assert_eq!(map.cell_counts(), [3, 3, 1]);
}

#[test]
fn a_vertex_goes_only_between_two_edges() {
    let mut cube: CombinatorialMap = surface(2, &CUBE);
    assert!(matches!(cube.remove_cell(0, d(1)), Err(Refusal::NotRemovable { i: 0, .. })));
    assert!(matches!(cube.contract_cell(2, d(1)), Err(Refusal::NotContractible { i: 2, .. })));
    cube.remove_cell(1, d(1)).unwrap();
    let after = cube.beta(1, d(0)).unwrap();
    cube.remove_cell(0, after).unwrap();
    assert!(cube.contains(d(0)) && !cube.contains(after));
    assert_eq!(cube.cell_counts(), [7, 10, 5]);
}
