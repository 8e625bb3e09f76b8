//! The pointels of an edge at which it is measured.

use crate::measures::vector::Vector;

/// The most linels between two knots.
const SPACING: usize = 8;

/// A pointel this many pixels off the chord of its stretch is a corner, and no step of a staircase.
const CORNER_DEPTH: f64 = 2.0;

/// The places of a curve's knots, ascending: its ends, its corners, and enough between them.
pub(super) fn knots(curve: &[Vector]) -> Vec<usize> {
    let mut knots = vec![0];
    let last = curve.len() - 1;
    // A loop has no chord.
    let mut ends = if curve[0] == curve[last] { vec![last, farthest(curve).0] } else { vec![last] };
    while let (Some(&start), Some(&end)) = (knots.last(), ends.last()) {
        let (corner, depth) = farthest(&curve[start..=end]);
        if depth >= CORNER_DEPTH {
            ends.push(start + corner);
            continue;
        }
        let pieces = (end - start).div_ceil(SPACING as f64 as usize);
        knots.extend((1..=pieces).map(|piece| start + (end - start) * piece / pieces));
        ends.pop();
    }
    knots
}

/// The place of the pointel that is farthest from the line through a curve's ends, and how far.
fn farthest(curve: &[Vector]) -> (usize, f64) {
    let along = (curve[curve.len() - 1] - curve[0]).unit().unwrap_or(Vector::ZERO);
    let depths = curve.iter().map(|&at| (at - curve[0]).across(along).length()).enumerate();
    depths.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
}
