//! Tables. One definition of each gives CSV, Parquet, and the columns that NumPy and polygons take.

mod axes;
mod column;
mod comparison;
mod contacts;
mod csv;
mod frontiers;
mod gains;
mod junctions;
mod layout;
mod objects;
#[cfg(feature = "parquet")]
mod parquet;
mod regions;
mod rows;
mod shards;
mod skipped;
mod surroundings;
mod totals;
mod writer;

pub(crate) use axes::axis_name;
pub use column::Column;
pub use rows::Table;
pub use writer::{TableFormat, TableWriter};
