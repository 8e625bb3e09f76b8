//! Gives the edges their darts, and sews them by β1.

use dartmap_regions::{ExtractError, FrontierId, Side};

use super::chains::Chains;
use super::faces::Faces;
use super::misfit;
use crate::face_sets::NO_SIDE;
use crate::partial::{Head, Joint};
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, VertexRecord};
use crate::window::Windows;

/// How the darts leave the vertices and come round the closed edges.
pub(super) struct Spokes {
    /// For each spoke of each vertex, the dart that leaves along it.
    leaving: Vec<u32>,
    /// For each wing of a closed edge, the wing as which it comes round.
    round: Vec<[u32; 2]>,
}

/// The skeleton without β1 and without vertices.
#[inline(never)]
pub(super) fn lay_out(
    chains: Vec<Chains>,
    heads: &[Head],
    vertices: &[Joint],
    faces: &Faces,
) -> Result<(Skeleton, Spokes), ExtractError> {
    let windows = Windows::table();
    let (mut first_spokes, mut spoke_count) = (Vec::with_capacity(vertices.len()), 0);
    for vertex in vertices {
        first_spokes.push(spoke_count as u32);
        spoke_count += usize::from(windows.get(vertex.code()).spoke_count);
    }
    ExtractError::check_count("darts", spoke_count)?;

    let mut spokes = Spokes { leaving: vec![0; spoke_count], round: Vec::new() };
    let mut skeleton = Skeleton::default();
    skeleton.edges.reserve_exact(chains.iter().map(|share| share.edges.len()).sum());
    skeleton.steps.reserve_exact(chains.iter().map(|share| share.steps.len()).sum());
    skeleton.sides.reserve(spoke_count / 2);
    skeleton.turns.reserve(spoke_count / 2);
    for share in chains {
        let mut steps_end = skeleton.steps.len() as u32;
        skeleton.steps.extend(share.steps);
        for chain in share.edges {
            let head = &heads[chain.head as usize];
            let degree: u32 = if head.sides[3] == NO_SIDE { 3 } else { 4 };
            let wrap = |wing: u32| if degree == 3 { wing % 3 } else { wing % 4 };
            let first_wing =
                ExtractError::check_count("darts", 2 * skeleton.sides.len() + 8)? / 2 - 4;
            steps_end += chain.size;
            let ends = chain.stops.map(|stop| stop.vertex);
            skeleton.edges.push(EdgeRecord {
                first_linel: head.linel,
                first_wing,
                steps_end,
                ends,
            });
            skeleton.push_wings(head.sides[..degree as usize].iter().map(|&side| faces.side(side)));

            let [back, forth] = chain.stops.map(|stop| u32::from(stop.twist));
            if ends[0] == NO_VERTEX {
                let round = |k| [first_wing + k, first_wing + wrap(k + forth)];
                spokes.round.extend((0..degree).map(round));
                continue;
            }
            let [Some(start), Some(end)] = chain.stops.map(|stop| {
                let window = windows.get(vertices[stop.vertex as usize].code());
                let first = u32::from(window.first_spokes[stop.port.index()]);
                let fits = window.fans[stop.port.index()].degree() == degree as usize;
                fits.then_some(first_spokes[stop.vertex as usize] + first)
            }) else {
                return Err(misfit());
            };
            for k in 0..degree {
                let dart = 2 * (first_wing + k);
                spokes.leaving[(start + wrap(k + 12 - back)) as usize] = dart;
                spokes.leaving[(end + wrap(23 - k - forth)) as usize] = dart + 1;
            }
        }
    }
    Ok((skeleton, spokes))
}

/// β1 on the real edges, and what follows from it.
pub(super) struct Links {
    pub(super) beta1: Vec<u32>,
    pub(super) vertices: Vec<VertexRecord>,
    pub(super) border_counts: Vec<u32>,
    /// What the vertices and open edges add to the Euler characteristic of each side's shell.
    pub(super) side_eulers: Vec<i32>,
}

#[inline(never)]
pub(super) fn link(spokes: &Spokes, joints: &[Joint], sides: &[Side], faces: usize) -> Links {
    let mut links = Links {
        beta1: vec![0; 2 * sides.len()],
        vertices: Vec::with_capacity(joints.len()),
        border_counts: vec![0; faces],
        side_eulers: vec![0; 2 * faces],
    };
    for side in sides {
        links.side_eulers[side.index()] -= 1;
    }
    let mut borders = Borders::new(sides.len());
    for &[wing, next] in &spokes.round {
        links.beta1[2 * wing as usize] = 2 * next;
        links.beta1[2 * next as usize + 1] = 2 * wing + 1;
        links.side_eulers[sides[wing as usize].index()] += 1;
        links.border_counts[sides[wing as usize].frontier().index()] += borders.join(wing, next);
    }
    let (windows, mut rest) = (Windows::table(), &spokes.leaving[..]);
    for joint in joints {
        let window = windows.get(joint.code());
        let (leaving, mut dart) = (rest, u32::MAX);
        rest = &rest[window.spoke_count.into()..];
        for pair in &window.pairs[..usize::from(window.spoke_count / 2)] {
            let [a, b] = pair.map(|spoke| leaving[usize::from(spoke)]);
            links.beta1[a as usize ^ 1] = b;
            links.beta1[b as usize ^ 1] = a;
            links.border_counts[sides[a as usize / 2].frontier().index()] +=
                borders.join(a / 2, b / 2);
            dart = dart.min(a).min(b);
        }
        let mut corners = window.corners;
        while corners != 0 {
            let dart = leaving[corners.trailing_zeros() as usize] as usize;
            links.side_eulers[sides[dart / 2].index() ^ (dart % 2)] += 1;
            corners &= corners - 1;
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
    ExtractError::check_count("darts", skeleton.beta1.len() + 4 * count)?;
    skeleton.beta1.reserve_exact(4 * count);
    for (face, _) in closed {
        let first = skeleton.beta1.len() as u32;
        skeleton.push_wings(FrontierId::new(face).sides().into_iter());
        skeleton.beta1.extend([first + 3, first + 2, first + 1, first]);
    }
    skeleton.sides.shrink_to_fit();
    skeleton.turns.shrink_to_fit();
    Ok(())
}
