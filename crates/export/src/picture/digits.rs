//! Digits as single strokes, so that a PNG needs no font and is the same on every machine.

use tiny_skia::PathBuilder;

use super::drawing::{Font, Point};

/// The control points of a quadratic B-spline for each digit, in a box 60 wide and 100 high. A
/// point that comes twice is a corner.
#[rustfmt::skip]
const STROKES: [&[[u8; 2]]; 10] = [
    &[[30, 0], [60, 0], [60, 100], [0, 100], [0, 0], [30, 0]],
    &[[10, 20], [36, 0], [36, 0], [36, 100]],
    &[[3, 22], [10, 0], [55, 0], [60, 42], [0, 100], [0, 100], [60, 100]],
    &[[3, 15], [15, 0], [56, 0], [56, 47], [22, 47], [22, 47], [60, 47], [60, 100], [12, 100], [0, 83]],
    &[[46, 100], [46, 0], [46, 0], [0, 70], [0, 70], [62, 70]],
    &[[54, 0], [10, 0], [10, 0], [5, 46], [5, 46], [20, 36], [60, 38], [60, 100], [12, 100], [0, 84]],
    &[[53, 10], [43, 0], [0, 0], [0, 100], [60, 100], [60, 40], [10, 40], [1, 65]],
    &[[0, 0], [60, 0], [60, 0], [22, 100]],
    &[[30, 46], [4, 46], [4, 0], [56, 0], [56, 46], [30, 46], [30, 46], [0, 46], [0, 100], [60, 100], [60, 46], [30, 46]],
    &[[7, 90], [17, 100], [60, 100], [60, 0], [0, 0], [0, 60], [50, 60], [59, 35]],
];

/// Adds the strokes of a number around its centre.
pub(super) fn trace(path: &mut PathBuilder, number: u32, centre: Point, font: Font) {
    let (advance, unit) = (font.width_of(0), font.digit_height() / 108.0);
    let first = centre[0] - (font.width_of(number) - advance) / 2.0;
    for (digit, place) in number.to_string().bytes().zip(0..) {
        let placed = |&[x, y]: &[u8; 2]| {
            let x = first + f64::from(place) * advance + (f64::from(x) - 30.0) * unit;
            [x as f32, (centre[1] + (f64::from(y) - 50.0) * unit) as f32]
        };
        let points: Vec<_> = STROKES[usize::from(digit - b'0')].iter().map(placed).collect();
        path.move_to(points[0][0], points[0][1]);
        for (k, &[x, y]) in points.iter().enumerate().take(points.len() - 1).skip(1) {
            let (next, share) = (points[k + 1], if k + 2 == points.len() { 1.0 } else { 0.5 });
            path.quad_to(x, y, x + (next[0] - x) * share, y + (next[1] - y) * share);
        }
    }
}
