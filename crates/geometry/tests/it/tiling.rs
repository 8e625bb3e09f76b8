//! Checks polygons against the definition of a valid coverage, edge against edge.

use std::collections::HashMap;

use dartmap_geometry::{Polygon, Polygons, Ring, STEPS_PER_PIXEL};

/// A pixel's side, in the steps that points are given in.
pub const PIXEL: i64 = STEPS_PER_PIXEL as i64;

pub type Point = [i64; 2];
pub type Edge = [Point; 2];

pub fn pointel(x: i64, y: i64) -> Point {
    [x * PIXEL, y * PIXEL]
}

pub fn points(ring: Ring<'_>) -> Vec<Point> {
    let in_steps = |pixels: f64| {
        let steps = pixels * PIXEL as f64;
        assert_eq!(steps.fract(), 0.0, "a vertex is off the grid");
        steps as i64
    };
    ring.positions().map(|at| at.map(in_steps)).collect()
}

pub fn edges(polygon: Polygon<'_>) -> Vec<Edge> {
    polygon.rings().flat_map(ring_edges).collect()
}

fn ring_edges(ring: Ring<'_>) -> Vec<Edge> {
    points(ring).windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn turn([a, b]: Edge, c: Point) -> i64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/// In pixels.
pub fn area(polygon: Polygon<'_>) -> f64 {
    twice_the_area(&edges(polygon)) as f64 / (2 * PIXEL * PIXEL) as f64
}

fn twice_the_area(edges: &[Edge]) -> i64 {
    edges.iter().map(|&edge| turn(edge, [0, 0])).sum()
}

/// How often the edges wind around the point at half these coordinates.
pub fn winding(edges: &[Edge], doubled: Point) -> i64 {
    let crossing = |edge: &Edge| {
        let [a, b] = edge.map(|end| end.map(|k| 2 * k));
        let direction = i64::from(b[1] > doubled[1]) - i64::from(a[1] > doubled[1]);
        if turn([a, b], doubled).signum() == direction { direction } else { 0 }
    };
    edges.iter().map(crossing).sum()
}

fn has_inside(edge @ [a, b]: Edge, point: Point) -> bool {
    turn(edge, point) == 0 && a.min(b) < point && point < a.max(b)
}

fn straddles(edge: Edge, [a, b]: Edge) -> bool {
    turn(edge, a).signum() * turn(edge, b).signum() < 0
}

/// Simple rings, holes inside the shell and outside each other, and a connected interior.
fn assert_valid(polygon: Polygon<'_>) {
    let rings: Vec<_> = polygon.rings().map(ring_edges).collect();
    let mut first_ring_at = HashMap::new();
    let mut groups: Vec<usize> = (0..rings.len()).collect();
    for (k, ring) in rings.iter().enumerate() {
        assert_eq!(ring[0][0], ring[ring.len() - 1][1], "a ring is open: {polygon:?}");
        assert_eq!(twice_the_area(ring).signum(), if k == 0 { 1 } else { -1 }, "{polygon:?}");
        for [start, _] in ring {
            // A ring that touches itself, or a cycle of rings that touch, cuts the interior.
            if let Some(other) = first_ring_at.insert(*start, k) {
                let (mine, theirs) = (groups[k], groups[other]);
                assert_ne!(mine, theirs, "the interior is cut at {start:?}: {polygon:?}");
                groups.iter_mut().filter(|group| **group == mine).for_each(|group| *group = theirs);
            }
        }
        let middle = [0, 1].map(|axis| ring[0][0][axis] + ring[0][1][axis]);
        for (other, around) in rings.iter().enumerate().filter(|&(other, _)| other != k) {
            assert_eq!(winding(around, middle), i64::from(other == 0), "{polygon:?}");
        }
    }
}

/// Asserts that the polygons are valid and fit, and gives the edges that only one of them has.
///
/// Valid polygons cover each point as often as those edges wind around it.
pub fn assert_coverage(polygons: &Polygons) -> Vec<Edge> {
    polygons.iter().for_each(assert_valid);
    let mut all: Vec<Edge> = polygons.iter().flat_map(edges).collect();
    all.sort_unstable();
    assert!(all.windows(2).all(|pair| pair[0] != pair[1]), "two polygons overlap: {all:?}");
    for &a in &all {
        for &b in &all {
            let meet = has_inside(a, b[0]) || (straddles(a, b) && straddles(b, a));
            assert!(!meet, "{a:?} meets {b:?}");
        }
    }
    all.iter().copied().filter(|&[a, b]| all.binary_search(&[b, a]).is_err()).collect()
}

/// Asserts that the polygons cover each point of the image once.
pub fn assert_tiling(polygons: &Polygons, (height, width): (usize, usize)) {
    let (outline, far) = (assert_coverage(polygons), pointel(width as i64, height as i64));
    for [a, b] in &outline {
        let on_frame = (0..2).any(|k| a[k] == b[k] && (a[k] == 0 || a[k] == far[k]));
        assert!(on_frame, "there is a gap along {a:?} to {b:?}");
    }
    assert_eq!(twice_the_area(&outline), 2 * far[0] * far[1]);
}
