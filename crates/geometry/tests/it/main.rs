//! Shapes and measures, checked against the promises that they make.

mod manifold;
mod measures;
mod meshes;
mod polygons;
mod simplify;
mod surfaces;
mod thinning;
mod tiling;
