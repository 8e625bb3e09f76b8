//! The merges that every map has as methods, and the preconditions that all edits share.
//!
//! They lie in this crate because the maps call them. Other edits are in `dartmap-analysis`.

mod edit;
mod rules;

pub use edit::{check_adjacent, check_split, finite_label, label_runs, widened_type};
pub use rules::{runs_merged, runs_merged_smaller_than, runs_merged_where};
