//! What holds for every block: where the vertices of the volume are, and which of them may go.

use glam::IVec3;

use crate::mesh::shaped::skeleton::Skeleton;
use crate::smoothing::STEPS_PER_PIXEL;

/// What a vertex is part of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    InFrontier,
    OnCurve {
        curve: u32,
        place: u32,
    },
    EndOfCurve,
    /// A region touches itself along a curve here.
    OnDoubledCurve,
}

/// Lengths and positions are in steps.
pub(super) struct Rules<'s> {
    pub(super) points: Vec<IVec3>,
    pub(super) far_corner: IVec3,
    skeleton: &'s Skeleton,
    /// For each vertex of the skeleton.
    roles: Vec<Role>,
    /// For each frontier.
    tolerances: Vec<f64>,
}

impl<'s> Rules<'s> {
    /// Takes the tolerances and the far corner in voxels.
    pub(super) fn new(
        skeleton: &'s Skeleton,
        points: Vec<IVec3>,
        mut tolerances: Vec<f64>,
        far_corner: IVec3,
    ) -> Self {
        let mut roles = vec![Role::EndOfCurve; skeleton.points.len()];
        for (number, curve) in (0..).zip(&skeleton.curves) {
            if curve.is_doubled() {
                curve.vertices.iter().for_each(|&it| roles[it as usize] = Role::OnDoubledCurve);
                continue;
            }
            for (place, &vertex) in (1..).zip(&curve.vertices[1..curve.vertices.len() - 1]) {
                roles[vertex as usize] = Role::OnCurve { curve: number, place };
            }
        }
        tolerances.iter_mut().for_each(|it| *it *= f64::from(STEPS_PER_PIXEL));
        Self {
            points,
            far_corner: far_corner * STEPS_PER_PIXEL as i32,
            skeleton,
            roles,
            tolerances,
        }
    }

    #[inline]
    pub(super) fn role(&self, vertex: u32) -> Role {
        self.roles.get(vertex as usize).copied().unwrap_or(Role::InFrontier)
    }

    #[inline]
    pub(super) fn tolerance(&self, frontier: u32) -> f64 {
        self.tolerances[frontier as usize]
    }

    /// The vertices that a curve had at first.
    pub(super) fn curve(&self, curve: u32) -> &'s [u32] {
        &self.skeleton.curves[curve as usize].vertices
    }

    /// The faces along a doubled curve stay as they are: their order about it tells how to sew them.
    #[inline]
    pub(super) fn is_frozen(&self, corners: [u32; 3]) -> bool {
        corners.iter().filter(|&&vertex| self.role(vertex) == Role::OnDoubledCurve).count() >= 2
    }

    /// A bit for each side of the frame that a point lies on.
    #[inline]
    pub(super) fn frame_planes(&self, point: IVec3) -> u8 {
        (point.cmpeq(IVec3::ZERO).bitmask() << 3 | point.cmpeq(self.far_corner).bitmask()) as u8
    }
}
