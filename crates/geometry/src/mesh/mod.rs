//! Surfaces of a volume: a closed one for each region, or one conforming mesh for all.

mod conforming;
mod grid;
mod sheets;
mod surface;

pub use conforming::ConformingMesh;
pub use surface::Mesh;
