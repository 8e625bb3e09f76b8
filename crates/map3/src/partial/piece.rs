use serde::{Deserialize, Serialize};

use crate::face_sets::NO_SIDE;
use crate::grid::Cell;
use crate::moments::Moments;

/// In place of a host that lies in an earlier block along x.
pub(crate) const ADRIFT: u32 = NO_SIDE - 1;

/// A connected part of a face.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Piece {
    pub(crate) start: Start,
    pub(crate) euler: i64,
    /// By the array axis that they lie across.
    pub(crate) surfels: [u64; 3],
    pub(crate) moments: Moments,
}

/// A piece's first surfel. Its label and host are known only if it lies across z.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Start {
    /// [`Cell::NONE`] if the face is known to start in another block.
    pub(crate) surfel: Cell,
    /// Whether its far side is the piece's odd side.
    pub(crate) is_flipped: bool,
    /// The label just after it.
    pub(crate) label_bits: u64,
    /// A side in the region that comes just before it along x, or none for region 0.
    pub(crate) host: u32,
}

impl Piece {
    /// Takes in another part of the same face, whose sides may be the other way round.
    #[inline]
    pub(crate) fn add(&mut self, other: &Self, is_flipped: bool) {
        if other.start.surfel < self.start.surfel {
            self.start = Start { is_flipped: other.start.is_flipped != is_flipped, ..other.start };
        }
        self.euler += other.euler;
        self.surfels = [0, 1, 2].map(|axis| self.surfels[axis] + other.surfels[axis]);
        self.moments.add(&other.moments, is_flipped);
    }
}
