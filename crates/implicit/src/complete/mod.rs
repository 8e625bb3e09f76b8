//! The complete reduction of the pixel grid, in any dimension.

mod cells;
mod darts;
mod extract;
mod geometry;
mod join;
mod junctions;
mod local;
mod map;
mod places;
mod rows;
mod scan;
mod star;
mod validate;
mod walk;
mod window;

pub use map::MapN;
pub use validate::DefectN;
