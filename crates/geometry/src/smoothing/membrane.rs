//! Relaxes one frontier, of either dimension, under tension and pressure.

use std::sync::LazyLock;

use glam::{Vec3A, Vec4};

use super::net::{Net, Node};
use super::offsets::{REACH, STEP, Ways, nearest_whole};
use super::sweeps::{Sweep, sweeps};

/// How often a frontier is pushed at most, to give back what it swept.
const PUSHES: usize = 8;

/// A relaxed frontier.
pub(crate) struct Membrane {
    nodes: Vec<Node>,
    /// Each vertex's offset, with its pressure as a fourth number. The spare node's stay 0.
    states: Vec<Vec4>,
}

impl Membrane {
    /// Relaxes a curve (1) or a surface (2).
    pub(crate) fn relaxed(mut net: Net, dimension: u8) -> Self {
        net.restrain();
        let (Net { nodes, order, held }, tables) = (net, &*TABLES);
        let at_rest = nodes.iter().map(|node| tables.pressure_at_rest(node));
        let at_rest: Vec<f32> = at_rest.chain([0.0]).collect();
        let pressures = nodes.iter().zip(&at_rest).map(|(node, own)| {
            let around: f32 = node.neighbours.iter().map(|&other| at_rest[other as usize]).sum();
            (own + around * tables.pulls[node.linels.index()].share.x) / 2.0
        });
        let mut states: Vec<Vec4> = pressures.chain([0.0]).map(|it| Vec4::W * it).collect();
        drop(at_rest);
        for (vertex, offset) in held {
            states[vertex as usize] = offset.extend(states[vertex as usize].w);
        }

        let mut membrane = Self { nodes, states };
        if membrane.nodes.iter().any(|node| node.may_move != Ways::NONE) {
            sweeps(dimension).for_each(|sweep| membrane.sweep(&order, sweep, tables));
            membrane.snap_to_steps();
        }
        membrane
    }

    /// A whole number of steps along each axis.
    #[inline]
    pub(crate) fn offset(&self, vertex: u32) -> Vec3A {
        Vec3A::from_vec4(self.states[vertex as usize])
    }

    /// Pushes the frontier along its normals until it has swept no more than is allowed. `swept`
    /// measures that, and is last called on the final offsets.
    pub(crate) fn keep_sizes(&mut self, allowed: f32, mut swept: impl FnMut(&Self) -> f64) {
        let mut excess = swept(self) as f32;
        for _ in 0..PUSHES {
            if excess.abs() <= allowed || !self.push(-excess) {
                return;
            }
            excess = swept(self) as f32;
        }
    }

    fn sweep(&mut self, order: &[u32], sweep: Sweep, tables: &Tables) {
        let states = &mut self.states[..];
        let (leak, Sweep { damping, stride, .. }) = (Vec4::W * sweep.fidelity, sweep);
        for &vertex in order {
            let (node, state) = (&self.nodes[vertex as usize], states[vertex as usize]);
            let Pull { tension, share } = tables.pulls[node.linels.index()];
            let Freedom { is_free, least, most } = tables.freedoms[node.may_move.index()];
            let normal = node.normal.vector();

            let next = |way: usize| states[node.neighbours[way] as usize];
            let around = (next(0) + next(1)) + (next(2) + next(3)) + (next(4) + next(5));
            let height = state.dot_into_vec(normal);
            let mean = (around + (tension - leak * height)) * share;
            let force = Vec4::splat(mean.w) - damping * height;
            let moved = state + (mean - state + normal * share * force) * (is_free * stride);
            states[vertex as usize] = moved.max(least).min(most);
        }
    }

    /// Sweeps about this much more. False if no vertex can move that way.
    fn push(&mut self, size: f32) -> bool {
        let freedoms = &TABLES.freedoms;
        let direction = |node: &Node, state: Vec4| {
            let Freedom { is_free, least, most } = freedoms[node.may_move.index()];
            let wanted = node.normal.vector() * is_free * size.signum();
            let room = Vec4::select(wanted.cmpgt(Vec4::ZERO), most - state, state - least);
            Vec4::select(room.cmpgt(Vec4::ZERO), wanted, Vec4::ZERO)
        };
        let gains = self.nodes.iter().zip(&self.states).map(|(node, &at)| direction(node, at));
        let gain: f64 = gains.map(|way| f64::from(way.length_squared())).sum();
        if gain == 0.0 {
            return false;
        }
        // What is lost in rounding is passed on, or a push of less than a step would move nothing.
        let (distance, mut owed) = (size.abs() / gain as f32, 0.0);
        for (node, state) in self.nodes.iter().zip(&mut self.states) {
            let Freedom { least, most, .. } = freedoms[node.may_move.index()];
            let way = direction(node, *state);
            let exact = *state + way * (distance + owed);
            let snapped = on_steps(exact);
            owed += (*state + way * distance - snapped).dot(way);
            *state = snapped.max(least).min(most);
        }
        true
    }

    fn snap_to_steps(&mut self) {
        self.states.iter_mut().for_each(|state| *state = on_steps(*state));
    }
}

#[inline]
fn on_steps(state: Vec4) -> Vec4 {
    nearest_whole(state / STEP) * STEP
}

/// What the linels of a vertex do to it.
#[derive(Clone, Copy)]
struct Pull {
    /// The sum of the steps along them.
    tension: Vec4,
    /// One over their number.
    share: Vec4,
}

/// How each number of a state may change.
#[derive(Clone, Copy)]
struct Freedom {
    /// 1 or 0.
    is_free: Vec4,
    least: Vec4,
    most: Vec4,
}

/// For each set of ways.
struct Tables {
    pulls: [Pull; 64],
    freedoms: [Freedom; 64],
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| Tables {
    pulls: Ways::each().map(|linels| {
        let [forwards, back] = linels.forwards_and_back();
        let share = Vec4::splat(1.0 / linels.len().max(1) as f32);
        Pull { tension: (forwards - back).extend(0.0), share }
    }),
    freedoms: Ways::each().map(|may_move| {
        let [forwards, back] = may_move.forwards_and_back();
        let is_free = forwards.max(back);
        // A vertex that is held keeps whatever offset it was given.
        let [most, least] =
            [forwards, back].map(|way| ((way + 1.0 - is_free) * REACH).extend(f32::MAX));
        Freedom { is_free: is_free.extend(1.0), least: -least, most }
    }),
});

impl Tables {
    /// The pressure that balances the staircase's tension along a vertex's normal.
    #[inline]
    fn pressure_at_rest(&self, node: &Node) -> f32 {
        let is_free = self.freedoms[node.may_move.index()].is_free;
        let (tension, normal) = (self.pulls[node.linels.index()].tension, node.normal.vector());
        // Only on the border can a normal be shorter than that of a voxel's tip.
        -(tension * is_free).dot(normal) / normal.length_squared().max(3.0 / 16.0)
    }
}
