//! The edges along each face.

use dartmap_regions::containers::Groups;
use dartmap_regions::watch::checkpoint;
use dartmap_regions::{EdgeId, FrontierId, Side};

use crate::VolumeMap;

/// A face as it leaves an edge.
#[derive(Clone, Copy, Default)]
pub(super) struct Wing {
    pub(super) edge: EdgeId,
    /// The face's side towards the next wing.
    pub(super) side: Side,
    /// Its place in the order about the edge.
    pub(super) place: u8,
}

pub(super) struct Wings(Groups<Wing>);

impl Wings {
    pub(super) fn new(map: &impl VolumeMap) -> Self {
        let of_edge = |edge| {
            checkpoint();
            let sides = map.sides_around(edge).zip(0..);
            sides.map(move |(side, place)| (side.frontier().index(), Wing { edge, side, place }))
        };
        Self(Groups::collect(map.partition().frontier_count(), map.edge_ids().flat_map(of_edge)))
    }

    /// In the order of their edges.
    pub(super) fn of(&self, face: FrontierId) -> &[Wing] {
        self.0.get(face.index())
    }
}
