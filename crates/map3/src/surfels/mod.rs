//! The geometry of a map: its surfels, each with the face that it lies on. No other module knows
//! how they are stored.
//!
//! Only the surfels across x are all stored. One across z or y shares a linel with what comes
//! before it along x. If just two surfels meet there, it lies on the face of the other, which is
//! either the one before it in its row or one across x. So only those that follow a junction linel
//! are stored too: the *anchors*. The rest are found by reading two neighbouring rows together.

mod block_surfels;
mod by_face;
mod infer;
mod packed;
mod rows;
mod sparse;
mod store;
mod surfel;

pub(crate) use block_surfels::{BlockSurfels, PointelBox, SurfelTable};
pub(crate) use by_face::SurfelsByFace;
pub(crate) use store::Surfels;
pub use surfel::Surfel;
