use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_interpixel::plumbing::BoundaryPlanes;
use dartmap_interpixel::{Label, LabelRuns, Sample, SampleType};
use dartmap_regions::ExtractOptions;
use dartmap_regions::building::report_progress;

use super::kernel::Kernel;
use super::ranks::Ranks;
use super::sweep::Sweep;
use super::tally::Tally;
use crate::block::Block;
use crate::grid::{AXES, Y};
use crate::partial::{PartialMap, ScanSettings};
use crate::pieces::Renumbering;

/// The most voxels that one call may scan, so that its surfels can be numbered in 31 bits.
pub(crate) const MAX_VOXELS: u64 = 1 << 25;
/// The longest that a block of one call may be, so that its coordinates fit 16 bits.
pub(crate) const MAX_LENGTH: usize = 32_000;

/// The memory that one thread reuses from block to block.
#[derive(Default)]
pub(crate) struct Scanner {
    kernel: Kernel,
    planes: BoundaryPlanes,
    ranks: Ranks,
    sweep: Sweep,
    joined: Renumbering,
}

impl Scanner {
    /// `labels` holds the block with its margin.
    pub(crate) fn scan<T: Sample>(
        &mut self,
        block: &Block,
        labels: ArrayView3<'_, T>,
        options: &ExtractOptions,
    ) -> PartialMap {
        self.planes.fill(labels, block.frame(options.outside));
        let origin = block.with_margin().map(|range| range.start);
        let label_at = |voxel: [usize; 3]| {
            labels.get(AXES.map(|k| voxel[k] - origin[k])).copied().unwrap_or_default().into()
        };
        self.scan_planes(block, T::TYPE, options, &label_at)
    }

    /// `runs` holds the whole volume.
    pub(crate) fn scan_runs(
        &mut self,
        block: &Block,
        runs: &LabelRuns,
        options: &ExtractOptions,
    ) -> PartialMap {
        self.planes.fill_from_runs(runs, block.with_margin(), block.frame(options.outside));
        let label_at =
            |[z, y, x]: [usize; 3]| runs.get(z * block.grid.shape[Y] + y, x).unwrap_or_default();
        self.scan_planes(block, runs.sample_type(), options, &label_at)
    }

    fn scan_planes(
        &mut self,
        block: &Block,
        sample_type: SampleType,
        options: &ExtractOptions,
        label_at: &dyn Fn([usize; 3]) -> Label,
    ) -> PartialMap {
        let Self { kernel, planes, ranks, sweep, joined } = self;
        ranks.count(planes);
        sweep.findings.wants_anchors = options.keep_surfels;
        sweep.run(block, planes, ranks, |sweep, row| kernel.sweep(sweep, row));
        sweep.findings.number_joined_pieces(joined);
        let settings = ScanSettings::new(block.grid, sample_type, options);
        let partial =
            Tally::new(block, planes, ranks, sweep, joined).partial_map(settings, label_at);
        report_progress(options, block.voxel_count());
        partial
    }
}

#[cfg(test)]
mod tests {
    use dartmap_testkit::strategies::{images, seeded};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(seeded(40))]

        /// The other tests run only the fastest kernel, so each is held to the census here.
        #[test]
        fn every_kernel_gives_the_right_map(labels in images([1..=5, 1..=6, 1..=150])) {
            let block = Block::whole(labels.dim().into())?;
            let mut results = Vec::new();
            for kernel in Kernel::available() {
                let mut scanner = Scanner { kernel, ..Scanner::default() };
                let partial = scanner.scan(&block, labels.view(), &ExtractOptions::default());
                results.push(partial.to_bytes());
                dartmap_testkit::assert_complete(&partial.finish()?, labels.view(), None);
            }
            prop_assert!(results.windows(2).all(|pair| pair[0] == pair[1]));
        }
    }
}
