//! What every topological map of a label image offers, whatever its dimension or encoding.
//!
//! The maps themselves are in the layers above, such as `dartmap-map2`. Each takes
//! [`ExtractOptions`], implements [`RegionMap`], and is navigated through the [`Region`] and
//! [`Frontier`] handles. So one function serves them all:
//!
//! ```
//! use dartmap_regions::{Region, RegionId, RegionMap};
//!
//! /// The regions that have just one neighbour.
//! fn islands(map: &dyn RegionMap) -> Vec<RegionId> {
//!     Region::all(map).filter(|region| region.neighbours().count() == 1).map(Region::id).collect()
//! }
//!
//! let labels = dartmap_regions::interpixel::ndarray::array![[5, 5, 5], [5, 9, 5], [5, 5, 5]];
//! let map = dartmap_map2::Map2::extract(labels.view())?;
//! assert_eq!(islands(&map), [RegionId::new(2)]);
//! # Ok::<(), dartmap_regions::ExtractError>(())
//! ```
//!
//! You need the modules only to write a map, an encoding or an export of your own.

pub mod building;
pub mod containers;
mod error;
mod handles;
mod ids;
mod junction;
mod map;
pub mod merging;
pub mod model;
mod options;
pub mod plumbing;
mod summary;

pub use dartmap_interpixel as interpixel;
pub use dartmap_watch as watch;
pub use error::{EditError, ExtractError, NoGeometry, PaintError, PartitionDefect};
pub use handles::{Frontier, Region};
pub use ids::{EdgeId, FrontierId, RegionId, Side, VertexId};
pub use junction::{Junction, JunctionKind};
pub use map::{Bounded, RegionMap};
pub use options::ExtractOptions;
pub use summary::Summary;
