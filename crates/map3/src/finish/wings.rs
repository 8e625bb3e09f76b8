//! Gives the edges their wings, and tells each vertex which darts leave it.

use std::sync::atomic::{AtomicU32, Ordering};

use dartmap_regions::plumbing::check_count;
use dartmap_regions::{ExtractError, Side};
use rayon::prelude::*;

use super::chains::{Chain, Chains, Stop};
use super::faces::Faces;
use super::misfit;
use crate::grid::Cell;
use crate::partial::{Head, Joint};
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, turns};
use crate::window::Windows;

/// How the darts leave the vertices and come round the closed edges.
pub(super) struct Spokes {
    /// For each spoke of each vertex, the dart that leaves along it. One thread writes each.
    pub(super) leaving: Vec<AtomicU32>,
    /// For each wing of a closed edge, the wing as which it comes round.
    pub(super) round: Vec<[u32; 2]>,
}

/// The skeleton without β1 and without vertices.
pub(super) fn lay_out(
    chains: Vec<Chains>,
    heads: &[Head],
    vertices: &[Joint],
    faces: &Faces,
) -> Result<(Skeleton, Spokes), ExtractError> {
    let total = |count: fn(&Chains) -> usize| chains.iter().map(count).sum::<usize>();
    let wings = check_count("darts", 2 * total(|share| share.wing_count))? as usize / 2;
    let blank = EdgeRecord { first_linel: Cell::NONE, first_wing: 0, steps_end: 0, ends: [0; 2] };
    let mut skeleton = Skeleton {
        sides: with_room(Side::new(0), wings, 2 * faces.len()),
        turns: with_room([0; 2], wings, 2 * faces.len()),
        edges: vec![blank; total(|share| share.edges.len())],
        steps: Vec::with_capacity(total(|share| share.steps.len())),
        ..Skeleton::default()
    };

    let ports = Ports::new(vertices)?;
    let mut rest = Stretch {
        first_wing: 0,
        first_step: 0,
        sides: &mut skeleton.sides,
        turns: &mut skeleton.turns,
        edges: &mut skeleton.edges,
    };
    let stretches: Vec<_> = chains.iter().map(|share| rest.split_off(share)).collect();
    let shares = stretches.into_par_iter().zip(&chains);
    let round: Option<Vec<_>> =
        shares.map(|(stretch, share)| stretch.fill(&share.edges, heads, faces, &ports)).collect();
    chains.into_iter().for_each(|share| skeleton.steps.extend(share.steps));
    Ok((skeleton, Spokes { leaving: ports.leaving, round: round.ok_or_else(misfit)?.concat() }))
}

/// A list with room for the fictive edges, so that adding them does not move it.
fn with_room<T: Clone>(value: T, length: usize, room: usize) -> Vec<T> {
    let mut list = Vec::with_capacity(length + room);
    list.resize(length, value);
    list
}

/// Where edges end at vertices.
struct Ports {
    first_spokes: Vec<u32>,
    leaving: Vec<AtomicU32>,
}

impl Ports {
    fn new(vertices: &[Joint]) -> Result<Self, ExtractError> {
        let windows = Windows::table();
        let (mut first_spokes, mut count) = (Vec::with_capacity(vertices.len()), 0);
        for vertex in vertices {
            first_spokes.push(count as u32);
            count += usize::from(windows.get(vertex.code()).spoke_count);
        }
        check_count("darts", count)?;
        Ok(Self { first_spokes, leaving: bytemuck::zeroed_vec(count) })
    }

    /// The spokes at which an edge stops.
    #[inline]
    fn spokes(&self, stop: Stop) -> &[AtomicU32] {
        let first = self.first_spokes[stop.vertex as usize] as usize + stop.port.first_spoke();
        &self.leaving[first..first + stop.port.degree()]
    }
}

/// The part of the skeleton that one thread fills.
struct Stretch<'a> {
    first_wing: u32,
    first_step: u32,
    sides: &'a mut [Side],
    turns: &'a mut [[i8; 2]],
    edges: &'a mut [EdgeRecord],
}

impl Stretch<'_> {
    fn split_off(&mut self, share: &Chains) -> Self {
        let front = Self {
            sides: self.sides.split_off_mut(..share.wing_count).unwrap_or_default(),
            turns: self.turns.split_off_mut(..share.wing_count).unwrap_or_default(),
            edges: self.edges.split_off_mut(..share.edges.len()).unwrap_or_default(),
            ..*self
        };
        self.first_wing += share.wing_count as u32;
        self.first_step += share.steps.len() as u32;
        front
    }

    /// Gives how the wings of closed edges come round. `None` if an edge does not fit its vertices.
    #[inline(never)]
    fn fill(
        self,
        chains: &[Chain],
        heads: &[Head],
        faces: &Faces,
        ports: &Ports,
    ) -> Option<Vec<[u32; 2]>> {
        let (mut round, mut done, mut steps_end) = (Vec::new(), 0, self.first_step);
        for (chain, edge) in chains.iter().zip(self.edges) {
            let (head, [back, forth]) = (&heads[chain.head as usize], chain.stops);
            let (degree, first_wing) = (head.degree(), self.first_wing + done as u32);
            steps_end += chain.size;
            let ends = [back.vertex, forth.vertex];
            *edge = EdgeRecord { first_linel: head.linel, first_wing, steps_end, ends };

            let wrap = |wing: usize| usize::from(REMAINDERS[degree % 2][wing % 32]);
            let (to_start, to_end) = (12 - usize::from(back.twist), usize::from(forth.twist));
            let spokes =
                (back.vertex != NO_VERTEX).then(|| (ports.spokes(back), ports.spokes(forth)));
            for k in 0..degree {
                let wing = first_wing + k as u32;
                self.sides[done + k] = faces.side(head.sides[k]);
                self.turns[done + k] = turns(k, degree);
                match spokes {
                    Some((start, end)) => {
                        start.get(wrap(k + to_start))?.store(2 * wing, Ordering::Relaxed);
                        end.get(wrap(23 - k - to_end))?.store(2 * wing + 1, Ordering::Relaxed);
                    }
                    None => round.push([wing, first_wing + wrap(k + to_end) as u32]),
                }
            }
            done += degree;
        }
        Some(round)
    }
}

/// Small numbers modulo 4, and modulo 3.
const REMAINDERS: [[u8; 32]; 2] = {
    let (mut table, mut number) = ([[0; 32]; 2], 0);
    while number < 32 {
        (table[0][number], table[1][number]) = (number as u8 % 4, number as u8 % 3);
        number += 1;
    }
    table
};
