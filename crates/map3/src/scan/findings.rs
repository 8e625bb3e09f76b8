use crate::grid::SurfelKey;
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

/// What is counted of a piece. Its surfels across x are counted with its moments.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counts {
    /// Across z and across y.
    pub(super) surfels: [i32; 2],
    pub(super) euler: i32,
}

/// What the events of a block come to.
#[derive(Debug, Default)]
pub(super) struct Findings {
    /// For each piece.
    pub(super) births: Vec<Birth>,
    /// For each piece.
    pub(super) counts: Vec<Counts>,
    pub(super) sets: PieceSets,
    pub(super) junction_pointels: Vec<JunctionPointel>,
    pub(super) edge_starts: Vec<EdgeStart>,
    pub(super) pinches: Vec<[PieceSide; 2]>,
    pub(super) wants_anchors: bool,
    /// Each with its far side.
    pub(super) anchors: Vec<(SurfelKey, PieceSide)>,
}

impl Findings {
    pub(super) fn clear(&mut self) {
        self.resize(0);
        self.junction_pointels.clear();
        self.edge_starts.clear();
        self.pinches.clear();
        self.anchors.clear();
    }

    pub(super) fn resize(&mut self, pieces: usize) {
        self.births.resize(pieces, Birth { surfel: SurfelKey::NONE, next_across_x: 0 });
        self.counts.resize(pieces, Counts::default());
        self.sets.resize(pieces);
    }

    /// Makes one piece of each set, and numbers them in order of their first surfels.
    pub(super) fn number_joined_pieces(&mut self, joined: &mut Renumbering) {
        let pieces = self.births.iter().zip(PieceId::all());
        let born_here = pieces.filter(|(birth, _)| birth.surfel != SurfelKey::NONE);
        self.sets.number(born_here.map(|(_, piece)| piece.even_side()), joined);
    }
}
