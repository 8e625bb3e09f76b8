//! The pointels and linels of one frontier, and which ways each vertex may move.

use glam::{IVec3, Vec3A};

use super::normal::Normal;
use super::offsets::{CORNER_LEG, Way, Ways, off_frame};

/// One vertex of a frontier.
#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    /// The neighbour each way, or the spare node after the last.
    pub(super) neighbours: [u32; 6],
    pub(super) normal: Normal,
    pub(super) linels: Ways,
    pub(super) may_move: Ways,
}

/// A frontier before it is relaxed. Its vertices are numbered as the pointels that it was given.
pub(crate) struct Net {
    pub(super) nodes: Vec<Node>,
    /// The vertices at even pointels, and then those at odd ones.
    pub(super) order: Vec<u32>,
    /// The vertices on the border, with their offsets.
    pub(super) held: Vec<(u32, Vec3A)>,
}

impl Net {
    pub(crate) fn new(pointels: &[IVec3], far_corner: IVec3) -> Self {
        let node = |&pointel: &IVec3| {
            let may_move = Ways::along(off_frame(pointel, far_corner));
            Node { neighbours: [pointels.len() as u32; 6], may_move, ..Node::default() }
        };
        Self {
            nodes: pointels.iter().map(node).collect(),
            order: by_parity(pointels),
            held: Vec::new(),
        }
    }

    /// Adds a linel. It may be added again.
    #[inline]
    pub(crate) fn link(&mut self, from: u32, way: Way, to: u32) {
        for (from, way, to) in [(from, way, to), (to, way.back(), from)] {
            let node = &mut self.nodes[from as usize];
            node.neighbours[way.index()] = to;
            node.linels.insert(way);
        }
    }

    /// Shares the area of a facet among its corners.
    #[inline]
    pub(crate) fn add_facet<const N: usize>(&mut self, corners: [u32; N], axis: usize, sign: i8) {
        for corner in corners {
            self.nodes[corner as usize].normal.add(axis, sign * (4 / N as i8));
        }
    }

    /// Puts a vertex of the border in its place for good.
    pub(crate) fn hold(&mut self, vertex: u32, offset: Vec3A) {
        self.nodes[vertex as usize].may_move = Ways::NONE;
        self.held.push((vertex, offset));
    }

    /// Keeps the tip of a lone voxel within that voxel, and real right angles sharp.
    pub(super) fn restrain(&mut self) {
        for vertex in 0..self.nodes.len() {
            let linels = self.nodes[vertex].linels;
            self.nodes[vertex].may_move.retain(if linels.len() == 3 { linels } else { Ways::ALL });
            if self.may_be_crease(vertex) {
                (0..3).for_each(|along| self.keep_crease(vertex, along));
            }
        }
    }

    /// A quick test: the neighbours along a crease's legs have no fold of their own.
    #[inline]
    fn may_be_crease(&self, vertex: usize) -> bool {
        let Node { neighbours, linels, .. } = &self.nodes[vertex];
        let is_flat = |&way: &Way| {
            let next = self.nodes.get(neighbours[way.index()] as usize);
            next.is_some_and(|next| !next.linels.has_two_ends())
        };
        linels.has_two_ends() && linels.ends().iter().filter(is_flat).count() >= 2
    }

    /// Holds a fold if it has long, straight legs. Its neighbours along the fold are held too, since
    /// that is where creases meet.
    fn keep_crease(&mut self, vertex: usize, along: usize) {
        let [u, v] = [(along + 1) % 3, (along + 2) % 3];
        if self.has_leg(vertex, u, v) && self.has_leg(vertex, v, u) {
            let (neighbours, ahead) = (self.nodes[vertex].neighbours, Way::forwards(along));
            for each in [vertex as u32, neighbours[ahead.index()], neighbours[ahead.back().index()]]
            {
                if let Some(node) = self.nodes.get_mut(each as usize) {
                    node.may_move.remove_axis(u);
                    node.may_move.remove_axis(v);
                }
            }
        }
    }

    /// Whether the surface runs on from a fold along one axis, and does not turn along another.
    #[inline]
    fn has_leg(&self, vertex: usize, along: usize, across: usize) -> bool {
        let mut node = &self.nodes[vertex];
        let Some(way) = node.linels.only_way_along(along) else { return false };
        (1..CORNER_LEG).all(|_| {
            node = &self.nodes[node.neighbours[way.index()] as usize];
            node.linels.has(way) && !node.linels.has_axis(across)
        })
    }
}

fn by_parity(pointels: &[IVec3]) -> Vec<u32> {
    let parity = |pointel: &IVec3| (pointel.x ^ pointel.y ^ pointel.z) as usize & 1;
    let mut order = vec![0; pointels.len()];
    let mut next = [0, pointels.len() - pointels.iter().map(parity).sum::<usize>()];
    for (vertex, parity) in (0..).zip(pointels.iter().map(parity)) {
        order[next[parity]] = vertex;
        next[parity] += 1;
    }
    order
}
