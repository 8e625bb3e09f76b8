//! The vertices and edges of a 2D or 3D map, with the regions around them.

use dartmap_darts::{Dart, GMap};
use dartmap_regions::building::{edge_junction, vertex_junction};
use dartmap_regions::{Junction, RegionId};

use super::MapN;

impl MapN {
    /// The vertices and then, in 3D, the edges. The map must have two or three axes.
    pub(super) fn list_junctions(&self) -> impl Iterator<Item = Junction> {
        let n = self.dimension();
        let vertices = (0..).zip(self.borders(0)).zip(self.places.vertices.chunks_exact(n));
        let vertices = vertices.map(move |((id, dart), index)| {
            let regions = if n == 2 { self.clockwise(id, dart) } else { self.ascending(dart) };
            vertex_junction(id, index.to_vec(), regions)
        });

        let mut edge_darts = vec![Dart::new(0); self.places.edge_sizes.len()];
        for dart in self.borders(1).take(edge_darts.len()) {
            self.cell_number(1, dart).into_iter().for_each(|id| edge_darts[id as usize] = dart);
        }
        let places = self.places.edges.chunks_exact(3).zip(&self.places.edge_sizes);
        let edges = (0..).zip(edge_darts).zip(places).map(|((id, dart), (index, &size))| {
            edge_junction(id, index.to_vec(), size, self.round_the_ridge(dart))
        });
        vertices.chain(edges)
    }

    /// The regions at a 2D vertex, from that of the pixel after it on both axes.
    fn clockwise(&self, vertex: u32, first: Dart) -> Vec<RegionId> {
        // A vertex's first dart lies below its east edge, or if it has none, below its west edge.
        let mut regions = self.round_the_ridge(first);
        if !self.places.has_east_edge[vertex as usize] {
            regions.swap(0, 1);
        }
        regions
    }

    /// The regions at a vertex, whose darts have consecutive numbers.
    fn ascending(&self, first: Dart) -> Vec<RegionId> {
        let darts = (first.number()..).map(Dart::new);
        let darts =
            darts.take_while(|&dart| self.cell_number(0, dart) == self.cell_number(0, first));
        let mut regions: Vec<_> = darts.filter_map(|dart| self.region_of(dart)).collect();
        regions.sort_unstable();
        regions.dedup();
        regions
    }

    /// The regions around a dart's (n − 2)-cell, in cyclic order.
    fn round_the_ridge(&self, first: Dart) -> Vec<RegionId> {
        let n = self.dimension();
        let next =
            |&dart: &Dart| Some(self.alpha(n, self.alpha(n - 1, dart))).filter(|&at| at != first);
        std::iter::successors(Some(first), next).filter_map(|dart| self.region_of(dart)).collect()
    }
}
