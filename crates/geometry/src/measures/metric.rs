//! The shape of a pixel in space.

use dartmap_interpixel::Placement;

use super::vector::Vector;

/// A pixel's sides, turned and scaled so that one code serves every placement.
///
/// They are right-handed, x lies along the first axis and y in the plane of the first two, and
/// they span a volume of 1. A flat pixel has a unit step along z, which makes a linel a surfel.
#[derive(Clone, Debug)]
pub(super) struct Metric {
    /// The step along x, y and z.
    pub(super) steps: [Vector; 3],
    /// The surfel across each axis, as its normal times its area.
    pub(super) facets: [Vector; 3],
    /// The physical length of the unit of `steps`.
    pub(super) unit: f64,
}

impl Metric {
    pub(super) fn new(placement: &Placement, dimension: usize) -> Self {
        let (affine, spacing) = (placement.affine(), placement.spacing(3));
        let lengths = [spacing[2], spacing[1], spacing[0]];
        let [x, y, z] = [0, 1, 2].map(|k| Vector(affine.map(|row| row[k] / lengths[k])));
        let normal = x.cross(y).unit().unwrap_or(Vector::AXES[2]);
        let directions = [
            Vector::AXES[0],
            Vector([y.dot(x), x.cross(y).length(), 0.0]),
            Vector([z.dot(x), z.dot(normal.cross(x)), z.dot(normal).abs()]),
        ];
        let root = |k: usize| (lengths[k] * directions[k].0[k]).powf(1.0 / dimension as f64);
        let unit: f64 = (0..dimension).map(root).product();
        let steps = [0, 1, 2].map(|k| match k < dimension {
            true => directions[k] * (lengths[k] / unit),
            false => Vector::AXES[k],
        });
        let facets = [0, 1, 2].map(|k| steps[(k + 1) % 3].cross(steps[(k + 2) % 3]));
        Self { steps, facets, unit }
    }

    /// The vector that spans this many pixels along each axis.
    #[inline]
    pub(super) fn place(&self, pixels: Vector) -> Vector {
        pixels.in_basis(&self.steps)
    }

    /// The pixels that a vector spans along each axis.
    #[inline]
    pub(super) fn in_pixels(&self, vector: Vector) -> Vector {
        Vector(self.facets.map(|facet| facet.dot(vector)))
    }

    /// The most that one step advances along a unit normal: the thickness of a digital plane.
    #[inline]
    pub(super) fn thickness(&self, normal: Vector) -> f64 {
        self.steps.iter().map(|step| step.dot(normal).abs()).fold(0.0, f64::max)
    }
}
