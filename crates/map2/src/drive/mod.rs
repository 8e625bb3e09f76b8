//! Feeds the scan from each kind of source. A driver only decides which bands there are.

mod array;
mod columns;
mod curves;
mod runs;
mod slices;
mod stream;
mod threads;

pub use array::for_each_boundary_pointel;
pub(crate) use array::{for_each_row, scan_view};
pub(crate) use threads::check_shape;
