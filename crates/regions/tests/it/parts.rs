use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::PartitionDefect;
use dartmap_regions::plumbing::{
    Groups, Labels, Partition, UnionFind, check_count, enclosure_tree,
};
use dartmap_testkit::strategies::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::plain_map::id;

#[test]
fn labels_are_stored_at_the_width_that_they_need() {
    let store = |kind, labels: &[Label]| Labels::new(kind, labels.iter().copied());
    let narrow = store(SampleType::I16, &[(-2).into(), 7.into(), (-2).into()]).unwrap();
    assert_eq!([0, 1, 4].map(|k| narrow.of_region(id(k))), [None, Some((-2).into()), None]);
    assert_eq!(narrow.heap_bytes(), 6);
    let widened = store(SampleType::U8, &[u64::MAX.into()]).unwrap();
    assert_eq!(
        (widened.sample_type(), widened.of_region(id(1))),
        (SampleType::U64, Some(u64::MAX.into()))
    );
    assert_eq!(store(SampleType::U8, &[u64::MAX.into(), (-1).into()]), None);
}

#[test]
fn a_partition_names_its_defect() {
    let defect = |labels: [u8; 2], parents: &[usize], sides: [usize; 2]| {
        let labels = Labels::new(SampleType::U8, labels.into_iter().map(Label::from)).unwrap();
        let parents = parents.iter().copied().map(id).collect();
        Partition::new(&[1, 2], None, labels, parents, vec![sides.map(id)], [false])
            .validate()
            .err()
    };
    assert_eq!(defect([5, 6], &[0, 0, 1], [1, 2]), None);
    assert_eq!(defect([5, 6], &[0, 0], [1, 2]), Some(PartitionDefect::Lengths));
    let late = defect([5, 6], &[0, 0, 2], [1, 2]);
    assert!(matches!(late, Some(PartitionDefect::Parent { region, .. }) if region == id(2)));
    for found in [defect([5, 5], &[0, 0, 0], [1, 2]), defect([5, 6], &[0, 0, 0], [1, 3])] {
        assert!(
            matches!(found, Some(PartitionDefect::Frontier { frontier, .. }) if frontier.index() == 0)
        );
    }
}

#[test]
fn enclosure_needs_no_stack_as_deep_as_the_nesting() {
    let depth = 500_000;
    let tree = enclosure_tree(depth, (0..depth).map(|k| [id(k), id(k + 1)]));
    assert!(tree[1..].iter().copied().eq((0..depth).map(id)));
}

#[test]
fn a_count_beyond_the_index_type_is_an_error() {
    let limit = u32::MAX - 2;
    assert_eq!(check_count("darts", limit as usize).ok(), Some(limit));
    let error = check_count("darts", limit as usize + 1).unwrap_err();
    assert!(error.to_string().contains("4294967294 darts"), "{error}");
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn groups_keep_the_order_of_their_items(pairs in vec((0..6_usize, any::<u8>()), 0..40)) {
        let groups = Groups::collect(6, pairs.iter().copied());
        for list in 0..8 {
            let items = pairs.iter().filter(|pair| pair.0 == list).map(|pair| pair.1);
            prop_assert_eq!(groups.get(list), items.collect::<Vec<_>>());
        }
    }

    #[test]
    fn sets_are_named_by_their_least_members(links in vec((0..30_u32, 0..30_u32), 0..40)) {
        let (mut sets, mut least) = (UnionFind::new(30), (0..30).collect::<Vec<u32>>());
        for (a, b) in links {
            let joined = [least[a as usize], least[b as usize]];
            let name = joined[0].min(joined[1]);
            least.iter_mut().filter(|old| joined.contains(old)).for_each(|old| *old = name);
            prop_assert_eq!(sets.union(a, b), name);
        }
        let names: Vec<u32> = (0..30).filter(|&k| least[k as usize] == k).collect();
        let ranks = least.iter().map(|name| names.binary_search(name).unwrap() as u32);
        prop_assert_eq!(sets.into_sets(), (ranks.collect(), names.len() as u32));
    }
}
