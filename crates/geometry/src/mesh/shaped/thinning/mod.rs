//! Simplifies patches by moving vertices onto their neighbours. No vertex gets a new place.
//!
//! Every vertex that is lost stays within the tolerance of its frontier, or of its curve. The ends
//! of curves stay, a vertex of a curve slides only along it, and each collapse meets the link
//! condition in the complex of all frontiers. So it
//! keeps the topology of every frontier, curve and region, and neighbours still fit.
//!
//! The curves are thinned first, and then the frontiers, in turns. To make that complex small,
//! each patch has before lost what it can within half of the tolerance, alone and in parallel. There
//! a vertex never moves onto the skeleton, so no patch makes an edge that another could have.

mod complex;
mod rounds;
mod triangle;

use glam::IVec3;
use hashbrown::HashMap;
use rayon::prelude::*;

use self::complex::{Complex, Face};
use self::rounds::{thin_curve, thin_frontiers};
use super::patch::Patch;
use super::skeleton::Skeleton;
use crate::smoothing::STEPS_PER_PIXEL;

/// Thinner frontiers let more of a curve go, and the other way round.
const TURNS: usize = 2;

pub(super) struct Thinning {
    /// For each frontier, in steps.
    tolerances: Vec<f64>,
    /// For each vertex of the skeleton, whether a region touches itself along a curve there.
    is_doubled: Vec<bool>,
    /// In steps.
    far_corner: IVec3,
}

impl Thinning {
    /// Takes the tolerance of each frontier in voxels.
    pub(super) fn new(skeleton: &Skeleton, mut tolerances: Vec<f64>, far_corner: IVec3) -> Self {
        let mut is_doubled = vec![false; skeleton.points.len()];
        let doubled = skeleton.curves.iter().filter(|curve| curve.is_doubled());
        doubled.flat_map(|curve| &curve.vertices).for_each(|&k| is_doubled[k as usize] = true);
        tolerances.iter_mut().for_each(|it| *it *= f64::from(STEPS_PER_PIXEL));
        Self { tolerances, is_doubled, far_corner: far_corner * STEPS_PER_PIXEL as i32 }
    }

    pub(super) fn thin(&self, skeleton: &mut Skeleton, patches: &mut [Patch]) {
        let alone = patches.par_iter_mut().enumerate();
        let alone =
            alone.map(|(k, patch)| self.thin_alone(k as u32, std::mem::take(patch), skeleton));
        let (mut points, mut faces) = (skeleton.points.clone(), Vec::new());
        let shared = skeleton.len();
        for (own, own_faces) in alone.collect::<Vec<_>>() {
            let shift = points.len() as u32 - shared;
            let number = |vertex: u32| if vertex < shared { vertex } else { vertex + shift };
            faces.extend(
                own_faces.into_iter().map(|it| Face { corners: it.corners.map(number), ..it }),
            );
            points.extend(own);
        }

        let (points, faces) = self.thin_together(points, faces, skeleton);
        let mut numbers = vec![None; points.len()];
        for face in faces {
            let patch = &mut patches[face.frontier as usize];
            let corners = face.corners.map(|vertex| match vertex < shared {
                true => vertex,
                false => *numbers[vertex as usize].get_or_insert_with(|| {
                    patch.points.push(points[vertex as usize]);
                    shared + patch.points.len() as u32 - 1
                }),
            });
            patch.singles.push(corners);
        }
    }

    /// Gives the patch's own points that are left, and its faces, numbered as a patch's are.
    fn thin_alone(
        &self,
        frontier: u32,
        mut patch: Patch,
        skeleton: &Skeleton,
    ) -> (Vec<IVec3>, Vec<Face>) {
        // Here the patch's own vertices come first, and then those of its border.
        let (mut points, shared) = (std::mem::take(&mut patch.points), skeleton.len());
        let own = points.len() as u32;
        let (mut border, mut numbers, mut can_go) =
            (Vec::new(), HashMap::new(), vec![true; points.len()]);
        let mut faces = Vec::with_capacity(patch.triangle_count());
        for triangle in patch.triangles() {
            let corners = triangle.map(|vertex| {
                vertex.checked_sub(shared).unwrap_or_else(|| {
                    *numbers.entry(vertex).or_insert_with(|| {
                        border.push(vertex);
                        points.push(skeleton.points[vertex as usize]);
                        can_go.push(false);
                        points.len() as u32 - 1
                    })
                })
            });
            if self.is_frozen(triangle) {
                corners.iter().for_each(|&vertex| can_go[vertex as usize] = false);
            }
            faces.push(Face { corners, frontier, covered: Vec::new() });
        }

        let mut complex = Complex::new(points, faces, self.far_corner);
        let tolerance = self.tolerances[frontier as usize] / 2.0;
        thin_frontiers(&mut complex, &can_go, |vertex| vertex < own, |_| tolerance);

        let (points, mut faces) = complex.into_parts();
        let (mut left, mut numbers) = (Vec::new(), vec![None; own as usize]);
        for vertex in faces.iter_mut().flat_map(|face| &mut face.corners) {
            *vertex = match vertex.checked_sub(own) {
                Some(on_border) => border[on_border as usize],
                None => *numbers[*vertex as usize].get_or_insert_with(|| {
                    left.push(points[*vertex as usize]);
                    shared + left.len() as u32 - 1
                }),
            };
        }
        (left, faces)
    }

    fn thin_together(
        &self,
        points: Vec<IVec3>,
        faces: Vec<Face>,
        skeleton: &mut Skeleton,
    ) -> (Vec<IVec3>, Vec<Face>) {
        let mut is_frozen = vec![false; points.len()];
        for face in faces.iter().filter(|face| self.is_frozen(face.corners)) {
            face.corners.iter().for_each(|&vertex| is_frozen[vertex as usize] = true);
        }
        let can_go: Vec<bool> =
            (0..).zip(&is_frozen).map(|(k, is_frozen)| k >= skeleton.len() && !is_frozen).collect();

        let mut complex = Complex::new(points, faces, self.far_corner);
        let tolerance = |frontier: u32| self.tolerances[frontier as usize];
        let mut kept: Vec<Vec<usize>> =
            skeleton.curves.iter().map(|it| (0..it.vertices.len()).collect()).collect();
        for _ in 0..TURNS {
            for (curve, kept) in skeleton.curves.iter().zip(&mut kept) {
                thin_curve(&mut complex, &curve.vertices, kept, &is_frozen, tolerance);
            }
            thin_frontiers(&mut complex, &can_go, |_| true, tolerance);
        }
        for (curve, kept) in skeleton.curves.iter_mut().zip(kept) {
            curve.vertices = kept.into_iter().map(|place| curve.vertices[place]).collect();
        }
        complex.into_parts()
    }

    /// The faces along a doubled curve stay as they are: their order about it tells how to sew them.
    fn is_frozen(&self, corners: [u32; 3]) -> bool {
        let is_doubled = |&&vertex: &&u32| self.is_doubled.get(vertex as usize) == Some(&true);
        corners.iter().filter(is_doubled).count() >= 2
    }
}
