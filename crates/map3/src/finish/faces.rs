//! Makes a face of each set of pieces.

use dartmap_regions::{FrontierId, Side};

use crate::grid::SurfelKey;
use crate::pieces::{FirstSurfel, Piece, PieceId, PieceSets, PieceSide, Renumbering};

/// The faces, in scan order of their first surfels, whose far sides are their even sides.
pub(super) struct Faces {
    pieces: Vec<Piece>,
    renumbering: Renumbering,
    eulers: Vec<i64>,
}

impl Faces {
    #[inline(never)]
    pub(super) fn number(pieces: Vec<Piece>, mut sets: PieceSets) -> Self {
        let first = |(Piece { first, .. }, id): (&Piece, PieceId)| {
            (first.surfel, id.even_side().flipped_if(first.is_flipped))
        };
        let mut firsts: Vec<_> = pieces.iter().zip(PieceId::all()).map(first).collect();
        firsts.retain(|&(surfel, _)| surfel != SurfelKey::NONE);
        firsts.sort_by_key(|&(surfel, _)| surfel);
        let mut renumbering = Renumbering::default();
        sets.number(firsts.into_iter().map(|(_, side)| side), &mut renumbering);

        let mut eulers = vec![0; renumbering.len()];
        let faces = Self { pieces, renumbering, eulers: Vec::new() };
        faces.pieces().for_each(|(piece, even)| eulers[even.frontier().index()] += piece.euler);
        Self { eulers, ..faces }
    }

    pub(super) fn len(&self) -> usize {
        self.eulers.len()
    }

    /// The side of a face that a side of a piece is.
    #[inline]
    pub(super) fn side(&self, side: PieceSide) -> Side {
        Side::new(self.renumbering.side(side).number())
    }

    /// Each piece, with the side of a face that its even side is.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (&Piece, Side)> {
        self.pieces.iter().zip(PieceId::all()).map(|(piece, id)| (piece, self.side(id.even_side())))
    }

    #[inline]
    pub(super) fn euler(&self, face: FrontierId) -> i64 {
        self.eulers[face.index()]
    }

    /// A side in the region just before a face's first surfel along x. `None` for region 0.
    pub(super) fn host(&self, face: FrontierId) -> Option<Side> {
        self.first_surfel(face).host.side().map(|side| self.side(side))
    }

    /// The label just after a face's first surfel, if that lies across z.
    pub(super) fn label_bits(&self, face: FrontierId) -> u64 {
        self.first_surfel(face).label_bits
    }

    fn first_surfel(&self, face: FrontierId) -> &FirstSurfel {
        &self.pieces[self.renumbering.first_pieces[face.index()].index()].first
    }

    /// From χ = 2 − 2 genus − borders.
    pub(super) fn genera(&self, border_counts: &[u32]) -> Vec<u32> {
        let genus =
            |(&euler, &borders): (&i64, &u32)| ((2 - i64::from(borders) - euler) / 2) as u32;
        self.eulers.iter().zip(border_counts).map(genus).collect()
    }
}
