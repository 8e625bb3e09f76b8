use std::collections::BTreeSet;

use dartmap_darts::{Dart, Map, Topology, validate_map};
use dartmap_interpixel::ndarray::Array3;
use dartmap_map3::{CellularMap3, LevelMap3, Map3};
use dartmap_regions::ExtractOptions;
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::volume;
use proptest::prelude::*;

/// Each side must be one cycle, and each shell must be the surface that its squares make.
fn check(labels: &Array3<u8>, options: &ExtractOptions) -> CellularMap3 {
    let squares = LevelMap3::extract_with(labels.view(), 1, options).unwrap();
    let (map, cellular) = (squares.top(), squares.top().cellular().unwrap());
    assert_eq!(validate_map(&cellular), Ok(()));
    assert!(cellular.is_without_boundary());
    assert_eq!(cellular.cells(2).count(), map.frontiers().len());
    for dart in cellular.darts() {
        let [next, back] = [1, 3].map(|i| cellular.beta(i, dart).unwrap());
        assert_eq!(cellular.side_of(next), cellular.side_of(dart));
        assert_eq!(cellular.pointel_of(next).unwrap(), cellular.pointel_of(back).unwrap());
        assert_eq!(cellular.is_fictive(dart), map.edge_of(dart).is_none());
        if !cellular.is_fictive(dart) {
            assert_eq!(cellular.beta(2, dart), map.beta(2, dart));
        }
    }
    assert_eq!(cellular.cells(3).count(), squares.cells(3).count());
    for first in squares.cells(3) {
        let darts: Vec<Dart> = squares.cell(3, first).collect();
        let least_at_vertex = |&dart: &Dart| {
            let turn = |&dart: &Dart| squares.beta(1, squares.beta(2, dart)?);
            std::iter::successors(Some(dart), turn).take(12).min()
        };
        let vertices = darts.iter().map(least_at_vertex).collect::<BTreeSet<_>>().len();
        let euler = vertices as i64 - darts.len() as i64 / 2 + darts.len() as i64 / 4;
        let dart = cellular.darts().find(|&dart| cellular.side_of(dart) == squares.side_of(first));
        assert_eq!(cellular.shell_euler_characteristic(dart.unwrap()), Some(euler));
    }
    cellular
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn random_volumes(labels in images([1..=6, 1..=6, 1..=6]), outside in outsides()) {
        check(&labels, &ExtractOptions::default().with_outside(outside));
    }
}

#[test]
fn each_handle_costs_two_edges_and_each_further_border_one() {
    let options = ExtractOptions::default().with_outside(Some(0.into()));
    let cells = |rows| check(&volume([rows]), &options).cell_counts();
    assert_eq!(cells(["11111", "11111", "11111"]), [2, 1, 1, 2], "sphere");
    assert_eq!(cells(["11111", "10101", "11111"]), [1, 4, 1, 2], "double torus");
    assert_eq!(cells(["11111", "12111", "11111"]), [2, 2 + 2, 4, 3], "two faces with two borders");
    assert_eq!(cells(["11112", "10112", "11112"]), [1, 1 + 2, 3, 3], "a border and a handle");
}

#[test]
fn without_surfels_only_closed_faces_have_no_place() {
    let options = ExtractOptions::default().with_outside(Some(0.into())).with_keep_surfels(false);
    let map = Map3::extract_with(volume([["1203"]]).view(), &options).unwrap();
    let cellular = map.cellular().unwrap();
    let placed: Vec<bool> =
        cellular.darts().map(|dart| cellular.pointel_of(dart).is_some()).collect();
    assert_eq!(placed, [[true; 6].as_slice(), &[false; 4]].concat());
    assert_eq!(cellular.shell_euler_characteristic(Dart::new(10)), None);
}
