//! The shapes in a topological map: polygons, meshes, and measures of the surface that the pixels
//! sample.
//!
//! A 2D map is read as a [`PlaneMap`](dartmap_map2::PlaneMap) and a volume as a [`VolumeMap`], so
//! any encoding serves. Files are written by `dartmap-export`.
//!
//! ```
//! use dartmap_geometry::Mesh;
//! use dartmap_map3::{Map3, ndarray::array};
//! use dartmap_regions::RegionId;
//!
//! let map = Map3::extract(array![[[7_u8, 9]]].view())?;
//! let cube = Mesh::of_region(&map, RegionId::new(2))?;
//! assert_eq!((cube.vertices().len(), cube.triangles().len()), (8, 12));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod coordinates;
mod error;
mod kept;
pub mod measures;
mod mesh;
mod polygons;
mod shaping;
mod smoothing;
mod volume_map;

pub use error::GeometryError;
pub use mesh::{ConformingMesh, Mesh, SharedMesh, Surfaces};
pub use polygons::{Polygon, Polygons, Ring, World};
pub use shaping::Shaping;
pub use smoothing::STEPS_PER_PIXEL;
pub use volume_map::VolumeMap;
