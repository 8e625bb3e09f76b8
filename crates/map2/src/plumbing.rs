//! What the encodings of a 2D map share. You need it only to implement
//! [`PlaneMap`](crate::PlaneMap) yourself.

pub use crate::derived::{Derived, junctions, summary};
pub use crate::drive::for_each_boundary_pointel;
pub use crate::validate::image_defect;
