use std::f64::consts::TAU;

use dartmap_geometry::{Polygon, Polygons, Shaping};
use dartmap_interpixel::Label;
use dartmap_map2::Map2;
use dartmap_testkit::{all_partitions, framed_by, picture, strategies};
use ndarray::Array2;
use proptest::proptest;

use crate::tiling::{PIXEL, area, assert_coverage, assert_tiling, edges, pointel, points, winding};

pub fn map_of(labels: &Array2<u8>, outside: Option<Label>) -> Map2 {
    Map2::extract_with(labels.view(), &framed_by(outside)).unwrap()
}

pub fn shaped(map: &Map2, shaping: &Shaping) -> Polygons {
    let regions: Vec<_> = map.regions().map(|region| region.id()).collect();
    Polygons::of(map, &regions, shaping).unwrap()
}

/// The polygons are a valid coverage, and hold the centres of their regions' pixels and no others.
fn check(labels: &Array2<u8>, outside: Option<Label>, is_smooth: bool) -> Polygons {
    let map = map_of(labels, outside);
    let polygons = shaped(&map, &Shaping::default().with_smooth(is_smooth));
    match outside {
        None => assert_tiling(&polygons, labels.dim()),
        Some(_) => drop(assert_coverage(&polygons)),
    }
    assert_eq!(polygons.len(), map.regions().len());
    for polygon in polygons.iter() {
        let edges = edges(polygon);
        for ((y, x), &label) in labels.indexed_iter() {
            let is_its = map.region_at(&[y, x]).unwrap().unwrap().id() == polygon.region();
            let centre = pointel(2 * x as i64 + 1, 2 * y as i64 + 1);
            assert_eq!(winding(&edges, centre), i64::from(is_its), "{polygon:?} in\n{labels}");
            assert!(!is_its || polygon.label() == label.into());
        }
    }
    polygons
}

fn image_of(size: usize, label: impl Fn(f64, f64) -> u8) -> Array2<u8> {
    Array2::from_shape_fn((size, size), |(y, x)| label(x as f64 + 0.5, y as f64 + 0.5))
}

fn perimeter(polygon: Polygon<'_>) -> f64 {
    let lengths =
        edges(polygon).into_iter().map(|[a, b]| ((a[0] - b[0]) as f64).hypot((a[1] - b[1]) as f64));
    lengths.sum::<f64>() / PIXEL as f64
}

#[test]
fn pixels_that_touch_at_a_corner_are_two_squares() {
    for is_smooth in [false, true] {
        let polygons = check(&picture(["10", "01"]), None, is_smooth);
        let ones = polygons.iter().filter(|polygon| polygon.label() == 1.into());
        assert_eq!(ones.map(area).collect::<Vec<_>>(), [1.0, 1.0]);
    }
}

#[test]
fn a_ring_closed_at_a_corner_is_a_shell_and_a_hole_that_touch() {
    let polygons = check(&picture(["110", "101", "111"]), None, false);
    let ring = polygons.get(0).unwrap();
    assert_eq!(area(ring), 7.0);
    let holes: Vec<_> = ring.holes().map(points).collect();
    assert_eq!(holes, [[(2, 1), (1, 1), (1, 2), (2, 2), (2, 1)].map(|(x, y)| pointel(x, y))]);
    assert!(points(ring.shell()).contains(&pointel(2, 1)));
}

#[test]
fn a_square_hole_has_four_corners() {
    let polygons = check(&picture(["111", "101", "111"]), None, false);
    let lengths: Vec<_> = polygons.get(0).unwrap().rings().map(|ring| points(ring).len()).collect();
    assert_eq!(lengths, [5, 5]);
}

#[test]
fn a_straight_border_keeps_the_junction_on_it() {
    let polygons = check(&picture(["12", "33"]), None, false);
    assert!(polygons.iter().all(|polygon| points(polygon.shell()).contains(&pointel(1, 1))));
}

#[test]
fn every_small_image_burns_back() {
    let images = all_partitions((3, 3), 4).chain(all_partitions((4, 4), 2));
    let checked =
        images.map(|labels| [false, true].map(|is_smooth| check(&labels, None, is_smooth)));
    assert_eq!(checked.fold(0, |count, _| count + 1), 11_051 + 32_768);
}

#[test]
fn random_images_burn_back_and_keep_their_areas() {
    let images = strategies::images([1..=16, 1..=16]);
    proptest!(strategies::seeded(300), |(labels in images, outside in strategies::outsides())| {
        let [exact, smooth] = [false, true].map(|is_smooth| check(&labels, outside, is_smooth));
        for (exact, smooth) in exact.iter().zip(smooth.iter()) {
            assert_eq!(exact.rings().len(), smooth.rings().len());
            let ratio = area(smooth) / area(exact);
            assert!((0.85..1.15).contains(&ratio), "{ratio} for {smooth:?}");
        }
    });
}

#[test]
fn smooth_discs_are_round_and_keep_their_area() {
    proptest!(strategies::seeded(40), |(radius in 3.0..20.0_f64, x0 in 22.0..23.0, y0 in 22.0..23.0)| {
        let (x0, y0): (f64, f64) = (x0, y0);
        let labels = image_of(45, |x, y| u8::from((x - x0).hypot(y - y0) < radius));
        let (polygons, pixels) = (check(&labels, None, true), labels.mapv(f64::from).sum());
        let disc = polygons.get(1).unwrap();
        assert!((area(disc) / pixels - 1.0).abs() < 0.003);
        let roundness = perimeter(disc) / (2.0 * TAU * pixels).sqrt();
        assert!(roundness < 1.0 + 0.1 / radius, "{roundness}");
    });
}

#[test]
fn a_slope_becomes_straight_up_to_the_frame() {
    let polygons = check(&image_of(40, |x, y| u8::from(y > 0.37 * x + 9.2)), None, true);
    let inner = polygons.get(0).unwrap().shell().positions().filter(|&[_, y]| y > 0.0);
    let errors: Vec<f64> = inner.map(|[x, y]| (y - 0.37 * x - 9.2).abs()).collect();
    assert!(errors.iter().all(|&error| error < 0.3), "{errors:?}");
    assert!(errors.iter().sum::<f64>() < 0.1 * errors.len() as f64, "{errors:?}");
}

#[test]
fn rectangles_stay_rectangles() {
    let field = |x: f64, y: f64| (3.0..17.0).contains(&x) && (4.0..15.0).contains(&y);
    let labels = image_of(20, |x, y| u8::from(field(x, y)) * (1 + u8::from(x > 10.0)));
    let [exact, smooth] = [false, true].map(|is_smooth| check(&labels, None, is_smooth));
    assert!(exact.iter().map(edges).eq(smooth.iter().map(edges)));
}
