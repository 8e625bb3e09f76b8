use std::collections::BTreeSet;

use dartmap_geometry::{ConformingMesh, GeometryError, Mesh};
use dartmap_interpixel::Placement;
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::{all_images, strategies, volume};
use ndarray::{Array3, array};
use proptest::proptest;

use crate::manifold::{assert_manifold, finite_regions, measures, volume_and_area};

const FIRST: RegionId = RegionId::new(1);
const MIRROR: [[f64; 4]; 3] = [[-1., 0., 0., 5.], [0., 1., 0., 0.], [0., 0., 1., -3.]];
const SHEARED_MIRROR: [[f64; 4]; 3] = [[0., 2., 1., 5.], [1., 0., 0., 0.], [0., 0., 4., -3.]];

fn placed(labels: &Array3<u8>, affine: Option<[[f64; 4]; 3]>) -> Map3 {
    let mut map = Map3::extract(labels.view()).unwrap();
    map.set_placement(
        affine.map_or_else(Placement::default, |m| Placement::from_affine(m).unwrap()),
    );
    map
}

/// Gives the number of vertices that lie in the middle of a linel.
fn check(map: &Map3) -> usize {
    let mut midpoints = 0;
    for region in map.regions() {
        let mesh = Mesh::of_region(map, region.id()).unwrap();
        assert_manifold(&mesh);
        let (volume, area) = volume_and_area(&mesh);
        assert!((volume - region.measure()).abs() < 1e-6, "{volume} for {region:?}");
        assert!((area - region.boundary_measure()).abs() < 1e-6, "{area} for {region:?}");
        midpoints +=
            mesh.vertices().iter().filter(|at| at.iter().any(|c| c.fract() != 0.0)).count();
    }
    midpoints
}

#[test]
fn one_voxel_has_volume_one_also_in_a_mirror() {
    for affine in [None, Some(MIRROR)] {
        let mesh = Mesh::of_region(&placed(&array![[[1]]], affine), FIRST).unwrap();
        let (volume, area) = volume_and_area(&mesh);
        assert!((volume - 1.0).abs() < 1e-12 && area == 6.0);
    }
}

#[test]
fn voxels_that_touch_along_a_linel_get_vertices_of_their_own() {
    let map = placed(&volume([["11", "11"], ["10", "01"]]), None);
    assert_eq!(check(&map), 0);
    let mesh = Mesh::of_region(&map, FIRST).unwrap();
    let count_at = |place: [f64; 3]| mesh.vertices().iter().filter(|&&at| at == place).count();
    assert_eq!((count_at([1.0, 1.0, 1.0]), count_at([1.0, 1.0, 2.0])), (1, 2));
}

#[test]
fn a_linel_whose_ends_stay_shared_gets_a_midpoint_on_each_sheet() {
    assert_eq!(check(&placed(&volume([["11", "11"], ["10", "01"], ["11", "11"]]), None)), 2);
}

#[test]
fn every_pair_of_windows_around_a_linel_is_manifold() {
    let mut count = 0;
    for shape in [(3, 2, 2), (2, 3, 2), (2, 2, 3)] {
        let midpoints = all_images(shape, 2).map(|labels| check(&placed(&labels, None)));
        assert!(midpoints.inspect(|_| count += 1).sum::<usize>() > 0);
    }
    assert_eq!(count, 3 * 4096);
}

#[test]
fn random_regions_are_manifold_and_have_their_volume() {
    let volumes = strategies::images([1..=7, 1..=7, 1..=7]);
    proptest!(strategies::seeded(200), |(labels in volumes, is_mirrored: bool)| {
        check(&placed(&labels, is_mirrored.then_some(SHEARED_MIRROR)));
    });
}

#[test]
fn the_conforming_mesh_closes_every_region_and_carries_the_curves() {
    let volumes = strategies::images([1..=6, 1..=6, 1..=6]);
    proptest!(strategies::seeded(100), |(labels in volumes, is_mirrored: bool)| {
        let map = placed(&labels, is_mirrored.then_some(SHEARED_MIRROR));
        let mesh = ConformingMesh::of(&map, &finite_regions(&map)).unwrap();
        let places: BTreeSet<_> = mesh.vertices().iter().map(|at| at.map(|c| c as i64)).collect();
        assert_eq!(places.len(), mesh.vertices().len());

        let mut volumes = vec![0.0; map.regions().len() + 1];
        for (&[a, b, c, d], &face) in mesh.quads().iter().zip(mesh.frontiers()) {
            let face = map.frontier(face).unwrap();
            let part = measures(mesh.vertices(), [a, b, c]).0 + measures(mesh.vertices(), [a, c, d]).0;
            volumes[face.region().id().index()] += part;
            volumes[face.across().id().index()] -= part;
        }
        assert!(map.regions().all(|one| (volumes[one.id().index()] - one.measure()).abs() < 1e-6));

        assert_eq!(mesh.curves().len(), map.edges().len());
        for ((_, curve), edge) in mesh.curves().zip(map.edges()) {
            let expected = edge.curve().map(|at| map.placement().to_world(&at.map(|c| c as f64)));
            assert!(curve.iter().map(|&k| mesh.vertices()[k as usize]).eq(expected));
        }
    });
}

#[test]
fn a_conforming_mesh_can_keep_to_some_regions() {
    let map = placed(&array![[[1, 2, 3]]], None);
    let mesh = ConformingMesh::of(&map, &[FIRST]).unwrap();
    assert_eq!((mesh.vertices().len(), mesh.quads().len(), mesh.curves().len()), (8, 6, 1));
}

#[test]
fn no_mesh_has_coordinates_that_run_together() {
    let far = [[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., 1., 1e17]];
    let refused = Mesh::of_region(&placed(&array![[[1]]], Some(far)), FIRST);
    assert!(matches!(refused, Err(GeometryError::Coordinates)));
}

#[test]
fn a_mesh_needs_a_finite_region_and_surfels() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let map = Map3::extract_with(array![[[1]]].view(), &options).unwrap();
    for region in [0, 2].map(RegionId::new) {
        let refused = Mesh::of_region(&map, region);
        assert!(matches!(refused, Err(GeometryError::NoSuchRegion { count: 1, .. })));
    }
    assert!(matches!(Mesh::of_region(&map, FIRST), Err(GeometryError::NoGeometry(_))));
    assert!(matches!(
        ConformingMesh::of(&map, &finite_regions(&map)),
        Err(GeometryError::NoGeometry(_))
    ));
}
