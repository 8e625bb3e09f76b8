//! Sews the patches around a region into a manifold.
//!
//! A patch's own vertices are manifold already. Around a vertex of the skeleton the triangles fall
//! into cycles, and each cycle gets a vertex of its own. Where four triangles have an edge in
//! common, each is sewn to the next that a turn through the region meets.

use std::f64::consts::TAU;

use dartmap_regions::watch;
use glam::{DVec3, IVec3};

use super::patch::Patch;
use super::skeleton::Skeleton;

/// A corner of a triangle at a shared vertex. Vertices are those of the skeleton, and then those of
/// the mesh.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Corner {
    at: u32,
    /// Three times its triangle, and its place there.
    number: usize,
    next: u32,
    previous: u32,
}

/// Takes each patch with whether it faces into the region, and gives the points in steps and the
/// triangles.
pub(super) fn sewn(skeleton: &Skeleton, patches: &[(&Patch, bool)]) -> (Vec<IVec3>, Vec<[u32; 3]>) {
    let shared = skeleton.len();
    let (mut points, mut corners) = (Vec::new(), Vec::new());
    let mut triangles = Vec::with_capacity(patches.iter().map(|(it, _)| it.triangle_count()).sum());
    for &(patch, faces_inwards) in patches {
        watch::checkpoint();
        let first = points.len() as u32;
        points.extend(&patch.points);
        patch.triangles().for_each(|[a, b, c]| {
            let triangle = if faces_inwards { [a, c, b] } else { [a, b, c] };
            let triangle =
                triangle.map(|vertex| if vertex < shared { vertex } else { vertex + first });
            for k in (0..3).filter(|&k| triangle[k] < shared) {
                let [at, next, previous] = [k, k + 1, k + 2].map(|k| triangle[k % 3]);
                corners.push(Corner { at, number: 3 * triangles.len() + k, next, previous });
            }
            triangles.push(triangle.map(|vertex| vertex.checked_sub(shared).unwrap_or(UNSEWN)));
        });
    }

    corners.sort_unstable();
    let vertex_of = triangles.as_flattened_mut();
    for around in corners.chunk_by(|a, b| a.at == b.at) {
        for mut corner in around {
            let vertex = points.len() as u32;
            if vertex_of[corner.number] == UNSEWN {
                points.push(skeleton.points[corner.at as usize]);
            }
            while vertex_of[corner.number] == UNSEWN {
                vertex_of[corner.number] = vertex;
                corner = corner.sewn_to(around, |vertex| match vertex.checked_sub(shared) {
                    Some(own) => points[own as usize].as_dvec3(),
                    None => skeleton.points[vertex as usize].as_dvec3(),
                });
            }
        }
    }
    (points, triangles)
}

const UNSEWN: u32 = u32::MAX;

impl Corner {
    /// The corner across the edge that leaves this one.
    fn sewn_to<'c>(&self, around: &'c [Self], point: impl Fn(u32) -> DVec3) -> &'c Self {
        let turn_to = |other: &Self| {
            let [edge, own, others] =
                [self.next, self.previous, other.next].map(|to| point(to) - point(self.at));
            let inwards = own.cross(edge).normalize();
            let along = edge.cross(inwards).normalize();
            others.dot(inwards).atan2(others.dot(along)).rem_euclid(TAU)
        };
        let facing = around.iter().filter(|other| other.previous == self.next);
        facing
            .min_by(|a, b| turn_to(a).total_cmp(&turn_to(b)))
            .expect("a region's boundary is closed")
    }
}
