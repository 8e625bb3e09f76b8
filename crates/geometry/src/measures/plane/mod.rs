//! Lengths, curvatures and angles in 2D.

mod frontiers;
mod path;
mod vertices;

pub(super) use self::frontiers::frontiers;
pub(super) use self::vertices::vertices;
