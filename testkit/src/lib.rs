//! What the tests of every crate share: the right answers for a label image, counted cell by cell
//! without building a map, and the images to try.
//!
//! ```
//! use dartmap_testkit::{Census, picture};
//!
//! let census = Census::of(&picture(["aaa", "aba", "aaa"]), None);
//! assert_eq!((census.summary.regions, census.summary.darts), (2, Some(4)));
//! assert_eq!(census.regions[1].parent, 1);
//! ```
//!
//! The census shares no algorithm with the product. Its cost grows with the square of the number
//! of regions, so keep them to a few thousand.

mod census;
mod compare;
mod images;
mod inputs;
mod merging;
pub mod strategies;

pub use census::{Census, FrontierFacts, RegionFacts};
pub use compare::{assert_complete, assert_matches};
pub use images::{all_images, all_partitions, fortran, nested, picture, volume, windows};
pub use inputs::{Slices, framed_by, runs_of};
pub use merging::{Rule, assert_merges, merged_smaller_than};
