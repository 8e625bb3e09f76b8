//! The borrowed views through which a map is navigated. Each leads to the other.

mod frontier;
mod region;

use crate::{RegionId, Side};

/// A region of a map, to navigate from. Store its [`id`](Self::id), and not the handle.
pub struct Region<'m, M: ?Sized> {
    pub(crate) map: &'m M,
    pub(crate) id: RegionId,
}

/// A frontier of a map, seen from one of its two regions: an edge in 2D, a face in 3D.
///
/// Store its [`id`](Self::id) or its [`side`](Self::side), and not the handle.
pub struct Frontier<'m, M: ?Sized> {
    pub(crate) map: &'m M,
    pub(crate) side: Side,
}
