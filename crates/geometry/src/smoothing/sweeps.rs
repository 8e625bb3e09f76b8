//! The schedule by which curves and frontiers are relaxed.
//!
//! Tension pulls each vertex to the mean of its neighbours, and alone it would shrink every body.
//! A pressure holds against it. It begins as the one under which the staircase is at rest, spreads
//! from vertex to vertex, and rises wherever the surface has given way. So only the part of the
//! curvature that differs from its surroundings is smoothed out: a step goes, and a thin tube stays.
//! At rest this is the least-squares fit of a thin plate to the pointels, `Δ²x = −γ · offset`.
//! Solving it as two Laplacians takes far fewer sweeps than as one `Δ²`.
//!
//! A sweep replaces the even pressures by the odd ones, and on a zigzag these have opposite signs.
//! So each first pressure is the mean of a vertex's own and its neighbours'.
//!
//! A vertex that its cube holds back stands out like the pole of a tent. Its *strain* is the way to
//! where it would be at rest. The last sweeps, which polish, bring each strain to the mean of those
//! around it, so that the neighbours rise with the vertex and leave a gentle swell.

use super::proportions::Proportions;

/// The factor of successive over-relaxation.
const OVERSHOOT: f32 = 1.45;

/// The part of the way to the neighbours' strain that polishing goes. At 1 a zigzag would not fade.
pub(super) const POLISH_STRIDE: f32 = 0.95;

/// One pass over the even pointels and then the odd ones, which are never neighbours of their own kind.
#[derive(Clone, Copy)]
pub(super) struct Sweep {
    /// γ: how fast an offset changes the pressure.
    pub(super) fidelity: f32,
    /// How hard an offset is pushed back at once, without which the pressure would swing.
    pub(super) damping: f32,
    /// How many times the way to its balance a vertex goes.
    pub(super) stride: f32,
}

/// A schedule for square pixels.
struct Plan {
    sweeps: f32,
    /// γ falls from the first to the last, so that small features get their pressure before long
    /// waves are smoothed. Half is left of a wave of 2π/γ^¼ linels.
    fidelities: [f32; 2],
    /// As a multiple of √γ.
    damping: f32,
    polishes: f32,
}

/// A curve's vertices have half as many neighbours, and would swing under a surface's γ.
const CURVES: Plan = Plan { sweeps: 24.0, fidelities: [0.25, 0.005], damping: 1.5, polishes: 6.0 };
const SURFACES: Plan = Plan { sweeps: 6.0, fidelities: [1.0, 0.05], damping: 0.5, polishes: 4.0 };

/// The same for every curve, or for every surface, of a map.
pub(crate) struct Schedule {
    pub(super) sweeps: Vec<Sweep>,
    pub(super) polishes: usize,
    pub(super) proportions: Proportions,
}

impl Schedule {
    pub(crate) fn for_curves(proportions: Proportions) -> Self {
        Self::new(&CURVES, proportions)
    }

    pub(crate) fn for_surfaces(proportions: Proportions) -> Self {
        Self::new(&SURFACES, proportions)
    }

    fn new(plan: &Plan, proportions: Proportions) -> Self {
        let Plan { sweeps, fidelities: [first, last], damping, polishes } = *plan;
        let effort = proportions.effort();
        let (count, last) = ((sweeps * effort).round() as usize, last / (effort * effort));
        let fall = (last / first).powf(1.0 / (count - 1) as f32);
        let fidelities = std::iter::successors(Some(first), |fidelity| Some(fidelity * fall));
        let sweeps = (1..=count).zip(fidelities).map(|(number, fidelity)| Sweep {
            fidelity,
            damping: fidelity.sqrt() * damping,
            stride: if number < count { OVERSHOOT } else { 1.0 },
        });
        let polishes = (polishes * effort).round() as usize;
        Self { sweeps: sweeps.collect(), polishes, proportions }
    }
}
