//! Edits of a map, in any dimension.
//!
//! | To | Use |
//! |---|---|
//! | merge, split and relabel chosen regions, and undo it | [`Editor`] |
//! | clean an image, or merge it up to a threshold | [`merge()`] |
//! | merge once, and cut at many heights | [`Hierarchy`] |
//!
//! All of them contract one graph, which lies over the map and leaves it as it is. No pixel is
//! painted: the edited runs are scanned, so the result is the very map of the edited image.

mod candidates;
mod cleaning;
mod editor;
mod error;
mod hierarchy;
mod labels;
mod log;
mod means;
mod merge;
mod merger;
mod options;
mod parts;
mod pixels;
mod pools;
mod rule;
mod split;
mod threshold;
mod topology;

pub use dartmap_regions::merging::{runs_merged, runs_merged_smaller_than, runs_merged_where};
pub use editor::{Editable, Editor};
pub use error::MergeError;
pub use hierarchy::Hierarchy;
pub use merge::merge;
pub use options::{MergeBy, MergeOptions};
pub use rule::{Neighbours, Rule};
