//! The order in which the vertices of a block are taken out.
//!
//! Each round takes those of the curves first. It takes no two neighbours, so that the triangles
//! grow evenly, and a lost vertex changes its face `O(log n)` times.

use dartmap_regions::watch;

use super::complex::Complex;
use super::rules::{Role, Rules};
use super::trial::Trial;
use super::triangle::is_near_segment;

/// A vertex inside a frontier tries this many of its nearest neighbours.
const TARGETS: usize = 4;

/// Takes out vertices until none can go. `is_inside` tells the block's own by the volume's numbers.
pub(super) fn thin_block(
    complex: &mut Complex,
    is_inside: impl Fn(u32) -> bool,
    rules: &Rules<'_>,
) {
    let roles = roles_of_loose_vertices(complex, is_inside, rules);
    let is_loose = |vertex: &u32| roles[*vertex as usize].is_some();
    let mut pending: Vec<u32> = (0..complex.vertex_count()).filter(is_loose).collect();
    let (mut is_touched, mut trial, mut neighbours) =
        (vec![false; roles.len()], Trial::default(), Vec::new());
    while !pending.is_empty() {
        pending.sort_unstable_by_key(|&it| (roles[it as usize] == Some(Role::InFrontier), it));
        let mut touched = Vec::new();
        for from in pending {
            if is_touched[from as usize] {
                continue;
            }
            watch::checkpoint();
            list_neighbours(complex, from, &mut neighbours);
            let has_gone = match roles[from as usize] {
                Some(Role::OnCurve { curve, place }) => {
                    let (curve, place) = (rules.curve(curve), place as usize);
                    let ends = shortcut(complex, from, &neighbours, curve, place, rules);
                    ends.into_iter().flatten().any(|to| trial.collapse(complex, [from, to], rules))
                }
                _ => {
                    let mut nearest = neighbours.iter().take(TARGETS);
                    nearest.any(|&to| trial.collapse(complex, [from, to], rules))
                }
            };
            if has_gone {
                let loose = neighbours.iter().copied().filter(is_loose);
                touched.extend(
                    loose.filter(|&k| !std::mem::replace(&mut is_touched[k as usize], true)),
                );
            }
        }
        touched.iter().for_each(|&vertex| is_touched[vertex as usize] = false);
        pending = touched;
    }
}

/// For each vertex, `None` if it must stay.
fn roles_of_loose_vertices(
    complex: &Complex,
    is_inside: impl Fn(u32) -> bool,
    rules: &Rules<'_>,
) -> Vec<Option<Role>> {
    let (vertices, number) = (0..complex.vertex_count(), |it: u32| complex.vertex(it).number);
    let are_inside: Vec<bool> = vertices.clone().map(number).map(is_inside).collect();
    let can_change = |corners: [u32; 3]| {
        corners.iter().all(|&it| are_inside[it as usize]) && !rules.is_frozen(corners.map(number))
    };
    let role = |vertex: u32| {
        let role = rules.role(number(vertex));
        let is_loose = matches!(role, Role::InFrontier | Role::OnCurve { .. });
        (is_loose && complex.star(vertex).all(|face| can_change(face.corners))).then_some(role)
    };
    vertices.map(role).collect()
}

/// Each once, the nearest first.
fn list_neighbours(complex: &Complex, vertex: u32, neighbours: &mut Vec<u32>) {
    neighbours.clear();
    for other in complex.star(vertex).flat_map(|face| face.opposite(vertex)) {
        if !neighbours.contains(&other) {
            neighbours.push(other);
        }
    }
    let at = complex.point(vertex).as_i64vec3();
    let distance = |other: u32| (complex.point(other).as_i64vec3() - at).abs().element_sum();
    neighbours.sort_unstable_by_key(|&other| (distance(other), other));
}

/// The neighbours before and after a vertex on its curve, if the chord between them may stand for
/// all that the curve had there.
fn shortcut(
    complex: &Complex,
    vertex: u32,
    neighbours: &[u32],
    curve: &[u32],
    place: usize,
    rules: &Rules<'_>,
) -> Option<[u32; 2]> {
    let left_at = |place: usize| {
        let found = neighbours.iter().find(|&&it| complex.vertex(it).number == curve[place]);
        found.map(|&neighbour| (place, neighbour))
    };
    let (before, first) = (0..place).rev().find_map(left_at)?;
    let (after, last) = (place + 1..curve.len()).find_map(left_at)?;

    let tolerances = complex.star(vertex).map(|face| rules.tolerance(face.frontier));
    let distance = tolerances.fold(f64::MAX, f64::min);
    let chord = [first, last].map(|end| complex.point(end).into());
    let is_near =
        |&lost: &u32| is_near_segment(rules.points[lost as usize].into(), chord, distance);
    // Three faces or more make an edge of a curve, and two curves must not become one.
    let is_allowed = first != last
        && complex.faces_on(first, last).count() < 3
        && curve[before + 1..after].iter().all(is_near);
    is_allowed.then_some([first, last])
}
