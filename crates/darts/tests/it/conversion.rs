use dartmap_darts::{
    CombinatorialMap, ConversionError, DualGMap, DualMap, GeneralizedMap, Topology, validate_gmap,
    validate_map,
};

use crate::samples::*;

#[test]
fn a_map_survives_the_trip_through_its_gmap() {
    for map in small_maps() {
        assert_eq!(CombinatorialMap::from_gmap(&gmap_of(&map)).unwrap().0, map);
    }
}

#[test]
fn a_gmap_without_a_map_is_refused() {
    let strip = CombinatorialMap::from_gmap(&glued_square(&[(0, 4)]));
    assert!(matches!(strip, Err(ConversionError::NotOrientable { .. })));
    let lone = CombinatorialMap::from_gmap(&GeneralizedMap::with_darts(2, 1).unwrap());
    assert!(matches!(lone, Err(ConversionError::FreeDart { i: 0, dart, .. }) if dart == d(0)));
}

#[test]
fn the_dual_reverses_the_cells_and_undoes_itself() {
    for map in small_gmaps() {
        let dual = DualGMap::new(&map);
        assert_eq!(validate_gmap(&dual), Ok(()));
        assert!(dual.cell_counts().into_iter().rev().eq(map.cell_counts()));
    }
    let mut closed = 0;
    for map in small_maps() {
        let Ok(dual) = DualMap::new(&map) else { continue };
        closed += 1;
        assert_eq!(validate_map(&dual), Ok(()), "{map:?}");
        assert!(dual.cell_counts().into_iter().rev().eq(map.cell_counts()), "{map:?}");
        assert_eq!(CombinatorialMap::from_map(&DualMap::new(&dual).unwrap()).unwrap().0, map);
    }
    assert_eq!(closed, 627 + 1290);
}

#[test]
fn compacting_keeps_the_shape_and_the_order() {
    let mut map: CombinatorialMap = surface(2, &CUBE);
    map.remove_cell(1, d(0)).unwrap();
    let before = map.clone();
    let old_names = map.compact();
    assert_eq!((map.index_bound(), old_names[0], old_names[3]), (22, d(1), d(5)));
    assert!(map.isomorphism(&before, |new, old| old_names[new.index()] == old).is_some());
}
