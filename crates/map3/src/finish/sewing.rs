//! Sews the darts by β1, at the vertices and round the closed edges.

use std::mem::take;
use std::sync::atomic::Ordering;

use dartmap_darts::Dart;
use dartmap_regions::building::check_count;
use dartmap_regions::{ExtractError, FrontierId, Side};

use super::wings::Spokes;
use crate::partial::JunctionPointel;
use crate::skeleton::{FICTIVE_DARTS, Skeleton, VertexRecord, Wing, beta3, side_of_dart};
use crate::window::Windows;

/// β1 on the real edges, and what follows from it.
pub(super) struct Sewn {
    beta1: Vec<Dart>,
    vertices: Vec<VertexRecord>,
    /// For each face.
    pub(super) border_counts: Vec<u32>,
    /// Twice what vertices and edges add to the Euler characteristic of each side's shell: at each
    /// corner of it, 2 for the vertex and −1 for each end of an edge.
    pub(super) side_eulers: Vec<i64>,
}

/// Takes the side of each wing, and the number of faces.
#[inline(never)]
pub(super) fn sew_borders(
    spokes: Spokes,
    pointels: Vec<JunctionPointel>,
    sides: &[Side],
    faces: usize,
) -> Sewn {
    let mut beta1 = Vec::with_capacity(2 * sides.len() + FICTIVE_DARTS * faces);
    beta1.extend((0..2 * sides.len() as u32).map(Dart::new));
    let (mut border_counts, mut side_eulers) = (vec![0; faces], vec![0; 2 * faces]);
    let mut sew = |a: Dart, b: Dart| {
        let face = sides[Wing::of(a).index()].frontier();
        border_counts[face.index()] += u32::from(sew(&mut beta1, a, b));
    };
    for &[wing, next] in &spokes.round {
        sew(wing.backward_dart(), next.forward_dart());
    }
    let (windows, mut rest) = (Windows::table(), &spokes.leaving[..]);
    let mut vertices = Vec::with_capacity(pointels.len());
    for pointel in pointels {
        let window = windows.get(pointel.code());
        let (own, mut least) = (rest, Dart::new(u32::MAX));
        let leaving = |spoke: u8| Dart::new(own[usize::from(spoke)].load(Ordering::Relaxed));
        rest = &rest[window.spoke_count.into()..];
        for &[spoke, partner] in window.pairs() {
            let (a, b) = (leaving(spoke), leaving(partner));
            sew(a, b);
            least = least.min(a).min(b);
        }
        for corner in window.corners() {
            let side = side_of_dart(leaving(corner.spoke), sides);
            side_eulers[side.index()] += 2 - i64::from(corner.spoke_count);
        }
        vertices.push(VertexRecord { pointel: pointel.pointel(), dart: least });
    }
    Sewn { beta1, vertices, border_counts, side_eulers }
}

/// Sews two darts that leave one pointel, each after the other's β3. Gives whether that closes a
/// border: walking the cycles afterwards would wait on memory at each dart.
///
/// Until a dart is sewn, its entry holds the dart that leaves the far end of its path.
#[inline(always)]
fn sew(beta1: &mut [Dart], a: Dart, b: Dart) -> bool {
    let arriving = |leaving: Dart| beta3(leaving).index();
    let (beyond_a, beyond_b) = (beta1[arriving(a)], beta1[arriving(b)]);
    beta1[arriving(beyond_a)] = beyond_b;
    beta1[arriving(beyond_b)] = beyond_a;
    beta1[arriving(a)] = b;
    beta1[arriving(b)] = a;
    beyond_a == b
}

impl Sewn {
    /// Moves β1 and the vertices into the skeleton, and adds a fictive edge for each closed face.
    pub(super) fn complete(&mut self, skeleton: &mut Skeleton) -> Result<(), ExtractError> {
        (skeleton.beta1, skeleton.vertices) = (take(&mut self.beta1), take(&mut self.vertices));
        let closed = (0..).zip(&self.border_counts).filter(|(_, borders)| **borders == 0);
        check_count("darts", skeleton.beta1.len() + FICTIVE_DARTS * closed.clone().count())?;
        for (face, _) in closed {
            // Each side of the face is a cycle of two darts, one from each wing.
            let first = skeleton.beta1.len() as u32;
            skeleton.push_wings(FrontierId::new(face).sides().into_iter());
            skeleton.beta1.extend((first..first + FICTIVE_DARTS as u32).rev().map(Dart::new));
        }
        skeleton.beta1.shrink_to_fit();
        skeleton.sides.shrink_to_fit();
        skeleton.turns.shrink_to_fit();
        Ok(())
    }
}
