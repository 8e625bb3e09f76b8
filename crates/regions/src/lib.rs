//! What every topological map of a label image offers, whatever its dimension or encoding.
//!
//! A map implements [`RegionMap`], and is then navigated through the [`Region`] and [`Frontier`]
//! handles. The rest of this crate is the parts from which maps are built.
//!
//! ```
//! use dartmap_regions::{RegionId, Separators};
//!
//! // Region 1 touches the outside, and region 2 touches only region 1.
//! let [outside, ring, core] = [0, 1, 2].map(RegionId::new);
//! let separators = Separators::of(2, [[outside, ring], [ring, core]].into_iter());
//! assert_eq!(separators.nearest(core), ring);
//! ```

pub mod edit;
mod error;
mod frontier;
mod groups;
mod ids;
mod junction;
mod labels;
mod map;
mod measures;
mod options;
mod partition;
mod region;
mod runs;
mod separators;
mod summary;
mod union_find;

pub use edit::EditError;
pub use error::{ExtractError, NoGeometry};
pub use frontier::Frontier;
pub use groups::Groups;
pub use ids::{EdgeId, FrontierId, RegionId, Side, VertexId};
pub use junction::{Junction, JunctionKind};
pub use labels::Labels;
pub use map::{Bounded, RegionMap};
pub use measures::Measures;
pub use options::ExtractOptions;
pub use partition::{Partition, PartitionDefect};
pub use region::Region;
pub use runs::Runs;
pub use separators::Separators;
pub use summary::Summary;
pub use union_find::UnionFind;

pub use dartmap_interpixel as interpixel;
