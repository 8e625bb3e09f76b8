//! The ways in which a builder refuses an image.

use std::fmt::Display;
use std::ops::RangeInclusive;

use crate::{ExtractError, ExtractOptions};

/// A shape as an array, if it has `N` axes.
pub fn check_axes<const N: usize>(shape: &[usize]) -> Result<[usize; N], ExtractError> {
    shape.try_into().map_err(|_| wrong_dimension(shape.len(), N..=N))
}

/// The error for an image with `found` axes, where the map takes those of `expected`.
pub fn wrong_dimension(found: usize, expected: RangeInclusive<usize>) -> ExtractError {
    ExtractError::Dimension { found, expected }
}

/// Refuses a level above the top one.
pub fn check_level(level: usize, top: usize) -> Result<(), ExtractError> {
    if level <= top { Ok(()) } else { Err(ExtractError::NoSuchLevel { level, top }) }
}

/// Refuses more than `limit` cells of a kind, which `what` names in the plural.
#[inline]
pub fn check_limit(what: &'static str, needed: u64, limit: u64) -> Result<(), ExtractError> {
    if needed <= limit { Ok(()) } else { Err(ExtractError::TooMany { what, needed, limit }) }
}

/// Narrows a count of cells to the index type, keeping its two highest values free for marks.
#[inline]
pub fn check_count(what: &'static str, count: usize) -> Result<u32, ExtractError> {
    check_limit(what, count as u64, u64::from(u32::MAX - 2)).map(|()| count as u32)
}

/// Refuses to build this many darts if there are more than `most`, or if at `bytes_each` they
/// exceed the options' memory limit. Beyond the limit of the thread's watch, it stops the work.
pub fn check_darts(
    options: &ExtractOptions,
    darts: u64,
    most: u64,
    bytes_each: u64,
) -> Result<(), ExtractError> {
    check_limit("darts", darts, most)?;
    let needed = darts.saturating_mul(bytes_each);
    match options.memory_limit {
        Some(available) if needed > available => {
            Err(ExtractError::OutOfMemory { darts, needed, available })
        }
        _ => {
            dartmap_watch::require(needed);
            Ok(())
        }
    }
}

/// The error for parts that do not fit together.
pub fn inconsistent(cause: impl Display) -> ExtractError {
    ExtractError::Inconsistent { cause: cause.to_string() }
}
