//! Meshes as PLY, OBJ, STL, glTF and VTK files.

mod count;
mod files;
mod glb;
mod normal;
mod options;
mod space;
mod stream;
mod surfaces;
mod vtp;
mod whole;

pub use self::files::{write_obj, write_ply, write_stl};
pub use self::options::MeshOptions;
pub use self::surfaces::Surfaces;
pub use self::whole::{ConformingMesh, Mesh};
