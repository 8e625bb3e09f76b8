/// A map's counts. Those that its dimension or its encoding does not have are `None`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of axes.
    pub dimension: usize,
    /// The length of each axis, slowest first.
    pub shape: Vec<usize>,
    /// Different labels among the finite regions.
    pub labels: usize,
    /// Finite regions.
    pub regions: usize,
    /// Pairs of regions that share a frontier, region 0 among them.
    pub adjacent_pairs: usize,
    /// Frontiers.
    pub frontiers: usize,
    /// Frontiers that touch no junction.
    pub closed_frontiers: usize,
    /// Linels, surfels or facets between different regions, the frame included.
    pub boundary_size: u64,
    /// Regions whose parent is not region 0.
    pub included_regions: usize,
    /// The depth of the deepest region, region 0 being at depth 0.
    pub tree_depth: usize,
    /// Vertices, without those that closed edges and closed faces carry.
    pub vertices: Option<usize>,
    /// Edges, without fictive ones.
    pub edges: Option<usize>,
    /// Edges that touch no vertex.
    pub closed_edges: Option<usize>,
    /// In 2D, the holes of all regions.
    pub holes: Option<usize>,
    /// In 3D, the borders of all faces.
    pub face_borders: Option<usize>,
    /// In 3D, the sum of the faces' genera.
    pub face_genus: Option<usize>,
    /// In 3D, the tunnels of all regions.
    pub tunnels: Option<usize>,
    /// In 3D, the cavities of all regions.
    pub cavities: Option<usize>,
    /// Darts.
    pub darts: Option<usize>,
    /// The map's heap size, without the indices that are built on first use.
    pub bytes: usize,
}
