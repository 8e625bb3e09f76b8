use dartmap_interpixel::Label;
use dartmap_regions::{Frontier, Region, RegionId, watch};
use rayon::prelude::*;

use super::grid::{Pointels, Space, checked_size};
use super::sheets;
use crate::{GeometryError, VolumeMap, kept};

/// The surface of one region, as triangles in world coordinates.
///
/// It is closed, manifold and faces outwards, also under an affine that mirrors. Where the region touches itself, each
/// sheet has vertices of its own, so two vertices can lie at one position.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub(super) region: RegionId,
    pub(super) label: Label,
    pub(super) vertices: Vec<[f64; 3]>,
    pub(super) triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// The surface of a finite region, those of its cavities included. It follows the voxels
    /// exactly, so it has the region's volume and area. [`Surfaces`](crate::Surfaces) gives smooth
    /// and simplified ones.
    pub fn of_region(map: &impl VolumeMap, id: RegionId) -> Result<Self, GeometryError> {
        let partition = map.partition();
        let label = kept::label_of(partition, id)?;
        let size = Region::new(map, id).map_or(0, Region::boundary_size);
        let mut surfels = Vec::with_capacity(checked_size(size)?);
        for &side in partition.sides_of(id) {
            watch::checkpoint();
            surfels.extend(map.surfels(side)?);
        }
        let (mut vertices, mut triangles) = sheets::triangulate(&surfels, Pointels::of(partition));
        Space::of(partition)?.place_all(&mut vertices, &mut triangles);
        Ok(Self { region: id, label, vertices, triangles })
    }

    /// Refuses a map that no region's surface can be made of: one without surfels, or one whose
    /// placement runs its coordinates together.
    pub fn check(map: &impl VolumeMap) -> Result<(), GeometryError> {
        // The map lists its surfels on first use, which one thread should do before all ask.
        Frontier::all(map).next().map(|face| map.surfels(face.side())).transpose()?;
        Space::of(map.partition()).map(drop)
    }

    /// The surface of each of these regions in order, built on the current rayon pool.
    pub fn of_each(map: &impl VolumeMap, regions: &[RegionId]) -> Result<Vec<Self>, GeometryError> {
        let meshes: Vec<_> = regions.par_iter().map(|&id| Self::of_region(map, id)).collect();
        meshes.into_iter().collect()
    }

    /// The region that it goes around.
    pub fn region(&self) -> RegionId {
        self.region
    }

    /// The label of that region.
    pub fn label(&self) -> Label {
        self.label
    }

    /// The world's `[X, Y, Z]` of each vertex.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// The vertices of each triangle, anticlockwise when seen from outside the region.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The vertices and the triangles, without a copy.
    pub fn into_arrays(self) -> (Vec<[f64; 3]>, Vec<[u32; 3]>) {
        (self.vertices, self.triangles)
    }
}
