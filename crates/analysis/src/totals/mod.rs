//! Objects and contacts by label, summed over the chunks of a 2D or 3D image.
//!
//! Most of what is known of a label is a sum over its pixels, and so over the chunks. Its pieces,
//! cavities and frontiers are not, and are counted as they close. The front door's `shards` does
//! both.

mod chunk_runs;
mod euler;
mod label_totals;
mod pixel_sums;
mod rows;

pub use label_totals::LabelTotals;
pub use rows::{ContactTotals, ObjectTotals};
