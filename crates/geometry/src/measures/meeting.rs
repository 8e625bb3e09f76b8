//! Where the fitted frontiers of a junction meet, and at what angles.

use std::f64::consts::TAU;

use super::fit::Fit;
use super::linear::NormalEquations;
use super::metric::Metric;
use super::vector::Vector;

/// The way from a junction's pointel to the point that is nearest to all these surfaces.
///
/// Each counts by how well it is known. The pointel holds the point back where they say little.
pub(super) fn shift_to_meet<'f>(fits: impl Iterator<Item = &'f Fit>, metric: &Metric) -> Vector {
    // The unknowns are in pixels, so a thick slice leaves more room.
    let mut equations = NormalEquations::<3>::with_ridge(0.7_f64.powi(-2));
    for fit in fits {
        let variance = 0.3_f64 / fit.support as f64 + (3.0_f64 * fit.misfit).powi(2);
        let weight = (variance * metric.thickness(fit.normal).powi(2)).recip();
        equations.add(metric.steps.map(|step| step.dot(fit.normal)), fit.offset, weight);
    }
    let pixels = Vector(equations.solve());
    metric.place(pixels * (3.0_f64 / pixels.length()).min(1.0))
}

/// The angles in degrees from each normal to the next about a unit axis. They add up to 360.
///
/// Normals that come out in the wrong order leave a wedge of no width between them.
pub(super) fn angles_about(axis: Vector, normals: &[Vector]) -> [f64; 4] {
    let mut angles = [0.0; 4];
    for (k, normal) in normals.iter().enumerate() {
        angles[k] = normal.angle_to(normals[(k + 1) % normals.len()], axis).rem_euclid(TAU);
    }
    let extra_turns = (angles.iter().sum::<f64>() / TAU).round() as usize;
    for _ in 1..extra_turns {
        if let Some(widest) = angles.iter_mut().max_by(|a, b| a.total_cmp(b)) {
            *widest = 0.0;
        }
    }
    let total: f64 = angles.iter().sum();
    match total > 1e-9 {
        true => angles.map(|angle| angle * (360.0 / total)),
        false => {
            [0, 1, 2, 3].map(|k| if k < normals.len() { 360.0 / normals.len() as f64 } else { 0.0 })
        }
    }
}
