//! Relaxes a junction curve. It has no one normal, so its pressure is a vector.

use glam::{IVec3, Vec3A};

use super::leeway::Leeway;
use super::offsets::{CORNER_LEG, off_frame};
use super::sweeps::{POLISH_STRIDE, Schedule};

/// The offset of each pointel. With no offsets for its `ends` the curve is closed, and its last
/// pointel is its first again.
pub(crate) fn relax_curve(
    pointels: &[IVec3],
    ends: Option<[Vec3A; 2]>,
    leeway: Leeway,
    far_corner: IVec3,
    schedule: &Schedule,
) -> Vec<Vec3A> {
    let linels = pointels.len() - 1;
    let step_from = |k: usize| pointels[k % linels + 1] - pointels[k % linels];
    let is_straight_from =
        |first: usize| (first + 1..first + CORNER_LEG).all(|k| step_from(k) == step_from(first));
    let is_corner = |k: usize| {
        let has_legs = ends.is_none() || (CORNER_LEG <= k && k + CORNER_LEG <= linels);
        has_legs && is_straight_from(k) && is_straight_from(k + linels - CORNER_LEG)
    };

    let moving = usize::from(ends.is_some())..linels;
    let (mut tensions, mut reaches) = (vec![Vec3A::ZERO; linels + 1], vec![Vec3A::ZERO; linels]);
    for k in moving.clone() {
        let turn = step_from(k) - step_from(k + linels - 1);
        if turn == IVec3::ZERO || !is_corner(k) {
            tensions[k] = turn.as_vec3a();
            reaches[k] = off_frame(pointels[k], far_corner).as_vec3a() * leeway.junction_reach();
        }
    }

    let neighbours = |k: usize| {
        let before = if k == 0 { linels - 1 } else { k - 1 };
        (before, if k + 1 == linels && ends.is_none() { 0 } else { k + 1 })
    };
    let mut pressures = vec![Vec3A::ZERO; linels + 1];
    for k in moving.clone() {
        let (before, after) = neighbours(k);
        pressures[k] = -tensions[k].midpoint(tensions[before].midpoint(tensions[after]));
    }
    let mut offsets = vec![Vec3A::ZERO; linels + 1];
    [offsets[0], offsets[linels]] = ends.unwrap_or_default();
    let order = moving.clone().step_by(2).chain(moving.skip(1).step_by(2));
    for sweep in &schedule.sweeps {
        for k in order.clone() {
            let ((before, after), offset) = (neighbours(k), offsets[k]);
            let pressure = (pressures[before] + pressures[after] - sweep.fidelity * offset) / 2.0;
            let force = tensions[k] + pressure - sweep.damping * offset;
            let balance = (offsets[before] + offsets[after] + force) / 2.0;
            offsets[k] = offset.lerp(balance, sweep.stride).clamp(-reaches[k], reaches[k]);
            pressures[k] = pressures[k].lerp(pressure, sweep.stride);
        }
    }
    let mut strains = vec![Vec3A::ZERO; linels + 1];
    for k in std::iter::repeat_n(order, schedule.polishes).flatten() {
        let (before, after) = neighbours(k);
        let balance = (offsets[before] + offsets[after] + tensions[k] + pressures[k]) / 2.0;
        let even = balance - strains[before].midpoint(strains[after]);
        offsets[k] = offsets[k].lerp(even, POLISH_STRIDE).clamp(-reaches[k], reaches[k]);
        strains[k] =
            Vec3A::select(reaches[k].cmpgt(Vec3A::ZERO), balance - offsets[k], Vec3A::ZERO);
    }
    if ends.is_none() {
        keep_width(&pointels[..linels], &mut offsets[..linels], &reaches);
        offsets[linels] = offsets[0];
    }
    offsets
}

/// A loop has no ends to hold it open. Scales it about its middle, until its vertices lie no
/// farther in than their pointels on average.
fn keep_width(pointels: &[IVec3], offsets: &mut [Vec3A], reaches: &[Vec3A]) {
    let from_first = pointels.iter().map(|&pointel| (pointel - pointels[0]).as_vec3a());
    let middle = from_first.clone().sum::<Vec3A>() / pointels.len() as f32;
    let spokes = from_first.zip(&*offsets).map(|(pointel, offset)| pointel + offset - middle);
    let spokes: Vec<Vec3A> = spokes.collect();
    let gained: f32 = spokes.iter().zip(&*offsets).map(|(spoke, offset)| spoke.dot(*offset)).sum();
    let growth = gained / spokes.iter().map(|spoke| spoke.length_squared()).sum::<f32>().max(1.0);
    for ((offset, spoke), &reach) in offsets.iter_mut().zip(spokes).zip(reaches) {
        *offset = (*offset - spoke * growth).clamp(-reach, reach);
    }
}
