use crate::{Groups, Partition, RegionId};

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

impl Summary {
    /// The counts that every dimension has. A map fills in the others.
    pub fn new(partition: &Partition, boundary_size: u64, bytes: usize) -> Self {
        let regions = partition.region_count();
        let mut depths = vec![0_u32; regions + 1];
        for region in 1..=regions {
            depths[region] = depths[partition.parent(RegionId::new(region as u32)).index()] + 1;
        }
        Self {
            dimension: partition.shape().len(),
            shape: partition.shape().to_vec(),
            labels: partition.labels().distinct(),
            regions,
            adjacent_pairs: adjacent_pairs(partition),
            frontiers: partition.frontier_count(),
            closed_frontiers: partition.closed_count(),
            boundary_size,
            included_regions: depths.iter().filter(|&&depth| depth > 1).count(),
            tree_depth: depths.iter().max().map_or(0, |&depth| depth as usize),
            bytes,
            ..Self::default()
        }
    }
}

fn adjacent_pairs(partition: &Partition) -> usize {
    let count = partition.region_count() + 1;
    let pairs = partition.frontier_regions().iter().map(|&[a, b]| (a.max(b).index(), a.min(b)));
    let earlier = Groups::collect(count, pairs);
    let (mut last_met_by, mut distinct) = (vec![0; count], 0);
    for region in 1..count {
        for neighbour in earlier.get(region) {
            let last = std::mem::replace(&mut last_met_by[neighbour.index()], region as u32);
            distinct += usize::from(last != region as u32);
        }
    }
    distinct
}
