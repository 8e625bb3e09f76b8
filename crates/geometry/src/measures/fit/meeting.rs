//! Where the fitted frontiers of a junction meet, and at what angles.

use std::f64::consts::TAU;

use glam::DVec3;

use super::linear::NormalEquations;
use super::separate::Fit;
use crate::measures::metric::{Metric, angle_about};

/// How far a junction usually lies from its pointel, and the most that it is moved, in pixels.
const USUAL_SHIFT: f64 = 0.7;
const LONGEST_SHIFT: f64 = 3.0;
/// The variance, in square pixels, of the offset of a surface that rests on one facet.
const FACET_VARIANCE: f64 = 0.3;
/// The error of an offset for each unit of misfit, which is a mean over all facets.
const ERROR_PER_MISFIT: f64 = 3.0;

/// The way from a junction's pointel to the point that is nearest to all these surfaces.
///
/// Each counts by how well it is known. The pointel holds the point back where they say little.
pub(in crate::measures) fn shift_to_meet<'f>(
    fits: impl Iterator<Item = &'f Fit>,
    metric: &Metric,
) -> DVec3 {
    // The unknowns are in pixels, so a thick slice leaves more room.
    let mut equations = NormalEquations::<3>::with_ridge(USUAL_SHIFT.powi(-2));
    for fit in fits {
        let variance =
            FACET_VARIANCE / fit.support as f64 + (ERROR_PER_MISFIT * fit.misfit).powi(2);
        let weight = (variance * metric.thickness(fit.normal).powi(2)).recip();
        equations.add(metric.advances(fit.normal).into(), fit.offset, weight);
    }
    let pixels = DVec3::from(equations.solve());
    if pixels.is_finite() {
        metric.place(pixels.clamp_length_max(LONGEST_SHIFT))
    } else {
        DVec3::ZERO
    }
}

/// The angles in degrees from each of three or four normals to the next, about a unit axis. They
/// add up to 360.
///
/// Two normals that come out in the wrong order have a wedge of exactly 0 between them.
pub(in crate::measures) fn angles_about(axis: DVec3, normals: &[DVec3]) -> Vec<f64> {
    let pairs = normals.iter().zip(normals.iter().cycle().skip(1));
    let mut angles: Vec<_> =
        pairs.map(|(&a, &b)| angle_about(axis, a, b).rem_euclid(TAU)).collect();
    let turns = (angles.iter().sum::<f64>() / TAU).round() as usize;
    for _ in 1..turns {
        if let Some(widest) = angles.iter_mut().max_by(|a, b| a.total_cmp(b)) {
            *widest = 0.0;
        }
    }
    let (total, equal_share) = (angles.iter().sum::<f64>(), 360.0 / normals.len() as f64);
    angles
        .into_iter()
        .map(|angle| if total > 1e-9 { angle / total * 360.0 } else { equal_share })
        .collect()
}
