//! Checks meshes against the definitions, triangle against triangle and in whole numbers.

use std::collections::{BTreeMap, BTreeSet};

use dartmap_geometry::{Mesh, STEPS_PER_PIXEL, Shaping, Surfaces};
use dartmap_map3::Map3;
use dartmap_regions::RegionId;
use glam::{DVec3, I64Vec3};

/// A voxel's side, in the steps that points are given in.
pub const VOXEL: i64 = STEPS_PER_PIXEL as i64;

pub type Triangle = [I64Vec3; 3];

pub fn finite_regions(map: &Map3) -> Vec<RegionId> {
    map.regions().map(|region| region.id()).collect()
}

pub fn shaped(map: &Map3, shaping: &Shaping) -> Surfaces {
    Surfaces::of(map, &finite_regions(map), shaping).unwrap()
}

/// For a map that has no placement.
pub fn in_steps(vertex: [f64; 3]) -> I64Vec3 {
    let steps = DVec3::from(vertex) * VOXEL as f64;
    assert_eq!(steps, steps.round(), "a vertex is off the grid");
    steps.as_i64vec3()
}

pub fn triangles(mesh: &Mesh) -> Vec<Triangle> {
    mesh.triangles().iter().map(|it| it.map(|k| in_steps(mesh.vertices()[k as usize]))).collect()
}

/// The signed volume and the area of a triangle.
pub fn measures(vertices: &[[f64; 3]], triangle: [u32; 3]) -> (f64, f64) {
    let [a, b, c] = triangle.map(|k| DVec3::from(vertices[k as usize]));
    let normal = (b - a).cross(c - a);
    (normal.dot(a) / 6.0, normal.length() / 2.0)
}

pub fn volume_and_area(mesh: &Mesh) -> (f64, f64) {
    let each = mesh.triangles().iter().map(|&triangle| measures(mesh.vertices(), triangle));
    each.inspect(|&(_, area)| assert!(area > 0.0, "a triangle is flat"))
        .fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1))
}

/// Each edge is run once each way, and the triangles at each vertex make one cycle.
pub fn assert_manifold(mesh: &Mesh) {
    let mut links = vec![BTreeMap::new(); mesh.vertices().len()];
    for &[a, b, c] in mesh.triangles() {
        for [at, from, to] in [[a, b, c], [b, c, a], [c, a, b]] {
            assert_eq!(links[at as usize].insert(from, to), None, "edge {at}-{from} is run twice");
        }
    }
    for link in links {
        let first = *link.keys().next().expect("a vertex is unused");
        let turn = std::iter::successors(Some(link[&first]), |vertex| Some(link[vertex]));
        assert_eq!(turn.take(link.len()).position(|at| at == first), Some(link.len() - 1));
    }
}

/// The Euler characteristic of each connected part, ascending. That is all of a closed, oriented
/// surface's topology.
pub fn topology(mesh: &Mesh) -> Vec<i64> {
    let mut parts = dartmap_regions::containers::UnionFind::new(mesh.vertices().len() as u32);
    for &[a, b, c] in mesh.triangles() {
        parts.union(a, b);
        parts.union(a, c);
    }
    let (part_of, count) = parts.into_sets();
    let mut doubled = vec![0; count as usize];
    part_of.iter().for_each(|&part| doubled[part as usize] += 2);
    mesh.triangles().iter().for_each(|it| doubled[part_of[it[0] as usize] as usize] -= 1);
    doubled.sort_unstable();
    doubled.into_iter().map(|twice| twice / 2).collect()
}

/// Asserts that each region is a closed manifold with its staircase's topology, that the meshes are
/// together the two sides of the shared mesh, and that the frame is flat and whole.
pub fn assert_fit(map: &Map3, surfaces: &Surfaces) {
    let key = |corners: Triangle| {
        let mut corners = corners.map(|corner| corner.to_array());
        let least = (0..3).min_by_key(|&k| corners[k]).unwrap();
        corners.rotate_left(least);
        corners
    };
    let shared = surfaces.shared_mesh(&finite_regions(map)).unwrap();
    let points: Vec<_> = shared.vertices().map(in_steps).collect();
    let faces = shared.frontiers().flat_map(|(face, count)| std::iter::repeat_n(face, count));
    let mut expected = vec![Vec::new(); map.regions().len() + 1];
    for (triangle, face) in shared.triangles().zip(faces) {
        let ([a, b, c], face) = (triangle.map(|k| points[k as usize]), map.frontier(face).unwrap());
        expected[face.region().id().index()].push(key([a, b, c]));
        expected[face.across().id().index()].push(key([a, c, b]));
    }
    let used: BTreeSet<_> = shared.triangles().flatten().collect();
    assert!(used.into_iter().eq(0..shared.vertex_count() as u32));
    let sides = shared.triangles().flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
    let sides: BTreeSet<_> = sides.flat_map(|[a, b]| [[a, b], [b, a]]).collect();
    assert_eq!(shared.curves().len(), map.edges().len());
    for (_, curve) in shared.curves() {
        assert!(curve.clone().zip(curve.skip(1)).all(|(a, b)| sides.contains(&[a, b])));
    }

    for region in finite_regions(map) {
        let mesh = surfaces.mesh(region).unwrap();
        assert_manifold(&mesh);
        assert_eq!(topology(&mesh), topology(&Mesh::of_region(map, region).unwrap()));
        assert!(volume_and_area(&mesh).0 > 0.0);
        let mut found: Vec<_> = triangles(&mesh).into_iter().map(key).collect();
        found.sort_unstable();
        expected[region.index()].sort_unstable();
        assert_eq!(found, expected[region.index()]);
    }

    let far = I64Vec3::from([2, 1, 0].map(|axis| VOXEL * map.shape()[axis] as i64));
    assert!(points.iter().all(|&at| at == at.clamp(I64Vec3::ZERO, far)));
    if map.outside().is_none() {
        let areas = expected[0].iter().map(|corners| normal(corners.map(I64Vec3::from)).abs());
        let wall = I64Vec3::new(far.y * far.z, far.z * far.x, far.x * far.y);
        assert_eq!(areas.sum::<I64Vec3>(), 4 * wall, "the frame is not flat");
    }
}

