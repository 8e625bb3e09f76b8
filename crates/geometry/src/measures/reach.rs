//! Chooses the surface that stands for a frontier at a junction, and how far it reaches.
//!
//! A plane takes in more and more facets, nearest first, while it parts their pixels. A curved
//! surface goes on from there, and replaces the plane if it gets much further. If it does not,
//! what stopped the plane was a crease or noise.

use super::fit::{Facet, Fit, PLANE, QUADRIC, SPHERE};
use super::metric::Metric;

/// The facets of a frontier, from a junction outwards.
pub(super) trait Neighbourhood {
    const DIMENSION: usize;

    /// The nearest facets: this many, or all that there are.
    fn nearest(&mut self, count: usize) -> &[Facet];
}

pub(super) fn fit_near<N: Neighbourhood>(near: &mut N, metric: &Metric) -> Fit {
    let counts: &[usize] = match N::DIMENSION {
        2 => &[3, 6, 9, 13, 19, 28, 42, 63, 94, 141],
        _ => &[12, 27, 60, 135, 300, 680, 1500],
    };
    let tolerance = 0.03_f64;
    let mut plane = Fit::new::<PLANE>(near.nearest(counts[0]), metric);
    let mut rest = &counts[1..];
    while let Some((&count, later)) = rest.split_first() {
        let facets = near.nearest(count);
        if facets.len() == plane.support {
            return plane;
        }
        let wider = Fit::new::<PLANE>(facets, metric);
        if wider.misfit > tolerance {
            break;
        }
        (plane, rest) = (wider, later);
    }
    let mut curved: Option<Fit> = None;
    let mut is_whole = false;
    for &count in rest {
        let facets = near.nearest(count);
        let wider = match N::DIMENSION {
            2 => Fit::new::<SPHERE>(facets, metric),
            _ => Fit::new::<QUADRIC>(facets, metric),
        };
        if wider.misfit > tolerance {
            break;
        }
        curved = Some(wider);
        is_whole = facets.len() < count || Some(&count) == counts.last();
        if is_whole {
            break;
        }
    }
    let gain = 2.0_f64.powi(N::DIMENSION as i32 - 1);
    let is_far = |fit: &Fit| {
        fit.support as f64 >= gain * plane.support as f64 || is_whole && fit.support >= counts[2]
    };
    curved.filter(is_far).unwrap_or(plane)
}
