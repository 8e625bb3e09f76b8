//! dartmap turns a label image into its topological map: the regions, every frontier between two
//! of them, the junctions where frontiers meet, their order, what lies inside what, and the exact
//! geometry.
//!
//! ```
//! use dartmap::{Map2, ndarray::array};
//!
//! let labels = array![[1, 2], [3, 3]];
//! let map = Map2::extract(labels.view())?;
//! for region in map.regions() {
//!     for frontier in region.outer_boundary() {
//!         println!("{} meets {} along {}", region.id(), frontier.across().id(), frontier.size());
//!     }
//! }
//! # Ok::<(), dartmap::ExtractError>(())
//! ```
//!
//! | You have | Use |
//! |---|---|
//! | a 2D array, a 3D array, or one with more axes | [`Map2`], [`Map3`], [`MapN`] |
//! | a 2D array, and want a lower level or a smaller map | [`LevelMap2`], [`MatrixMap`], [`RowsMap`] |
//! | a 3D array, and want a lower level | [`LevelMap3`] |
//! | a dimension or a method that is chosen at run time | [`AnyMap`], [`MapOptions`] |
//! | a file (feature `io`, on by default) | `read`, `MapFile` |
//! | a map, and want its objects, contacts or other tables | [`AnyMap::table`], [`export::Info`] |
//! | a map, and want polygons, a picture or a file | [`export::Polygons`], [`export::Picture`], `AnyMap::export` |
//! | a map, and want meshes, or to save it | [`export::Mesh`], [`export::ConformingMesh`], [`archive::Archive`] |
//! | an image whose map fits no one process | [`shards`] |
//! | two maps, and want to know where they differ | [`compare`] |
//! | long work, and want to limit its memory, cancel it or follow it | [`watch::Watch`] |
//!
//! Each module is a crate that can also be imported alone. Arrays are indexed slowest axis first,
//! and threads come from the current rayon pool. The feature `petgraph` adds
//! `export::to_petgraph`.
//!
#![doc = include_str!("guide.md")]

mod any_map;
mod build;
mod compare;
mod edit;
mod error;
#[cfg(feature = "io")]
mod export_format;
mod export_options;
#[cfg(feature = "io")]
mod file;
mod forecast;
mod hint;
#[cfg(feature = "io")]
mod intensity_file;
mod lookup;
#[cfg(all(doctest, feature = "io"))]
mod manual;
mod meshes;
mod method;
mod options;
mod polygons;
#[cfg(feature = "io")]
mod save;
pub mod shards;
mod tables;
mod top_level;

pub use dartmap_analysis as analysis;
pub use dartmap_archive as archive;
pub use dartmap_compact as compact;
pub use dartmap_darts as darts;
pub use dartmap_export as export;
pub use dartmap_geometry as geometry;
pub use dartmap_implicit as implicit;
pub use dartmap_interpixel as interpixel;
#[cfg(feature = "io")]
pub use dartmap_io as io;
pub use dartmap_map2 as map2;
pub use dartmap_map3 as map3;
pub use dartmap_regions as regions;
pub use dartmap_regions::watch;

pub use any_map::AnyMap;
pub use compact::{MatrixMap, RowsMap};
#[cfg(feature = "io")]
pub use compare::ErrorsFormat;
pub use compare::compare;
pub use error::Error;
#[cfg(feature = "io")]
pub use export_format::ExportFormat;
pub use export_options::ExportOptions;
#[cfg(feature = "io")]
pub use file::{MapFile, read};
pub use implicit::MapN;
#[cfg(feature = "io")]
pub use intensity_file::IntensityFile;
pub use interpixel::{Label, LabelArray, Placement, ndarray};
pub use map2::{LevelMap2, Map2};
pub use map3::{LevelMap3, Map3};
pub use method::Method;
pub use options::MapOptions;
pub use regions::{
    EditError, ExtractError, ExtractOptions, Frontier, FrontierId, PaintError, Region, RegionId,
    RegionMap, Summary,
};
pub use tables::{TableKind, TableOptions};
