//! What the builder of a map needs: ways to refuse an image, to honour the options and to list
//! junctions. [`region_map_methods!`](crate::region_map_methods) and
//! [`merge_methods!`](crate::merge_methods) then give it the methods that all maps have.

mod checks;
mod macros;

pub use checks::{
    check_axes, check_count, check_darts, check_level, check_limit, inconsistent, wrong_dimension,
};

pub use crate::junction::{edge_junction, vertex_junction};
pub use crate::options::report_progress;
