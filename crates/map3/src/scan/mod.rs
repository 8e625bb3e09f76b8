//! The scan of one block: from its labels to a partial map.
//!
//! After Bertrand, Damiand and Fiorio (2001), but it builds no dart until the end, and no lower
//! level. It visits only the pointels that have a surfel, and passes the face of each surfel on to
//! the next. Regions need no labelling at all, since they follow from the faces.

mod columns;
mod events;
mod findings;
mod kernel;
mod lanes;
mod ranks;
mod rules;
mod runs;
mod sweep;
mod tally;

use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_interpixel::plumbing::{BoundaryPlanes, ones};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::ExtractOptions;
use dartmap_regions::plumbing::report_progress;

use crate::block::Block;
use crate::face_sets::Renumbering;
use crate::partial::{PartialMap, Terms};
use kernel::Kernel;
use ranks::Ranks;
use sweep::Sweep;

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
    faces: Renumbering,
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
        let [z0, y0, x0] = block.with_margin().map(|range| range.start);
        let label_at = |[x, y, z]: [usize; 3]| {
            let label: Label =
                labels.get([z - z0, y - y0, x - x0]).copied().unwrap_or_default().into();
            label.value() as u64
        };
        let partial = self.scan_planes(block, Terms::new(block.grid, T::TYPE, options), &label_at);
        report_progress(options, block.voxel_count());
        partial
    }

    fn scan_planes(
        &mut self,
        block: &Block,
        terms: Terms,
        label_at: &dyn Fn([usize; 3]) -> u64,
    ) -> PartialMap {
        self.ranks.count(&self.planes);
        self.sweep.run(self.kernel, block, &self.planes, &self.ranks);
        self.sweep.findings.number_faces(&mut self.faces);
        self.tally(block, terms, label_at)
    }
}
