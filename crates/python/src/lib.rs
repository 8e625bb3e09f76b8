//! The module `dartmap._native`. Its types are declared in `python/dartmap/_native.pyi`.
//!
//! Each file adds the methods of one topic to the classes of `map` and `handles`.
#![cfg(feature = "bindings")]
#![cfg_attr(feature = "unwind-on-refusal", feature(alloc_error_hook))]
#![allow(unexpected_cfgs, reason = "`pymethods` expands to targets that some compilers lack")]

mod allocator;
mod arrays;
mod blocks;
mod build;
mod columns;
mod compare;
mod dump;
mod editor;
mod errors;
mod export;
mod frontier;
mod handles;
mod intensities;
mod junction;
mod junction_index;
mod labels;
mod limits;
mod map;
mod merging;
mod meshes;
mod paint;
mod pickle;
mod placement;
mod polygons;
mod region;
mod regionprops;
mod runs;
mod shards;
mod tables;
mod threads;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::blocks::{finish, merge, scan};
    #[pymodule_export]
    use crate::build::{Options, extract, read};
    #[pymodule_export]
    use crate::compare::Comparison;
    #[pymodule_export]
    use crate::editor::Editor;
    #[pymodule_export]
    use crate::handles::{Frontier, Region};
    #[pymodule_export]
    use crate::junction::Junction;
    #[pymodule_export]
    use crate::map::Map;
    #[pymodule_export]
    use crate::merging::Hierarchy;
    #[pymodule_export]
    use crate::paint::region_labels;
    #[pymodule_export]
    use crate::pickle::{from_archive, from_labels, from_partial};
    #[pymodule_export]
    use crate::polygons::{Polygon, Polygons};
    #[pymodule_export]
    use crate::regionprops::label_facts;
    #[pymodule_export]
    use crate::runs::extract_runs;
    #[pymodule_export]
    use crate::shards::{ShardWriter, TableRequest, keep_chunks, merge_tables, scan_table};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &pyo3::Bound<'_, pyo3::types::PyModule>) -> pyo3::PyResult<()> {
        crate::allocator::survive_refusals();
        Ok(())
    }
}
