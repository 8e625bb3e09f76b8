//! About what building an archive's map takes, counted before it is built.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::error::ArchiveError;

/// Pixels and blocks take next to no memory, but counting them bounds the time.
const PIXELS_PER_BYTE: u64 = 16;
const BYTES_PER_BLOCK: u64 = 1 << 16;
const BYTES_PER_RUN: u64 = 48;
const BYTES_PER_FACET: u64 = 16;
const BYTES_PER_FRESH_RUN: u64 = 512;

/// Threads share it.
pub(crate) struct Budget {
    needed: AtomicU64,
    available: u64,
}

impl Budget {
    pub(crate) fn new(available: u64) -> Self {
        Self { needed: AtomicU64::new(0), available }
    }

    pub(crate) fn spend_on_pixels(&self, shape: &[usize]) -> Result<(), ArchiveError> {
        let pixels = shape.iter().fold(1_u64, |count, &n| count.saturating_mul(n as u64));
        self.spend(pixels / PIXELS_PER_BYTE, 1)
    }

    pub(crate) fn spend_on_blocks(&self, count: u64) -> Result<(), ArchiveError> {
        self.spend(count, BYTES_PER_BLOCK)
    }

    pub(crate) fn spend_on_runs(&self, count: u64) -> Result<(), ArchiveError> {
        self.spend(count, BYTES_PER_RUN)
    }

    pub(crate) fn spend_on_facets(&self, count: u64) -> Result<(), ArchiveError> {
        self.spend(count, BYTES_PER_FACET)
    }

    /// For runs that continue none in the row before.
    pub(crate) fn spend_on_fresh_runs(&self, count: u64) -> Result<(), ArchiveError> {
        self.spend(count, BYTES_PER_FRESH_RUN)
    }

    fn spend(&self, count: u64, bytes_each: u64) -> Result<(), ArchiveError> {
        let add = |needed: u64| needed.saturating_add(count.saturating_mul(bytes_each));
        let (Ok(before) | Err(before)) =
            self.needed.fetch_update(Relaxed, Relaxed, |needed| Some(add(needed)));
        let (needed, available) = (add(before), self.available);
        if needed <= available { Ok(()) } else { Err(ArchiveError::TooLarge { needed, available }) }
    }
}
