//! Shares blocks among threads, and merges their results in order.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use dartmap_regions::ExtractError;
use dartmap_regions::watch::checkpoint;
use rayon::prelude::*;

use crate::block::Block;
use crate::partial::{PartialMap, ScanSettings};
use crate::scan::Scanner;

pub(super) fn scan_tiles(
    settings: ScanSettings,
    tiles: &[Block],
    scan: &(dyn Fn(&mut Scanner, &Block) -> PartialMap + Sync),
) -> Result<PartialMap, ExtractError> {
    let next = AtomicUsize::new(0);
    merge_in_order(settings, tiles.len(), rayon::current_num_threads(), &|hand_in| {
        let mut scanner = Scanner::default();
        loop {
            let number = next.fetch_add(1, Ordering::Relaxed);
            let Some(tile) = tiles.get(number) else { return Ok(()) };
            hand_in(number, scan(&mut scanner, tile))?;
        }
    })
}

/// Takes the result for the block with this number.
pub(super) type HandIn<'a> = dyn Fn(usize, PartialMap) -> Result<(), ExtractError> + 'a;

/// Runs `work` on each worker, which between them must hand in every block once.
pub(super) fn merge_in_order(
    settings: ScanSettings,
    blocks: usize,
    workers: usize,
    work: &(dyn Fn(&HandIn<'_>) -> Result<(), ExtractError> + Sync),
) -> Result<PartialMap, ExtractError> {
    let state = Mutex::new((PartialMap::empty(settings), 0, BTreeMap::new()));
    (0..workers.min(blocks)).into_par_iter().try_for_each(|_| {
        work(&|number, partial| {
            let (merged, next, waiting) = &mut *lock(&state);
            waiting.insert(number, partial);
            while let Some(partial) = waiting.remove(next) {
                merged.reserve_for(&partial, *next, blocks - *next - 1);
                merged.absorb(partial)?;
                *next += 1;
            }
            Ok(())
        })
    })?;
    Ok(state.into_inner().unwrap_or_else(PoisonError::into_inner).0)
}

/// A panic elsewhere reaches the caller through rayon, so a poisoned lock needs no word of its own.
/// But a thread that was stopped may have left its work half done, and then this one stops too.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    let guard = mutex.lock().unwrap_or_else(PoisonError::into_inner);
    checkpoint();
    guard
}
