//! What can be written out of a topological map, whatever its dimension or encoding.
//!
//! ```
//! use dartmap_export::Table;
//! use dartmap_map3::Map3;
//!
//! let map = Map3::extract(ndarray::array![[[7_u8, 9]]].view())?;
//! let mut csv = Vec::new();
//! Table::frontiers(&map).write_csv(&mut csv)?;
//! assert_eq!(String::from_utf8(csv)?.lines().last(), Some("2,1,2,1,0,1,0,7,9,1"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To get | Use |
//! |---|---|
//! | counts and tables | [`Info`], [`Table`] |
//! | polygons, as data, GeoJSON, TopoJSON or GeoPackage | [`Polygons`] |
//! | SVG or PNG | [`Picture`], [`Colouring`] |
//! | meshes | [`Mesh`], [`ConformingMesh`] |
//! | the adjacency graph | [`write_graphml`] |
//! | the darts | [`write_map_dump`], [`write_gmap_dump`], [`write_cgal`] |
//! | a saved map | [`Archive`] |
//!
//! Each writer takes any [`Write`](std::io::Write), and none names a file. The shapes themselves
//! come from `dartmap-geometry`, and the archive from `dartmap-archive`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `geopackage` | `Polygons::write_geopackage` |
//! | `parquet` | tables as Parquet |
//! | `png` | `Picture::write_png` |
//! | `petgraph` | `to_petgraph`, and the `petgraph` crate whose graph it gives |

mod axis;
mod cgal;
mod dump;
mod error;
mod graph;
mod info;
mod mesh;
mod picture;
mod polygons;
mod selection;
mod table;
mod text;

pub use axis::Axis;
pub use cgal::write_cgal;
pub use dartmap_archive::{Archive, ArchiveError};
pub use dartmap_geometry::{Polygon, Ring};
pub use dump::{write_gmap_dump, write_map_dump};
pub use error::ExportError;
#[cfg(feature = "petgraph")]
pub use graph::to_petgraph;
pub use graph::write_graphml;
pub use info::Info;
pub use mesh::*;
#[cfg(feature = "petgraph")]
pub use petgraph;
pub use picture::{Colouring, Picture, Slice};
pub use polygons::{PolygonOptions, Polygons, Property};
pub use selection::Selection;
pub use table::*;
