//! Where the frontiers of a 2D or 3D map lie, in the form that `analysis` asks for.

use crate::analysis::FrontierFacets;
use crate::geometry::VolumeMap;
use crate::map2::PlaneMap;
use crate::regions::NoGeometry;
use crate::top_level::with_plane;
use crate::{AnyMap, Error, FrontierId};

struct Linels<'m, M>(&'m M);

struct Surfels<'m, M>(&'m M);

impl<M: PlaneMap> FrontierFacets for Linels<'_, M> {
    fn for_each_facet(
        &self,
        frontier: FrontierId,
        visit: &mut dyn FnMut(usize, &[usize]),
    ) -> Result<(), NoGeometry> {
        let curve = self.0.curve(frontier.sides()[0]);
        let mut from = curve.start();
        for direction in curve.steps() {
            let to = from.step(direction);
            let least = std::mem::replace(&mut from, to).min(to);
            visit(usize::from(!direction.is_horizontal()), &[least.y as usize, least.x as usize]);
        }
        Ok(())
    }
}

impl<M: VolumeMap> FrontierFacets for Surfels<'_, M> {
    fn for_each_facet(
        &self,
        frontier: FrontierId,
        visit: &mut dyn FnMut(usize, &[usize]),
    ) -> Result<(), NoGeometry> {
        self.0.surfels(frontier.sides()[0])?.for_each(|surfel| visit(surfel.axis, &surfel.pointel));
        Ok(())
    }
}

impl AnyMap {
    pub(super) fn with_facets<T>(
        &self,
        work: impl FnOnce(&dyn FrontierFacets) -> Result<T, Error>,
    ) -> Result<T, Error> {
        match self.shape().len() {
            2 => with_plane!(self.plane()?, map => work(&Linels(map))),
            _ => work(&Surfels(&*self.volume()?)),
        }
    }
}
