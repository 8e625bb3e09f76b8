//! Follows the junction linels from each edge start that no earlier edge has passed.
//!
//! Each thread does so from its own starts, and leaves an edge to an earlier thread if it reaches
//! that one's linels.

use dartmap_regions::{ExtractError, VertexId};
use rayon::prelude::*;

use super::arrival::{Arrival, Port, Walk};
use super::graph::{JunctionGraph, ThreadChunk};
use super::mismatch::margin_mismatch;
use super::twist::Twist;
use crate::grid::Direction;
use crate::partial::EdgeStart;
use crate::skeleton::NO_VERTEX;

/// The edges that start in one thread's chunk.
#[derive(Default)]
pub(super) struct Chains {
    pub(super) edges: Vec<Chain>,
    pub(super) steps: Vec<Direction>,
    pub(super) wing_count: usize,
}

pub(super) struct Chain {
    /// Its first linel, among the edge starts.
    pub(super) start: u32,
    pub(super) size: u32,
    /// What is met going back from that linel, and going forward.
    pub(super) ends: [ChainEnd; 2],
}

#[derive(Clone, Copy)]
pub(super) struct ChainEnd {
    /// [`NO_VERTEX`] if the edge is closed.
    pub(super) vertex: VertexId,
    pub(super) port: Port,
    /// From the edge's first linel to here.
    pub(super) twist: Twist,
}

pub(super) fn trace(
    graph: &JunctionGraph,
    starts: &[EdgeStart],
) -> Result<Vec<Chains>, ExtractError> {
    let (mut first_starts, mut count) = (Vec::new(), 0);
    for chunk in &graph.chunks {
        first_starts.push(count);
        count += chunk.edge_starts.len();
    }
    if count != starts.len() {
        return Err(margin_mismatch());
    }
    let chunks = graph.chunks.par_iter().zip(first_starts);
    Ok(chunks.map(|(chunk, first)| Tracer::new(graph, chunk).trace(starts, first)).collect())
}

/// A bit for each linel, by its forward walk.
struct LinelSet(Vec<u64>);

impl LinelSet {
    #[inline]
    fn contains(&self, Walk(linel): Walk) -> bool {
        self.0[(linel / u64::BITS) as usize] >> (linel % u64::BITS) & 1 == 1
    }

    #[inline]
    fn insert(&mut self, Walk(linel): Walk) {
        self.0[(linel / u64::BITS) as usize] |= 1 << (linel % u64::BITS);
    }
}

struct Tracer<'a> {
    graph: &'a JunctionGraph,
    chunk: &'a ThreadChunk,
    passed: LinelSet,
    /// Whether the edge in hand has a linel of an earlier chunk.
    is_foreign: bool,
    chains: Chains,
}

impl<'a> Tracer<'a> {
    fn new(graph: &'a JunctionGraph, chunk: &'a ThreadChunk) -> Self {
        let passed = LinelSet(vec![0; graph.linel_count().div_ceil(u64::BITS) as usize]);
        let edges = Vec::with_capacity(chunk.edge_starts.len());
        Self {
            graph,
            chunk,
            passed,
            is_foreign: false,
            chains: Chains { edges, ..Chains::default() },
        }
    }

    #[inline(never)]
    fn trace(mut self, starts: &[EdgeStart], first_start: usize) -> Chains {
        let mut read = self.chunk.first_walks;
        for (&linel, start) in self.chunk.edge_starts.iter().zip(first_start..) {
            if self.passed.contains(linel) {
                continue;
            }
            let forward = starts[start].linel.direction();
            self.graph.read_ahead(linel, &mut read[forward.index()]);
            let first_step = self.chains.steps.len();
            self.is_foreign = false;

            let back = match self.graph.arrival(self.graph.backward(linel)) {
                Arrival::Vertex(vertex, port) => ChainEnd { vertex, port, twist: Twist::default() },
                Arrival::Onward { .. } => self.follow_back(linel),
            };
            self.chains.steps.push(forward);
            let ends = [back, self.follow(linel)];

            if self.is_foreign {
                self.chains.steps.truncate(first_step);
            } else {
                let size = (self.chains.steps.len() - first_step) as u32;
                self.chains.wing_count += starts[start].degree();
                self.chains.edges.push(Chain { start: start as u32, size, ends });
            }
        }
        self.chains
    }

    /// Adds the steps from a vertex up to a linel, unless the edge is closed.
    fn follow_back(&mut self, linel: Walk) -> ChainEnd {
        let first_step = self.chains.steps.len();
        let end = self.follow(self.graph.backward(linel));
        if end.vertex == NO_VERTEX {
            self.chains.steps.truncate(first_step);
        }
        let behind = &mut self.chains.steps[first_step..];
        behind.reverse();
        behind.iter_mut().for_each(|step| *step = step.opposite());
        end
    }

    /// Adds the steps after a walk, up to a vertex or to that walk again.
    #[inline(always)]
    fn follow(&mut self, first: Walk) -> ChainEnd {
        let (graph, mut at, mut turned) = (self.graph, first, 0_u64);
        let (vertex, port) = loop {
            match graph.arrival(at) {
                Arrival::Vertex(vertex, port) => break (vertex, port),
                Arrival::Onward { walk, direction, twist } => {
                    (at, turned) = (walk, turned + u64::from(twist));
                    if at == first {
                        break (NO_VERTEX, Port::default());
                    }
                    let linel = graph.forward(at);
                    self.passed.insert(linel);
                    self.is_foreign |= linel < self.chunk.first_walks[direction.forward().index()];
                    self.chains.steps.push(direction);
                }
            }
        };
        ChainEnd { vertex, port, twist: Twist::new(turned) }
    }
}
