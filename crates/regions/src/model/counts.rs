use super::Partition;
use crate::containers::Groups;
use crate::{RegionId, Summary};

impl Partition {
    /// The counts that every dimension has. A map fills in the others.
    pub fn summary(&self, boundary_size: u64, bytes: usize) -> Summary {
        let regions = self.region_count();
        let mut depths = vec![0_u32; regions + 1];
        for region in 1..=regions {
            depths[region] = depths[self.parent(RegionId::new(region as u32)).index()] + 1;
        }
        Summary {
            dimension: self.shape().len(),
            shape: self.shape().to_vec(),
            labels: self.labels().distinct(),
            regions,
            adjacent_pairs: adjacent_pairs(self),
            frontiers: self.frontier_count(),
            closed_frontiers: self.closed_count(),
            boundary_size,
            included_regions: depths.iter().filter(|&&depth| depth > 1).count(),
            tree_depth: depths.iter().max().map_or(0, |&depth| depth as usize),
            bytes,
            ..Summary::default()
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
