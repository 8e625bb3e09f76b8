use dartmap_map3::Map3;
use dartmap_regions::{EdgeId, FrontierId, Region, RegionMap};
use rayon::prelude::*;

use super::{Pointels, checked_size, place};
use crate::{ExportError, Selection};

/// The frontiers of a volume as one mesh in world coordinates, with its junction curves.
///
/// Each surfel and each pointel is there once, so neighbours fit exactly, and the mesh is not
/// manifold along the curves.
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
    pub(super) map: &'m Map3,
    vertices: Vec<[f64; 3]>,
    quads: Vec<[u32; 4]>,
    frontiers: Vec<FrontierId>,
    curves: Vec<(EdgeId, Vec<u32>)>,
}

impl<'m> ConformingMesh<'m> {
    /// The mesh of the frontiers and curves that touch a selected region. The default selection
    /// gives the whole volume.
    pub fn of(map: &'m Map3, selection: &Selection) -> Result<Self, ExportError> {
        let kept = selection.mask(map.partition())?;
        let counts = |region: Region<'_, Map3>| kept[region.id().index()];
        let faces: Vec<_> =
            map.frontiers().filter(|face| counts(face.region()) || counts(face.across())).collect();
        let size = checked_size(faces.iter().map(|face| face.size()).sum())?;

        let pointels = Pointels::of(map);
        let (mut corners, mut frontiers) = (Vec::with_capacity(4 * size), Vec::with_capacity(size));
        for face in faces {
            for surfel in map.surfels(face.side())? {
                corners.extend(surfel.corners().map(|corner| pointels.number(corner)));
                frontiers.push(face.id());
            }
        }
        let mut used = corners.clone();
        used.par_sort_unstable();
        used.dedup();
        let vertex_at = |pointel: u64| used.partition_point(|&earlier| earlier < pointel) as u32;

        let mut quads: Vec<_> =
            corners.as_chunks().0.par_iter().map(|quad| quad.map(vertex_at)).collect();
        let edges = map.edges().filter(|edge| edge.regions().any(counts));
        let curves = edges
            .map(|edge| {
                (edge.id(), edge.curve().map(|at| vertex_at(pointels.number(at))).collect())
            })
            .collect();
        let mut vertices: Vec<_> = used.iter().map(|&pointel| pointels.position(pointel)).collect();
        place(map, &mut vertices, &mut quads)?;
        Ok(Self { map, vertices, quads, frontiers, curves })
    }

    /// The world's `[X, Y, Z]` of each vertex, in scan order.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// The vertices of each surfel, frontier by frontier. Its normal points from the lower of
    /// its two regions into the higher.
    pub fn quads(&self) -> &[[u32; 4]] {
        &self.quads
    }

    /// The frontier of each quad.
    pub fn frontiers(&self) -> &[FrontierId] {
        &self.frontiers
    }

    /// Each edge with its vertices from end to end. A closed one ends with its first again.
    pub fn curves(&self) -> impl ExactSizeIterator<Item = (EdgeId, &[u32])> + Clone {
        self.curves.iter().map(|(edge, vertices)| (*edge, &vertices[..]))
    }
}
