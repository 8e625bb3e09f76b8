//! The regions of a 2D map as polygons that share their borders.

mod arcs;
mod rings;
mod set;
mod simplify;
mod smooth;
mod views;
mod world;

pub use set::Polygons;
pub use views::{Polygon, Ring};
pub use world::World;
