//! The topological map of a 2D label image, after Damiand, Bertrand and Fiorio (2004).
//!
//! [`Map2`] is the minimal map: one edge for each frontier, with its curve, and the inclusion tree.
//! [`LevelMap2`] is any level on the way there from the pixel grid.
//! Code that should also work on other encodings is written against [`PlaneMap`].
//!
//! ```
//! use dartmap_map2::ndarray::array;
//! use dartmap_map2::{Map2, PlaneMap, Pointel};
//!
//! let map = Map2::extract(array![[5, 5, 5], [5, 9, 5], [5, 5, 5]].view())?;
//! let island = map.regions().last().unwrap();
//! let shore = island.outer_boundary().next().unwrap();
//! assert_eq!(shore.across().label(), Some(5.into()));
//!
//! let corners: Vec<Pointel> = map.curve(shore.side()).corners().collect();
//! assert_eq!(corners, [[1, 1], [2, 1], [2, 2], [1, 2], [1, 1]].map(|[x, y]| Pointel::new(x, y)));
//! # Ok::<(), dartmap_map2::regions::ExtractError>(())
//! ```
//!
//! The layers below come with this one, as [`regions`], [`darts`] and [`interpixel`], and
//! so does [`ndarray`]. Options, ids, errors and the handles of regions are in [`regions`].

mod curve;
mod derived;
mod drive;
mod edit;
mod embedding;
mod equivalence;
mod level;
mod map;
mod moments;
mod plane_map;
pub mod plumbing;
mod removal;
mod scan;
mod validate;

pub use dartmap_darts as darts;
pub use dartmap_interpixel::{self as interpixel, ndarray};
pub use dartmap_regions as regions;

pub use curve::{Curve, Direction, Linels, Pointel};
pub use level::LevelMap2;
pub use map::Map2;
pub use plane_map::PlaneMap;
pub use validate::Defect2;
