use std::cmp::Reverse;

use dartmap_regions::containers::UnionFind;

use super::grid::Grid;
use super::pixel_set::{PixelSet, Run};

/// The connected pieces of a set of pixels, numbered in scan order.
pub(super) struct Pieces<'s> {
    set: &'s PixelSet,
    piece_of_run: Vec<u32>,
    pub(super) count: usize,
}

impl<'s> Pieces<'s> {
    pub(super) fn of(set: &'s PixelSet, grid: &Grid<'_>) -> Self {
        let mut pieces = UnionFind::new(set.runs().len() as u32);
        grid.for_each_run_around(set, |place, around| {
            set.overlapping(around).for_each(|other| _ = pieces.union(place as u32, other as u32));
        });
        let (piece_of_run, count) = pieces.into_sets();
        Self { set, piece_of_run, count: count as usize }
    }

    /// Each run with its piece.
    pub(super) fn runs(&self) -> impl Iterator<Item = (Run, usize)> + '_ {
        self.set.runs().iter().zip(&self.piece_of_run).map(|(&run, &piece)| (run, piece as usize))
    }

    /// What a run shares with each run of the set, and the piece of that.
    pub(super) fn within(&self, run: Run) -> impl Iterator<Item = (Run, usize)> + '_ {
        let places = self.set.overlapping(run);
        places.map(move |k| (self.set.runs()[k].within(run), self.piece_of_run[k] as usize))
    }

    pub(super) fn pixels_of(&self, is_wanted: impl Fn(usize) -> bool) -> PixelSet {
        self.runs().filter(|&(_, piece)| is_wanted(piece)).map(|(run, _)| run).collect()
    }

    /// The pixels of one piece, or of none.
    pub(super) fn only(&self, wanted: Option<usize>) -> PixelSet {
        self.pixels_of(|piece| Some(piece) == wanted)
    }

    /// The first of the largest among some pieces.
    pub(super) fn largest(&self, among: impl Iterator<Item = usize>) -> Option<usize> {
        let mut sizes = vec![0; self.count];
        self.runs().for_each(|(run, piece)| sizes[piece] += run.size());
        among.min_by_key(|&piece| (Reverse(sizes[piece]), piece))
    }
}
