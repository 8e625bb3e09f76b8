//! Edits of a map. Each gives the runs of the edited image, from which any kind of map is built.

pub use dartmap_regions::merging::{runs_merged, runs_merged_smaller_than, runs_merged_where};
