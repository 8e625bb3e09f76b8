//! The *seam* of some blocks is the surfels that they share with blocks still to come.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::grid::PointelKey;
use crate::pieces::{PieceSets, PieceSide};

/// A surfel some of whose corners lie in blocks that are still to come.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct SeamSurfel {
    /// The axis and then the pointel: the order in which a block's bit planes give them.
    key: u64,
    pub(crate) far_side: PieceSide,
    pub(super) corners_seen: u8,
}

impl SeamSurfel {
    pub(crate) const CORNERS: u8 = 4;

    #[inline]
    pub(crate) fn new(
        axis: usize,
        pointel: PointelKey,
        far_side: PieceSide,
        corners_seen: u8,
    ) -> Self {
        Self { key: (axis as u64) << PointelKey::BITS | pointel.bits(), far_side, corners_seen }
    }

    pub(super) fn axis(self) -> usize {
        (self.key >> PointelKey::BITS) as usize
    }

    pub(super) fn pointel(self) -> PointelKey {
        PointelKey::from_bits(self.key % (1 << PointelKey::BITS))
    }
}

/// Merges two sorted seams, and joins the pieces of the surfels that are in both. In `sets`, their
/// pieces come after ours.
pub(crate) fn merge(
    mut ours: &[SeamSurfel],
    mut theirs: &[SeamSurfel],
    our_pieces: usize,
    sets: &mut PieceSets,
) -> Vec<SeamSurfel> {
    let shifted =
        |surfel: &SeamSurfel| SeamSurfel { far_side: surfel.far_side.after(our_pieces), ..*surfel };
    let mut open = Vec::with_capacity(ours.len().max(theirs.len()));
    while let ([our, our_rest @ ..], [their, their_rest @ ..]) = (ours, theirs) {
        match our.key.cmp(&their.key) {
            Ordering::Less => {
                open.push(*our);
                ours = our_rest;
            }
            Ordering::Greater => {
                open.push(shifted(their));
                theirs = their_rest;
            }
            Ordering::Equal => {
                sets.join(our.far_side, their.far_side.after(our_pieces));
                let corners_seen = our.corners_seen + their.corners_seen;
                if corners_seen < SeamSurfel::CORNERS {
                    open.push(SeamSurfel { corners_seen, ..*our });
                }
                (ours, theirs) = (our_rest, their_rest);
            }
        }
    }
    open.extend(ours.iter().copied().chain(theirs.iter().map(shifted)));
    open
}
