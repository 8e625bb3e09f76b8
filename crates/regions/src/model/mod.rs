//! What every map stores, and [`RegionMap`](crate::RegionMap) gives out: which regions there are
//! and which of them meet ([`Partition`], [`Labels`]), how large they are ([`Measures`]), and
//! where they lie ([`Runs`]).

mod counts;
mod enclosure;
mod labels;
mod measures;
mod partition;
mod runs;

pub use enclosure::enclosure_tree;
pub use labels::Labels;
pub(crate) use labels::holding_all;
pub use measures::Measures;
pub use partition::Partition;
pub use runs::Runs;
