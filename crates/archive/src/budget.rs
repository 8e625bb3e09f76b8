//! About what building an archive's map takes, counted before it is built.

use dartmap_interpixel::LabelRuns;
use dartmap_interpixel::plumbing::count_fresh_runs;

use crate::error::ArchiveError;

/// Pixels take next to no memory, but counting them bounds the time.
const PIXELS_PER_BYTE: u64 = 16;
const BYTES_PER_RUN: u64 = 48;
const BYTES_PER_FACET: u64 = 16;
const BYTES_PER_FRESH_RUN: u64 = 512;

pub(crate) struct Budget {
    needed: u64,
    available: u64,
}

impl Budget {
    pub(crate) fn new(available: u64) -> Self {
        Self { needed: 0, available }
    }

    pub(crate) fn spend_on_pixels(&mut self, shape: &[usize]) -> Result<(), ArchiveError> {
        let pixels = shape.iter().fold(1_u64, |count, &n| count.saturating_mul(n as u64));
        self.spend(pixels / PIXELS_PER_BYTE, 1)
    }

    pub(crate) fn spend_on_run(&mut self) -> Result<(), ArchiveError> {
        self.spend(1, BYTES_PER_RUN)
    }

    pub(crate) fn spend_on_map(&mut self, runs: &LabelRuns) -> Result<(), ArchiveError> {
        self.spend(runs.boundary_size(), BYTES_PER_FACET)?;
        self.spend(count_fresh_runs(runs) as u64, BYTES_PER_FRESH_RUN)
    }

    fn spend(&mut self, count: u64, bytes_each: u64) -> Result<(), ArchiveError> {
        self.needed = self.needed.saturating_add(count.saturating_mul(bytes_each));
        let Self { needed, available } = *self;
        if needed <= available { Ok(()) } else { Err(ArchiveError::TooLarge { needed, available }) }
    }
}
