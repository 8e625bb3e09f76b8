//! Chooses the kind of surface that stands for a frontier at a junction, and how far it reaches.
//!
//! A fit's direction is in doubt by about its error in height over its reach. That error is what
//! the pixels leave open, and the misfit. On a rough frontier the misfit stays the same as the fit
//! takes in more facets, so it reaches far. At a bend or a crease the misfit shoots up, and a
//! freer kind of surface goes on from there. The fit that is least in doubt wins.

use dartmap_regions::watch;

use super::models::{Curve, Surface};
use super::separate::{Centre, Facet, Fit};
use crate::measures::metric::Metric;

/// The error in height, in pixels, that one facet leaves open.
const OPEN_HEIGHT: f64 = 0.4;
/// A kind of surface stops growing when it is this many times more in doubt than at its best.
const PATIENCE: f64 = 1.5;
/// A misfit that is no evidence against a surface, in pixels.
const NO_MISFIT: f64 = 0.01;

/// A kind of surface.
struct Kind {
    fit: fn(&[Facet], &Metric, &mut Vec<Centre>) -> Fit,
    /// How much more its direction is in doubt than that of a plane.
    looseness: f64,
    /// The place of the first count of facets that is enough for it.
    first_rung: usize,
}

/// What is tried in one dimension.
struct Ladder {
    /// The numbers of facets.
    counts: &'static [usize],
    kinds: &'static [Kind],
    /// How far a number of facets reaches.
    reach: fn(f64) -> f64,
}

const CURVES: Ladder = Ladder {
    counts: &[3, 6, 9, 13, 19, 28, 42, 63, 94],
    kinds: &[
        Kind { fit: Fit::new::<2, Curve>, looseness: 1.0, first_rung: 0 },
        Kind { fit: Fit::new::<3, Curve>, looseness: 2.0, first_rung: 2 },
        Kind { fit: Fit::new::<4, Curve>, looseness: 3.0, first_rung: 4 },
        Kind { fit: Fit::new::<5, Curve>, looseness: 4.0, first_rung: 5 },
    ],
    reach: |count| count,
};

const SURFACES: Ladder = Ladder {
    counts: &[16, 48, 128, 384],
    kinds: &[
        Kind { fit: Fit::new::<3, Surface>, looseness: 1.0, first_rung: 0 },
        Kind { fit: Fit::new::<6, Surface>, looseness: 2.0, first_rung: 1 },
    ],
    reach: f64::sqrt,
};

/// Fits one frontier after another, in memory that is used again.
#[derive(Default)]
pub(in crate::measures) struct Fitter {
    facets: Vec<Facet>,
    centres: Vec<Centre>,
}

impl Fitter {
    /// Takes a 2D frontier's linels from the junction on, of which there is at least one.
    pub(in crate::measures) fn curve(
        &mut self,
        linels: impl Iterator<Item = Facet>,
        metric: &Metric,
    ) -> Fit {
        self.choose(&CURVES, linels.fuse(), metric)
    }

    /// Takes a face's surfels, nearest first, of which there is at least one.
    pub(in crate::measures) fn surface(
        &mut self,
        surfels: impl Iterator<Item = Facet>,
        metric: &Metric,
    ) -> Fit {
        self.choose(&SURFACES, surfels.fuse(), metric)
    }

    fn choose(
        &mut self,
        ladder: &Ladder,
        mut unread: impl Iterator<Item = Facet>,
        metric: &Metric,
    ) -> Fit {
        watch::checkpoint();
        self.facets.clear();
        let (mut best, mut next_rung) = (None::<(Fit, f64)>, 0);
        for kind in ladder.kinds {
            let mut least = f64::INFINITY;
            for (rung, &count) in
                ladder.counts.iter().enumerate().skip(next_rung.max(kind.first_rung))
            {
                self.facets.extend(unread.by_ref().take(count.saturating_sub(self.facets.len())));
                let facets = &self.facets[..count.min(self.facets.len())];
                let (support, is_whole) = (facets.len() as f64, facets.len() < count);
                if best.is_some()
                    && is_whole
                    && rung == kind.first_rung
                    && facets.len() < ladder.counts[rung.max(1) - 1]
                {
                    break;
                }
                let fit = (kind.fit)(facets, metric, &mut self.centres);
                let height = OPEN_HEIGHT / support.sqrt() + fit.misfit;
                let doubt = kind.looseness * height / (ladder.reach)(support);
                if best.is_none_or(|(_, least_of_all)| doubt < least_of_all) {
                    if is_whole && fit.misfit < NO_MISFIT {
                        return fit;
                    }
                    best = Some((fit, doubt));
                }
                if doubt < least {
                    (least, next_rung) = (doubt, rung + usize::from(!is_whole));
                }
                if is_whole || doubt > PATIENCE * least {
                    break;
                }
            }
        }
        best.unwrap_or_default().0
    }
}
