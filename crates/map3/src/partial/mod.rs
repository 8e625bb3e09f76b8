//! What is known of a map from some of its blocks, and how two such results merge.

mod bytes;
mod seam;
mod terms;
mod walls;

use dartmap_regions::ExtractError;
use serde::{Deserialize, Serialize};

use crate::block::Block;
use crate::face_sets::{FaceSets, NO_SIDE};
use crate::grid::Cell;
use crate::moments::Moments;
use crate::surfels::Patch;
pub(crate) use seam::SeamSurfel;
pub(crate) use terms::Terms;
pub(crate) use walls::Wall;

/// The result of scanning some blocks of a volume.
///
/// Results merge in any order and any grouping, and the map is the same. Merging neighbours first
/// takes least memory, since what lies between two blocks is dropped once both are there.
///
/// ```
/// use dartmap_interpixel::ndarray::{array, s};
/// use dartmap_map3::{Block, Map3, PartialMap};
/// use dartmap_regions::ExtractOptions;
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
/// # Ok::<(), dartmap_regions::ExtractError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PartialMap {
    pub(crate) terms: Terms,
    /// What has been scanned, as one block whenever it is a box.
    pub(crate) blocks: Vec<Block>,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) sets: FaceSets,
    pub(crate) seam: Vec<SeamSurfel>,
    /// Pieces whose host lies in an earlier block along x.
    pub(crate) adrift: Vec<u32>,
    pub(crate) walls: Vec<Wall>,
    pub(crate) joints: Vec<Joint>,
    pub(crate) heads: Vec<Head>,
    /// Where six voxels of a region lie between two opposite corners, its sides of the two faces.
    pub(crate) pinches: Vec<[u32; 2]>,
    pub(crate) patches: Vec<Patch>,
}

/// The part of a face that is connected within one block. Its even side is its first surfel's far side.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Piece {
    /// [`Cell::NONE`] if the face is known to start in another block.
    pub(crate) first: Cell,
    /// The label just after the first surfel, if that lies across z.
    pub(crate) label_bits: u64,
    /// A side in the region that comes just before the first surfel along x, or none for region 0.
    pub(crate) host: u32,
    pub(crate) euler: i32,
    /// By the array axis that they lie across.
    pub(crate) surfels: [u32; 3],
    pub(crate) moments: Moments,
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

    pub(crate) fn absorb(&mut self, mut other: Self) -> Result<(), ExtractError> {
        self.terms.check_same(&other.terms)?;
        if let Some(block) =
            other.blocks.iter().find(|new| self.blocks.iter().any(|old| old.overlaps(new)))
        {
            let cause = format!("some voxels of the block {:?} were scanned twice", block.voxels);
            return Err(ExtractError::Inconsistent(cause));
        }
        ExtractError::check_count("sides of faces", 2 * (self.pieces.len() + other.pieces.len()))?;

        let first_piece = self.pieces.len() as u32;
        let shifted = |side: u32| if side == NO_SIDE { side } else { side + 2 * first_piece };
        self.pieces
            .extend(other.pieces.iter().map(|piece| Piece { host: shifted(piece.host), ..*piece }));
        self.sets.append(&other.sets);
        self.seam = seam::merge(&self.seam, &other.seam, 2 * first_piece, &mut self.sets);
        self.adrift.extend(other.adrift.iter().map(|piece| piece + first_piece));
        self.joints.append(&mut other.joints);
        self.heads.extend(
            other.heads.iter().map(|head| Head { sides: head.sides.map(shifted), ..*head }),
        );
        self.pinches.extend(other.pinches.iter().map(|sides| sides.map(shifted)));
        for wall in &mut other.walls {
            wall.sides.iter_mut().for_each(|side| *side = shifted(*side));
        }
        self.walls.append(&mut other.walls);
        other.patches.iter_mut().for_each(|patch| patch.side_shift += 2 * first_piece);
        self.patches.append(&mut other.patches);
        self.blocks.append(&mut other.blocks);

        let hull = self.blocks.iter().cloned().reduce(|hull, block| hull.hull(&block));
        if let Some(hull) = hull.filter(|hull| hull.voxel_count() == self.voxel_count()) {
            self.find_hosts(&hull);
            self.blocks = vec![hull];
        }
        Ok(())
    }

    /// The number of voxels that have been scanned.
    pub(crate) fn voxel_count(&self) -> u64 {
        self.blocks.iter().map(Block::voxel_count).sum()
    }
}
