//! The topological map of a 3D label image.
//!
//! [`Map3`] is the level 5 map of Bertrand, Damiand and Fiorio (2001): one face for each frontier,
//! one edge for each curve along which frontiers meet, and one vertex where those curves do.
//!
//! ```
//! use dartmap_map3::ndarray::array;
//! use dartmap_map3::Map3;
//!
//! // Two voxels side by side: three faces, which meet along one closed edge.
//! let map = Map3::extract(array![[[7_u8, 9]]].view())?;
//! assert_eq!((map.frontiers().len(), map.edges().len(), map.dart_count()), (3, 1, 6));
//!
//! for region in map.regions() {
//!     for face in region.outer_boundary() {
//!         println!("{} meets {} on {} surfels", region.id(), face.across().id(), face.size());
//!     }
//! }
//! # Ok::<(), dartmap_map3::regions::ExtractError>(())
//! ```
//!
//! The scan takes any [`Block`] of the volume to a [`PartialMap`], and two of those merge. Threads
//! and streams are driven that way here, and a cluster can be too. Where the map is too large for
//! any one process, [`shards`] gives its regions and frontiers a part at a time.
//!
//! To read the source, start at `scan/scanner.rs`, and go on to `partial/merge.rs` and
//! `finish/mod.rs`. The manual's page on the 3D scan has the terms.
//!
//! The layers below come with this one, as [`regions`], [`darts`] and [`interpixel`], and
//! so does [`ndarray`]. Options, ids, errors and the handles of regions are in [`regions`].

mod block;
mod drive;
mod finish;
mod grid;
mod junctions;
mod levels;
mod map;
mod partial;
mod pieces;
mod scan;
pub mod shards;
mod skeleton;
mod surfels;
mod validate;
mod window;

pub use dartmap_darts as darts;
pub use dartmap_interpixel::{self as interpixel, ndarray};
pub use dartmap_regions as regions;

pub use block::Block;
pub use junctions::{Edge, Vertex};
pub use levels::{CellularMap3, LevelFace, LevelMap3};
pub use map::Map3;
pub use partial::PartialMap;
pub use surfels::Surfel;
pub use validate::Defect3;
