//! The kinds of curve and surface that are fitted at a junction.
//!
//! A point is `[u, v, height]`: `u` leads away from the junction and `v` runs along it. The curved
//! kinds have the squared distance from the junction as a term, so they hold every circle or sphere.

use glam::DVec3;

/// The points whose height is a weighted sum of `N` terms, of which the first is 1.
pub(super) trait Model<const N: usize> {
    fn terms(point: DVec3) -> [f64; N];

    /// The weights that `u`, `v` and `u²` have in the sum.
    fn at_origin(weights: &[f64; N]) -> [f64; 3];

    #[inline]
    fn height_above(weights: &[f64; N], point: DVec3) -> f64 {
        point.z
            - Self::terms(point)
                .iter()
                .zip(weights)
                .map(|(term, weight)| term * weight)
                .sum::<f64>()
    }
}

/// A line for 2 terms and a circle for 3. With more, its curvature changes along it.
pub(super) struct Curve;

impl<const N: usize> Model<N> for Curve {
    #[inline]
    fn terms(DVec3 { x: u, z: height, .. }: DVec3) -> [f64; N] {
        let square = u * u + height * height;
        let all = [1.0, u, square, square * u, square * u * u];
        std::array::from_fn(|k| all[k])
    }

    fn at_origin(weights: &[f64; N]) -> [f64; 3] {
        [weights[1], 0.0, weights.get(2).copied().unwrap_or(0.0)]
    }
}

/// A plane for 3 terms, and a quadric for 6.
pub(super) struct Surface;

impl<const N: usize> Model<N> for Surface {
    #[inline]
    fn terms(DVec3 { x: u, y: v, z: height }: DVec3) -> [f64; N] {
        let all = [1.0, u, v, u * u + v * v + height * height, u * u - v * v, u * v];
        std::array::from_fn(|k| all[k])
    }

    fn at_origin(weights: &[f64; N]) -> [f64; 3] {
        [weights[1], weights[2], weights.iter().skip(3).take(2).sum()]
    }
}
