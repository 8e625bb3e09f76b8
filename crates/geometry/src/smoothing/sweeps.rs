//! The schedule by which curves and frontiers are relaxed.
//!
//! Tension pulls each vertex to the mean of its neighbours, and alone it would shrink every body.
//! A pressure holds against it. It begins as the one under which the staircase is at rest, spreads
//! from vertex to vertex, and rises wherever the surface has given way. So only the part of the
//! curvature that differs from its surroundings is smoothed out: a step goes, and a thin tube stays.
//! At rest this is the least-squares fit of a thin plate to the pointels, `Δ²x = −γ · offset`, with
//! the cubes as hard bounds. Solving it as two Laplacians takes far fewer sweeps than as one `Δ²`.
//!
//! A sweep replaces the even pressures by the odd ones, and on a zigzag these have opposite signs.
//! So each first pressure is the mean of a vertex's own and its neighbours'.

/// For a curve and for a surface, the number of sweeps, and by what γ is multiplied at each. It falls
/// a hundredfold, so that small features get their pressure before long waves are smoothed. In the
/// end half is left of a wave of 2π/γ^¼ linels: 28 on a curve, and 20 on a surface.
const COUNTS_AND_FALLS: [(u32, f32); 2] = [(24, 0.819), (16, 0.736)];

/// The factor of successive over-relaxation.
const OVERSHOOT: f32 = 1.45;

/// One pass over the even pointels and then the odd ones, which are never neighbours of their own kind.
#[derive(Clone, Copy)]
pub(super) struct Sweep {
    /// How fast an offset changes the pressure.
    pub(super) fidelity: f32,
    /// How hard an offset is pushed back at once, without which the pressure would swing.
    pub(super) damping: f32,
    /// How many times the way to its balance a vertex goes.
    pub(super) stride: f32,
}

/// The sweeps for a curve (1) or a surface (2).
pub(super) fn sweeps(dimension: u8) -> impl Iterator<Item = Sweep> {
    // A curve's vertices have half as many neighbours, and would swing under a surface's γ.
    let first = f32::from(dimension * dimension) / 4.0;
    let (count, fall) = COUNTS_AND_FALLS[usize::from(dimension) - 1];
    let fidelities = std::iter::successors(Some(first), move |last| Some(last * fall));
    (1..=count).zip(fidelities).map(move |(number, fidelity)| Sweep {
        fidelity,
        damping: fidelity.sqrt() / 2.0,
        stride: if number < count { OVERSHOOT } else { 1.0 },
    })
}
