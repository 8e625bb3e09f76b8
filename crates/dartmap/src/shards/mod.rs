//! Tables of a 2D or 3D image that comes in chunks, and whose whole map no process holds.
//!
//! The caller cuts the image into [`Chunk`]s, scans each, and merges neighbours up to the whole
//! image, on any threads or machines. What passes between steps implements serde's traits.
//!
//! | For | Scan and merge | And then |
//! |---|---|---|
//! | regions and frontiers | [`OpenMap`] | write each step's [`Shard`] to a `ShardFolder` |
//! | objects or contacts by label | [`OpenTable`] | take the last one's table |

#[cfg(all(feature = "io", feature = "parquet"))]
mod folder;
mod open_table;

#[cfg(all(feature = "io", feature = "parquet"))]
pub use folder::ShardFolder;
pub use open_table::OpenTable;

pub use crate::map3::shards::{Chunk, FirstPixels, OpenMap, Shard};
