//! The census against values worked out from the definitions.

use dartmap_regions::RegionId;
use dartmap_testkit::{Census, all_images, all_partitions, nested, picture, volume, windows};
use ndarray::{Array3, ArrayD, s};

#[test]
fn enumerations_have_the_known_lengths() {
    assert_eq!(all_images((2, 2), 3).count(), 81);
    assert_eq!(all_partitions((2, 2), 4).count(), 15);
    assert_eq!(all_partitions((2, 3), 2).count(), 32);
    assert_eq!(windows().count(), 4140);
}

#[test]
fn a_ring_closed_at_a_corner_encloses_but_does_not_include() {
    let census = Census::of(&picture(["110", "101", "111"]), None);
    let centre = &census.regions[2];
    assert_eq!((centre.parent, centre.enclosed_by), (0, 1));
    assert_eq!(census.regions[0].betti, [0]);
    assert_eq!(census.darts_by_level, [36, 24, 10]);
}

#[test]
fn regions_turn_clockwise_around_a_vertex() {
    let census = Census::of(&picture(["12", "34"]), None);
    let middle = &census.junctions[2];
    assert_eq!(middle.pointel, [1, 1]);
    assert_eq!(middle.regions, [1, 2, 4, 3].map(RegionId::new));
    assert_eq!(census.frontiers[0].regions, [1, 0]);
}

#[test]
fn the_outside_label_joins_region_0_only_from_the_frame() {
    let summary = Census::of(&nested((5, 5)), Some(0.into())).summary;
    assert_eq!((summary.regions, summary.boundary_size, summary.tree_depth), (2, 16, 2));
    assert_eq!(Census::of(&picture(["00"]), Some(0.into())).summary.frontiers, 0);
}

#[test]
fn a_buried_torus_has_a_handle() {
    let mut labels = Array3::<u8>::zeros((3, 5, 5));
    labels.slice_mut(s![1, 1..4, 1..4]).fill(1);
    labels[[1, 2, 2]] = 0;
    let census = Census::of(&labels, None);
    assert_eq!(census.frontiers[1].borders_and_genus, Some((0, 1)));
    assert_eq!([&census.regions[0].betti, &census.regions[1].betti], [&[1, 1], &[1, 0]]);
    assert_eq!(census.summary.darts, Some(8));
}

#[test]
fn two_voxels_meet_inside_one_closed_edge() {
    let census = Census::of(&volume([["12"]]), None);
    let summary = &census.summary;
    assert_eq!([summary.vertices, summary.edges, summary.closed_edges], [0, 1, 1].map(Some));
    assert_eq!((summary.face_borders, census.junctions[0].size), (Some(3), 4));
    assert_eq!(census.darts_by_level, [88, 88, 88, 24, 6]);
}

#[test]
fn a_ring_of_six_has_a_tunnel() {
    let census = Census::of(&volume([["01", "11"], ["11", "10"]]), None);
    assert_eq!(census.regions[1].betti, [1, 0]);
}

#[test]
fn a_buried_pixel_is_included_in_any_dimension() {
    for dimension in 2..=4 {
        let labels: ArrayD<u8> = nested(vec![3; dimension]);
        let census = Census::of(&labels, None);
        assert_eq!((census.regions[1].parent, census.summary.closed_frontiers), (1, 2));
        assert_eq!(census.frontiers[1].facets, vec![2; dimension]);
    }
}
