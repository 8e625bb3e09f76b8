//! The sizes of faces, and the sizes, boxes and centroids of regions, from the sums of the pieces.

use dartmap_regions::RegionId;
use dartmap_regions::model::Measures;

use super::faces::Faces;
use super::regions::Regions;
use crate::grid::AXES;
use crate::pieces::Moments;

#[inline(never)]
pub(super) fn sum(faces: &Faces, regions: &Regions) -> Measures {
    let mut measures = Measures::new(AXES.len(), regions.finite_count(), faces.len());
    let mut moments = vec![Moments::NONE; regions.finite_count() + 1];
    for (piece, even) in faces.pieces() {
        for axis in AXES {
            measures.add_facets(even.frontier(), axis, piece.surfels[axis]);
        }
        moments[regions.on(even).index()].add(&piece.moments, false);
        moments[regions.on(even.opposite()).index()].add(&piece.moments, true);
    }
    for (moments, region) in moments.iter().zip(0..).skip(1) {
        moments.give(RegionId::new(region), &mut measures);
    }
    measures
}
