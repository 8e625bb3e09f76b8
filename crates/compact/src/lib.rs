//! Compact topological maps of 2D label images, after Damiand, Brandel and Rossignac (2017).
//!
//! No dart is stored. A [`LinelDart`] is a pointel and one of its linels, and its βs are worked
//! out from a few bits. A [`MatrixMap`] has 3 bits for every pointel and can be edited in place. A
//! [`RowsMap`] has 5 bits for each pointel of the boundary, and none for the others.
//!
//! ```
//! use dartmap_compact::{MatrixMap, RowsMap};
//! use dartmap_compact::ndarray::array;
//! use dartmap_compact::regions::RegionId;
//!
//! let [ring, island] = [1, 2].map(RegionId::new);
//! let rows = RowsMap::extract(array![[5, 5, 5], [5, 9, 5], [5, 5, 5]].view())?;
//! let shore = rows.outer_dart(island).unwrap();
//! assert_eq!(rows.linel_layer().face(shore).count(), 4);
//! assert_eq!(rows.minimal_layer().face(shore).count(), 1);
//!
//! let mut matrix = MatrixMap::from_map(&rows)?;
//! matrix.merge_in_place(island, ring)?;
//! assert_eq!(matrix.region_count(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The layers below come with this one, as [`map2`], [`regions`], [`darts`] and [`interpixel`], and
//! so does [`ndarray`]. Options, ids, errors and the handles of regions are in [`regions`].
//!
#![doc = include_str!("guide.md")]

mod bits;
mod build;
mod dart;
mod edit;
mod encoding;
mod frontiers;
mod layers;
mod map;
mod matrix;
mod numbering;
mod plane_map;
mod rows;
mod tree;
mod walk;

pub use dartmap_darts as darts;
pub use dartmap_interpixel::{self as interpixel, ndarray};
pub use dartmap_map2 as map2;
pub use dartmap_regions as regions;

pub use dart::LinelDart;
pub use encoding::Encoding;
pub use layers::{Layer, LinelLayer, MinimalLayer};
pub use map::{CompactMap, MatrixMap, RowsMap};
pub use matrix::Matrix;
pub use rows::Rows;
pub use walk::Walk;
