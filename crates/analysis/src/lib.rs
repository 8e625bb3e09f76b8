//! Answers in users' words, from a topological map of any dimension and encoding.
//!
//! ```
//! use dartmap_analysis::{Contacts, ObjectOptions, Objects};
//! use dartmap_interpixel::ndarray::array;
//!
//! let map = dartmap_map2::Map2::extract(array![[1, 2, 1]].view())?;
//! let options = ObjectOptions::default();
//! let objects = Objects::of(&map, &options)?;
//! assert_eq!((objects.len(), objects.size(0)), (2, 2));
//! assert_eq!(Contacts::of(&map, &options)?.size(0), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To get | Use |
//! |---|---|
//! | labels or connected sets, with their topology and shape | [`Objects`] |
//! | the pairs of labels that touch | [`Contacts`] |
//! | the values of another image in regions and on their frontiers | [`intensity`] |
//! | all three by label, summed over the chunks of an image | [`totals`] |
//! | metres on the ellipsoid | [`Ground`] |
//! | labels that have grown into the background | [`Growth`] |
//! | merges and splits | [`edit`] |
//! | the errors of one segmentation against another | [`compare`] |

pub mod compare;
mod contacts;
pub mod edit;
mod error;
mod facets;
mod ground;
mod growth;
pub mod intensity;
mod label_ranks;
mod objects;
mod options;
mod rows;
#[doc(hidden)]
pub mod totals;
mod touches;

pub use contacts::Contacts;
pub use error::AnalysisError;
#[doc(hidden)]
pub use facets::FrontierFacets;
pub use ground::Ground;
pub use growth::Growth;
pub use objects::{Ellipsoid, Objects, Spread};
pub use options::ObjectOptions;
