use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::face_sets::FaceSets;

/// A surfel some of whose corners lie in blocks that are still to come.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct SeamSurfel {
    /// The axis and then the pointel: the order in which a block's bit planes give them.
    key: u64,
    pub(super) far_side: u32,
    corners_seen: u8,
}

impl SeamSurfel {
    #[inline]
    pub(crate) fn new(axis: usize, pointel: u64, far_side: u32, corners_seen: u8) -> Self {
        Self { key: (axis as u64) << 60 | pointel, far_side, corners_seen }
    }
}

/// Merges two sorted seams, and joins the faces of the surfels that are in both.
pub(super) fn merge(
    mut ours: &[SeamSurfel],
    mut theirs: &[SeamSurfel],
    their_shift: u32,
    sets: &mut FaceSets,
) -> Vec<SeamSurfel> {
    let shifted =
        |surfel: &SeamSurfel| SeamSurfel { far_side: surfel.far_side + their_shift, ..*surfel };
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
                sets.join(our.far_side, their.far_side + their_shift);
                let corners_seen = our.corners_seen + their.corners_seen;
                if corners_seen < 4 {
                    open.push(SeamSurfel { corners_seen, ..*our });
                }
                (ours, theirs) = (our_rest, their_rest);
            }
        }
    }
    open.extend(ours.iter().copied().chain(theirs.iter().map(shifted)));
    open
}
