use crate::{Dart, Defect};

/// A map would outgrow [`Dart::LIMIT`] or the memory that can be had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a map of {darts} darts does not fit in memory or in 32-bit dart numbers")]
#[non_exhaustive]
pub struct TooManyDarts {
    /// How many darts were asked for in all.
    pub darts: usize,
}

/// Why tables of links do not make a map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// No table was given, so the number of darts is unknown.
    #[error("a map needs at least one table of links")]
    NoTables,
    /// The tables differ in length.
    #[error("the table of link {i} has {found} entries, but the first table has {expected}")]
    UnequalLengths {
        /// The link whose table differs.
        i: usize,
        /// That table's length.
        found: usize,
        /// The first table's length.
        expected: usize,
    },
    /// The links break an axiom.
    #[error(transparent)]
    Invalid(#[from] Defect<Dart>),
    /// The map is too large.
    #[error(transparent)]
    TooManyDarts(#[from] TooManyDarts),
}
