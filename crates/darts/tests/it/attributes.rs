use dartmap_darts::{
    CellAttributes, Combinatorial, CombinatorialMap, Generalized, Kind, StoredMap, Topology,
};
use proptest::prelude::*;

use crate::samples::*;

fn weights(i: usize) -> CellAttributes<u64> {
    let halve = |weight: &mut u64| {
        let part = *weight / 2;
        *weight -= part;
        part
    };
    CellAttributes::new(i, |a, b| a + b, halve)
}

fn total(weights: &CellAttributes<u64>) -> u64 {
    weights.values().sum()
}

/// After any edits, the darts of a cell share one value, and no value is without a cell or in two.
fn check<K: Kind>(mut map: StoredMap<K>, i: usize, edits: Vec<[u16; 4]>)
where
    StoredMap<K>: Topology<K, dartmap_darts::Dart>,
{
    let mut weights = weights(i);
    for first in map.cells(i) {
        weights.insert(&map, first, 1 << 40).unwrap();
    }
    for [kind, j, a, b] in edits {
        if map.dart_count() == 0 {
            break;
        }
        let (j, a, b) = (usize::from(j) % (map.dimension() + 1), pick(&map, a), pick(&map, b));
        let change = match kind % 9 {
            0 => map.sew(j, a, b),
            // Freeing β1 can leave a vertex that no dart leaves, and so none can hold its value.
            1 => map.unsew(j.max(2), a),
            2 => map.remove_cell(j, a),
            3 => map.contract_cell(j, a),
            4 => map.insert_vertex(a),
            5 => map.insert_edge(a, b),
            6 => map.insert_dangling_edge(a),
            7 => map.insert_vertex_in_face(a),
            _ => map.insert_cell(j, &[a]),
        };
        let Ok(change) = change else { continue };
        let (before, erases) = (total(&weights), !change.erased().is_empty());
        weights.follow(change);
        assert!(total(&weights) == before || erases && total(&weights) < before);

        let slot = |dart| weights.get(dart).map(std::ptr::from_ref);
        for first in map.cells(i) {
            assert!(map.cell(i, first).all(|dart| slot(dart) == slot(first)), "{}", kind % 9);
        }
        let mut held: Vec<_> = map.cells(i).filter_map(slot).collect();
        held.sort();
        let values: Vec<_> = weights.values().map(std::ptr::from_ref).collect();
        assert_eq!(held, values, "{} {j}", kind % 9);
    }
}

proptest! {
    #![proptest_config(config())]
    #[test]
    fn values_follow_their_cells(
        map in random_map::<Combinatorial>(),
        gmap in random_map::<Generalized>(),
        i in 0..5usize,
        edits in prop::collection::vec(any::<[u16; 4]>(), 0..20),
    ) {
        let (in_map, in_gmap) = (i % (map.dimension() + 1), i % (gmap.dimension() + 1));
        check(map, in_map, edits.clone());
        check(gmap, in_gmap, edits);
    }
}

#[test]
fn lengths_split_and_merge_with_their_edges() {
    let mut map: CombinatorialMap = surface(2, &CUBE);
    let mut lengths = weights(1);
    lengths.insert(&map, d(0), 10).unwrap();
    lengths.follow(map.insert_vertex(d(0)).unwrap());
    assert_eq!([0, 24, 1].map(|k| lengths.get(d(k)).copied()), [Some(5), Some(5), None]);
    *lengths.get_mut(d(24)).unwrap() = 7;
    lengths.follow(map.remove_cell(0, d(24)).unwrap());
    lengths.follow(map.remove_cell(1, d(1)).unwrap());
    lengths.renumber(&map.compact());
    assert_eq!(lengths.get(d(3)), Some(&12));
    assert_eq!((lengths.remove(&map, d(0)), total(&lengths)), (Some(12), 0));
}

#[test]
fn a_face_with_one_side_gives_its_value_to_the_face_that_takes_it_in() {
    let mut map = CombinatorialMap::new(2);
    let (triangle, lobe) = (map.add_polygon(3).unwrap(), map.add_polygon(1).unwrap());
    map.sew(2, triangle, lobe).unwrap();
    let mut areas = weights(2);
    areas.insert(&map, triangle, 5).unwrap();
    areas.insert(&map, lobe, 2).unwrap();
    areas.follow(map.remove_cell(1, lobe).unwrap());
    assert_eq!(areas.get(d(1)), Some(&7));
}
