use dartmap_map3::Surfel;
use dartmap_regions::{EdgeId, Frontier, FrontierId, RegionId, Side, watch};
use rayon::prelude::*;

use super::grid::{Pointels, Space, checked_size};
use crate::{GeometryError, VolumeMap, kept};

/// The frontiers of a volume as one mesh in world coordinates, with its junction curves.
///
/// Each surfel and each pointel is there once, so neighbours fit exactly, and the mesh is not
/// manifold along the curves.
#[derive(Clone, Debug)]
pub struct ConformingMesh {
    vertices: Vec<[f64; 3]>,
    quads: Vec<[u32; 4]>,
    frontiers: Vec<FrontierId>,
    curves: Vec<(EdgeId, Vec<u32>)>,
}

impl ConformingMesh {
    /// The mesh of the frontiers and curves that touch one of these finite regions.
    pub fn of(map: &impl VolumeMap, regions: &[RegionId]) -> Result<Self, GeometryError> {
        let partition = map.partition();
        let is_kept = kept::mask(partition, regions)?;
        let counts = |side: Side| is_kept[partition.region_on(side).index()];
        let faces: Vec<_> =
            Frontier::all(map).filter(|face| face.id().sides().into_iter().any(counts)).collect();
        let size = checked_size(faces.iter().map(|face| face.size()).sum())?;

        let pointels = Pointels::of(partition);
        let corners_of = |surfel: Surfel| surfel.corners().map(|corner| pointels.number(corner));
        let mut used = Vec::new();
        for face in &faces {
            watch::checkpoint();
            let mut own: Vec<u64> = map.surfels(face.side())?.flat_map(corners_of).collect();
            own.sort();
            own.dedup();
            used.extend(own);
        }
        used.par_sort_unstable();
        used.dedup();
        let vertex_at = |pointel: u64| used.partition_point(|&earlier| earlier < pointel) as u32;

        let (mut quads, mut frontiers) = (Vec::with_capacity(size), Vec::with_capacity(size));
        for face in &faces {
            watch::checkpoint();
            let surfels: Vec<Surfel> = map.surfels(face.side())?.collect();
            let surfels = surfels.into_par_iter().with_min_len(256);
            quads.par_extend(surfels.map(|surfel| corners_of(surfel).map(vertex_at)));
            frontiers.resize(quads.len(), face.id());
        }
        let edges = map.edge_ids().filter(|&edge| map.sides_around(edge).any(counts));
        let curves = edges
            .map(|edge| (edge, map.curve(edge).map(|at| vertex_at(pointels.number(at))).collect()))
            .collect();
        let mut vertices: Vec<_> =
            used.into_iter().map(|pointel| pointels.position(pointel)).collect();
        Space::of(partition)?.place_all(&mut vertices, &mut quads);
        Ok(Self { vertices, quads, frontiers, curves })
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
