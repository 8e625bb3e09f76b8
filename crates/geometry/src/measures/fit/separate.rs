//! A surface that parts the pixels' centres on the two sides of some facets.
//!
//! Only centres that are on the wrong side, or nearly, pull on it, as in a soft-margin classifier.
//! So they act as the bounds that they are, which is several times closer than least squares
//! through the facets. The loss is quadratic between its kinks, and Newton's method takes it down.

use glam::{DMat3, DVec3};

use super::linear::NormalEquations;
use super::models::Model;
use crate::measures::metric::Metric;

/// A centre pulls while it is nearer to the surface than this many pixels.
const MARGIN: f64 = 0.3;
/// The weight of the pull towards the facets themselves, which decides what the centres leave open.
const FACET_WEIGHT: f64 = 0.01;
const NEWTON_STEPS: usize = 2;
/// A fit looks at no more facets than this, evenly picked.
const MOST_FACETS: usize = 128;

/// A linel or a surfel, near a junction that is the origin.
#[derive(Clone, Copy, Debug)]
pub(in crate::measures) struct Facet {
    pub(in crate::measures) centre: DVec3,
    /// The axis that it lies across, x being 0.
    pub(in crate::measures) axis: usize,
    /// 1 if the way out of its region is along that axis, and −1 if against.
    pub(in crate::measures) outward: f64,
}

/// A fitted surface, as it passes the origin.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::measures) struct Fit {
    /// The unit normal, out of the region.
    pub(super) normal: DVec3,
    /// How far along the normal the surface lies.
    pub(super) offset: f64,
    /// The curvature on the way to the facets, positive if the region bulges.
    curvature: f64,
    /// The root mean square of how far centres are on the wrong side, in pixels.
    pub(super) misfit: f64,
    /// The number of facets that it rests on.
    pub(super) support: usize,
}

/// A pixel's centre in the frame of a fit.
#[derive(Clone, Copy)]
pub(super) struct Centre {
    at: DVec3,
    /// 1 if it must be above the surface, and −1 if below.
    side: f64,
}

impl Fit {
    /// The surface of one kind for these facets, of which there is at least one.
    pub(super) fn new<const N: usize, M: Model<N>>(
        all: &[Facet],
        metric: &Metric,
        centres: &mut Vec<Centre>,
    ) -> Self {
        let facets = all.iter().step_by(all.len().div_ceil(MOST_FACETS));
        let frame = frame_of(facets.clone(), metric);
        let (to_frame, thickness) = (frame.transpose(), metric.thickness(frame.z_axis));
        let half_steps = metric.steps.map(|step| to_frame * step / 2.0);

        let mut through_facets = NormalEquations::<N>::with_ridge(1e-7);
        centres.clear();
        for facet in facets {
            let (middle, out) = (to_frame * facet.centre, half_steps[facet.axis] * facet.outward);
            through_facets.add(M::terms(middle), middle.z, FACET_WEIGHT);
            centres.extend([-1.0, 1.0].map(|side| Centre { at: middle + side * out, side }));
        }

        let margin = MARGIN * thickness;
        let clearance =
            |weights: &_, centre: &Centre| centre.side * M::height_above(weights, centre.at);
        let mut weights = through_facets.solve();
        for _ in 0..NEWTON_STEPS {
            let mut equations = through_facets;
            for centre in centres.iter() {
                let pulls = clearance(&weights, centre) < margin;
                equations.add(
                    M::terms(centre.at),
                    centre.at.z - centre.side * margin,
                    f64::from(u8::from(pulls)),
                );
            }
            if std::mem::replace(&mut weights, equations.solve()) == weights {
                break;
            }
        }

        let wrong: f64 =
            centres.iter().map(|centre| clearance(&weights, centre).min(0.0).powi(2)).sum();
        let [along, across, bend] = M::at_origin(&weights);
        let (normal, gradient) = DVec3::new(-along, -across, 1.0).normalize_and_length();
        Self {
            normal: frame * normal,
            offset: weights[0] / gradient,
            curvature: -2.0 * bend / gradient,
            misfit: (2.0 * wrong / centres.len() as f64).sqrt() / thickness,
            support: all.len(),
        }
    }

    /// The plane of a facet on the image's frame, which is known exactly.
    pub(in crate::measures) fn of_frame(facet: Facet, metric: &Metric) -> Self {
        let normal = metric.facets[facet.axis].normalize() * facet.outward;
        Self { normal, support: 1 << 24, ..Self::default() }
    }

    /// The same surface, seen from its other region.
    pub(in crate::measures) fn opposite(self) -> Self {
        Self { normal: -self.normal, offset: -self.offset, curvature: -self.curvature, ..self }
    }

    /// The normal at a point near the origin.
    pub(in crate::measures) fn normal_at(&self, point: DVec3) -> DVec3 {
        let turn = point.reject_from_normalized(self.normal) * self.curvature;
        (self.normal + turn).normalize_or(self.normal)
    }
}

/// Unit axes: towards the facets, across, and along their mean normal.
fn frame_of<'f>(facets: impl Iterator<Item = &'f Facet> + Clone, metric: &Metric) -> DMat3 {
    let areas = facets.clone().map(|facet| metric.facets[facet.axis] * facet.outward);
    // Facets that face opposite ways can cancel.
    let tie_break = areas.clone().next().unwrap_or_default() * 1e-6;
    let normal = (areas.sum::<DVec3>() + tie_break).normalize_or(DVec3::Z);
    let centres: DVec3 = facets.map(|facet| facet.centre).sum();
    let in_plane = |vector: DVec3| {
        let flat = vector.reject_from_normalized(normal);
        flat.try_normalize().filter(|_| flat.length_squared() > 1e-12 * vector.length_squared())
    };
    let towards = [centres, DVec3::X, DVec3::Y].into_iter().find_map(in_plane).unwrap_or(DVec3::X);
    DMat3::from_cols(towards, normal.cross(towards), normal)
}
