//! Holds the crate against the definitions, on every small map and on random larger ones.

mod attributes;
mod cells;
mod conversion;
mod insertion;
mod isomorphism;
mod removal;
mod samples;
mod sewing;
mod validation;
