use dartmap_compact::{CompactMap, Encoding, Matrix, MatrixMap, Rows};
use dartmap_darts::Map;
use dartmap_interpixel::ndarray::Array2;
use dartmap_regions::RegionId;

/// About 4000 regions that all touch, or as many islands, which cost the tree most.
fn images() -> [Array2<u64>; 2] {
    let cell = |(y, x): (usize, usize)| ((y + x / 3) / 10 * 1000 + (x + y / 4) / 11) as u64;
    let island = |(y, x): (usize, usize)| u64::from(y % 10 > 2 && x % 10 > 2) * u64::MAX;
    [Array2::from_shape_fn([504, 756], cell), Array2::from_shape_fn([504, 756], island)]
}

/// Gives the bits of the encoding, and the number of the boundary's pointels.
fn check<E: Encoding>(labels: &Array2<u64>) -> (f64, usize) {
    let mut built = None;
    let counted =
        allocation_counter::measure(|| built = CompactMap::<E>::extract(labels.view()).ok());
    let map = built.unwrap();
    assert_eq!(map.heap_bytes() as i64, counted.bytes_current);
    assert!((3500..4500).contains(&map.region_count()), "{} regions", map.region_count());
    assert!(map.heap_bytes() - map.encoding_bytes() <= 32 * map.region_count());
    assert_eq!(map.summary().bytes, map.heap_bytes());

    let mut slots: Vec<usize> = map.linel_layer().darts().map(|dart| dart.slot()).collect();
    slots.dedup();
    (8.0 * map.encoding_bytes() as f64, slots.len())
}

#[test]
fn the_encodings_keep_their_budgets_and_count_their_bytes() {
    for labels in images() {
        assert!(check::<Matrix>(&labels).0 <= 3.3 * 505.0 * 757.0);
        let (bits, active) = check::<Rows>(&labels);
        assert!(bits <= 5.6 * active as f64);
    }
}

#[test]
fn the_count_holds_after_an_edit_and_once_the_indices_are_dropped() {
    let ([labels, _], mut built) = (images(), None);
    let counted = allocation_counter::measure(|| {
        let map = built.insert(MatrixMap::extract(labels.view()).unwrap());
        map.merge_in_place(RegionId::new(2), RegionId::new(1)).unwrap();
        map.paint().unwrap();
        map.drop_indices();
    });
    assert_eq!(built.unwrap().heap_bytes() as i64, counted.bytes_current);
}
