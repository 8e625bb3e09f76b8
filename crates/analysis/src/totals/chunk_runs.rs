//! A chunk as runs, so that the passes over a map's runs serve for it too.

use dartmap_interpixel::ndarray::ArrayViewD;
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::check_limit;
use dartmap_regions::model::Runs;
use dartmap_regions::{ExtractError, RegionId, watch};
use hashbrown::HashMap;

use crate::facets::Image;
use crate::rows::for_each_row;

/// A chunk with its margin. Each label stands as two regions: an odd one for the chunk's own
/// pixels, and the next for those in the margin.
pub(super) struct ChunkRuns {
    runs: Runs,
    shape: Vec<usize>,
    labels: Vec<Label>,
    /// How many pixels of the margin lie before the chunk along each axis.
    pub(super) margin: Vec<usize>,
    /// The index in the whole image of the first pixel, which may be the margin's.
    pub(super) origin: Vec<usize>,
}

impl ChunkRuns {
    /// `start` is the index of the chunk's own first pixel. `labels` must not be empty.
    pub(super) fn of<T: Sample>(
        labels: ArrayViewD<'_, T>,
        start: &[usize],
    ) -> Result<Self, ExtractError> {
        check_limit("pixels in one chunk", labels.len() as u64, i32::MAX as u64)?;
        let margin: Vec<usize> = start.iter().map(|&at| at.min(1)).collect();
        let (mut numbers, mut found) = (HashMap::new(), Vec::new());
        let (mut row_starts, mut changes) = (vec![0], Vec::new());
        let (mut lanes, mut gathered) = (labels.rows().into_iter(), Vec::new());
        for_each_row(labels.shape(), |row| {
            watch::checkpoint();
            let Some(lane) = lanes.next() else { return };
            let samples = lane.to_slice().unwrap_or_else(|| {
                gathered.clear();
                gathered.extend(lane.iter().copied());
                &gathered
            });
            let is_in_margin = row.index.iter().zip(&margin).any(|(at, margin)| at < margin);
            let own_from = if is_in_margin { samples.len() } else { margin[margin.len() - 1] };
            let (before, own) = samples.split_at(own_from);
            let mut x = 0;
            for run in before.chunk_by(T::eq).chain(own.chunk_by(T::eq)) {
                let number: u32 = *numbers.entry(run[0]).or_insert_with(|| {
                    found.push(run[0].into());
                    found.len() as u32 - 1
                });
                changes.push((x as u32, RegionId::new(2 * number + 1 + u32::from(x < own_from))));
                x += run.len();
            }
            row_starts.push(changes.len());
        });
        Ok(Self {
            runs: Runs::from_rows(labels.shape(), row_starts, changes),
            shape: labels.shape().to_vec(),
            labels: found,
            origin: start.iter().map(|at| at.saturating_sub(1)).collect(),
            margin,
        })
    }

    pub(super) fn image(&self) -> Image<'_> {
        Image { runs: &self.runs, shape: &self.shape }
    }

    pub(super) fn region_count(&self) -> usize {
        2 * self.labels.len()
    }

    /// Each label, with the region of its pixels outside the margin. That may have none.
    pub(super) fn own_regions(&self) -> impl Iterator<Item = (Label, RegionId)> + '_ {
        self.labels.iter().copied().zip((1..).step_by(2).map(RegionId::new))
    }

    pub(super) fn label(&self, region: RegionId) -> Label {
        self.labels[(region.index() - 1) / 2]
    }
}

/// The region of the same label outside the margin.
#[inline]
pub(super) fn own_region(region: RegionId) -> RegionId {
    RegionId::new((region.number() - 1) | 1)
}
