//! The order in which vertices are taken out.
//!
//! A round takes no two neighbours, so that the triangles grow evenly, and a lost vertex changes
//! its face `O(log n)` times.

use super::complex::Complex;
use super::triangle::is_near_segment;

/// A vertex tries this many of its nearest neighbours.
const TARGETS: usize = 4;

/// Takes out vertices that lie inside frontiers, until none of those given can go.
pub(super) fn thin_frontiers(
    complex: &mut Complex,
    can_go: &[bool],
    is_target: impl Fn(u32) -> bool,
    tolerance: impl Fn(u32) -> f64 + Copy,
) {
    let mut pending: Vec<u32> = (0..can_go.len() as u32).filter(|&k| can_go[k as usize]).collect();
    let (mut is_touched, mut targets) = (vec![false; can_go.len()], Vec::new());
    while !pending.is_empty() {
        let mut touched = Vec::new();
        for from in pending {
            let frontier = complex.star(from).next().map(|face| face.frontier);
            if is_touched[from as usize] || frontier.is_none() {
                continue;
            }
            let length = |to: u32| complex.point(from).distance_squared(complex.point(to)) as u64;
            targets.clear();
            targets.extend(complex.neighbours(from).map(|to| (length(to), to)));
            targets.sort_unstable();
            targets.dedup();
            let mut nearest = targets.iter().filter(|&&(_, to)| is_target(to)).take(TARGETS);
            if nearest.any(|&(_, to)| complex.collapse(from, to, frontier, tolerance)) {
                for &(_, other) in targets.iter().filter(|&&(_, other)| can_go[other as usize]) {
                    if !std::mem::replace(&mut is_touched[other as usize], true) {
                        touched.push(other);
                    }
                }
            }
        }
        touched.iter().for_each(|&vertex| is_touched[vertex as usize] = false);
        touched.sort_unstable();
        pending = touched;
    }
}

/// Slides vertices of a curve onto their neighbours along it. `kept` has the places in `curve` of
/// those that are left.
pub(super) fn thin_curve(
    complex: &mut Complex,
    curve: &[u32],
    kept: &mut Vec<usize>,
    is_frozen: &[bool],
    tolerance: impl Fn(u32) -> f64 + Copy,
) {
    let mut try_between = |before: usize, place: usize, after: usize| {
        let [first, from, last] = [before, place, after].map(|k| curve[k]);
        let distance =
            complex.star(from).map(|face| tolerance(face.frontier)).fold(f64::MAX, f64::min);
        let chord = [first, last].map(|end| complex.point(end));
        let is_near = |&vertex: &u32| is_near_segment(complex.point(vertex), chord, distance);
        // Three faces or more make an edge of a curve, and two curves must not become one.
        !is_frozen[from as usize]
            && first != last
            && complex.faces_on(first, last).count() < 3
            && curve[before + 1..after].iter().all(is_near)
            && [first, last].into_iter().any(|to| complex.collapse(from, to, None, tolerance))
    };
    loop {
        let (mut left, mut has_just_lost) = (vec![kept[0]], false);
        for pair in kept[1..].windows(2) {
            has_just_lost = !has_just_lost && try_between(left[left.len() - 1], pair[0], pair[1]);
            if !has_just_lost {
                left.push(pair[0]);
            }
        }
        left.push(curve.len() - 1);
        if left.len() == kept.len() {
            return;
        }
        *kept = left;
    }
}
