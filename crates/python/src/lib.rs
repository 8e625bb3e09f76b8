//! The module `dartmap._native`. Its types are declared in `python/dartmap/_native.pyi`.
#![cfg(feature = "bindings")]

mod arrays;
mod blocks;
mod build;
mod columns;
mod errors;
mod frontier;
mod map;
mod outputs;
mod pickle;
mod polygons;
mod region;
mod threads;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::blocks::{finish, merge, scan};
    #[pymodule_export]
    use crate::build::{Options, extract, read};
    #[pymodule_export]
    use crate::frontier::Frontier;
    #[pymodule_export]
    use crate::map::Map;
    #[pymodule_export]
    use crate::pickle::{from_archive, from_labels, from_partial};
    #[pymodule_export]
    use crate::polygons::{Polygon, Polygons};
    #[pymodule_export]
    use crate::region::Region;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
