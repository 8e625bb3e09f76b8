//! The numbers of the frontiers, which the bits do not hold.
//!
//! Frontiers are numbered by first linel, so a table of those is sorted, and leads both ways
//! between a side and its darts.

use dartmap_map2::Pointel;
use dartmap_regions::model::Partition;

#[derive(Clone, Debug)]
pub(crate) struct Frontiers {
    pub(crate) partition: Partition,
    pub(crate) firsts: Vec<Linel>,
}

/// Compares in the order of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Linel {
    /// Of its lesser end, as `at` is.
    pub(crate) slot: u32,
    pub(crate) is_vertical: bool,
    pub(crate) at: Pointel,
}
