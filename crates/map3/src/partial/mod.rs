//! What is known of a map from some of its blocks, and how two such results merge.

mod bytes;
mod piece;
mod seam;
mod terms;
mod walls;

use std::hint::select_unpredictable;

use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::{check_count, inconsistent};
use serde::{Deserialize, Serialize};

use crate::block::Block;
use crate::face_sets::{FaceSets, NO_SIDE};
use crate::grid::Cell;
use crate::surfels::Patch;
pub(crate) use piece::{ADRIFT, Piece, Start};
pub(crate) use seam::SeamSurfel;
pub(crate) use terms::Terms;
pub(crate) use walls::Wall;

/// The result of scanning some blocks of a volume.
///
/// Results merge in any order and any grouping, and the map is the same. Merging neighbours first
/// takes least memory, since what lies between two blocks is dropped once both are there.
///
/// ```
/// use dartmap_map3::ndarray::{array, s};
/// use dartmap_map3::{Block, Map3, PartialMap};
/// use dartmap_map3::regions::ExtractOptions;
///
/// let labels = array![[[1, 0], [0, 1]]];
/// let options = ExtractOptions::default();
/// let scan = |xs| {
///     let block = Block::new([1, 2, 2], [0..1, 0..2, xs])?;
///     let [z, y, x] = block.with_margin();
///     PartialMap::scan(&block, labels.slice(s![z, y, x]), &options)
/// };
/// let sent = scan(1..2)?.to_bytes();
/// let map = scan(0..1)?.merge(PartialMap::from_bytes(&sent)?)?.finish()?;
/// assert_eq!(map, Map3::extract(labels.view())?);
/// # Ok::<(), dartmap_map3::regions::ExtractError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PartialMap {
    pub(crate) terms: Terms,
    /// What has been scanned, as one block whenever it is a box.
    pub(crate) blocks: Vec<Block>,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) sets: FaceSets,
    pub(crate) seam: Vec<SeamSurfel>,
    /// Pieces whose host may still be [`ADRIFT`].
    pub(crate) adrift: Vec<u32>,
    pub(crate) walls: Vec<Wall>,
    pub(crate) joints: Vec<Joint>,
    pub(crate) heads: Vec<Head>,
    /// Where six voxels of a region lie between two opposite corners, its sides of the two faces.
    pub(crate) pinches: Vec<[u32; 2]>,
    pub(crate) patches: Vec<Patch>,
}

/// A pointel with a junction linel: its key, followed by its window's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Joint(u64);

impl Joint {
    #[inline]
    pub(crate) fn new(pointel: u64, code: usize) -> Self {
        Self(pointel << 12 | code as u64)
    }

    #[inline]
    pub(crate) fn pointel(self) -> u64 {
        self.0 >> 12
    }

    #[inline]
    pub(crate) fn code(self) -> u64 {
        self.0 & 0xFFF
    }
}

/// A junction linel that can be the first of its edge, with the sides of its fan.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Head {
    pub(crate) linel: Cell,
    pub(crate) sides: [u32; 4],
}

impl Head {
    #[inline]
    pub(crate) fn degree(&self) -> usize {
        3 + usize::from(self.sides[3] != NO_SIDE)
    }

    #[inline]
    pub(crate) fn renumbered(&self, new: impl Fn(u32) -> u32) -> Self {
        let [a, b, c, d] = self.sides;
        let last =
            select_unpredictable(d == NO_SIDE, d, new(select_unpredictable(d == NO_SIDE, a, d)));
        Self { linel: self.linel, sides: [new(a), new(b), new(c), last] }
    }
}

impl PartialMap {
    pub(crate) fn empty(terms: Terms) -> Self {
        Self {
            terms,
            blocks: Vec::new(),
            pieces: Vec::new(),
            sets: FaceSets::default(),
            seam: Vec::new(),
            adrift: Vec::new(),
            walls: Vec::new(),
            joints: Vec::new(),
            heads: Vec::new(),
            pinches: Vec::new(),
            patches: Vec::new(),
        }
    }

    /// The result for the blocks of both. They must not overlap, and must have been scanned from
    /// the same volume with the same options.
    pub fn merge(mut self, other: Self) -> Result<Self, ExtractError> {
        self.absorb(other)?;
        Ok(self)
    }

