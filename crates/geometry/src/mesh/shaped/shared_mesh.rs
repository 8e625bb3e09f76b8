use dartmap_regions::{EdgeId, FrontierId, RegionId};

use super::patch::Patch;
use super::skeleton::Curve;
use super::surfaces::Surfaces;
use crate::GeometryError;

/// Some of the frontiers of [`Surfaces`] as one conforming mesh of triangles, with their junction
/// curves. Each vertex is there once, so the mesh is not manifold along the curves.
///
/// It is a view: its arrays are made as they are read.
#[derive(Clone, Debug)]
pub struct SharedMesh<'s> {
    surfaces: &'s Surfaces,
    frontiers: Vec<FrontierId>,
    curves: Vec<&'s Curve>,
    /// The vertices of the skeleton that it uses, which come first.
    shared: Vec<u32>,
    /// For each vertex of the skeleton, its number here if it is used.
    numbers: Vec<u32>,
}

impl Surfaces {
    /// The mesh of the frontiers and curves that touch one of these regions.
    pub fn shared_mesh(&self, regions: &[RegionId]) -> Result<SharedMesh<'_>, GeometryError> {
        regions.iter().try_for_each(|&region| self.check(region))?;
        let sides = regions.iter().flat_map(|&region| self.partition.sides_of(region));
        let frontiers = each_once(sides.map(|side| side.frontier()));
        let curves =
            each_once(regions.iter().flat_map(|region| self.curves_of.get(region.index())));
        let curves: Vec<_> =
            curves.into_iter().map(|&k| &self.skeleton.curves[k as usize]).collect();
        let shared = each_once(curves.iter().flat_map(|curve| &curve.vertices).copied());
        let mut numbers = vec![0; self.skeleton.points.len()];
        (0..).zip(&shared).for_each(|(number, &vertex)| numbers[vertex as usize] = number);
        Ok(SharedMesh { surfaces: self, frontiers, curves, shared, numbers })
    }
}

impl SharedMesh<'_> {
    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.shared.len() + self.patches().map(|patch| patch.points.len()).sum::<usize>()
    }

    /// The world's `[X, Y, Z]` of each vertex: those on the curves, and then frontier by frontier.
    pub fn vertices(&self) -> impl Iterator<Item = [f64; 3]> + Clone {
        let Surfaces { skeleton, space, .. } = self.surfaces;
        let shared = self.shared.iter().map(|&vertex| &skeleton.points[vertex as usize]);
        shared
            .chain(self.patches().flat_map(|patch| &patch.points))
            .map(|&at| space.place_steps(at))
    }

    /// The frontiers, ascending, each with the number of its triangles.
    pub fn frontiers(&self) -> impl ExactSizeIterator<Item = (FrontierId, usize)> + Clone {
        self.frontiers.iter().copied().zip(self.patches().map(Patch::triangle_count))
    }

    /// The vertices of each triangle, frontier by frontier. Its normal points from the lower of its
    /// two regions into the higher.
    pub fn triangles(&self) -> impl Iterator<Item = [u32; 3]> + Clone {
        let (skeleton, is_mirrored) =
            (self.surfaces.skeleton.len(), self.surfaces.space.is_mirrored);
        let mut next = self.shared.len() as u32;
        self.patches().flat_map(move |patch| {
            let first = next;
            next += patch.points.len() as u32;
            let number = move |vertex: u32| match vertex.checked_sub(skeleton) {
                Some(own) => first + own,
                None => self.numbers[vertex as usize],
            };
            let turned = move |[a, b, c]: [u32; 3]| if is_mirrored { [a, c, b] } else { [a, b, c] };
            patch.triangles().map(turned).map(move |[a, b, c]| [number(a), number(b), number(c)])
        })
    }

    /// Each edge with its vertices from end to end. A closed one ends with its first again.
    pub fn curves(
        &self,
    ) -> impl ExactSizeIterator<Item = (EdgeId, impl ExactSizeIterator<Item = u32> + Clone)> + Clone
    {
        let number = |&vertex: &u32| self.numbers[vertex as usize];
        self.curves.iter().map(move |curve| (curve.edge, curve.vertices.iter().map(number)))
    }

    fn patches(&self) -> impl ExactSizeIterator<Item = &Patch> + Clone {
        self.frontiers.iter().map(|face| &self.surfaces.patches[face.index()])
    }
}

fn each_once<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}
