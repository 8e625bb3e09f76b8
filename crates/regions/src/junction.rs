use crate::RegionId;

/// A place where frontiers meet: a vertex or, in 3D, an edge.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Junction {
    /// Whether it is a vertex or an edge.
    pub kind: JunctionKind,
    /// Its number among the junctions of its kind.
    pub id: u32,
    /// Its first pointel, in array order: `[y, x]` or `[z, y, x]`.
    pub pointel: Vec<usize>,
    /// Its length in linels.
    pub size: u64,
    /// In cyclic order around a 2D vertex or a 3D edge, where a region can come up twice.
    /// Ascending and distinct at a 3D vertex.
    pub regions: Vec<RegionId>,
}

/// The kinds of [`Junction`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum JunctionKind {
    /// A pointel.
    Vertex,
    /// A chain of linels in a volume.
    Edge,
}

/// A vertex with the regions around it.
pub fn vertex_junction(id: u32, pointel: Vec<usize>, regions: Vec<RegionId>) -> Junction {
    Junction { kind: JunctionKind::Vertex, id, pointel, size: 0, regions }
}

/// An edge with the regions around it.
pub fn edge_junction(id: u32, pointel: Vec<usize>, size: u64, regions: Vec<RegionId>) -> Junction {
    Junction { kind: JunctionKind::Edge, id, pointel, size, regions }
}
