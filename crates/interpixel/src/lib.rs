//! Label images, and what lies between their pixels.
//!
//! Arrays, and arrays of indices, have their slowest axis first: `[y, x]`, `[z, y, x]`,
//! `[t, z, y, x]`.
//!
//! ```
//! use dartmap_interpixel::{Label, LabelArray, Placement, ndarray::array};
//!
//! let image = LabelArray::from(array![[5_u16, 5, 7], [5, 7, 7]]);
//! assert_eq!(image.get(&[0, 2]), Some(Label::from(7)));
//!
//! // Rows are 2 apart, and columns 0.5.
//! let placement = Placement::from_spacing(&[2.0, 0.5])?;
//! assert_eq!(placement.pixel_measure(2), 1.0);
//! # Ok::<(), dartmap_interpixel::BadPlacement>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | hold a label, or an image whose type is known only at run time | [`Label`], [`LabelArray`] |
//! | give an image as runs, or a few slices at a time | [`LabelRuns`], [`LabelStream`] |
//! | say where an image lies in space | [`Placement`] |
//! | list the ways in which the pixels at a corner can share labels | [`Precode`], [`PartialPrecode`] |

mod array;
mod label;
mod placement;
pub mod plumbing;
mod precode;
mod runs;
mod stream;

pub use array::{LabelArray, TooManyPixels};
pub use label::{Label, NotALabel, Sample, SampleType};
pub use ndarray;
pub use placement::{BadPlacement, Placement};
pub use precode::{BadPrecode, PartialPrecode, Precode};
pub use runs::{BadRuns, LabelRuns};
pub use stream::{LabelStream, StreamError};
