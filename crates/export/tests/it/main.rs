//! Exports, checked against the definitions of their formats.

mod pictures;
mod polygons;
mod simplify;
mod tables;
mod tiling;
