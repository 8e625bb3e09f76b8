//! The graph in which regions are contracted, the merges that every map has as methods, and the
//! preconditions that all edits share.
//!
//! They lie in this crate because the maps call them. The editor, the other rules and the
//! hierarchies of `dartmap-analysis` run on the same graph.

mod edit;
mod graph;
mod journal;
mod rules;
mod sieve;

pub use edit::{FromRuns, check_adjacent, check_split, finite_label, label_runs, widened_type};
pub use rules::{runs_merged, runs_merged_smaller_than, runs_merged_where};
#[doc(hidden)]
pub use {
    edit::{no_sample_type, no_such_region, relabelled_runs},
    graph::{Join, RegionGraph},
    journal::Changes,
    sieve::{Outcome, sieve},
};
