//! Relaxes one frontier, of either dimension, under tension and pressure.

use dartmap_regions::watch;
use glam::{Vec3A, Vec4};

use super::net::{Net, Node};
use super::offsets::{STEP, Ways, nearest_whole};
use super::sweeps::{POLISH_STRIDE, Schedule, Sweep};
use super::tables::{Freedom, Pull, TABLES};

/// How often a frontier is pushed at most, to give back what it swept.
const PUSHES: usize = 8;

/// A relaxed frontier.
pub(crate) struct Membrane {
    nodes: Vec<Node>,
    /// Each vertex's offset, with its pressure as a fourth number. The spare node's stay 0.
    states: Vec<Vec4>,
}

impl Membrane {
    pub(crate) fn relaxed(mut net: Net, schedule: &Schedule) -> Self {
        net.restrain();
        let (Net { nodes, order, held }, per_unit) = (net, schedule.proportions.pixels_per_unit);
        let mut states: Vec<_> =
            pressures_at_rest(&nodes, per_unit).map(|pressure| Vec4::W * pressure).collect();
        for (vertex, offset) in held {
            states[vertex as usize] = offset.extend(states[vertex as usize].w);
        }

        let mut membrane = Self { nodes, states };
        if membrane.nodes.iter().any(|node| node.may_move != Ways::NONE) {
            schedule.sweeps.iter().for_each(|&sweep| membrane.sweep(&order, sweep, per_unit));
            let mut strains = vec![Vec4::ZERO; membrane.states.len()];
            (0..schedule.polishes).for_each(|_| membrane.polish(&order, &mut strains, per_unit));
            membrane.snap_to_steps();
        }
        membrane
    }

    /// A whole number of steps along each axis.
    #[inline]
    pub(crate) fn offset(&self, vertex: u32) -> Vec3A {
        Vec3A::from_vec4(self.states[vertex as usize])
    }

    /// Keeps a vertex where it is from now on.
    pub(crate) fn freeze(&mut self, vertex: u32) {
        self.nodes[vertex as usize].may_move = Ways::NONE;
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

    fn sweep(&mut self, order: &[u32], sweep: Sweep, pixels_per_unit: Vec4) {
        watch::checkpoint();
        let (states, tables) = (&mut self.states[..], &*TABLES);
        let (leak, Sweep { damping, stride, .. }) = (Vec4::W * sweep.fidelity, sweep);
        for &vertex in order {
            let (node, state) = (&self.nodes[vertex as usize], states[vertex as usize]);
            let Pull { tension, share } = tables.pull(node);
            let Freedom { is_free, least, most } = tables.freedom(node);
            let normal = node.normal.vector();

            let height = state.dot_into_vec(normal);
            let mean = (sum_around(node, states) + (tension - leak * height)) * share;
            let force = Vec4::splat(mean.w) - damping * height;
            let to_balance = mean - state + normal * pixels_per_unit * share * force;
            states[vertex as usize] =
                (state + to_balance * (is_free * stride)).max(least).min(most);
        }
    }

    /// Evens out the strains. The pressures stay as they are.
    fn polish(&mut self, order: &[u32], strains: &mut [Vec4], pixels_per_unit: Vec4) {
        const OFFSET: Vec4 = Vec4::new(1.0, 1.0, 1.0, 0.0);
        watch::checkpoint();
        let (states, tables) = (&mut self.states[..], &*TABLES);
        let strains = &mut strains[..states.len()];
        for &vertex in order {
            let (node, state) = (&self.nodes[vertex as usize], states[vertex as usize]);
            let Pull { tension, share } = tables.pull(node);
            let Freedom { is_free, least, most } = tables.freedom(node);
            let is_free = is_free * OFFSET;

            let load = tension + node.normal.vector() * pixels_per_unit * state.w;
            let balance = (sum_around(node, states) + load) * share;
            let excess = balance - state - sum_around(node, strains) * share;
            let moved = (state + excess * (is_free * POLISH_STRIDE)).max(least).min(most);
            states[vertex as usize] = moved;
            strains[vertex as usize] = (balance - moved) * is_free;
        }
    }

    /// Sweeps about this much more. False if no vertex can move that way.
    fn push(&mut self, size: f32) -> bool {
        let tables = &*TABLES;
        let direction = |node: &Node, state: Vec4| {
            let Freedom { is_free, least, most } = tables.freedom(node);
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
            let Freedom { least, most, .. } = tables.freedom(node);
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

/// The sum of the values at a vertex's neighbours.
#[inline(always)]
fn sum_around(node: &Node, values: &[Vec4]) -> Vec4 {
    let next = |way: usize| values[node.neighbours[way] as usize];
    (next(0) + next(1)) + (next(2) + next(3)) + (next(4) + next(5))
}

/// For each node and the spare one, the pressure that balances the staircase's tension along its
/// normal, averaged with that of its neighbours.
fn pressures_at_rest(nodes: &[Node], pixels_per_unit: Vec4) -> impl Iterator<Item = f32> {
    // Only on the border can a normal be shorter than that of a voxel's tip.
    let (tables, shortest) = (&*TABLES, 3.0 / 16.0 * pixels_per_unit.min_element());
    let own = nodes.iter().map(|node| {
        let tension = tables.pull(node).tension * tables.freedom(node).is_free;
        let normal = node.normal.vector();
        -tension.dot(normal) / normal.dot(normal * pixels_per_unit).max(shortest)
    });
    let own: Vec<f32> = own.chain([0.0]).collect();
    let averaged = nodes.iter().enumerate().map(move |(vertex, node)| {
        let around: f32 = node.neighbours.iter().map(|&other| own[other as usize]).sum();
        (own[vertex] + around * tables.pull(node).share.x) / 2.0
    });
    averaged.chain([0.0])
}
