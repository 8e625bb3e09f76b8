//! Combinatorial maps (n-maps) and generalized maps (n-G-maps) of any dimension.

mod dart;
mod traits;

pub use dart::Dart;
pub use traits::{GMap, Map};
