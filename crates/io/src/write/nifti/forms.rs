//! The two ways in which NIfTI places an image: any matrix, and a quaternion with steps.

use std::array::from_fn;

use crate::geometry::Affine;

type Matrix = [[f64; 3]; 3];

/// The greatest cosine between two axes that ITK takes for a right angle.
const SQUARE: f64 = 1e-4;

fn directions(affine: Affine) -> Matrix {
    let length = |k: usize| affine.iter().map(|row| row[k]).fold(0.0, f64::hypot);
    affine.map(|row| from_fn(|k| row[k] / length(k)))
}

pub(super) fn is_sheared(affine: Affine) -> bool {
    let rows = directions(affine);
    let cosine = |k: usize| rows.iter().map(|row| row[k] * row[(k + 1) % 3]).sum::<f64>();
    (0..3).any(|k| cosine(k).abs() > SQUARE)
}

/// The quaternion's b, c and d for the rotation nearest to the axes. A mirror image has z reversed.
pub(super) fn quaternion(affine: Affine, is_mirrored: bool) -> [f64; 3] {
    let m = nearest_rotation(
        directions(affine).map(|[x, y, z]| [x, y, if is_mirrored { -z } else { z }]),
    );
    // Four times each product of two of a, b, c and d. The row of the largest is the best known.
    let [ab, ac, ad] = [m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]];
    let [bc, bd, cd] = [m[0][1] + m[1][0], m[0][2] + m[2][0], m[1][2] + m[2][1]];
    let [x, y, z] = [m[0][0], m[1][1], m[2][2]];
    let products = [
        [1.0 + x + y + z, ab, ac, ad],
        [ab, 1.0 + x - y - z, bc, bd],
        [ac, bc, 1.0 - x + y - z, cd],
        [ad, bd, cd, 1.0 - x - y + z],
    ];
    let largest = (0..4).max_by(|&i, &k| products[i][i].total_cmp(&products[k][k])).unwrap_or(0);
    let row = products[largest];
    // The header leaves out a, which it takes not to be negative.
    let scale = 2.0 * row[largest].sqrt() * if row[0] < 0.0 { -1.0 } else { 1.0 };
    from_fn(|k| row[k + 1] / scale)
}

/// The polar factor, by averaging a matrix with the transpose of its inverse.
fn nearest_rotation(mut m: Matrix) -> Matrix {
    for _ in 0..64 {
        let entry = |i: usize, k: usize| m[i % 3][k % 3];
        let cofactor = |i, k| {
            entry(i + 1, k + 1) * entry(i + 2, k + 2) - entry(i + 1, k + 2) * entry(i + 2, k + 1)
        };
        let determinant: f64 = (0..3).map(|k| m[0][k] * cofactor(0, k)).sum();
        m = from_fn(|i| from_fn(|k| (m[i][k] + cofactor(i, k) / determinant) / 2.0));
    }
    m
}
