//! Sews the darts by β1, at the vertices and round the closed edges.

use std::mem::take;

use dartmap_darts::Dart;
use dartmap_regions::building::check_count;
use dartmap_regions::{ExtractError, FrontierId, Side};

use super::ports::Ports;
use super::wings::Round;
use crate::skeleton::{FICTIVE_DARTS, NO_VERTEX, Skeleton, VertexRecord, Wing, beta3};

/// β1 on the real edges.
pub(super) struct Sewn {
    beta1: Vec<Dart>,
    /// For each face.
    pub(super) border_counts: Vec<u32>,
}

/// Takes the side of each wing, and the number of faces.
#[inline(never)]
pub(super) fn sew_borders(ports: &Ports, rounds: &[Round], sides: &[Side], faces: usize) -> Sewn {
    let mut beta1 = Vec::with_capacity(2 * sides.len() + FICTIVE_DARTS * faces);
    beta1.extend((0..2 * sides.len() as u32).map(Dart::new));
    let mut border_counts = vec![0; faces];
    let (darts, counts) = (&mut beta1[..], &mut border_counts[..]);
    let mut sew = |a: Dart, b: Dart| {
        let face = sides[Wing::of(a).index()].frontier();
        counts[face.index()] += u32::from(sew(darts, a, b));
    };
    rounds.iter().for_each(|&[wing, next]| sew(wing.backward_dart(), next.forward_dart()));
    ports.for_each_item(
        |window| &window.pairs,
        |spokes, [a, b]| sew(spokes.dart(a), spokes.dart(b)),
    );
    Sewn { beta1, border_counts }
}

/// Each vertex, with the first dart at it of the first edge that ends there.
#[inline(never)]
pub(super) fn vertices(ports: &Ports, skeleton: &Skeleton) -> Vec<VertexRecord> {
    let bare =
        ports.vertices.iter().map(|at| VertexRecord { pointel: at.pointel(), dart: Dart::new(0) });
    let mut vertices: Vec<_> = bare.collect();
    for edge in skeleton.edges.iter().rev().filter(|edge| edge.ends[0] != NO_VERTEX) {
        vertices[edge.ends[1].index()].dart = edge.first_wing.backward_dart();
        vertices[edge.ends[0].index()].dart = edge.first_wing.forward_dart();
    }
    vertices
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
    /// Moves β1 into the skeleton, and adds a fictive edge for each closed face.
    pub(super) fn complete(&mut self, skeleton: &mut Skeleton) -> Result<(), ExtractError> {
        skeleton.beta1 = take(&mut self.beta1);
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
