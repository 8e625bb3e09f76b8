//! Topological maps of label images in any dimension, as generalized maps (G-maps).
//!
//! ```
//! use dartmap_implicit::MapN;
//! use dartmap_implicit::ndarray::Array4;
//!
//! let mut labels = Array4::<u8>::zeros((3, 3, 3, 3));
//! labels[[1, 1, 1, 1]] = 7;
//!
//! let map = MapN::extract(labels.view())?;
//! let buried = map.region_at(&[1, 1, 1, 1])?.unwrap();
//! assert_eq!(buried.parent().unwrap().size(), 80);
//! assert_eq!(buried.boundary_size(), 8);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | map an image, with no cell lost | [`MapN`] |
//! | read an image's pixels as a G-map | [`PixelGrid`], built on [`GridTables`] and [`Description`] |
//! | reduce any labelled G-map on demand, as published in 2022 | [`Reduction`] |
//! | get a G-map whose cells are all straight, as published in 1999 | [`BorderMap`] |
//!
//! The layers below come with this one, as [`regions`], [`darts`] and [`interpixel`], and
//! so does [`ndarray`]. Options, ids, errors and the handles of regions are in [`regions`].
//!
#![doc = include_str!("guide.md")]

mod border;
mod complete;
mod grid;
mod inclusion;
mod published;

pub use dartmap_darts as darts;
pub use dartmap_interpixel::{self as interpixel, ndarray};
pub use dartmap_regions as regions;

pub use border::{BorderMap, BorderMethod};
pub use complete::{DefectN, MapN};
pub use grid::{Description, GridDart, GridTables, MAX_DIMENSION, PixelGrid, Step};
pub use published::{Construction, Reduction, ReductionError};
