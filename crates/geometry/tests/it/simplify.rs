use dartmap_geometry::{GeometryError, Polygons, Shaping};
use dartmap_interpixel::Label;
use dartmap_testkit::{all_partitions, nested, picture, strategies};
use ndarray::Array2;
use proptest::prelude::*;

use crate::polygons::{map_of, shaped};
use crate::tiling::{
    Edge, PIXEL, Point, area, assert_coverage, assert_tiling, edges, pointel, points,
};

const TOLERANCES: [f64; 5] = [0.5, 0.75, 1.5, 4.0, f64::INFINITY];

/// In pixels.
fn distance([a, b]: Edge, point: Point) -> f64 {
    let [[dx, dy], [x, y]] = [b, point].map(|to| [0, 1].map(|k| (to[k] - a[k]) as f64));
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
    (x - along * dx).hypot(y - along * dy) / PIXEL as f64
}

/// Checks the smooth polygons and those of the staircase, and gives the latter.
fn check(labels: &Array2<u8>, outside: Option<Label>, tolerance: f64) -> Polygons {
    check_from(Shaping::default().with_smooth(true), labels, outside, tolerance);
    check_from(Shaping::default(), labels, outside, tolerance)
}

/// The polygons tile the image, keep their rings, junctions and frame, and stay within tolerance.
fn check_from(
    base: Shaping,
    labels: &Array2<u8>,
    outside: Option<Label>,
    tolerance: f64,
) -> Polygons {
    let map = map_of(labels, outside);
    let (before, after) = (shaped(&map, &base), shaped(&map, &base.with_simplify(tolerance)));
    match outside {
        None => assert_tiling(&after, labels.dim()),
        Some(_) => drop(assert_coverage(&after)),
    }
    let junctions = map.junctions().unwrap().map(|at| [1, 0].map(|axis| at.pointel[axis] as i64));
    let (junctions, far): (Vec<_>, _) = (junctions.collect(), [labels.ncols(), labels.nrows()]);
    let is_on_frame = |at: Point| (0..2).any(|k| at[k] == 0 || at[k] == PIXEL * far[k] as i64);
    let is_junction = |at: Point| junctions.contains(&at.map(|k| (k + PIXEL / 2) / PIXEL));
    assert_eq!(before.len(), after.len());
    for (before, after) in before.iter().zip(after.iter()) {
        assert_eq!(before.rings().len(), after.rings().len());
        for (before, after) in before.rings().map(points).zip(after.rings().map(points)) {
            let mut edge = 0;
            for &vertex in &before[1..] {
                if vertex == after[edge + 1] {
                    edge += 1;
                } else {
                    assert!(!is_junction(vertex) && !is_on_frame(vertex));
                    assert!(distance([after[edge], after[edge + 1]], vertex) <= tolerance + 1e-9);
                }
            }
            assert_eq!(edge + 1, after.len());
        }
    }
    after
}

#[test]
fn a_staircase_becomes_one_shared_edge() {
    let polygons = check(&picture(["1112", "1122", "1222"]), None, 1.0);
    let [left, right] = [0, 1].map(|k| polygons.get(k).unwrap());
    let (top, bottom) = (pointel(3, 0), pointel(1, 3));
    assert!(edges(left).contains(&[top, bottom]) && edges(right).contains(&[bottom, top]));
    assert_eq!([area(left), area(right)], [6.0, 6.0]);
}

#[test]
fn all_three_regions_keep_their_junction() {
    let polygons = check(&picture(["12", "33"]), None, 10.0);
    assert!(polygons.iter().all(|polygon| points(polygon.shell()).contains(&pointel(1, 1))));
}

#[test]
fn an_island_stays_a_triangle_at_least() {
    let polygons = check(&picture(["000", "010", "000"]), None, f64::INFINITY);
    assert_eq!(points(polygons.get(1).unwrap().shell()).len(), 4);
}

#[test]
fn a_bay_is_cut_off_unless_an_island_is_in_it() {
    let shore = |island| {
        let labels = picture(["0000000", "1000001", island, "1000001", "1111111"]);
        let polygons = check(&labels, None, 9.0);
        edges(polygons.get(0).unwrap()).contains(&[pointel(7, 1), pointel(0, 1)])
    };
    assert!(shore("1000001"));
    assert!(!shore("1002001"));
}

#[test]
fn every_small_image_still_tiles() {
    let images = all_partitions((3, 3), 4).chain(all_partitions((4, 4), 2));
    let checked = images.inspect(|labels| drop(check(labels, None, f64::INFINITY)));
    assert_eq!(checked.count(), 11_051 + 32_768);
}

#[test]
fn random_images_still_tile() {
    let (images, outsides) = (strategies::images([1..=18, 1..=18]), strategies::outsides());
    proptest!(strategies::seeded(200), |(labels in images, outside in outsides)| {
        for tolerance in TOLERANCES {
            check(&labels, outside, tolerance);
        }
    });
}

#[test]
fn winding_blobs_with_specks_still_tile() {
    let waves = proptest::collection::vec((-0.7..0.7_f64, -0.7..0.7_f64), 4);
    let specks = proptest::collection::vec((0..36_usize, 0..36_usize), 0..12);
    proptest!(strategies::seeded(60), |(waves in waves, specks in specks)| {
        let mut labels = Array2::from_shape_fn((36, 36), |(y, x)| {
            let height: f64 = waves.iter().map(|(a, b)| (a * x as f64 + b * y as f64).sin()).sum();
            u8::from(height > 0.0)
        });
        specks.into_iter().for_each(|at| labels[at] = 2);
        for tolerance in TOLERANCES {
            check(&labels, None, tolerance);
        }
    });
}

#[test]
fn spirals_and_nested_rings_still_tile() {
    let rings = nested((61, 61));
    // Moving the pixels on one side of a diagonal in by a ring joins the rings into a spiral.
    let spiral =
        Array2::from_shape_fn((61, 61), |(y, x)| rings[[y, x]] ^ u8::from(y == x + 1 && x < 30));
    assert!(map_of(&spiral, None).regions().len() < 4);
    for tolerance in TOLERANCES {
        check(&rings, None, tolerance);
        check(&spiral, None, tolerance);
    }
}

#[test]
fn a_tolerance_is_a_distance() {
    let map = map_of(&picture(["12"]), None);
    for tolerance in [-1.0, f64::NAN] {
        let refused = Polygons::of(&map, &[], &Shaping::default().with_simplify(tolerance));
        assert!(matches!(refused, Err(GeometryError::Simplify { .. })));
    }
}
