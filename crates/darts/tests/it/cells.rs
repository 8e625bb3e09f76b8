use std::collections::BTreeSet;

use dartmap_darts::{CombinatorialMap, Dart, GMap, GeneralizedMap, Topology};
use proptest::prelude::*;

use crate::samples::*;

/// The definition: close a dart under every α but αi.
fn plain_cell(map: &GeneralizedMap, i: usize, dart: Dart) -> BTreeSet<Dart> {
    let mut cell = BTreeSet::from([dart]);
    loop {
        let links = (0..=map.dimension()).filter(|&j| j != i);
        let next: Vec<Dart> =
            links.flat_map(|j| cell.iter().map(move |&dart| map.alpha(j, dart))).collect();
        if next.iter().all(|dart| cell.contains(dart)) {
            return cell;
        }
        cell.extend(next);
    }
}

/// In the G-map of a map, dart `k` has its origin at `2k`.
fn check_cells(map: &CombinatorialMap) {
    let gmap = gmap_of(map);
    assert_eq!(map.cell_counts(), gmap.cell_counts());
    for i in 0..=map.dimension() + 1 {
        let mut listed = 0;
        for first in map.cells(i) {
            let halves = plain_cell(&gmap, i, d(2 * first.number()));
            assert_eq!(gmap.cell(i, d(2 * first.number())).collect::<BTreeSet<_>>(), halves);
            let origins = halves.iter().map(|half| half.number()).filter(|half| half % 2 == 0);
            let mut darts: Vec<Dart> = map.cell(i, first).collect();
            darts.sort();
            assert_eq!(darts, origins.map(|half| d(half / 2)).collect::<Vec<_>>());
            assert_eq!(darts[0], first);
            listed += darts.len();
        }
        assert_eq!(listed, map.dart_count());
    }
}

#[test]
fn cells_of_every_small_map_follow_the_definition() {
    small_maps().iter().for_each(check_cells);
}

proptest! {
    #![proptest_config(config())]
    #[test]
    fn cells_of_random_maps_follow_the_definition(map in random_map()) {
        check_cells(&map);
    }
}

#[test]
fn a_cube_has_its_incidences() {
    let cube: CombinatorialMap = surface(2, &CUBE);
    assert_eq!((cube.cell_counts(), cube.euler_characteristic()), (vec![8, 12, 6], 2));
    let incident = |i, j| cube.incident_cells(i, d(0), j).count();
    assert_eq!([incident(0, 1), incident(0, 2), incident(1, 0), incident(2, 0)], [3, 3, 2, 4]);
    assert_eq!([0, 1, 2].map(|i| cube.adjacent_cells(i, d(0)).count()), [3, 4, 4]);
    assert!(cube.are_adjacent(2, d(0), d(4)) && !cube.are_adjacent(2, d(0), d(20)));
    assert!(cube.are_incident(0, d(0), 2, d(4)) && !cube.are_incident(0, d(0), 2, d(20)));
    assert!(cube.in_same_cell(1, d(0), d(4)) && !cube.in_same_cell(1, d(0), d(5)));
    assert_eq!(cube.orbit(&[1], d(0)).collect::<Vec<_>>(), [0, 1, 3, 2].map(d));
}

#[test]
fn the_gluings_of_a_square_are_told_apart() {
    let facts = |pairs: &[(u32, u32)]| {
        let map = glued_square(pairs);
        (map.euler_characteristic(), map.is_orientable(), map.is_without_boundary())
    };
    assert_eq!(facts(&[]), (1, true, false), "disc");
    assert_eq!(facts(&[(0, 5)]), (0, true, false), "cylinder");
    assert_eq!(facts(&[(0, 4)]), (0, false, false), "Möbius strip");
    assert_eq!(facts(&[(0, 5), (2, 7)]), (0, true, true), "torus");
    assert_eq!(facts(&[(0, 5), (2, 6)]), (0, false, true), "Klein bottle");
    assert_eq!(facts(&[(0, 4), (2, 6)]), (1, false, true), "projective plane");
    assert_eq!(facts(&[(1, 2), (5, 6)]), (2, true, true), "sphere");
}

#[test]
fn a_long_cycle_is_walked_without_recursion() {
    let mut map = CombinatorialMap::new(2);
    map.add_polygon(200_000).unwrap();
    map.add_polygon(1).unwrap();
    assert_eq!(map.components().collect::<Vec<_>>(), [d(0), d(200_000)]);
    assert_eq!(map.component(d(7)).count(), 200_000);
}

#[test]
fn each_dart_of_a_0_map_is_one_vertex() {
    let points = CombinatorialMap::with_darts(0, 2).unwrap();
    assert_eq!((points.cell_counts(), points.euler_characteristic()), (vec![2], 2));
}
