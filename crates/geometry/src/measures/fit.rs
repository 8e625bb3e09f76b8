//! A plane or a curved surface that parts the pixels' centres on the two sides of some facets.
//!
//! The surface is where a height above the facets' mean plane equals a sum of terms. Only centres
//! that are on the wrong side, or nearly, pull on it, as in a soft-margin classifier. So it uses
//! them as the bounds that they are, and is much closer than least squares through the facets.

use super::linear::NormalEquations;
use super::metric::Metric;
use super::vector::Vector;

/// The numbers of terms of each kind of surface. In 2D they are a line and a circle.
pub(super) const PLANE: usize = 3;
pub(super) const SPHERE: usize = 4;
pub(super) const QUADRIC: usize = 6;

const ROUNDS: usize = 4;

/// A linel or a surfel, near a junction that is the origin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Facet {
    pub(super) centre: Vector,
    /// The axis that it lies across, x being 0.
    pub(super) axis: usize,
    /// 1 if the way out of its region is along that axis, and −1 if against.
    pub(super) outward: f64,
}

/// A fitted surface, as it passes the origin.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Fit {
    /// The unit normal, out of the region.
    pub(super) normal: Vector,
    /// How far along the normal the surface lies.
    pub(super) offset: f64,
    /// The curvature on the way to the facets, positive if the region bulges.
    pub(super) curvature: f64,
    /// The root mean square of how far centres are on the wrong side, in pixels.
    pub(super) misfit: f64,
    /// The number of facets that it rests on.
    pub(super) support: usize,
}

impl Fit {
    /// The surface of `TERMS` terms for these facets, of which there is at least one.
    pub(super) fn new<const TERMS: usize>(facets: &[Facet], metric: &Metric) -> Self {
        let frame = Frame::new(facets, metric);
        let thickness = metric.thickness(frame.axes[2]);
        let margin = 0.2_f64 * thickness;
        let half_steps = metric.steps.map(|step| frame.local(step) * 0.5);

        // A weak pull towards the facets decides what the centres leave open.
        let pull = 0.01_f64;
        let mut through_facets = NormalEquations::<TERMS>::with_ridge(1e-7);
        let mut centres = Vec::with_capacity(2 * facets.len());
        for facet in facets {
            let middle = frame.local(facet.centre);
            through_facets.add(terms(middle), middle.0[2], pull);
            for side in [-1.0, 1.0] {
                centres.push((middle + half_steps[facet.axis] * (side * facet.outward), side));
            }
        }

        let mut weights = through_facets.solve();
        let mut misfit = 0.0;
        for round in 0..=ROUNDS {
            let (mut equations, mut wrong) = (through_facets, 0.0);
            for &(centre, side) in &centres {
                let clearance = side * height_above(&weights, centre);
                if clearance < margin {
                    equations.add(terms(centre), centre.0[2] - side * margin, 1.0);
                    wrong += clearance.min(0.0).powi(2);
                }
            }
            misfit = (wrong / facets.len() as f64).sqrt() / thickness;
            let next = equations.solve();
            if round == ROUNDS || next == weights {
                break;
            }
            weights = next;
        }
        Self { misfit, support: facets.len(), ..frame.at_origin(&weights) }
    }

    /// The plane of a facet on the image's frame, which is known exactly.
    pub(super) fn of_frame(facet: Facet, metric: &Metric) -> Self {
        let area = metric.facets[facet.axis];
        let normal = area * (facet.outward / area.length());
        Self { normal, support: 1 << 24, ..Self::default() }
    }

    /// The same surface, seen from its other region.
    pub(super) fn opposite(self) -> Self {
        Self { normal: -self.normal, offset: -self.offset, curvature: -self.curvature, ..self }
    }

    /// The normal at a point near the origin.
    pub(super) fn normal_at(&self, point: Vector) -> Vector {
        let turned = self.normal + point.across(self.normal) * self.curvature;
        turned.unit().unwrap_or(self.normal)
    }
}

/// The fourth term has the height in it, so that circles and spheres are met exactly.
#[inline]
fn terms<const TERMS: usize>(Vector([u, v, height]): Vector) -> [f64; TERMS] {
    let all = [1.0, u, v, u * u + v * v + height * height, u * u - v * v, u * v];
    std::array::from_fn(|k| all[k])
}

#[inline]
fn height_above<const TERMS: usize>(weights: &[f64; TERMS], point: Vector) -> f64 {
    point.0[2] - terms::<TERMS>(point).iter().zip(weights).map(|(a, b)| a * b).sum::<f64>()
}

/// Unit axes: towards the facets, across, and along their mean normal.
struct Frame {
    axes: [Vector; 3],
}

impl Frame {
    fn new(facets: &[Facet], metric: &Metric) -> Self {
        let area = |facet: &Facet| metric.facets[facet.axis] * facet.outward;
        let total: Vector = facets.iter().map(area).sum();
        let first = area(&facets[0]);
        let normal = (total + first * 1e-6).unit().unwrap_or(Vector::AXES[2]);
        let centres: Vector = facets.iter().map(|facet| facet.centre).sum();
        let along = |vector: Vector| {
            let flat = vector.across(normal);
            flat.unit().filter(|_| flat.length() > 1e-6 * vector.length())
        };
        let towards = std::iter::once(centres).chain(Vector::AXES).find_map(along);
        let towards = towards.unwrap_or(Vector::AXES[0]);
        Self { axes: [towards, normal.cross(towards), normal] }
    }

    #[inline]
    fn local(&self, vector: Vector) -> Vector {
        Vector(self.axes.map(|axis| axis.dot(vector)))
    }

    fn at_origin(&self, weights: &[f64]) -> Fit {
        let weight = |k: usize| weights.get(k).copied().unwrap_or(0.0);
        let gradient = Vector([-weight(1), -weight(2), 1.0]);
        let scale = gradient.length().recip();
        Fit {
            normal: (gradient * scale).in_basis(&self.axes),
            offset: weight(0) * scale,
            curvature: -2.0 * (weight(3) + weight(4)) * scale,
            ..Fit::default()
        }
    }
}
