//! The items of [`model`](crate::model), [`containers`](crate::containers),
//! [`building`](crate::building) and [`merging`](crate::merging), under the paths that release
//! 0.1.0 gave them.

pub use crate::building::{
    check_axes, check_count, check_darts, check_level, check_limit, edge_junction, inconsistent,
    report_progress, vertex_junction, wrong_dimension,
};
pub use crate::containers::{Groups, UnionFind};
pub use crate::merging::{
    check_adjacent, check_split, finite_label, label_runs, runs_merged, runs_merged_smaller_than,
    runs_merged_where, widened_type,
};
pub use crate::model::{Labels, Measures, Partition, Runs, enclosure_tree};
