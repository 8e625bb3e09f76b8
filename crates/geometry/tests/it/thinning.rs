use dartmap_geometry::{Mesh, Shaping, Surfaces};
use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_testkit::strategies;
use glam::{DVec3, I64Vec3};
use ndarray::Array3;
use proptest::proptest;

use crate::manifold::{assert_fit, assert_no_crossing, finite_regions, shaped, triangles, winding};
use crate::surfaces::{BODY, foams, map_of, smooth, volume_of};

fn distance_to_segment(point: DVec3, [a, b]: [DVec3; 2]) -> f64 {
    point.distance(a.lerp(b, ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0)))
}

fn is_within(tolerance: f64, point: DVec3, mesh: &Mesh) -> bool {
    mesh.triangles().iter().any(|triangle| {
        let [a, b, c] = triangle.map(|k| DVec3::from(mesh.vertices()[k as usize]));
        let (normal, sides) = ((b - a).cross(c - a).normalize(), [[a, b], [b, c], [c, a]]);
        let is_above = sides.iter().all(|&[p, q]| (q - p).cross(point - p).dot(normal) >= 0.0);
        (is_above && normal.dot(point - a).abs() <= tolerance)
            || sides.iter().any(|&side| distance_to_segment(point, side) <= tolerance)
    })
}

/// Neighbours fit, nothing crosses, regions keep their topology, curves keep their ends, and every
/// vertex is within the tolerance. Gives the part of the triangles that is left.
fn check(labels: &Array3<u8>, outside: Option<Label>, base: Shaping, tolerance: f64) -> f64 {
    let map = map_of(labels, outside);
    let (before, after) = (shaped(&map, &base), shaped(&map, &base.with_simplify(tolerance)));
    assert_fit(&map, &after);
    assert_no_crossing(&map, &after);
    let (regions, tolerance) = (finite_regions(&map), tolerance + 1e-9);
    for &region in &regions {
        let (fine, coarse) = (before.mesh(region).unwrap(), after.mesh(region).unwrap());
        assert!(fine.vertices().iter().all(|&at| is_within(tolerance, at.into(), &coarse)));
    }

    let curves = |surfaces: &Surfaces| {
        let shared = surfaces.shared_mesh(&regions).unwrap();
        let points: Vec<DVec3> = shared.vertices().map(DVec3::from).collect();
        let curves =
            shared.curves().map(|(_, curve)| Vec::from_iter(curve.map(|k| points[k as usize])));
        (Vec::from_iter(curves), shared.triangles().count())
    };
    let [(fine, all), (coarse, left)] = [&before, &after].map(curves);
    for (fine, coarse) in fine.iter().zip(&coarse) {
        assert_eq!((fine.first(), fine.last()), (coarse.first(), coarse.last()));
        let is_near =
            |&at| coarse.windows(2).any(|it| distance_to_segment(at, [it[0], it[1]]) <= tolerance);
        assert!(fine.iter().all(is_near));
    }
    left as f64 / all as f64
}

#[test]
fn noise_still_fits() {
    let volumes = strategies::images([1..=7, 1..=7, 1..=7]);
    proptest!(strategies::seeded(80), |(labels in volumes, outside in strategies::outsides(), is_smooth: bool)| {
        for tolerance in [0.2, f64::INFINITY] {
            check(&labels, outside, Shaping::default().with_smooth(is_smooth), tolerance);
        }
    });
}

#[test]
fn foam_still_fits_with_far_fewer_triangles() {
    proptest!(strategies::seeded(8), |(labels in foams(14), outside in strategies::outsides())| {
        for (base, tolerance) in [(smooth(), 0.3), (smooth(), f64::INFINITY), (Shaping::default(), 1.0)] {
            let left = check(&labels, outside, base, tolerance);
            assert!(left < 0.4, "{left} are left at {tolerance}");
        }
    });
}

#[test]
fn the_walls_of_blocks_leave_no_trace() {
    let wave = |(z, y, x): (usize, usize, usize)| {
        let height = z as f64 + 1.5 * (x as f64 / 9.0).sin() + 0.3 * y as f64;
        u8::from(height > 4.0) + u8::from(height > 5.5 && y > 2)
    };
    let left = check(&Array3::from_shape_fn([8, 6, 230], wave), None, smooth(), 0.5);
    assert!(left < 0.1, "{left} are left");

    let beam = map_of(&Array3::from_shape_fn([60, 3, 230], |(z, ..)| u8::from(z > 55)), None);
    let surfaces = shaped(&beam, &Shaping::default().with_simplify(1e-3));
    assert!(surfaces.mesh(BODY).unwrap().triangles().len() < 40);
}

#[test]
fn a_speck_under_a_wall_stays_inside_it() {
    let is_speck = |at: DVec3| (at.x + 2.0 * at.y + 3.0 * at.z) % 11.0 == 0.0;
    let labels = volume_of(24, |at| match at.distance(DVec3::splat(12.0)) {
        10.5.. => 0,
        8.0..9.0 if is_speck(at) => 2,
        _ => 1,
    });
    check(&labels, None, smooth(), 2.0);
    let map = map_of(&labels, None);
    let surfaces = shaped(&map, &smooth().with_simplify(2.0));
    let ball = triangles(&surfaces.mesh(BODY).unwrap());
    let specks = finite_regions(&map).split_off(2);
    for &speck in &specks {
        let corners = triangles(&surfaces.mesh(speck).unwrap()).concat();
        let middle = corners.iter().sum::<I64Vec3>() / corners.len() as i64;
        // Once for the ball's wall, and once back for the speck's own.
        assert_eq!(winding(&ball, middle), 0, "at {middle}");
    }
    assert!(specks.len() > 50);
}

#[test]
fn a_torus_keeps_its_tunnel_at_any_tolerance() {
    let is_in_torus = |at: DVec3| (at.truncate().length() - 7.0).hypot(at.z) < 3.0;
    let labels = volume_of(24, |at| u8::from(is_in_torus(at - 12.0)));
    assert!(check(&labels, None, smooth(), f64::INFINITY) < 0.05);
}

#[test]
fn two_boxes_become_a_few_triangles_each() {
    let map = map_of(&volume_of(12, |at| u8::from(at.x > 5.0)), None);
    let surfaces = shaped(&map, &Shaping::default().with_simplify(1e-3));
    for region in [RegionId::new(1), BODY] {
        assert_eq!(surfaces.mesh(region).unwrap().triangles().len(), 12);
    }
}
