//! The pointels of an edge at which it is measured.

use glam::DVec3;

/// The most linels between two knots.
const SPACING: usize = 8;

/// A pointel this many pixels off the chord of its stretch is a corner, and no step of a staircase.
const CORNER_DEPTH: f64 = 2.0;

/// A longer stretch is halved before its corners are looked for, which bounds the cost.
const LONGEST_SEARCH: usize = 1024;

/// The places of a curve's knots, ascending: its ends, its corners, and enough between them.
pub(super) fn knots(curve: &[DVec3]) -> Vec<usize> {
    let mut knots = vec![0];
    let last = curve.len() - 1;
    // A loop has no chord.
    let mut ends = if curve[0] == curve[last] { vec![last, farthest(curve).0] } else { vec![last] };
    while let (Some(&start), Some(&end)) = (knots.last(), ends.last()) {
        if end - start > LONGEST_SEARCH {
            ends.push(start.midpoint(end));
            continue;
        }
        let (corner, depth) = farthest(&curve[start..=end]);
        if depth >= CORNER_DEPTH {
            ends.push(start + corner);
            continue;
        }
        let pieces = (end - start).div_ceil(SPACING);
        knots.extend((1..=pieces).map(|piece| start + (end - start) * piece / pieces));
        ends.pop();
    }
    knots
}

/// The place of the pointel that is farthest from the line through a curve's ends, and how far.
fn farthest(curve: &[DVec3]) -> (usize, f64) {
    let along = (curve[curve.len() - 1] - curve[0]).normalize_or_zero();
    let depths =
        curve.iter().map(|&at| (at - curve[0]).reject_from_normalized(along).length()).enumerate();
    depths.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
}
