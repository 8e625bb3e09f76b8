//! The geometry of a map: its surfels, each with the face that it lies on.

mod store;
mod surfel;

pub(crate) use store::{BlockSurfels, FaceSurfel, Surfels};
pub use surfel::Surfel;
