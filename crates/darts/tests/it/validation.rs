use dartmap_darts::{
    CombinatorialMap, Defect, GeneralizedMap, Map, TableError, validate_gmap, validate_map,
};

use crate::samples::*;

#[test]
fn the_gmap_validator_accepts_just_what_the_axioms_allow() {
    let all = alpha_tables(3, 4);
    assert_eq!(all.len(), 10_000);
    for tables in all {
        let then = |i: usize, j: usize, k: u32| tables[j][tables[i][k as usize] as usize];
        let holds = |&(i, j): &(usize, usize)| (0..4).all(|k| then(i, j, then(i, j, k)) == k);
        let is_valid = [(0, 2), (0, 3), (1, 3)].iter().all(holds);
        assert_eq!(GeneralizedMap::from_alphas(&tables).is_ok(), is_valid, "{tables:?}");
    }
}

#[test]
fn the_gmap_of_a_valid_map_is_valid() {
    for map in small_maps() {
        assert_eq!(validate_gmap(&gmap_of(&map)), Ok(()), "{map:?}");
    }
}

#[test]
fn each_broken_axiom_is_named() {
    let broken = |edit: fn(&mut CombinatorialMap)| {
        let mut map = surface(3, &TETRAHEDRON);
        edit(&mut map);
        validate_map(&map).unwrap_err()
    };
    assert!(
        matches!(broken(|m| m.set_link(1, d(0), Some(d(2)))), Defect::NotPermutation { dart, .. } if dart == d(0))
    );
    assert!(
        matches!(broken(|m| m.set_link(2, d(0), Some(d(1)))), Defect::NotInvolution { i: 2, dart, .. } if dart == d(0))
    );
    assert!(
        matches!(broken(|m| m.link(3, d(0), d(3))), Defect::NotCommuting { i: 0, j: 3, dart, .. } if dart == d(0))
    );
    assert!(
        matches!(broken(|m| m.set_link(3, d(0), Some(d(99)))), Defect::UnknownDart { i: 3, dart, target, .. } if dart == d(0) && target == d(99))
    );
}

#[test]
fn a_foreign_map_that_lists_its_darts_badly_is_caught() {
    struct Listed([u8; 2]);
    impl Map for Listed {
        type Dart = u8;
        fn dimension(&self) -> usize {
            1
        }
        fn darts(&self) -> impl Iterator<Item = u8> {
            self.0.into_iter()
        }
        fn beta(&self, _: usize, _: u8) -> Option<u8> {
            None
        }
        fn dart_index(&self, dart: u8) -> Option<usize> {
            Some(usize::from(dart / 2))
        }
    }
    assert_eq!(validate_map(&Listed([0, 2])), Ok(()));
    assert!(matches!(validate_map(&Listed([2, 0])), Err(Defect::OutOfOrder { dart: 0, .. })));
    assert!(matches!(validate_map(&Listed([0, 1])), Err(Defect::SharedIndex { dart: 1, .. })));
}

#[test]
fn bad_tables_and_sizes_are_errors() {
    assert_eq!(GeneralizedMap::from_alphas(&[[0; 0]; 0]), Err(TableError::NoTables));
    assert!(matches!(
        CombinatorialMap::from_betas(&[vec![None], vec![]]),
        Err(TableError::UnequalLengths { i: 2, found: 0, expected: 1, .. })
    ));
    assert_eq!(CombinatorialMap::with_darts(2, 1 << 32).unwrap_err().darts, 1 << 32);
    assert!(GeneralizedMap::new(usize::MAX).add_dart().is_err());
}
