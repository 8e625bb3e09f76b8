//! The parts from which maps are built. You need them only to write a map, an encoding or an
//! export of your own.
//!
//! | To | Use |
//! |---|---|
//! | store what [`RegionMap`](crate::RegionMap) asks for | [`Partition`], [`Labels`], [`Measures`], [`Runs`] |
//! | give a map the methods that all have | [`region_map_methods!`](crate::region_map_methods), [`merge_methods!`](crate::merge_methods) |
//! | refuse an image, or honour the options | [`check_axes`], [`check_count`], [`check_darts`], [`report_progress`] |
//! | group and join numbers | [`Groups`], [`UnionFind`] |

mod checks;
mod counts;
mod edit;
mod enclosure;
mod groups;
mod labels;
mod macros;
mod measures;
mod merge;
mod partition;
mod runs;
mod union_find;

pub use checks::{
    check_axes, check_count, check_darts, check_level, check_limit, inconsistent, wrong_dimension,
};
pub use edit::{check_adjacent, check_split, finite_label, label_runs, widened_type};
pub use enclosure::enclosure_tree;
pub use groups::Groups;
pub use labels::Labels;
pub use measures::Measures;
pub use merge::{runs_merged, runs_merged_smaller_than, runs_merged_where};
pub use partition::Partition;
pub use runs::Runs;
pub use union_find::UnionFind;

pub use crate::junction::{edge_junction, vertex_junction};
pub use crate::options::report_progress;
