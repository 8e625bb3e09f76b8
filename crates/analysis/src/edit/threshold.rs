//! Which groups count as small.

use std::cell::Cell;

use dartmap_regions::{NoGeometry, RegionId, RegionMap};

use super::merger::Graph;
use super::options::MergeOptions;
use crate::Ground;

pub(super) struct Threshold {
    /// The fewest pixels of a group that is not small.
    size: u64,
    /// Where pixels differ in their area on the ground: the least such area, and that of each group.
    ground: Option<(f64, Vec<Cell<f64>>)>,
}

impl Threshold {
    pub(super) fn of_size(size: u64) -> Self {
        Self { size, ground: None }
    }

    /// For the groups that the graph has now.
    pub(super) fn of(
        map: &dyn RegionMap,
        graph: &mut Graph<'_>,
        options: &MergeOptions,
    ) -> Result<Self, NoGeometry> {
        let size = options.smaller_than.unwrap_or(0);
        let Some(measure) = options.measure_below else { return Ok(Self::of_size(size)) };
        let Some(ground) = Ground::of(map.partition()) else {
            return Ok(Self::of_size(size.max(least_size(map, measure))));
        };
        let of_regions = ground.region_areas(map)?;
        let mut areas = vec![Cell::new(0.0); of_regions.len()];
        for (region, area) in (0..).map(RegionId::new).zip(of_regions) {
            *areas[graph.find(region).index()].get_mut() += area;
        }
        Ok(Self { size, ground: Some((measure, areas)) })
    }

    pub(super) fn is_small(&self, graph: &Graph<'_>, group: RegionId) -> bool {
        graph.size(group) < self.size
            || self
                .ground
                .as_ref()
                .is_some_and(|(least, areas)| areas[group.index()].get() < *least)
    }

    /// Follows the merge of a group with some neighbours into `grown`.
    pub(super) fn pool(&self, grown: RegionId, group: RegionId, fused: &[RegionId]) {
        if let Some((_, areas)) = &self.ground {
            let area = fused.iter().chain([&group]).map(|part| areas[part.index()].take()).sum();
            areas[grown.index()].set(area);
        }
    }
}

/// The fewest pixels that have this measure.
fn least_size(map: &dyn RegionMap, measure: f64) -> u64 {
    let partition = map.partition();
    let pixel = partition.placement().pixel_measure(partition.shape().len());
    // The quotient may round the other way than the product that the tables print.
    let near = (measure / pixel) as u64;
    let mut sizes = near.saturating_sub(1)..near.saturating_add(2);
    sizes.find(|&size| size as f64 * pixel >= measure).unwrap_or(sizes.end)
}
