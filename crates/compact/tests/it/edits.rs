use dartmap_compact::MatrixMap;
use dartmap_interpixel::ndarray::{Array2, array};
use dartmap_map2::Map2;
use dartmap_regions::{EditError, RegionId, RegionMap};
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{framed_by, picture};
use proptest::prelude::*;
use proptest::sample::Index;

fn matrix<const H: usize>(rows: [&str; H]) -> MatrixMap {
    MatrixMap::extract(picture(rows).view()).unwrap()
}

fn repaint(labels: &mut Array2<u8>, map: &MatrixMap, region: RegionId, label: u8, mask: u64) {
    for ((y, x), pixel) in labels.indexed_iter_mut() {
        if map.runs().unwrap().region_at(&[y, x]) == Some(region) && is_in(mask, [y, x]) {
            *pixel = label;
        }
    }
}

fn is_in(mask: u64, [y, x]: [usize; 2]) -> bool {
    mask >> (y % 8 * 8 + x % 8) & 1 == 1
}

#[test]
fn a_merge_fuses_with_every_neighbour_of_the_label() {
    let mut map = matrix(["1213"]);
    map.merge_in_place(RegionId::new(2), RegionId::new(1)).unwrap();
    assert_eq!(map, matrix(["1113"]));
}

#[test]
fn a_split_can_cut_an_island_loose_and_widen_the_labels() {
    let mut map = matrix(["111", "111", "111"]);
    map.split_in_place(RegionId::new(1), (-7).into(), |pixel| pixel == [1, 1]).unwrap();
    assert_eq!(map, MatrixMap::extract(array![[1, 1, 1], [1, -7, 1], [1, 1, 1]].view()).unwrap());
    assert_eq!(map.parent(RegionId::new(2)), Some(RegionId::new(1)));
}

#[test]
fn a_refused_edit_changes_nothing() {
    let labels = array![[1, 1, 2, u64::MAX]];
    let mut map = MatrixMap::extract(labels.view()).unwrap();
    let [r0, r1, r3, r4] = [0, 1, 3, 4].map(RegionId::new);
    assert!(
        matches!(map.merge_in_place(r1, r0), Err(EditError::NoSuchRegion { region, .. }) if region == r0)
    );
    assert!(
        matches!(map.merge_in_place(r4, r1), Err(EditError::NoSuchRegion { region, .. }) if region == r4)
    );
    assert!(matches!(map.merge_in_place(r1, r3), Err(EditError::NotAdjacent { .. })));
    assert!(matches!(map.merge_in_place(r1, r1), Err(EditError::NotAdjacent { .. })));
    let negative = map.split_in_place(r1, (-1).into(), |[_, x]| x == 0);
    assert!(matches!(negative, Err(EditError::NoSampleType { .. })));
    for (label, moved) in [(5, 0..0), (5, 0..2), (1, 0..1)] {
        let refusal = map.split_in_place(r1, label.into(), |[_, x]| moved.contains(&x));
        assert!(matches!(refusal, Err(EditError::NotSplit { .. })));
    }
    assert_eq!(map, MatrixMap::extract(labels.view()).unwrap());
}

#[test]
fn a_split_leaves_a_type_for_the_outside_pixels() {
    let labels = array![[1, 1, u64::MAX]];
    let mut map =
        MatrixMap::extract_with(labels.view(), &framed_by(Some(u64::MAX.into()))).unwrap();
    let refusal = map.split_in_place(RegionId::new(1), (-1).into(), |[_, x]| x == 0);
    assert!(matches!(refusal, Err(EditError::NoSampleType { .. })));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_run_of_edits_gives_the_map_of_the_edited_image(
        mut labels in images([1..=12, 1..=12]),
        outside in outsides(),
        edits in prop::collection::vec((any::<[Index; 2]>(), any::<Option<u64>>(), 0..4_u8), 1..12),
    ) {
        let options = framed_by(outside);
        let mut map = MatrixMap::extract_with(labels.view(), &options).unwrap();
        for ([which, other], mask, label) in edits {
            let Some(region) = map.regions().nth(which.index(map.region_count().max(1))) else { break };
            let neighbours: Vec<_> = region.neighbours().filter(|r| !r.is_infinite()).collect();
            let id = region.id();
            if let Some(mask) = mask {
                let is_moved = |pixel| is_in(mask, pixel);
                let is_split = Map2::from_map(&map)?.split(id, label.into(), is_moved).is_ok();
                if is_split {
                    repaint(&mut labels, &map, id, label, mask);
                }
                prop_assert_eq!(map.split_in_place(id, label.into(), is_moved).is_ok(), is_split);
            } else if !neighbours.is_empty() {
                let absorber = other.get(&neighbours);
                repaint(&mut labels, &map, id, absorber.label().unwrap().to().unwrap(), u64::MAX);
                map.merge_in_place(id, absorber.id()).unwrap();
            }
            prop_assert_eq!(&map, &MatrixMap::extract_with(labels.view(), &options).unwrap());
        }
        map.validate().unwrap();
    }
}
