use std::collections::BTreeSet;

use dartmap_darts::{Dart, Map};
use dartmap_map3::Map3;
use dartmap_regions::{EdgeId, RegionId, Side, VertexId};
use dartmap_testkit::strategies::{images, seeded};
use dartmap_testkit::{nested, volume};
use proptest::prelude::*;

use crate::check;

#[test]
fn two_voxels_meet_the_outside_along_one_closed_edge() {
    let map = check(volume([["ab"]]).view(), None);
    let edge = map.edges().next().unwrap();
    assert_eq!(
        edge.curve().collect::<Vec<_>>(),
        [[0, 0, 1], [0, 1, 1], [1, 1, 1], [1, 0, 1], [0, 0, 1]]
    );
    assert_eq!((edge.is_closed(), edge.ends(), edge.darts().len()), (true, None, 6));
    // Right-handedly about +y, from +z: the voxel at greater x, the outside, and the other voxel.
    assert_eq!(edge.regions().map(|region| region.id().number()).collect::<Vec<_>>(), [2, 0, 1]);
}

#[test]
fn a_vertex_knows_its_edges_and_regions() {
    let map = check(volume([["ab", "cc"]]).view(), None);
    assert_eq!(
        map.vertices().map(|vertex| vertex.pointel()).collect::<Vec<_>>(),
        [[0, 1, 1], [1, 1, 1]]
    );
    for vertex in map.vertices() {
        assert_eq!(
            (vertex.edges().len(), vertex.regions().len(), vertex.darts().len()),
            (4, 4, 12)
        );
        assert!(vertex.darts().all(|dart| map.vertex_of(dart) == Some(vertex)));
    }
}

#[test]
fn a_surfel_is_in_array_order() {
    let map = check(volume([["ab"]]).view(), None);
    let left = map.region(RegionId::new(1)).unwrap();
    let between = left.frontiers_with(RegionId::new(2)).next().unwrap();
    let surfel = map.surfels(between.side()).unwrap().next().unwrap();
    assert_eq!((surfel.pointel, surfel.axis, surfel.region_is_after), ([0, 0, 1], 2, false));
    // From y to z, so that its normal is +x, which leads out of the left voxel.
    assert_eq!(surfel.corners(), [[0, 0, 1], [0, 1, 1], [1, 1, 1], [1, 0, 1]]);
    let dart = map.dart_on(between.side()).unwrap();
    assert_eq!(map.region_of(dart), Some(left.id()));
}

#[test]
fn a_hollow_region_has_an_outer_and_an_inner_shell() {
    let map = check(nested([3, 3, 3]).view(), None);
    let sizes = |region| {
        let region = map.region(RegionId::new(region)).unwrap();
        let inner = region.inner_boundaries().map(|shell| shell.map(|face| face.size()).sum());
        (region.outer_boundary().map(|face| face.size()).sum::<u64>(), inner.collect::<Vec<u64>>())
    };
    assert_eq!([0, 1, 2].map(sizes), [(0, vec![54]), (54, vec![6]), (6, vec![])]);
    let dart = map.dart_on(Side::new(3)).unwrap();
    assert_eq!((map.side_of(dart), map.edge_of(dart)), (Some(Side::new(3)), None));
}

#[test]
fn ids_of_another_map_find_nothing() {
    let map = Map3::extract(volume([["ab"]]).view()).unwrap();
    let (dart, side) = (Dart::new(6), Side::new(6));
    assert_eq!((map.beta(1, dart), map.side_of(dart), map.dart_on(side)), (None, None, None));
    assert_eq!(
        (map.edge_of(dart), map.edge(EdgeId::new(1)), map.vertex(VertexId::new(0))),
        (None, None, None)
    );
    assert_eq!((map.borders(side).count(), map.surfels(side).unwrap().len()), (0, 0));
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The sides of a face's surfels that do not cancel in pairs run against its darts.
    #[test]
    fn borders_are_the_rims_of_the_surfels(labels in images([1..=5, 1..=5, 1..=5])) {
        let map = Map3::extract(labels.view())?;
        for side in map.frontiers().flat_map(|face| face.id().sides()) {
            let mut rim = Vec::new();
            for corners in map.surfels(side)?.map(|surfel| surfel.corners()) {
                rim.extend((0..4).map(|k| [corners[k], corners[(k + 1) % 4]]));
            }
            for dart in map.borders(side).flatten() {
                let curve: Vec<_> = map.edge_of(dart).unwrap().curve().collect();
                let along = |step: &[[usize; 3]]| [step[dart.index() % 2], step[1 - dart.index() % 2]];
                rim.extend(curve.windows(2).map(along));
            }
            let mut reversed: Vec<_> = rim.iter().map(|&[from, to]| [to, from]).collect();
            rim.sort_unstable();
            reversed.sort_unstable();
            prop_assert_eq!(rim, reversed);
        }
    }

    #[test]
    fn each_group_of_children_has_an_inner_shell(labels in images([3..=7, 3..=7, 3..=7])) {
        let map = Map3::extract(labels.view())?;
        for region in map.regions() {
            let inside = region.inner_boundaries().flatten().map(|face| face.across().id());
            let children: BTreeSet<_> = region.children().map(|child| child.id()).collect();
            prop_assert!(inside.collect::<BTreeSet<_>>().is_subset(&children));
            prop_assert!(region.outer_boundary().all(|face| !children.contains(&face.across().id())));
            let sides = region.outer_boundary().count() + region.inner_boundaries().flatten().count();
            prop_assert_eq!(sides, region.frontiers().len());
        }
    }
}
