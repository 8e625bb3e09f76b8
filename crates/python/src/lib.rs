//! The module `dartmap._native`. Its types are declared in `python/dartmap/_native.pyi`.
//!
//! Each file adds the methods of one topic to the classes of `map` and `handles`.
#![cfg(feature = "bindings")]
#![allow(unexpected_cfgs, reason = "`pymethods` expands to targets that some compilers lack")]

mod arrays;
mod blocks;
mod build;
mod columns;
mod dump;
mod errors;
mod export;
mod frontier;
mod handles;
mod labels;
mod map;
mod meshes;
mod pickle;
mod polygons;
mod region;
mod tables;
mod threads;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::blocks::{finish, merge, scan};
    #[pymodule_export]
    use crate::build::{Options, extract, read};
    #[pymodule_export]
    use crate::handles::{Frontier, Region};
    #[pymodule_export]
    use crate::map::Map;
    #[pymodule_export]
    use crate::pickle::{from_archive, from_labels, from_partial};
    #[pymodule_export]
    use crate::polygons::{Polygon, Polygons};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
