//! Places in a volume: its pointels, linels and surfels, and the directions between them.
//!
//! Every triple of coordinates in this crate is in array order, `[z, y, x]`.

mod axes;
mod direction;
mod keys;

pub(crate) use axes::{AXES, X, Y, Z, axes_around};
pub(crate) use direction::{Direction, Directions};
pub(crate) use keys::{Grid, LinelKey, PointelKey, SurfelKey};
