//! Union-find over pieces, which also keeps track of which side is which.

use std::hint::select_unpredictable;

use super::ids::{PieceId, PieceSide};

#[derive(Clone, Debug, Default)]
pub(crate) struct PieceSets {
    /// For each piece, the side of an earlier piece that its even side is, or that side itself.
    pub(crate) parents: Vec<PieceSide>,
}

/// What became of the pieces when each set of them was made one.
#[derive(Debug, Default)]
pub(crate) struct Renumbering {
    sides: Vec<[PieceSide; 2]>,
    /// For each new piece, the old one that gave it its number and its even side.
    pub(crate) first_pieces: Vec<PieceId>,
}

impl Renumbering {
    #[inline]
    pub(crate) fn side(&self, old: PieceSide) -> PieceSide {
        self.sides.as_flattened()[old.number() as usize]
    }

    /// The number of new pieces.
    pub(crate) fn len(&self) -> usize {
        self.first_pieces.len()
    }
}

impl PieceSets {
    pub(crate) fn new(pieces: usize) -> Self {
        Self { parents: (0..pieces).map(|piece| PieceId::new(piece).even_side()).collect() }
    }

    /// Drops the last pieces, which no others may have joined, or adds some.
    pub(crate) fn resize(&mut self, pieces: usize) {
        self.parents.truncate(pieces);
        let added = self.parents.len()..pieces;
        self.parents.extend(added.map(|piece| PieceId::new(piece).even_side()));
    }

    /// Adds the pieces of another after these.
    pub(crate) fn append(&mut self, other: &Self) {
        let own = self.parents.len();
        self.parents.extend(other.parents.iter().map(|side| side.after(own)));
    }

    /// What a piece's even side is on an earlier piece. `None` if it has joined none.
    #[inline]
    pub(crate) fn parent(&self, piece: PieceId) -> Option<PieceSide> {
        Some(self.parents[piece.index()]).filter(|&side| side != piece.even_side())
    }

    #[inline(always)]
    fn on_parent(&self, side: PieceSide) -> PieceSide {
        side.through(&self.parents)
    }

    /// The same side, on a piece that is most often the first of its set.
    #[inline(always)]
    pub(crate) fn on_grandparent(&self, side: PieceSide) -> PieceSide {
        self.on_parent(self.on_parent(side))
    }

    #[inline(always)]
    fn find(&mut self, mut side: PieceSide) -> PieceSide {
        // Nearly all paths are this short, so the loop's end can be foreseen.
        loop {
            let ancestor = self.on_grandparent(side);
            self.parents[side.piece().index()] = ancestor.flipped_if(side.is_odd());
            if self.on_parent(ancestor) == ancestor {
                return ancestor;
            }
            side = ancestor;
        }
    }

    /// Makes two sides the same side of one face.
    #[inline(always)]
    pub(crate) fn join(&mut self, a: PieceSide, b: PieceSide) {
        let (a, b) = (self.find(a), self.find(b));
        let (early, late) = (a.min(b), a.max(b));
        self.parents[late.piece().index()] = select_unpredictable(
            early.piece() == late.piece(),
            late.piece().even_side(),
            early.flipped_if(late.is_odd()),
        );
    }

    /// Numbers the sets in the order in which some sides come up, which become their even sides.
    /// Any other sets follow.
    #[inline(never)]
    pub(crate) fn number(
        &mut self,
        order: impl Iterator<Item = PieceSide>,
        into: &mut Renumbering,
    ) {
        let count = self.parents.len();
        for piece in 0..count {
            self.parents[piece] = self.on_parent(self.parents[piece]);
        }
        into.first_pieces.clear();
        into.sides.clear();
        into.sides.resize(count, [PieceSide::NONE; 2]);
        let both = |even: PieceSide| [even, even.flipped_if(true)];
        let renumber = |side: PieceSide, into: &mut Renumbering| {
            let root = self.on_parent(side);
            let sides = &mut into.sides[root.piece().index()];
            if sides[0] == PieceSide::NONE {
                let new = PieceId::new(into.first_pieces.len());
                *sides = both(new.even_side().flipped_if(root.is_odd()));
                into.first_pieces.push(side.piece());
            }
            sides[0].flipped_if(root.is_odd())
        };
        order.for_each(|side| _ = renumber(side, into));
        for piece in 0..count {
            into.sides[piece] = both(renumber(PieceId::new(piece).even_side(), into));
        }
    }
}
