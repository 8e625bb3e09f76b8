//! Compares two segmentations of one image, and says where they differ.
//!
//! ```
//! use dartmap_analysis::compare::{CompareOptions, Comparison, ErrorKind};
//! use dartmap_interpixel::ndarray::array;
//! use dartmap_map2::Map2;
//!
//! let truth = Map2::extract(array![[1, 1, 1, 1, 1]].view())?;
//! let found = Map2::extract(array![[7, 7, 7, 8, 8]].view())?;
//! let comparison = Comparison::of(&truth, &found, &CompareOptions::default())?;
//! assert_eq!(comparison.count(ErrorKind::Split), Some(1));
//! assert_eq!(comparison.errors()[0].pixel, [0, 3]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! One walk along the runs of both maps gives the overlaps, and so the matches, splits, merges and
//! scores. The maps already know their Betti numbers and contacts. Only the places of errors need
//! more: they are found on request, from the runs of the objects concerned.

mod comparison;
mod errors;
mod findings;
mod options;
mod overlaps;
mod pairing;
mod places;
mod scores;
mod segmentation;

pub use comparison::Comparison;
pub use errors::{ErrorKind, Feature, SegmentationError};
pub use options::CompareOptions;
pub use pairing::Match;
pub use scores::Scores;
pub use segmentation::Segmentation;
