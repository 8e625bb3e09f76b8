//! Smooth and simplified surfaces.
//!
//! The junction curves make a `skeleton`, whose vertices all frontiers share. Each frontier becomes
//! a `patch` of triangles within it, apart from all others, so patches are built in parallel and
//! each in a small memory of its own. `smoothing` says why they cannot cross.

mod anchors;
mod cut;
mod draft;
mod patch;
mod quads;
mod sewing;
mod shared_mesh;
mod skeleton;
mod slabs;
mod surfaces;
mod thinning;
mod window;

pub use shared_mesh::SharedMesh;
pub use surfaces::Surfaces;
