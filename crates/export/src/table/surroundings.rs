//! What lies around each region, for all regions at once.
//!
//! A region's handle gives the same from an index of its frontiers, which takes longer to sort than
//! these take to count.

use dartmap_regions::containers::Groups;
use dartmap_regions::model::{Measures, Partition};
use dartmap_regions::{FrontierId, RegionId};

use super::skipped::Skipped;

/// For each region from 0, the number of others that it meets and that are not skipped.
pub(super) fn neighbour_counts(partition: &Partition, skipped: &Skipped) -> Vec<u32> {
    let regions = partition.region_count() + 1;
    let ascending = partition.frontier_regions().iter().map(|&[a, b]| (a.min(b).index(), a.max(b)));
    let higher_neighbours = Groups::collect(regions, ascending);
    let is_counted = |region| !skipped.has_region(partition, region);

    let (mut counts, mut last_met) = (vec![0; regions], vec![None; regions]);
    for lower in (0..regions as u32).map(RegionId::new) {
        let mut own = 0;
        for &higher in higher_neighbours.get(lower.index()) {
            let is_new = last_met[higher.index()].replace(lower) != Some(lower);
            own += u32::from(is_new & is_counted(higher));
            counts[higher.index()] += u32::from(is_new & is_counted(lower));
        }
        counts[lower.index()] += own;
    }
    counts
}

/// For each region from 0, the facets of all its frontiers across each axis.
pub(super) struct Boundaries {
    dimension: usize,
    facets: Vec<u64>,
}

impl Boundaries {
    pub(super) fn sum(partition: &Partition, measures: &Measures) -> Self {
        let dimension = partition.shape().len();
        let mut facets = vec![0; (partition.region_count() + 1) * dimension];
        for (regions, frontier) in
            partition.frontier_regions().iter().zip((0..).map(FrontierId::new))
        {
            for (axis, count) in measures.facets(frontier).iter().enumerate() {
                regions
                    .iter()
                    .for_each(|region| facets[region.index() * dimension + axis] += count);
            }
        }
        Self { dimension, facets }
    }

    #[inline]
    pub(super) fn facets(&self, region: RegionId) -> &[u64] {
        &self.facets[region.index() * self.dimension..][..self.dimension]
    }
}
