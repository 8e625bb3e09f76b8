//! Places a vertex of the map where the tangents of its curves meet, by least squares.

use glam::{IVec3, Mat3A, Vec3A};
use hashbrown::HashMap;

use super::leeway::Leeway;
use super::offsets::{STEP, off_frame};

/// A tangent is fitted to this many linels.
const TANGENT_LINELS: usize = 6;

/// The weight of the pointel itself, against 1 for a long, straight curve.
const POINTEL_WEIGHT: f32 = 0.15;

/// Where curves end.
#[derive(Default)]
pub(crate) struct Meetings(HashMap<IVec3, Meeting>);

impl Meetings {
    /// Takes a curve's pointels, and the leeway of the regions along it.
    pub(crate) fn add(&mut self, curve: &[IVec3], leeway: Leeway) {
        self.at(curve[0]).add(curve.iter().copied(), leeway);
        self.at(curve[curve.len() - 1]).add(curve.iter().rev().copied(), leeway);
    }

    /// The offsets of a curve's ends, once all curves are added. `None` if it is closed.
    pub(crate) fn ends_of(&self, curve: &[IVec3], far_corner: IVec3) -> Option<[Vec3A; 2]> {
        let [first, last] = [0, curve.len() - 1].map(|end| &self.0[&curve[end]]);
        Some([first.offset(far_corner)?, last.offset(far_corner)?])
    }

    fn at(&mut self, pointel: IVec3) -> &mut Meeting {
        self.0.entry(pointel).or_insert_with(|| Meeting::at(pointel))
    }
}

/// The curves that end at one pointel.
struct Meeting {
    pointel: IVec3,
    ends: u8,
    leeway: Leeway,
    /// The normal equations of the offset.
    matrix: Mat3A,
    target: Vec3A,
}

impl Meeting {
    fn at(pointel: IVec3) -> Self {
        let matrix = Mat3A::IDENTITY * POINTEL_WEIGHT;
        Self { pointel, ends: 0, leeway: Leeway::ANY, matrix, target: Vec3A::ZERO }
    }

    /// Takes a curve's pointels from here on.
    fn add(&mut self, curve: impl Iterator<Item = IVec3>, leeway: Leeway) {
        let (mut middles, mut count, mut last) = ([Vec3A::ZERO; TANGENT_LINELS], 0, Vec3A::ZERO);
        for (middle, pointel) in middles.iter_mut().zip(curve.skip(1)) {
            let next = (pointel - self.pointel).as_vec3a();
            (*middle, last, count) = (last.midpoint(next), next, count + 1);
        }
        let middles = &middles[..count];
        let centre = middles.iter().sum::<Vec3A>() / count as f32;
        let tangent = (middles[count - 1] - middles[0]).normalize_or(last);
        let across = |vector: Vec3A| vector.reject_from_normalized(tangent);
        let misfit: f32 = middles.iter().map(|&at| across(at - centre).length_squared()).sum();
        let weight = count as f32 / TANGENT_LINELS as f32 / (1.0 + misfit * misfit);

        let [x, y, z] = Vec3A::AXES.map(across);
        self.matrix += Mat3A::from_cols(x, y, z) * weight;
        self.target += across(centre) * weight;
        self.ends += 1;
        self.leeway = self.leeway.and(leeway);
    }

    /// The vertex's offset, in even numbers of steps, so that the middle of two is on the grid too.
    /// `None` if the pointel is only where a closed curve begins and ends.
    fn offset(&self, far_corner: IVec3) -> Option<Vec3A> {
        let is_free = off_frame(self.pointel, far_corner).as_vec3a();
        let held = Mat3A::from_diagonal(((Vec3A::ONE - is_free) * 1e3).into());
        let best = (self.matrix + held).inverse() * self.target;
        let reach = is_free * self.leeway.junction_reach();
        (self.ends != 2).then(|| (best.clamp(-reach, reach) / (2.0 * STEP)).round() * (2.0 * STEP))
    }
}
