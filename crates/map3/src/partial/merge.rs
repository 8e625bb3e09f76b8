//! Makes one partial map of two: pieces that share a surfel of the seam become one.

use dartmap_regions::ExtractError;
use dartmap_regions::building::{check_count, inconsistent};
use dartmap_regions::watch;

use super::hosts::find_hosts;
use super::partial_map::PartialMap;
use super::seam;
use crate::pieces::{Piece, PieceId, PieceSide};

/// Later blocks may hold this much more than the mean of those so far.
const FORECAST_MARGIN: f64 = 1.25;
/// The first blocks say little of the rest, so a list grows at most this many times at once.
const MOST_GROWTH: f64 = 16.0;

impl PartialMap {
    /// The result for the blocks of both. They must not overlap, and must have been scanned from
    /// the same volume with the same options.
    pub fn merge(mut self, other: Self) -> Result<Self, ExtractError> {
        self.absorb(other)?;
        Ok(self)
    }

    /// Makes room for the `next` result, and for `later` more like the `done` so far. A list that
    /// grew by doubling would be written three times over.
    pub(crate) fn reserve_for(&mut self, next: &Self, done: usize, later: usize) {
        fn make_room<T>(list: &mut Vec<T>, more: usize, growth: f64) {
            if list.len() + more > list.capacity() {
                let forecast = ((list.len() + more) as f64 * growth) as usize;
                // Room is only a help. It counts towards the limit, so it takes little of that.
                let bytes = (4 * forecast * size_of::<T>()) as u64;
                if watch::room(bytes) == bytes {
                    let _ = watch::may_fail(|| list.try_reserve_exact(forecast - list.len()));
                }
            }
        }
        let growth = (1.0 + FORECAST_MARGIN * later as f64 / (done + 1) as f64).min(MOST_GROWTH);
        make_room(&mut self.pieces, next.pieces.len(), growth);
        make_room(&mut self.junction_pointels, next.junction_pointels.len(), growth);
        make_room(&mut self.edge_starts, next.edge_starts.len(), growth);
    }

    pub(crate) fn absorb(&mut self, other: Self) -> Result<(), ExtractError> {
        self.check_mergeable(&other)?;
        let own_pieces = self.pieces.len();
        self.sets.append(&other.sets);
        self.seam = seam::merge(&self.seam, &other.seam, own_pieces, &mut self.sets);
        let even_sides = self.take_pieces(&other.pieces);
        let new = |side: PieceSide| side.through(&even_sides);
        for side in self.seam.iter_mut().map(|surfel| &mut surfel.far_side) {
            *side = side.without_first(own_pieces).map_or(*side, new);
        }
        self.take_lists(other, new);
        self.fuse_blocks();
        Ok(())
    }

    fn check_mergeable(&self, other: &Self) -> Result<(), ExtractError> {
        self.settings.check_same(&other.settings)?;
        if let Some(block) =
            other.blocks.iter().find(|new| self.blocks.iter().any(|old| old.overlaps(new)))
        {
            let cause = format!("some voxels of the block {:?} were scanned twice", block.voxels);
            return Err(inconsistent(cause));
        }
        check_count("sides of faces", 2 * (self.pieces.len() + other.pieces.len())).map(drop)
    }

    /// Adds the pieces for which the sets have just grown, each to the earlier one that it has
    /// joined, if any. Gives what their even sides became.
    fn take_pieces(&mut self, pieces: &[Piece]) -> Vec<PieceSide> {
        let own = self.pieces.len();
        let (mut even_sides, mut count) = (Vec::with_capacity(pieces.len()), own);
        for piece in (own..own + pieces.len()).map(PieceId::new) {
            let parent = self.sets.parent(piece);
            even_sides.push(parent.map_or(PieceId::new(count).even_side(), |side| {
                side.without_first(own).map_or(side, |theirs| theirs.through(&even_sides))
            }));
            count += usize::from(parent.is_none());
        }
        self.sets.resize(own);
        self.sets.resize(count);

        for (mut piece, &side) in pieces.iter().copied().zip(&even_sides) {
            piece.first.host = piece.first.host.renumbered(|side| side.through(&even_sides));
            match self.pieces.get_mut(side.piece().index()) {
                Some(earlier) => earlier.add(&piece, side.is_odd()),
                None => self.pieces.push(piece),
            }
        }
        even_sides
    }

    /// Appends the other's lists, with the `new` number of each side in them.
    fn take_lists(&mut self, mut other: Self, new: impl Fn(PieceSide) -> PieceSide + Copy) {
        let awaiting = other.awaiting_host.iter();
        self.awaiting_host.extend(awaiting.map(|piece| new(piece.even_side()).piece()));
        self.junction_pointels.append(&mut other.junction_pointels);
        self.edge_starts.extend(other.edge_starts.iter().map(|start| start.renumbered(new)));
        self.pinches.extend(other.pinches.iter().map(|sides| sides.map(new)));
        let in_rows = other.last_sides.iter_mut().flat_map(|rows| &mut rows.sides);
        let of_surfels = other.surfels.iter_mut().flat_map(|block| &mut block.even_sides);
        for side in in_rows.chain(of_surfels).filter(|side| **side != PieceSide::NONE) {
            *side = new(*side);
        }
        self.last_sides.append(&mut other.last_sides);
        self.surfels.append(&mut other.surfels);
        self.blocks.append(&mut other.blocks);
    }

    /// Makes one block of all, if they fill a box.
    fn fuse_blocks(&mut self) {
        let hull = self.blocks.iter().cloned().reduce(|hull, block| hull.hull(&block));
        if let Some(hull) = hull.filter(|hull| hull.voxel_count() == self.voxel_count()) {
            find_hosts(&hull, &mut self.last_sides, &mut self.awaiting_host, &mut self.pieces);
            self.blocks = vec![hull];
        }
    }
}
