//! Combinatorial maps (n-maps) and generalized maps (n-G-maps) of any dimension.

mod dart;
mod error;
mod marks;
mod stored;
mod traits;
mod validate;

pub use dart::Dart;
pub use error::{TableError, TooManyDarts};
pub use stored::{Combinatorial, CombinatorialMap, Generalized, GeneralizedMap, Kind, StoredMap};
pub use traits::{GMap, Map};
pub use validate::{Defect, validate_gmap, validate_map};
