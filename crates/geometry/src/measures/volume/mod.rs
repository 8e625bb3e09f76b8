//! Areas, curvatures, lengths and angles in 3D.

mod area;
mod directory;
mod edges;
mod faces;
mod knots;
mod lattice;
mod links;
mod patch;
mod rims;
mod sheet;
mod wings;

pub(super) use self::edges::edges;
pub(super) use self::faces::frontiers;
