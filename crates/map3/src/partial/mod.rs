//! What is known of a map from some of its blocks, and how two such results merge.

mod bytes;
mod hosts;
mod junction_cells;
mod merge;
mod partial_map;
mod seam;
mod settings;

pub(crate) use hosts::LastSideInEachRow;
pub(crate) use junction_cells::{EdgeStart, JunctionPointel};
pub use partial_map::PartialMap;
pub(crate) use seam::{SeamSurfel, merge as merge_seams};
pub(crate) use settings::ScanSettings;