    /// Makes room for the `next` result, and for `later` more like those so far. A list that grew
    /// by doubling would be written three times over.
    pub(crate) fn reserve_for(&mut self, next: &Self, done: usize, later: usize) {
        fn make_room<T>(list: &mut Vec<T>, more: usize, growth: f64) {
            if list.len() + more > list.capacity() {
                let forecast = ((list.len() + more) as f64 * growth) as usize;
                // Room is only a help, and untouched room takes no memory.
                let _ = list.try_reserve_exact(forecast - list.len());
            }
        }
        let growth = (1.0 + 1.25 * later as f64 / (done + 1) as f64).min(16.0);
        make_room(&mut self.pieces, next.pieces.len(), growth);
        make_room(&mut self.joints, next.joints.len(), growth);
        make_room(&mut self.heads, next.heads.len(), growth);
    }

    pub(crate) fn absorb(&mut self, mut other: Self) -> Result<(), ExtractError> {
        self.terms.check_same(&other.terms)?;
        if let Some(block) =
            other.blocks.iter().find(|new| self.blocks.iter().any(|old| old.overlaps(new)))
        {
            let cause = format!("some voxels of the block {:?} were scanned twice", block.voxels);
            return Err(inconsistent(cause));
        }
        check_count("sides of faces", 2 * (self.pieces.len() + other.pieces.len()))?;

        let first_side = 2 * self.pieces.len() as u32;
        self.sets.append(&other.sets);
        self.seam = seam::merge(&self.seam, &other.seam, first_side, &mut self.sets);
        let even_sides = self.take_pieces(&other.pieces);
        let new = |side: u32| even_sides[(side >> 1) as usize] ^ (side & 1);

        for side in self.seam.iter_mut().map(|surfel| &mut surfel.far_side) {
            *side = side.checked_sub(first_side).map_or(*side, new);
        }
        self.adrift.extend(other.adrift.iter().map(|piece| new(2 * piece) >> 1));
        self.joints.append(&mut other.joints);
        self.heads.extend(other.heads.iter().map(|head| head.renumbered(new)));
        self.pinches.extend(other.pinches.iter().map(|sides| sides.map(new)));
        let in_walls = other.walls.iter_mut().flat_map(|wall| &mut wall.sides);
        let in_patches = other.patches.iter_mut().flat_map(|patch| &mut patch.even_sides);
        for side in in_walls.chain(in_patches).filter(|side| **side != NO_SIDE) {
            *side = new(*side);
        }
        self.walls.append(&mut other.walls);
        self.patches.append(&mut other.patches);
        self.blocks.append(&mut other.blocks);

        let hull = self.blocks.iter().cloned().reduce(|hull, block| hull.hull(&block));
        if let Some(hull) = hull.filter(|hull| hull.voxel_count() == self.voxel_count()) {
            self.find_hosts(&hull);
            self.blocks = vec![hull];
        }
        Ok(())
    }

    /// Adds the pieces for which the sets have just grown, each to the earlier one that it has
    /// joined, if any. Gives what their even sides became.
    fn take_pieces(&mut self, pieces: &[Piece]) -> Vec<u32> {
        let old = self.pieces.len();
        let (mut even_sides, mut count) = (Vec::<u32>::with_capacity(pieces.len()), old as u32);
        for piece in old..old + pieces.len() {
            let parent = self.sets.parent(piece);
            even_sides.push(parent.map_or(2 * count, |side| {
                (side as usize / 2).checked_sub(old).map_or(side, |k| even_sides[k] ^ (side & 1))
            }));
            count += u32::from(parent.is_none());
        }
        self.sets.resize(old);
        self.sets.resize(count as usize);

        for (mut piece, &side) in pieces.iter().copied().zip(&even_sides) {
            let host = &mut piece.start.host;
            *host = even_sides.get((*host >> 1) as usize).map_or(*host, |even| even ^ (*host & 1));
            match self.pieces.get_mut((side >> 1) as usize) {
                Some(earlier) => earlier.add(&piece, side & 1 == 1),
                None => self.pieces.push(piece),
            }
        }
        even_sides
    }

    /// The number of voxels that have been scanned.
    pub(crate) fn voxel_count(&self) -> u64 {
        self.blocks.iter().map(Block::voxel_count).sum()
    }
}
