//! Cuts a surfel whose corners have moved into triangles that part the centres of its two voxels.

use glam::Vec3A;

use super::quads::CORNERS;
use crate::smoothing::STEP;

/// By how much a triangle must pass the test, in cubic voxels. Rounding errs by a hundredth of this.
const MARGIN: f32 = 1e-4;

/// How a surfel is cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cut {
    /// Along the diagonal from this corner, 0 or 1.
    Diagonal(u8),
    /// Around a new vertex between the centres.
    Fan,
}

/// For a surfel across each axis, its corners as seen from its centre.
const FROM_CENTRE: [[Vec3A; 4]; 3] = {
    let (mut all, mut k) = ([[Vec3A::ZERO; 4]; 3], 0);
    while k < 12 {
        let (corner, opposite) = (CORNERS[k / 4][k % 4], CORNERS[k / 4][(k + 2) % 4]);
        let [x, y, z] = [corner.x - opposite.x, corner.y - opposite.y, corner.z - opposite.z];
        all[k / 4][k % 4] = Vec3A::new(x as f32 / 2.0, y as f32 / 2.0, z as f32 / 2.0);
        k += 1;
    }
    all
};

/// A surfel on its way from the staircase, seen from its own centre there. The centres of its
/// voxels lie at ± half its normal.
pub(super) struct Moved {
    normal: Vec3A,
    before: &'static [Vec3A; 4],
    after: [Vec3A; 4],
}

impl Moved {
    #[inline]
    pub(super) fn new(axis: usize, [a, b, c, d]: [Vec3A; 4]) -> Self {
        let before = &FROM_CENTRE[axis];
        let after = [before[0] + a, before[1] + b, before[2] + c, before[3] + d];
        Self { normal: Vec3A::AXES[axis], before, after }
    }

    /// The shorter diagonal if it serves, and the volume that the triangles have swept along the axis.
    #[inline]
    pub(super) fn best_cut(&self) -> (Cut, f32) {
        let [a, b, c, d] = self.after;
        let shorter = u8::from(b.distance_squared(d) < a.distance_squared(c));
        for from in [shorter, 1 - shorter] {
            if let Some(swept) = self.halved(from) {
                return (Cut::Diagonal(from), swept);
            }
        }
        self.fan()
    }

    #[cold]
    pub(super) fn fan(&self) -> (Cut, f32) {
        let blade = |hub, rim: &[Vec3A; 4], k: usize| [hub, rim[k], rim[(k + 1) % 4]];
        let blades = (0..4).map(|k| {
            let after = blade(self.hub(), &self.after, k);
            swept(blade(Vec3A::ZERO, self.before, k), after, self.normal / 2.0 + area(after))
        });
        (Cut::Fan, blades.sum())
    }

    /// The middle of a fan, from where the surfel's first corner was.
    pub(super) fn hub_from_corner(&self) -> Vec3A {
        self.hub() - self.before[0]
    }

    fn hub(&self) -> Vec3A {
        let height = self.after.iter().sum::<Vec3A>().dot(self.normal) / 4.0;
        self.normal * (height / STEP).round() * STEP
    }

    /// What the halves along a diagonal have swept, if each parts the centres.
    #[inline]
    fn halved(&self, from: u8) -> Option<f32> {
        let ([p, q, r, s], [a, b, c, d]) =
            (from_corner(self.before, from), from_corner(&self.after, from));
        let (first, second) = (area([a, b, c]), area([a, c, d]));
        let parts_centres = |area: Vec3A| area.dot(a).abs() + MARGIN < area.dot(self.normal) / 2.0;
        (parts_centres(first) & parts_centres(second)).then(|| {
            swept([p, q, r], [a, b, c], self.normal + first)
                + swept([p, r, s], [a, c, d], self.normal + second)
        })
    }
}

/// The same corners in the same turn, beginning with one of them.
#[inline]
pub(super) fn from_corner<T: Copy>(corners: &[T; 4], first: u8) -> [T; 4] {
    let after = |by: u8| corners[usize::from(first + by) % 4];
    [after(0), after(1), after(2), after(3)]
}

/// Twice a triangle's area, as a vector.
#[inline]
fn area([a, b, c]: [Vec3A; 3]) -> Vec3A {
    (b - a).cross(c - a)
}

/// A triangle's mean offset times its mean area on the way, which Simpson's rule gives exactly. So
/// the sum over a closed surface is the change in its volume. `ends` is its [`area`] before and after.
#[inline]
fn swept([p, q, r]: [Vec3A; 3], [a, b, c]: [Vec3A; 3], ends: Vec3A) -> f32 {
    let four_times_halfway = area([p + a, q + b, r + c]);
    ((a + b + c) - (p + q + r)).dot(ends + four_times_halfway) / 36.0
}
