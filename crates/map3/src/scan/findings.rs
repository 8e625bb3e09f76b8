use crate::grid::{PointelKey, SurfelKey};
use crate::partial::{EdgeStart, JunctionPointel};
use crate::pieces::{PieceId, PieceSets, PieceSide, Renumbering};

/// How a piece started.
#[derive(Clone, Copy, Debug)]
pub(super) struct Birth {
    /// [`SurfelKey::NONE`] for a surfel of the margin.
    pub(super) surfel: SurfelKey,
    /// The rank of the first surfel across x that is not before it in its row.
    pub(super) next_across_x: u32,
}

/// What the events of a block come to.
#[derive(Debug, Default)]
pub(super) struct Findings {
    /// For each piece.
    pub(super) births: Vec<Birth>,
    /// For each piece, what joins and caps add to its Euler characteristic.
    pub(super) eulers: Vec<i32>,
    pub(super) sets: PieceSets,
    pub(super) junction_pointels: Vec<JunctionPointel>,
    pub(super) edge_starts: Vec<EdgeStart>,
    pub(super) pinches: Vec<[PieceSide; 2]>,
    pub(super) wants_anchors: bool,
    /// Across z and across y, each with its far side.
    pub(super) anchors: [Vec<(PointelKey, PieceSide)>; 2],
}

impl Findings {
    pub(super) fn clear(&mut self) {
        self.resize(0);
        self.junction_pointels.clear();
        self.edge_starts.clear();
        self.pinches.clear();
        self.anchors.iter_mut().for_each(Vec::clear);
    }

    pub(super) fn resize(&mut self, pieces: usize) {
        self.births.resize(pieces, Birth { surfel: SurfelKey::NONE, next_across_x: 0 });
        self.eulers.resize(pieces, 0);
        self.sets.resize(pieces);
    }

    /// Makes one piece of each set, and numbers them in order of their first surfels.
    pub(super) fn number_joined_pieces(&mut self, joined: &mut Renumbering) {
        let pieces = self.births.iter().zip(PieceId::all());
        let born_here = pieces.filter(|(birth, _)| birth.surfel != SurfelKey::NONE);
        self.sets.number(born_here.map(|(_, piece)| piece.even_side()), joined);
    }
}
