//! Combinatorial maps (n-maps) and generalized maps (n-G-maps) of any dimension.
//!
//! Both describe a subdivided space by *darts* and the links between them. A map needs half as many
//! darts; a G-map can also describe spaces that have no orientation.
//!
//! ```
//! use dartmap_darts::{CombinatorialMap, Topology, validate_map};
//!
//! let tetrahedron = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]];
//! let mut map = CombinatorialMap::new(3);
//! let a = map.add_surface(&tetrahedron)?;
//! let b = map.add_surface(&tetrahedron)?;
//!
//! map.sew(3, a, b)?;
//! assert_eq!(map.cell_counts(), [5, 9, 7, 2]);
//! assert!(map.are_adjacent(3, a, b));
//!
//! map.remove_cell(2, a)?;
//! assert_eq!(map.cell_counts(), [5, 9, 6, 1]);
//! validate_map(&map)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read your own encoding as a map | [`Map`], [`GMap`] |
//! | store, sew, remove, contract and insert | [`CombinatorialMap`] and [`GeneralizedMap`], both a [`StoredMap`] |
//! | walk cells, count them, compare maps | [`Topology`] |
//! | keep values on cells | [`CellAttributes`] |
//! | convert and dualise | [`AsGMap`], [`DualMap`], [`DualGMap`], [`CombinatorialMap::from_gmap`] |
//! | check the axioms | [`validate_map`], [`validate_gmap`] |
//!
#![doc = include_str!("guide.md")]

mod as_gmap;
mod attributes;
mod dart;
mod dual;
mod error;
mod half_dart;
mod isomorphism;
mod kind;
mod links;
mod marks;
mod orbit;
mod stored;
mod topology;
mod traits;
mod validate;
mod view;

pub use as_gmap::AsGMap;
pub use attributes::CellAttributes;
pub use dart::Dart;
pub use dual::{DualGMap, DualMap};
pub use error::{ConversionError, Refusal, TableError, TooManyDarts};
pub use half_dart::HalfDart;
pub use isomorphism::Isomorphism;
pub use kind::{Combinatorial, Generalized, Kind};
pub use links::DartName;
pub use stored::edit::Change;
pub use stored::{CombinatorialMap, GeneralizedMap, StoredMap};
pub use topology::Topology;
pub use traits::{GMap, Map};
pub use validate::{Defect, validate_gmap, validate_map};
