//! Topological maps of label images in any dimension, as generalized maps (G-maps).
//!
//! ```
//! use dartmap_implicit::MapN;
//! use dartmap_interpixel::ndarray::Array4;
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

mod complete;
mod grid;
mod inclusion;

pub use complete::{MapN, MapNDefect};
pub use grid::{Description, GridTables, MAX_DIMENSION, Step};
