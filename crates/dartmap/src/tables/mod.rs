//! The tables of a map whose kind is known only at run time, with all that their options add.

mod assemble;
mod facets;
mod options;

pub(crate) use assemble::note_of_absent_label;
pub use options::{TableKind, TableOptions};
