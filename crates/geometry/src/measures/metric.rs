//! The shape of a pixel in space.

use dartmap_interpixel::Placement;
use glam::{DMat3, DVec3};

/// A pixel's sides, turned and scaled so that one code serves every placement.
///
/// They are right-handed, x lies along the first axis and y in the plane of the first two, and
/// they span a volume of 1. A flat pixel has a unit step along z, which makes a linel a surfel.
#[derive(Clone, Debug)]
pub(super) struct Metric {
    /// The step along x, y and z.
    pub(super) steps: [DVec3; 3],
    /// The surfel across each axis, as its normal times its area.
    pub(super) facets: [DVec3; 3],
    /// The physical length of the unit of `steps`.
    pub(super) unit: f64,
}

impl Metric {
    pub(super) fn new(placement: &Placement, dimension: usize) -> Self {
        let (affine, spacing) = (placement.affine(), placement.spacing(3));
        let lengths = [spacing[2], spacing[1], spacing[0]];
        let [x, y, z] = [0, 1, 2].map(|k| DVec3::from(affine.map(|row| row[k] / lengths[k])));
        let normal = x.cross(y).normalize_or(DVec3::Z);
        let directions = [
            DVec3::X,
            DVec3::new(y.dot(x), x.cross(y).length(), 0.0),
            DVec3::new(z.dot(x), z.dot(normal.cross(x)), z.dot(normal).abs()),
        ];
        let root = |k: usize| (lengths[k] * directions[k][k]).powf(1.0 / dimension as f64);
        let unit: f64 = (0..dimension).map(root).product();
        let steps = [0, 1, 2].map(|k| match k < dimension {
            true => directions[k] * (lengths[k] / unit),
            false => DVec3::Z,
        });
        let facets = [0, 1, 2].map(|k| steps[(k + 1) % 3].cross(steps[(k + 2) % 3]));
        Self { steps, facets, unit }
    }

    /// The vector that spans this many pixels along each axis.
    #[inline]
    pub(super) fn place(&self, pixels: DVec3) -> DVec3 {
        let [x, y, z] = self.steps;
        DMat3::from_cols(x, y, z) * pixels
    }

    /// The pixels that a vector spans along each axis.
    #[inline]
    pub(super) fn in_pixels(&self, vector: DVec3) -> DVec3 {
        self.facets.map(|facet| facet.dot(vector)).into()
    }

    /// How far a step along each axis advances along a unit normal.
    #[inline]
    pub(super) fn advances(&self, normal: DVec3) -> DVec3 {
        self.steps.map(|step| step.dot(normal)).into()
    }

    /// The thickness of a digital plane with this unit normal: a pixel, as that plane sees it.
    #[inline]
    pub(super) fn thickness(&self, normal: DVec3) -> f64 {
        self.advances(normal).abs().max_element()
    }
}

/// The angle from one vector to another about a unit axis, by the right hand, from −π to π.
pub(super) fn angle_about(axis: DVec3, from: DVec3, to: DVec3) -> f64 {
    from.cross(to).dot(axis).atan2(from.reject_from_normalized(axis).dot(to))
}
