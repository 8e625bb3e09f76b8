//! Follows the junction linels from each head that no earlier edge has passed.
//!
//! Each thread does so from its own heads, and leaves an edge to an earlier thread if it reaches
//! that one's linels.

use dartmap_regions::ExtractError;
use rayon::prelude::*;

use super::graph::{Arrival, JunctionGraph, Port, Share};
use super::misfit;
use crate::direction::Direction;
use crate::partial::Head;
use crate::skeleton::NO_VERTEX;

/// The edges that start in one share of the joints.
#[derive(Default)]
pub(super) struct Chains {
    pub(super) edges: Vec<Chain>,
    pub(super) steps: Vec<Direction>,
    pub(super) wing_count: usize,
}

pub(super) struct Chain {
    /// Its first linel, among the heads.
    pub(super) head: u32,
    pub(super) size: u32,
    /// What is met going back from that linel, and going forward.
    pub(super) stops: [Stop; 2],
}

#[derive(Clone, Copy)]
pub(super) struct Stop {
    /// [`NO_VERTEX`] if the edge is closed.
    pub(super) vertex: u32,
    pub(super) port: Port,
    /// How far the wings have turned, modulo 12, which serves for three wings and for four.
    pub(super) twist: u8,
}

pub(super) fn trace(graph: &JunctionGraph, heads: &[Head]) -> Result<Vec<Chains>, ExtractError> {
    let mut first_heads = vec![0];
    for share in &graph.shares {
        first_heads.push(first_heads[first_heads.len() - 1] + share.heads.len());
    }
    if first_heads.pop() != Some(heads.len()) {
        return Err(misfit());
    }
    let shares = graph.shares.par_iter().zip(first_heads);
    Ok(shares.map(|(share, first)| Tracer::new(graph, share).trace(heads, first)).collect())
}

struct Tracer<'a> {
    graph: &'a JunctionGraph,
    share: &'a Share,
    /// A bit for each linel.
    passed: Vec<u64>,
    /// Whether the edge in hand has a linel of an earlier share.
    is_foreign: bool,
    chains: Chains,
}

impl<'a> Tracer<'a> {
    fn new(graph: &'a JunctionGraph, share: &'a Share) -> Self {
        let passed = vec![0; graph.linel_count().div_ceil(64) as usize];
        let chains = Chains { edges: Vec::with_capacity(share.heads.len()), ..Chains::default() };
        Self { graph, share, passed, is_foreign: false, chains }
    }

    #[inline(never)]
    fn trace(mut self, heads: &[Head], first_head: usize) -> Chains {
        let mut read = self.share.floor;
        for (&linel, head) in self.share.heads.iter().zip(first_head..) {
            if self.passed[linel as usize / 64] >> (linel % 64) & 1 == 1 {
                continue;
            }
            let forward = Direction::ALL[heads[head].linel.kind()];
            self.graph.read_ahead(linel, &mut read[forward.index()]);
            let first_step = self.chains.steps.len();
            self.is_foreign = false;

            let back = match self.graph.arrival(linel + self.graph.linel_count()) {
                Arrival::Vertex(vertex, port) => Stop { vertex, port, twist: 0 },
                Arrival::Onward { .. } => self.follow_back(linel),
            };
            self.chains.steps.push(forward);
            let stops = [back, self.follow(linel)];

            if self.is_foreign {
                self.chains.steps.truncate(first_step);
            } else {
                let size = (self.chains.steps.len() - first_step) as u32;
                self.chains.wing_count += heads[head].degree();
                self.chains.edges.push(Chain { head: head as u32, size, stops });
            }
        }
        self.chains
    }

    /// Adds the steps from a vertex up to a linel, unless the edge is closed.
    fn follow_back(&mut self, linel: u32) -> Stop {
        let first_step = self.chains.steps.len();
        let stop = self.follow(linel + self.graph.linel_count());
        if stop.vertex == NO_VERTEX {
            self.chains.steps.truncate(first_step);
        }
        let behind = &mut self.chains.steps[first_step..];
        behind.reverse();
        behind.iter_mut().for_each(|step| *step = step.opposite());
        stop
    }

    /// Adds the steps after a walk, up to a vertex or to that walk again.
    #[inline(always)]
    fn follow(&mut self, first: u32) -> Stop {
        let (mut at, mut turned, linels) = (first, 0_u64, self.graph.linel_count());
        let (vertex, port) = loop {
            match self.graph.arrival(at) {
                Arrival::Vertex(vertex, port) => break (vertex, port),
                Arrival::Onward { walk, direction, twist } => {
                    (at, turned) = (walk, turned + u64::from(twist));
                    if at == first {
                        break (NO_VERTEX, Port::default());
                    }
                    let linel = at.min(at.wrapping_sub(linels));
                    self.passed[linel as usize / 64] |= 1 << (linel % 64);
                    self.is_foreign |= linel < self.share.floor[direction.coordinate()];
                    self.chains.steps.push(direction);
                }
            }
        };
        Stop { vertex, port, twist: (turned % 12) as u8 }
    }
}
