//! Exports, checked against the definitions of their formats.

mod graphs;
mod meshes;
mod pictures;
mod polygons;
mod tables;
