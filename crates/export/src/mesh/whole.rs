//! Meshes that are held whole.

use std::io::{self, Write};

use dartmap_geometry as geometry;
use dartmap_interpixel::Label;
use dartmap_map3::Map3;
use dartmap_regions::{EdgeId, FrontierId, RegionId};

use super::vtp;
use crate::{ExportError, Selection};

/// The surface of one region, as triangles in world coordinates, ready to be written.
/// It keeps the promises of a [`geometry::Mesh`].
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
pub struct Mesh(pub(super) geometry::Mesh);

impl Mesh {
    /// The surface of a finite region, those of its cavities included.
    pub fn of_region(map: &Map3, id: RegionId) -> Result<Self, ExportError> {
        Ok(Self(geometry::Mesh::of_region(map, id)?))
    }

    /// The surface of each selected region in order, built on the current rayon pool.
    pub fn of_each(map: &Map3, selection: &Selection) -> Result<Vec<Self>, ExportError> {
        Ok(geometry::Mesh::of_each(map, &selection.regions(map)?)?.into_iter().map(Self).collect())
    }

    /// The region that it goes around.
    pub fn region(&self) -> RegionId {
        self.0.region()
    }

    /// The label of that region.
    pub fn label(&self) -> Label {
        self.0.label()
    }

    /// The world's `[X, Y, Z]` of each vertex.
    pub fn vertices(&self) -> &[[f64; 3]] {
        self.0.vertices()
    }

    /// The vertices of each triangle, anticlockwise when seen from outside the region.
    pub fn triangles(&self) -> &[[u32; 3]] {
        self.0.triangles()
    }

    /// The vertices and the triangles, without a copy.
    pub fn into_arrays(self) -> (Vec<[f64; 3]>, Vec<[u32; 3]>) {
        self.0.into_arrays()
    }

    /// What a file calls it.
    pub(super) fn name(&self) -> String {
        format!("region_{}_label_{}", self.region(), self.label())
    }
}

/// A [`geometry::ConformingMesh`] with its map, ready to be written.
///
/// ```
/// use dartmap_export::{ConformingMesh, Selection};
/// use dartmap_map3::Map3;
///
/// let map = Map3::extract(ndarray::array![[[7_u8, 9]]].view())?;
/// let mesh = ConformingMesh::of(&map, &Selection::default())?;
/// assert_eq!((mesh.vertices().len(), mesh.quads().len(), mesh.curves().len()), (12, 11, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ConformingMesh<'m> {
    map: &'m Map3,
    mesh: geometry::ConformingMesh,
}

impl<'m> ConformingMesh<'m> {
    /// The mesh of the frontiers and curves that touch a selected region. The default selection
    /// gives the whole volume.
    pub fn of(map: &'m Map3, selection: &Selection) -> Result<Self, ExportError> {
        Ok(Self { map, mesh: geometry::ConformingMesh::of(map, &selection.regions(map)?)? })
    }

    /// The world's `[X, Y, Z]` of each vertex, in scan order.
    pub fn vertices(&self) -> &[[f64; 3]] {
        self.mesh.vertices()
    }

    /// The vertices of each surfel, frontier by frontier. Its normal points from the lower of
    /// its two regions into the higher.
    pub fn quads(&self) -> &[[u32; 4]] {
        self.mesh.quads()
    }

    /// The frontier of each quad.
    pub fn frontiers(&self) -> &[FrontierId] {
        self.mesh.frontiers()
    }

    /// Each edge with its vertices from end to end. A closed one ends with its first again.
    pub fn curves(&self) -> impl ExactSizeIterator<Item = (EdgeId, &[u32])> + Clone {
        self.mesh.curves()
    }

    /// Writes a `.vtp` file for ParaView.
    ///
    /// Quads have the cell data `frontier`, `region_a` and `region_b` (the lower first), `label_a`
    /// and `label_b`. Lines have `edge`, and `degree`, the number of faces around it. An id that a
    /// cell does not have is −1, and a label or degree 0. Region 0 has the outside label, or 0.
    pub fn write_vtp(&self, mut out: impl Write) -> io::Result<()> {
        vtp::write_staircase(self.map, &self.mesh, &mut out)
    }
}
