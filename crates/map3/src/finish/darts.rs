//! Sews the darts by β1, at the vertices and round the closed edges.

use std::sync::atomic::Ordering;

use dartmap_regions::plumbing::check_count;
use dartmap_regions::{ExtractError, FrontierId, Side};

use super::wings::{Spokes, with_room};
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
    let mut links = Links {
        beta1: with_room(0, 2 * sides.len(), 4 * faces),
        vertices: Vec::with_capacity(joints.len()),
        border_counts: vec![0; faces],
        side_eulers: vec![0; 2 * faces],
    };
    let mut borders = Borders::new(sides.len());
    for &[wing, next] in &spokes.round {
        links.beta1[2 * wing as usize] = 2 * next;
        links.beta1[2 * next as usize + 1] = 2 * wing + 1;
        links.border_counts[sides[wing as usize].frontier().index()] += borders.join(wing, next);
    }
    let (windows, mut rest) = (Windows::table(), &spokes.leaving[..]);
    for joint in joints {
        let window = windows.get(joint.code());
        let (own, mut dart) = (rest, u32::MAX);
        let leaving = |spoke: usize| own[spoke].load(Ordering::Relaxed);
        rest = &rest[window.spoke_count.into()..];
        for pair in &window.pairs[..usize::from(window.spoke_count / 2)] {
            let (a, b) = (leaving(pair[0].into()), leaving(pair[1].into()));
            links.beta1[a as usize ^ 1] = b;
            links.beta1[b as usize ^ 1] = a;
            links.border_counts[sides[a as usize / 2].frontier().index()] +=
                borders.join(a / 2, b / 2);
            dart = dart.min(a).min(b);
        }
        for &[spoke, count] in &window.corners[..window.corner_count.into()] {
            let dart = leaving(spoke.into()) as usize;
            links.side_eulers[sides[dart / 2].index() ^ (dart % 2)] += 2 - i64::from(count);
        }
        links.vertices.push(VertexRecord { pointel: joint.pointel(), dart });
    }
    links
}

/// Counts the cycles of β1 as it is sewn. Walking them afterwards would wait on memory at each dart.
struct Borders {
    /// For a wing at one end of a path, the wing at the other.
    far_ends: Vec<u32>,
}

impl Borders {
    fn new(wings: usize) -> Self {
        Self { far_ends: (0..wings as u32).collect() }
    }

    /// Joins the ends of two paths. Gives 1 if that closes one.
    #[inline]
    fn join(&mut self, a: u32, b: u32) -> u32 {
        let (beyond_a, beyond_b) = (self.far_ends[a as usize], self.far_ends[b as usize]);
        self.far_ends[beyond_a as usize] = beyond_b;
        self.far_ends[beyond_b as usize] = beyond_a;
        u32::from(beyond_a == b)
    }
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
