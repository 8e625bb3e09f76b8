use dartmap_map3::{Edge, Map3, Surfel};
use dartmap_regions::{EdgeId, NoGeometry, RegionMap, Side};

/// The topological map of a volume, in any encoding, as meshes and smooth measures read it.
///
/// Methods panic on a side or an edge that is not of this map.
pub trait VolumeMap: RegionMap + Sync {
    /// The surfels of a face in scan order, seen from the region on one side of it.
    fn surfels(&self, side: Side) -> Result<impl Iterator<Item = Surfel> + Clone, NoGeometry>;

    /// The edges in order, without the fictive ones.
    fn edge_ids(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone;

    /// An edge's pointels from end to end, as `[z, y, x]`. A closed one ends with its first again.
    fn curve(&self, edge: EdgeId) -> impl Iterator<Item = [usize; 3]> + Clone;

    /// The faces in order about an edge's curve, by the right hand in the space of x, y and z.
    /// Each is given as its side towards the next.
    fn sides_around(&self, edge: EdgeId) -> impl ExactSizeIterator<Item = Side> + Clone;
}

impl VolumeMap for Map3 {
    fn surfels(&self, side: Side) -> Result<impl Iterator<Item = Surfel> + Clone, NoGeometry> {
        Map3::surfels(self, side)
    }

    fn edge_ids(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.edges().map(Edge::id)
    }

    fn curve(&self, edge: EdgeId) -> impl Iterator<Item = [usize; 3]> + Clone {
        own_edge(self, edge).curve()
    }

    fn sides_around(&self, edge: EdgeId) -> impl ExactSizeIterator<Item = Side> + Clone {
        own_edge(self, edge).frontiers().map(|face| face.side())
    }
}

fn own_edge(map: &Map3, id: EdgeId) -> Edge<'_> {
    map.edge(id).expect("the edge is of this map")
}
