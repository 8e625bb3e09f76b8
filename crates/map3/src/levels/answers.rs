//! A level answers for regions and frontiers as its top does.

use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{
    Bounded, FrontierId, Junction, NoGeometry, RegionId, RegionMap, Side, Summary,
};

use super::level_map::LevelMap3;

/// Only the summary's `darts` and `bytes` differ from the top's.
impl RegionMap for LevelMap3 {
    fn summary(&self) -> Summary {
        let mut summary = self.top().summary();
        (summary.darts, summary.bytes) = (Some(self.dart_count()), self.heap_bytes());
        summary
    }

    fn partition(&self) -> &Partition {
        self.top().partition()
    }

    fn measures(&self) -> &Measures {
        self.top().measures()
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        self.top().runs()
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        self.top().junctions()
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        self.top().betti(region, k)
    }

    fn borders_and_genus(&self, frontier: FrontierId) -> Option<(usize, usize)> {
        self.top().borders_and_genus(frontier)
    }
}

impl Bounded for LevelMap3 {
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side> {
        self.top().outer_sides(region)
    }

    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>> {
        self.top().inner_sides(region)
    }
}
