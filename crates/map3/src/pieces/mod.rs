//! A *piece* is a connected part of a face, as far as the scan has seen it.
//!
//! Pieces join when they turn out to lie on one face: first within a block, then as blocks merge.
//! Each piece chooses for itself which of its sides is even, so a [`PieceSide`] is not the `Side`
//! of a face, and only the finish turns one into the other.

mod ids;
mod moments;
mod piece;
mod sets;

pub(crate) use ids::{PieceId, PieceSide};
pub(crate) use moments::{BlockMoments, Moments, MomentsRow};
pub(crate) use piece::{FirstSurfel, Host, Piece};
pub(crate) use sets::{PieceSets, Renumbering};
