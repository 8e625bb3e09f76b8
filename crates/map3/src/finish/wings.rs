//! Gives the edges their wings, and tells each vertex which darts leave it.

use dartmap_regions::building::check_count;
use dartmap_regions::{ExtractError, Side};
use rayon::prelude::*;

use super::chains::{Chain, Chains};
use super::faces::Faces;
use super::mismatch::margin_mismatch;
use super::ports::Ports;
use crate::grid::LinelKey;
use crate::partial::EdgeStart;
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, Wing, turns};

/// A wing of a closed edge, and the wing as which it comes round.
pub(super) type Round = [Wing; 2];

/// The skeleton without β1 and without vertices.
pub(super) fn lay_out(
    chains: Vec<Chains>,
    starts: &[EdgeStart],
    ports: &Ports,
    faces: &Faces,
) -> Result<(Skeleton, Vec<Round>), ExtractError> {
    let total = |count: fn(&Chains) -> usize| chains.iter().map(count).sum::<usize>();
    let wings = check_count("darts", 2 * total(|chunk| chunk.wing_count))? as usize / 2;
    let (first_linel, first_wing) = (LinelKey::NONE, Wing::new(0));
    let blank = EdgeRecord { first_linel, first_wing, steps_end: 0, ends: [NO_VERTEX; 2] };
    let mut skeleton = Skeleton {
        sides: with_room(Side::new(0), wings, 2 * faces.len()),
        turns: with_room([0; 2], wings, 2 * faces.len()),
        edges: vec![blank; total(|chunk| chunk.edges.len())],
        steps: Vec::with_capacity(total(|chunk| chunk.steps.len())),
        ..Skeleton::default()
    };

    let mut rest = SkeletonPart {
        first_wing: 0,
        first_step: 0,
        sides: &mut skeleton.sides,
        turns: &mut skeleton.turns,
        edges: &mut skeleton.edges,
    };
    let parts: Vec<_> = chains.iter().map(|chunk| rest.split_off(chunk)).collect();
    let chunks = parts.into_par_iter().zip(&chains);
    let round: Option<Vec<_>> =
        chunks.map(|(part, chunk)| part.fill(&chunk.edges, starts, faces, ports)).collect();
    chains.into_iter().for_each(|chunk| skeleton.steps.extend(chunk.steps));
    Ok((skeleton, round.ok_or_else(margin_mismatch)?.concat()))
}

/// A list with room for the fictive edges, so that adding them does not move it.
fn with_room<T: Clone>(value: T, length: usize, room: usize) -> Vec<T> {
    let mut list = Vec::with_capacity(length + room);
    list.resize(length, value);
    list
}

/// The part of the skeleton that one thread fills.
struct SkeletonPart<'a> {
    first_wing: usize,
    first_step: u32,
    sides: &'a mut [Side],
    turns: &'a mut [[i8; 2]],
    edges: &'a mut [EdgeRecord],
}

impl SkeletonPart<'_> {
    fn split_off(&mut self, chunk: &Chains) -> Self {
        let front = Self {
            sides: self.sides.split_off_mut(..chunk.wing_count).unwrap_or_default(),
            turns: self.turns.split_off_mut(..chunk.wing_count).unwrap_or_default(),
            edges: self.edges.split_off_mut(..chunk.edges.len()).unwrap_or_default(),
            ..*self
        };
        self.first_wing += chunk.wing_count;
        self.first_step += chunk.steps.len() as u32;
        front
    }

    /// Gives how the wings of closed edges come round. `None` if an edge does not fit its vertices.
    #[inline(never)]
    fn fill(
        self,
        chains: &[Chain],
        starts: &[EdgeStart],
        faces: &Faces,
        ports: &Ports,
    ) -> Option<Vec<Round>> {
        let (mut round, mut done, mut steps_end) = (Vec::new(), 0, self.first_step);
        for (chain, edge) in chains.iter().zip(self.edges) {
            let (start, [back, forth]) = (&starts[chain.start as usize], chain.ends);
            let (degree, wing_at) =
                (start.degree(), |place| Wing::new(self.first_wing + done + place));
            steps_end += chain.size;
            let ends = [back.vertex, forth.vertex];
            *edge =
                EdgeRecord { first_linel: start.linel, first_wing: wing_at(0), steps_end, ends };

            let (sides, own_turns) =
                (&mut self.sides[done..][..degree], &mut self.turns[done..][..degree]);
            // The degree cannot be foreseen, so a third wing is laid out twice.
            for place in [0, 1, 2, degree - 1] {
                sides[place] = faces.side(start.sides[place]);
                own_turns[place] = turns(place, degree);
            }
            if back.vertex == NO_VERTEX {
                let later = |place| wing_at((place + forth.twist.places(degree)) % degree);
                round.extend((0..degree).map(|place| [wing_at(place), later(place)]));
            } else if !ports.attach(chain.ends, wing_at(0), degree) {
                return None;
            }
            done += degree;
        }
        Some(round)
    }
}
