//! Surfaces of a volume: a closed one for each region, or one conforming mesh for all.
//!
//! [`Mesh`] and [`ConformingMesh`] take the staircase straight from the surfels. [`Surfaces`] shapes
//! each frontier once, and puts either kind of mesh together from those.

mod conforming;
mod grid;
mod shaped;
mod sheets;
mod surface;

pub use conforming::ConformingMesh;
pub use shaped::{SharedMesh, Surfaces};
pub use surface::Mesh;
