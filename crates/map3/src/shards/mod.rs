//! The regions and frontiers of a 2D or 3D image whose whole map no process holds.
//!
//! Each [`Chunk`] is scanned to an [`OpenMap`], and neighbouring ones merge, up to the whole image.
//! Each of those steps gives off a [`Shard`]: the regions and frontiers that no seam touches any
//! more. So an open map's size follows the surface of its box, and not the volume.
//!
//! A region is known by its first pixel, which is certain only once it is closed. A frontier can
//! close long before a region beside it does, such as the background. It is then [`Waiting`], and
//! the first pixels are handed back down the steps once the last one is done.
//!
//! ```
//! use dartmap_map3::ndarray::{array, s};
//! use dartmap_map3::shards::{Chunk, FirstPixels, OpenMap};
//!
//! let labels = array![[5, 5, 5, 5, 5], [5, 7, 5, 5, 5], [5, 5, 5, 5, 5]];
//! let scan = |xs| {
//!     let chunk = Chunk::new(&[3, 5], &[0..3, xs])?;
//!     let xs = chunk.with_margin()[1].clone();
//!     OpenMap::scan(&chunk, labels.slice(s![.., xs]).into_dyn(), None)
//! };
//! let ((left, speck), (right, _)) = (scan(0..4)?, scan(4..5)?);
//! assert_eq!(speck.regions()[0].first_pixel(), 6);
//!
//! let (_, last) = OpenMap::merge(vec![left, right])?;
//! let (_, of_parts) = last.into_waiting().resolve(&FirstPixels::default())?;
//! let (around_speck, _) = speck.into_waiting().resolve(&of_parts[0])?;
//! assert_eq!(around_speck[0].regions(), [Some(0), Some(6)]);
//! # Ok::<(), dartmap_map3::regions::ExtractError>(())
//! ```
//!
//! What passes between steps implements serde's traits. That form is for processes of one release,
//! and not for storage.

mod cells;
mod chunk;
mod closing;
mod exits;
mod image;
mod intake;
mod merge;
mod open_map;
mod rows;
mod shard;
mod slab;

pub use chunk::Chunk;
pub use open_map::OpenMap;
pub use rows::{ClosedFrontier, ClosedRegion};
pub use shard::{FirstPixels, Shard, Waiting};
