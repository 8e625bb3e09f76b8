//! The area that the staircase moves from one face to another along an edge.
//!
//! A step between two voxels' centres can jump over the tip of a wedge. It then makes a surfel of
//! the face opposite, where it crossed the two faces of the wedge. How often that happens follows
//! from the faces' normals, so it is undone for a few linels at a time.

use dartmap_regions::{EdgeId, RegionId};
use glam::{DVec3, Vec3, Vec3A};

use super::lattice::position_of;
use super::sheet::Sheet;
use super::wings::Wing;
use crate::VolumeMap;
use crate::measures::metric::Metric;

/// The linels of a stretch, but for the last of an edge.
const STRETCH: usize = 8;

/// The sine of the sharpest wedge that normals from a staircase can be trusted to show.
const SHARPEST: f64 = 0.3;

/// A face's normal along each stretch of its edges, wing after wing, at any length. Each points
/// out of its wing's region.
#[derive(Default)]
pub(super) struct Rim(pub(super) Vec<Vec3>);

impl Rim {
    /// The rim of a sheet whose surfels have these normals.
    pub(super) fn of_sheet(
        map: &impl VolumeMap,
        wings: &[Wing],
        sheet: &Sheet,
        normals: &[Vec3A],
        metric: &Metric,
    ) -> Self {
        Self::from_linels(map, wings, |wing, from, to| {
            let (square, is_same_side) = sheet.square_of(wing, sheet.lattice.linel(from, to))?;
            let normal = normals[square].as_dvec3();
            // A surfel that its face only grazes says little of the normal.
            let weight = normal.dot(metric.facets[sheet.squares[square].axis()]).abs();
            Some(normal * if is_same_side { weight } else { -weight })
        })
    }

    /// The rim of a face that lies on the frame.
    pub(super) fn of_frame(map: &impl VolumeMap, wings: &[Wing], metric: &Metric) -> Self {
        let shape = map.partition().shape();
        Self::from_linels(map, wings, |wing, from, to| {
            let is_across =
                |&axis: &usize| from[axis] == to[axis] && [0, shape[axis]].contains(&to[axis]);
            let axis = (0..3).find(is_across)?;
            let is_from_outside = map.partition().region_on(wing.side) == RegionId::INFINITE;
            Some(
                metric.facets[2 - axis]
                    * if is_from_outside == (to[axis] == 0) { 1.0 } else { -1.0 },
            )
        })
    }

    fn from_linels(
        map: &impl VolumeMap,
        wings: &[Wing],
        normal_at: impl Fn(Wing, [usize; 3], [usize; 3]) -> Option<DVec3>,
    ) -> Self {
        let mut normals = Vec::new();
        for &wing in wings {
            let mut curve = map.curve(wing.edge).enumerate();
            // Every second linel is enough.
            while let (Some((place, from)), Some((_, to))) = (curve.next(), curve.next()) {
                let normal = normal_at(wing, from, to).unwrap_or_default().as_vec3();
                match normals.last_mut().filter(|_| !place.is_multiple_of(STRETCH)) {
                    Some(sum) => *sum += normal,
                    None => normals.push(normal),
                }
            }
        }
        Self(normals)
    }
}

/// The number of stretches of an edge.
pub(super) fn stretch_count(map: &impl VolumeMap, edge: EdgeId) -> usize {
    (map.curve(edge).count() - 1).div_ceil(STRETCH)
}

/// The area that each of three wings lacks, given their normals along each stretch.
pub(super) fn missing_areas(
    map: &impl VolumeMap,
    edge: EdgeId,
    rims: [&[Vec3]; 3],
    metric: &Metric,
) -> [f64; 3] {
    let mut curve = map.curve(edge).map(position_of);
    let mut from = curve.next().unwrap_or_default();
    let mut areas = [0.0; 3];
    for stretch in 0..rims[0].len() {
        let to = curve.by_ref().take(STRETCH).last().unwrap_or(from);
        let normals = rims.map(|rim| rim[stretch].as_dvec3().normalize_or_zero());
        let surfels = missing_surfels(normals, metric) * metric.place(to - from).length();
        areas = [0, 1, 2].map(|wing| areas[wing] + surfels.dot(metric.in_pixels(normals[wing])));
        from = to;
    }
    areas
}

/// The surfels across each axis that each of three faces lacks on a unit of their edge, signed as
/// their normals are.
///
/// Steps along an axis cut through the wedge whose faces they cross in the same sense. They miss
/// it half of the time in the triangle where it is narrower than a step.
fn missing_surfels(normals: [DVec3; 3], metric: &Metric) -> DVec3 {
    let wedge = |first: usize| {
        let [a, b] = [normals[first], normals[(first + 1) % 3]];
        let sine = a.cross(b).length().max(SHARPEST);
        let [a, b] = [a, b].map(|normal| metric.advances(normal));
        (a * b).max(DVec3::ZERO).copysign(a) / (2.0 * sine)
    };
    (0..3).map(wedge).sum()
}
