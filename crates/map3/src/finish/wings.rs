//! Gives the edges their wings, and tells each vertex which darts leave it.

use std::sync::atomic::{AtomicU32, Ordering};

use dartmap_darts::Dart;
use dartmap_regions::building::check_count;
use dartmap_regions::{ExtractError, Side};
use rayon::prelude::*;

use super::chains::{Chain, ChainEnd, Chains};
use super::faces::Faces;
use super::mismatch::margin_mismatch;
use super::twist::FanPlace;
use crate::grid::LinelKey;
use crate::partial::{EdgeStart, JunctionPointel};
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, Wing, turns};
use crate::window::Windows;

/// How the darts leave the vertices and come round the closed edges.
pub(super) struct Spokes {
    /// For each spoke of each vertex.
    pub(super) leaving: Vec<LeavingDart>,
    /// For each wing of a closed edge, the wing as which it comes round.
    pub(super) round: Vec<[Wing; 2]>,
}

/// The number of the dart that leaves along a spoke. One thread writes each.
pub(super) type LeavingDart = AtomicU32;

/// The skeleton without β1 and without vertices.
pub(super) fn lay_out(
    chains: Vec<Chains>,
    starts: &[EdgeStart],
    vertices: &[JunctionPointel],
    faces: &Faces,
) -> Result<(Skeleton, Spokes), ExtractError> {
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

    let ports = Ports::new(vertices)?;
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
        chunks.map(|(part, chunk)| part.fill(&chunk.edges, starts, faces, &ports)).collect();
    chains.into_iter().for_each(|chunk| skeleton.steps.extend(chunk.steps));
    let round = round.ok_or_else(margin_mismatch)?.concat();
    Ok((skeleton, Spokes { leaving: ports.leaving, round }))
}

/// A list with room for the fictive edges, so that adding them does not move it.
fn with_room<T: Clone>(value: T, length: usize, room: usize) -> Vec<T> {
    let mut list = Vec::with_capacity(length + room);
    list.resize(length, value);
    list
}

/// Where edges end at vertices.
struct Ports {
    /// For each vertex, where its spokes start in `leaving`.
    first_spokes: Vec<u32>,
    leaving: Vec<LeavingDart>,
}

/// The spokes at which one edge ends.
struct PortSpokes<'a>(&'a [LeavingDart]);

impl Ports {
    fn new(vertices: &[JunctionPointel]) -> Result<Self, ExtractError> {
        let windows = Windows::table();
        let (mut first_spokes, mut count) = (Vec::with_capacity(vertices.len()), 0);
        for vertex in vertices {
            first_spokes.push(count as u32);
            count += usize::from(windows.get(vertex.code()).spoke_count);
        }
        check_count("darts", count)?;
        Ok(Self { first_spokes, leaving: bytemuck::zeroed_vec(count) })
    }

    #[inline]
    fn at(&self, end: ChainEnd) -> PortSpokes<'_> {
        let first = self.first_spokes[end.vertex.index()] as usize + end.port.first_spoke();
        PortSpokes(&self.leaving[first..first + end.port.degree()])
    }
}

impl PortSpokes<'_> {
    /// `None` if the port has no such place.
    #[inline]
    fn attach(&self, place: usize, leaving: Dart) -> Option<()> {
        self.0.get(place).map(|spoke| spoke.store(leaving.number(), Ordering::Relaxed))
    }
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
    ) -> Option<Vec<[Wing; 2]>> {
        let (mut round, mut done, mut steps_end) = (Vec::new(), 0, self.first_step);
        for (chain, edge) in chains.iter().zip(self.edges) {
            let (start, [back, forth]) = (&starts[chain.start as usize], chain.ends);
            let (degree, wing_at) =
                (start.degree(), |place| Wing::new(self.first_wing + done + place));
            steps_end += chain.size;
            let ends = [back.vertex, forth.vertex];
            *edge =
                EdgeRecord { first_linel: start.linel, first_wing: wing_at(0), steps_end, ends };

            let ports = (back.vertex != NO_VERTEX).then(|| (ports.at(back), ports.at(forth)));
            for place in 0..degree {
                self.sides[done + place] = faces.side(start.sides[place]);
                self.turns[done + place] = turns(place, degree);
                let (wing, in_fan) = (wing_at(place), FanPlace { place, degree });
                match &ports {
                    Some((from, to)) => {
                        from.attach(in_fan.before(back.twist), wing.forward_dart())?;
                        to.attach(
                            in_fan.after_seen_from_far_end(forth.twist),
                            wing.backward_dart(),
                        )?;
                    }
                    None => round.push([wing, wing_at(in_fan.after(forth.twist))]),
                }
            }
            done += degree;
        }
        Some(round)
    }
}
