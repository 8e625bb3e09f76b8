//! Sews the darts by β1, at the vertices and round the closed edges.

use std::sync::atomic::Ordering;

use dartmap_regions::plumbing::check_count;
use dartmap_regions::{ExtractError, FrontierId, Side};

use super::wings::Spokes;
use crate::partial::Joint;
use crate::skeleton::{Skeleton, VertexRecord};
use crate::window::Windows;

/// β1 on the real edges, and what follows from it.
pub(super) struct Links {
    pub(super) beta1: Vec<u32>,
    pub(super) vertices: Vec<VertexRecord>,
    pub(super) border_counts: Vec<u32>,
    /// Twice what vertices and edges add to the Euler characteristic of each side's shell: at each
    /// corner of it, 2 for the vertex and −1 for each end of an edge.
    pub(super) side_eulers: Vec<i64>,
}

#[inline(never)]
pub(super) fn link(spokes: Spokes, joints: Vec<Joint>, sides: &[Side], faces: usize) -> Links {
    let mut beta1 = Vec::with_capacity(2 * sides.len() + 4 * faces);
    beta1.extend(0..2 * sides.len() as u32);
    let (mut border_counts, mut side_eulers) = (vec![0; faces], vec![0; 2 * faces]);
    let mut sew = |a: u32, b: u32| {
        border_counts[sides[a as usize / 2].frontier().index()] += u32::from(sew(&mut beta1, a, b));
    };
    for &[wing, next] in &spokes.round {
        sew(2 * wing + 1, 2 * next);
    }
    let (windows, mut rest) = (Windows::table(), &spokes.leaving[..]);
    let mut vertices = Vec::with_capacity(joints.len());
    for joint in joints {
        let window = windows.get(joint.code());
        let (own, mut dart) = (rest, u32::MAX);
        let leaving = |spoke: usize| own[spoke].load(Ordering::Relaxed);
        rest = &rest[window.spoke_count.into()..];
        for pair in &window.pairs[..usize::from(window.spoke_count / 2)] {
            let (a, b) = (leaving(pair[0].into()), leaving(pair[1].into()));
            sew(a, b);
            dart = dart.min(a).min(b);
        }
        for &[spoke, count] in &window.corners[..window.corner_count.into()] {
            let dart = leaving(spoke.into()) as usize;
            side_eulers[sides[dart / 2].index() ^ (dart % 2)] += 2 - i64::from(count);
        }
        vertices.push(VertexRecord { pointel: joint.pointel(), dart });
    }
    Links { beta1, vertices, border_counts, side_eulers }
}

/// Sews two darts that leave one pointel, each after the other's opposite. Gives whether that
/// closes a border: walking the cycles afterwards would wait on memory at each dart.
///
/// Until a dart is sewn, its entry holds the dart that leaves the far end of its path.
#[inline(always)]
fn sew(beta1: &mut [u32], a: u32, b: u32) -> bool {
    let (beyond_a, beyond_b) = (beta1[a as usize ^ 1], beta1[b as usize ^ 1]);
    beta1[beyond_a as usize ^ 1] = beyond_b;
    beta1[beyond_b as usize ^ 1] = beyond_a;
    beta1[a as usize ^ 1] = b;
    beta1[b as usize ^ 1] = a;
    beyond_a == b
}

/// Completes the skeleton, with a fictive edge for each closed face.
pub(super) fn close(
    skeleton: &mut Skeleton,
    beta1: Vec<u32>,
    vertices: Vec<VertexRecord>,
    border_counts: &[u32],
) -> Result<(), ExtractError> {
    (skeleton.beta1, skeleton.vertices) = (beta1, vertices);
    let closed = (0..).zip(border_counts).filter(|(_, borders)| **borders == 0);
    let count = closed.clone().count();
    check_count("darts", skeleton.beta1.len() + 4 * count)?;
    for (face, _) in closed {
        let first = skeleton.beta1.len() as u32;
        skeleton.push_wings(FrontierId::new(face).sides().into_iter());
        skeleton.beta1.extend([first + 3, first + 2, first + 1, first]);
    }
    skeleton.beta1.shrink_to_fit();
    skeleton.sides.shrink_to_fit();
    skeleton.turns.shrink_to_fit();
    Ok(())
}
