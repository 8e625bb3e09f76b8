//! The parts from which scans are built. You need them only to write a scan of your own.

mod compare;
mod planes;
mod transpose;

use std::borrow::Borrow;

pub use compare::Kernel;
pub use planes::{BoundaryPlanes, Frame};

pub use crate::runs::count_fresh_runs;
#[doc(hidden)]
pub use crate::runs::{builder::RunsBuilder, ends_and_labels};

/// The places of the set bits of consecutive words, ascending.
#[inline]
pub fn ones(words: impl IntoIterator<Item: Borrow<u64>>) -> impl Iterator<Item = usize> {
    let (mut words, mut end, mut rest) = (words.into_iter(), 0, 0_u64);
    std::iter::from_fn(move || {
        while rest == 0 {
            rest = *words.next()?.borrow();
            end += 64;
        }
        let bit = rest.trailing_zeros() as usize;
        rest &= rest - 1;
        Some(end - 64 + bit)
    })
}