fn normal([a, b, c]: Triangle) -> I64Vec3 {
    (b - a).cross(c - a)
}

/// The sign of the side of a triangle that a point is on.
fn side(triangle: Triangle, point: I64Vec3) -> i64 {
    normal(triangle).dot(point - triangle[0]).signum()
}

/// 1 or −1, by the way it goes, if a segment passes through the inside of a triangle, and else 0.
fn crossing(triangle @ [a, b, c]: Triangle, [from, to]: [I64Vec3; 2]) -> i64 {
    let way = side(triangle, to);
    let is_within = [[a, b], [b, c], [c, a]].iter().all(|&[p, q]| side([from, p, q], to) == way);
    if side(triangle, from) == -way && is_within { way } else { 0 }
}

/// How often the triangles wind around a point. The ray is too steep to meet an edge.
pub fn winding(triangles: &[Triangle], point: I64Vec3) -> i64 {
    let ray = [point, point + I64Vec3::new(1, 10_007, 100_140_049)];
    triangles.iter().map(|&triangle| crossing(triangle, ray)).sum()
}

/// Whether a segment has a point in common with a triangle, its rim included.
fn touches(triangle @ [a, b, c]: Triangle, [from, to]: [I64Vec3; 2]) -> bool {
    let is_mixed = |signs: &[i64]| signs.contains(&1) && signs.contains(&-1);
    let (rim, ends) = ([[a, b], [b, c], [c, a]], [from, to].map(|end| side(triangle, end)));
    if ends != [0, 0] {
        return ends[0] != ends[1] && !is_mixed(&rim.map(|[p, q]| side([from, p, q], to)));
    }
    // In one plane they are apart only if the line through the segment, or through a side, parts them.
    let up = I64Vec3::AXES[normal(triangle).abs().max_position()];
    let turn = |[p, q]: [I64Vec3; 2], point| side([p, q, p + up], point);
    let outwards = -turn([a, b], c);
    !rim.iter().any(|&side| [from, to].iter().all(|&end| turn(side, end) == outwards))
        && triangle.iter().map(|&corner| turn([from, to], corner)).sum::<i64>().abs() < 3
}

/// Whether two triangles have more in common than the corners that they share, and the side
/// between those.
fn overlap(first: Triangle, second: Triangle) -> bool {
    let sides = |[a, b, c]: Triangle| [[a, b], [b, c], [c, a]];
    let (shared, own): (Vec<_>, Vec<_>) = first.into_iter().partition(|it| second.contains(it));
    if let [p, q] = shared[..] {
        let theirs = *second.iter().find(|it| !shared.contains(it)).unwrap();
        let [one, other] = [own[0], theirs].map(|apex| normal([p, q, apex]).as_dvec3());
        return side(first, theirs) == 0 && one.dot(other) > 0.0;
    }
    let pierces = |one: Triangle, other: Triangle| {
        let mut apart =
            sides(one).into_iter().filter(|it| !it.iter().any(|at| shared.contains(at)));
        apart.any(|side| touches(other, side))
    };
    own.is_empty() || pierces(first, second) || pierces(second, first)
}

/// No two triangles of the volume cross, touch or lie on each other, but in corners that they share.
pub fn assert_no_crossing(map: &Map3, surfaces: &Surfaces) {
    let shared = surfaces.shared_mesh(&finite_regions(map)).unwrap();
    let points: Vec<_> = shared.vertices().map(in_steps).collect();
    let boxed = |triangle @ [a, b, c]: Triangle| (a.min(b).min(c), a.max(b).max(c), triangle);
    let mut all: Vec<_> =
        shared.triangles().map(|it| boxed(it.map(|k| points[k as usize]))).collect();
    all.sort_by_key(|(least, ..)| least.x);
    for (k, &(least, most, triangle)) in all.iter().enumerate() {
        for &(from, to, other) in all[k + 1..].iter().take_while(|(from, ..)| from.x <= most.x) {
            if from.max(least).cmple(to.min(most)).all() {
                assert!(!overlap(triangle, other), "{other:?} meets {triangle:?}");
            }
        }
    }
}

#[test]
fn the_check_for_crossings_sees_each_kind() {
    let triangle = |corners: [[i64; 3]; 3]| corners.map(I64Vec3::from);
    let floor = triangle([[0, 0, 0], [8, 0, 0], [0, 8, 0]]);
    for (other, is_overlap) in [
        ([[1, 1, -1], [2, 1, 1], [1, 2, 1]], true),
        ([[1, 1, 0], [2, 1, 1], [1, 2, 1]], true),
        ([[1, 1, 0], [2, 1, 0], [1, 2, 0]], true),
        ([[0, 0, 0], [9, 1, 0], [1, 9, 0]], true),
        ([[0, 0, 0], [8, 0, 0], [3, 3, 0]], true),
        ([[0, 0, 0], [8, 0, 0], [3, -3, 0]], false),
        ([[0, 0, 0], [-8, 0, 0], [0, -8, 0]], false),
        ([[1, 1, 1], [2, 1, 1], [1, 2, 1]], false),
    ] {
        assert_eq!(overlap(floor, triangle(other)), is_overlap, "{other:?}");
    }
}
