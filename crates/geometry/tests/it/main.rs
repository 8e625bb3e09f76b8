//! Shapes and measures, checked against the promises that they make.

mod measures;
mod polygons;
mod simplify;
mod tiling;
