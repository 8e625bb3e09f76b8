use super::ids::PieceSide;
use super::moments::Moments;
use crate::grid::{AXES, SurfelKey};

/// What is summed over a connected part of a face.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub(crate) first: FirstSurfel,
    pub(crate) euler: i64,
    /// By the axis that they lie across.
    pub(crate) surfels: [u64; 3],
    pub(crate) moments: Moments,
}

/// A piece's first surfel in scan order. Its label and host are known only if it lies across z.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FirstSurfel {
    /// [`SurfelKey::NONE`] if the face is known to start in another block.
    pub(crate) surfel: SurfelKey,
    /// Whether its far side is the piece's odd side.
    pub(crate) is_flipped: bool,
    /// The label of the voxel just after it.
    pub(crate) label_bits: u64,
    /// What lies before that voxel along x.
    pub(crate) host: Host,
}

/// The region that comes before a voxel along x, as the far side of the last surfel on the way.
///
/// Two numbers that no side has stand for the cases in which there is no such surfel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Host(PieceSide);

impl Host {
    pub(crate) const INFINITE_REGION: Self = Self(PieceSide::NONE);
    pub(crate) const IN_EARLIER_BLOCK: Self = Self(PieceSide::new(u32::MAX - 1));

    #[inline]
    pub(crate) fn on(side: PieceSide) -> Self {
        Self(side)
    }

    #[inline]
    pub(crate) fn side(self) -> Option<PieceSide> {
        (self.0 < Self::IN_EARLIER_BLOCK.0).then_some(self.0)
    }

    #[inline]
    pub(crate) fn renumbered(self, new: impl Fn(PieceSide) -> PieceSide) -> Self {
        self.side().map_or(self, |side| Self(new(side)))
    }
}

impl Piece {
    /// Takes in another part of the same face, whose sides may be the other way round.
    #[inline]
    pub(crate) fn add(&mut self, other: &Self, is_flipped: bool) {
        if other.first.surfel < self.first.surfel {
            let is_flipped = other.first.is_flipped != is_flipped;
            self.first = FirstSurfel { is_flipped, ..other.first };
        }
        self.euler += other.euler;
        self.surfels = AXES.map(|axis| self.surfels[axis] + other.surfels[axis]);
        self.moments.add(&other.moments, is_flipped);
    }
}
