//! Douglas and Peucker's simplification, refusing every shortcut that would change the topology.
//!
//! The arcs draw a plane graph with straight edges, whose faces are the regions. A shortcut puts a
//! chord in place of a chain of edges. With the chain, the chord makes a loop. It is taken only if
//!
//! 1. no edge joins its two ends already,
//! 2. no other vertex lies on the chord, and
//! 3. the loop has winding number 0 around every other vertex,
//!
//! where the other vertices are those now in the graph and not in the chain.
//!
//! # Why the polygons still tile the image
//!
//! Take any other edge. It does not meet the chain, and by 1 and 2 it does not run along the chord.
//! If it crossed the chord, the winding numbers of its ends would differ, against 3. So the graph
//! is still plane, its rings are still simple, and the loop winds 0 times around both sides of
//! every other edge. The shortcut adds the loop to the boundary of one region and takes it from
//! that of another. So next to every other edge, each point is in the region that it was in, and in
//! no second one. Every face of the new graph has such an edge, since the chord alone bounds
//! nothing: there is no gap or overlap. Every region has one too, and the number of faces is as
//! before: each region is one face. All tests are in whole numbers, and none depends on the
//! tolerance.
//!
//! A shortcut is tried on `O(log n)` nested chains around each linel, and costs a sort of the
//! chain's linels.

mod obstacles;
mod smooth_loop;

use std::collections::HashSet;
use std::ops::Range;

use dartmap_map2::Pointel;

use self::obstacles::Obstacles;
use super::arcs::Arcs;

/// Below this depth chains are halved. Cutting a spiral at its farthest vertex takes off one edge
/// at a time.
const FREE_DEPTH: u32 = 24;

/// The arcs, each within `tolerance` of what it was. Their ends and their vertices on the frame
/// stay.
pub(super) fn simplified(arcs: &Arcs, far_corner: Pointel, tolerance: f64) -> Arcs {
    let straight = arcs.ranges().filter(|arc| arc.len() == 2);
    let mut graph = Graph {
        arcs,
        obstacles: Obstacles::new(arcs, far_corner),
        straight: straight.map(|arc| ends(&arcs.pointels[arc])).collect(),
        pending: Vec::new(),
        far_corner,
        tolerance,
    };
    arcs.ranges().for_each(|arc| graph.simplify(arc));
    arcs.keeping(|vertex| graph.obstacles.has(vertex))
}

struct Graph<'a> {
    arcs: &'a Arcs,
    obstacles: Obstacles<'a>,
    /// The ends of the arcs that are one edge.
    straight: HashSet<[Pointel; 2]>,
    /// Chains still to be tried, by their first and last vertices, with their depths.
    pending: Vec<(usize, usize, u32)>,
    far_corner: Pointel,
    tolerance: f64,
}

impl Graph<'_> {
    fn simplify(&mut self, arc: Range<usize>) {
        dartmap_regions::watch::checkpoint();
        self.cut_at_the_frame(&arc);
        let arc_ends = ends(&self.arcs.pointels[arc.clone()]);
        let mut edges = arc.len() - 1;
        while let Some((first, last, depth)) = self.pending.pop() {
            if last - first < 2 {
                continue;
            }
            let chain = &self.arcs.pointels[first..=last];
            let (farthest, squared_distance) = farthest_from_chord(self.arcs, first, last);
            let edges_after = edges - (last - first - 1);
            let doubles_an_edge = match arc_ends[0] == arc_ends[1] {
                true => edges_after < 3 || chain[0] == chain[last - first],
                false => edges_after == 1 && self.straight.contains(&arc_ends),
            };
            if squared_distance <= self.tolerance * self.tolerance
                && !doubles_an_edge
                && !self.obstacles.block(first, last)
            {
                self.obstacles.remove(first + 1..last);
                edges = edges_after;
                if edges == 1 {
                    self.straight.insert(arc_ends);
                }
            } else {
                let cut = first + if depth < FREE_DEPTH { farthest } else { chain.len() / 2 };
                self.pending.extend([(cut, last, depth + 1), (first, cut, depth + 1)]);
            }
        }
    }

    fn cut_at_the_frame(&mut self, arc: &Range<usize>) {
        let mut last = arc.end - 1;
        for first in (arc.start..last).rev() {
            let (Pointel { x, y }, far) = (self.arcs.pointels[first], self.far_corner);
            if first == arc.start || x == 0 || y == 0 || x == far.x || y == far.y {
                self.pending.push((first, last, 0));
                last = first;
            }
        }
    }
}

/// The first and the last vertex, the lesser first.
fn ends(chain: &[Pointel]) -> [Pointel; 2] {
    let (first, last) = (chain[0], chain[chain.len() - 1]);
    [first.min(last), first.max(last)]
}

/// How far along a chain the vertex lies that is farthest from the segment between its ends, and its
/// squared distance. Of several, the one nearest to the middle.
fn farthest_from_chord(arcs: &Arcs, first: usize, last: usize) -> (usize, f64) {
    let (start, end) = (arcs.position(first), arcs.position(last));
    let (chord, edges) = (end - start, last - first);
    let squared_length = chord.length_squared();
    let mut best = (1, 0.0);
    for k in 1..edges {
        let vertex = arcs.position(first + k);
        let squared_distance = match chord.dot(vertex - start) {
            ..=0.0 => vertex.distance_squared(start),
            along if along >= squared_length => vertex.distance_squared(end),
            _ => chord.perp_dot(vertex - start).powi(2) / squared_length,
        };
        if squared_distance > best.1 || (squared_distance == best.1 && k + best.0 < edges) {
            best = (k, squared_distance);
        }
    }
    best
}
