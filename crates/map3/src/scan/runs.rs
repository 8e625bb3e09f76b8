use dartmap_interpixel::LabelRuns;
use dartmap_regions::ExtractOptions;
use dartmap_regions::plumbing::report_progress;

use super::Scanner;
use crate::block::Block;
use crate::partial::{PartialMap, Terms};

impl Scanner {
    /// `runs` holds the whole volume.
    pub(crate) fn scan_runs(
        &mut self,
        block: &Block,
        runs: &LabelRuns,
        options: &ExtractOptions,
    ) -> PartialMap {
        self.planes.fill_from_runs(runs, block.with_margin(), block.frame(options.outside));
        let label_at = |[x, y, z]: [usize; 3]| {
            runs.get(z * block.grid.shape[1] + y, x).unwrap_or_default().value() as u64
        };
        let terms = Terms::new(block.grid, runs.sample_type(), options);
        let partial = self.scan_planes(block, terms, &label_at);
        report_progress(options, block.voxel_count());
        partial
    }
}
