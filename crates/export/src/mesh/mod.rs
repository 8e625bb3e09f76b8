//! Surfaces of a volume: a closed one for each region, or one conforming mesh for all.

mod conforming;
mod files;
mod sheets;
mod vtp;

use dartmap_interpixel::Label;
use dartmap_map3::Map3;
use dartmap_regions::RegionId;
use rayon::prelude::*;

use crate::error::check_coordinates;
use crate::{ExportError, Selection};
pub use conforming::ConformingMesh;
pub use files::{write_obj, write_ply, write_stl};

/// The surface of one region, as triangles in world coordinates.
///
/// It is closed, manifold and faces outwards, also under an affine that mirrors. It follows the
/// voxels exactly, so it has the region's volume and area. Where the region touches itself, each
/// sheet has vertices of its own, so two vertices can lie at one position.
///
/// ```
/// use dartmap_export::Mesh;
/// use dartmap_map3::Map3;
/// use dartmap_regions::RegionId;
///
/// let map = Map3::extract(ndarray::array![[[7_u8, 9]]].view())?;
/// let cube = Mesh::of_region(&map, RegionId::new(2))?;
/// assert_eq!((cube.vertices().len(), cube.triangles().len()), (8, 12));
/// assert_eq!(cube.vertices()[0], [1.0, 0.0, 0.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    region: RegionId,
    label: Label,
    vertices: Vec<[f64; 3]>,
    triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// The surface of a finite region, those of its cavities included.
    pub fn of_region(map: &Map3, id: RegionId) -> Result<Self, ExportError> {
        let found = map.region(id).and_then(|region| Some((region, region.label()?)));
        let (region, label) =
            found.ok_or(ExportError::NoSuchRegion { region: id, count: map.regions().len() })?;
        let mut surfels = Vec::with_capacity(checked_size(region.boundary_size())?);
        for face in region.frontiers() {
            surfels.extend(map.surfels(face.side())?);
        }
        let (mut vertices, mut triangles) = sheets::triangulate(&surfels, Pointels::of(map));
        place(map, &mut vertices, &mut triangles)?;
        Ok(Self { region: id, label, vertices, triangles })
    }

    /// The surface of each selected region in order, built on the current rayon pool.
    pub fn of_each(map: &Map3, selection: &Selection) -> Result<Vec<Self>, ExportError> {
        let regions = selection.regions(map)?;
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

/// A surfel has four corners and at most four midpoints, and a file may number them with a sign.
fn checked_size(surfels: u64) -> Result<usize, ExportError> {
    if surfels < 1 << 28 {
        Ok(surfels as usize)
    } else {
        Err(ExportError::TooManySurfels { surfels })
    }
}

/// Takes vertices from the grid to the world, and keeps each face looking the way it did.
fn place<const N: usize>(
    map: &Map3,
    vertices: &mut [[f64; 3]],
    faces: &mut [[u32; N]],
) -> Result<(), ExportError> {
    let placement = map.placement();
    check_coordinates(&placement.affine(), map.shape())?;
    vertices.iter_mut().for_each(|vertex| *vertex = placement.to_world(vertex));
    if placement.is_mirrored() {
        faces.iter_mut().for_each(|face| face[1..].reverse());
    }
    Ok(())
}

/// Numbers the pointels of a volume in scan order.
#[derive(Clone, Copy)]
struct Pointels {
    per_row: u64,
    rows_per_slice: u64,
}

impl Pointels {
    fn of(map: &Map3) -> Self {
        let [rows_per_slice, per_row] = [1, 2].map(|axis| map.shape()[axis] as u64 + 1);
        Self { per_row, rows_per_slice }
    }

    fn number(self, [z, y, x]: [usize; 3]) -> u64 {
        (z as u64 * self.rows_per_slice + y as u64) * self.per_row + x as u64
    }

    fn position(self, number: u64) -> [f64; 3] {
        let row = number / self.per_row;
        [row / self.rows_per_slice, row % self.rows_per_slice, number % self.per_row]
            .map(|coordinate| coordinate as f64)
    }
}
