//! The area that the staircase moves from one face to another along an edge.
//!
//! A step between two voxels' centres can jump over the tip of a wedge. It then makes a surfel of
//! the face opposite, where it crossed the two faces of the wedge. How often that happens follows
//! from the faces' normals, so it is undone for a few linels at a time.

use dartmap_regions::EdgeId;

use super::sheet::Sheet;
use super::wings::Wing;
use crate::VolumeMap;
use crate::measures::metric::Metric;
use crate::measures::vector::Vector;

/// The linels of a stretch, but for the last of an edge.
const STRETCH: usize = 8;

/// The sine of the sharpest wedge that normals from a staircase can be trusted to show.
const SHARPEST: f64 = 0.3;

/// Adds a wing's normal along each stretch of its edge, given those of the sheet's surfels.
pub(super) fn push_normals(
    map: &impl VolumeMap,
    wing: Wing,
    sheet: &Sheet,
    normals: &[Vector],
    metric: &Metric,
    rim: &mut Vec<Vector>,
) {
    let curve = map.curve(wing.edge);
    for (place, (from, to)) in curve.clone().zip(curve.skip(1)).enumerate() {
        if place % STRETCH == 0 {
            rim.push(Vector::ZERO);
        }
        if place % 2.0_f64 as usize == 0
            && let Some((square, is_same_side)) =
                sheet.square_of(wing, sheet.lattice.linel(from, to))
            && let Some(sum) = rim.last_mut()
        {
            // A surfel that its face only grazes says little of the normal.
            let weight = normals[square].dot(metric.facets[sheet.squares[square].axis()]).abs();
            *sum += normals[square] * if is_same_side { weight } else { -weight };
        }
    }
}

/// The number of stretches of an edge.
pub(super) fn stretch_count(map: &impl VolumeMap, edge: EdgeId) -> usize {
    (map.curve(edge).count() - 1).div_ceil(STRETCH)
}

/// The area that each of three wings is owed, given their normals along each stretch.
pub(super) fn owed_areas(
    map: &impl VolumeMap,
    edge: EdgeId,
    rims: [&[Vector]; 3],
    metric: &Metric,
) -> [f64; 3] {
    let mut curve = map.curve(edge).map(|[z, y, x]| Vector([x, y, z].map(|at| at as f64)));
    let mut from = curve.next().unwrap_or_default();
    let mut owed = [0.0; 3];
    for stretch in 0..rims[0].len() {
        let to = curve.by_ref().take(STRETCH).last().unwrap_or(from);
        let length = metric.place(to - from).length();
        let normals = rims.map(|rim| rim[stretch].unit().unwrap_or_default());
        let missed = missed_surfels(normals, metric).in_basis(&metric.facets) * length;
        owed = [0, 1, 2].map(|wing| owed[wing] + normals[wing].dot(missed));
        from = to;
    }
    owed
}

/// The surfels across each axis that each of three faces lacks on a unit of their edge, signed as
/// their normals are.
///
/// Steps along an axis cut through the wedge whose faces they cross in the same sense. They miss
/// it half of the time in the triangle where it is narrower than a step.
fn missed_surfels(normals: [Vector; 3], metric: &Metric) -> Vector {
    let wedge =
        |first: usize| {
            let [a, b] = [normals[first], normals[(first + 1) % 3]];
            let sine = a.cross(b).length().max(SHARPEST);
            Vector(metric.steps.map(|step| {
                (a.dot(step) * b.dot(step)).max(0.0).copysign(a.dot(step)) / (2.0 * sine)
            }))
        };
    (0..3).map(wedge).sum()
}
