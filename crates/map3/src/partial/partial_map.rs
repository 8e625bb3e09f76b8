use super::hosts::LastSideInEachRow;
use super::junction_cells::{EdgeStart, JunctionPointel};
use super::seam::SeamSurfel;
use super::settings::ScanSettings;
use crate::block::Block;
use crate::pieces::{Piece, PieceId, PieceSets, PieceSide};
use crate::surfels::BlockSurfels;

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
    pub(crate) settings: ScanSettings,
    /// What has been scanned, as one block whenever it is a box.
    pub(crate) blocks: Vec<Block>,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) sets: PieceSets,
    pub(crate) seam: Vec<SeamSurfel>,
    /// The pieces whose host may still lie in an earlier block.
    pub(crate) awaiting_host: Vec<PieceId>,
    /// For each block that others follow along x.
    pub(crate) last_sides: Vec<LastSideInEachRow>,
    pub(crate) junction_pointels: Vec<JunctionPointel>,
    pub(crate) edge_starts: Vec<EdgeStart>,
    /// Where six voxels of a region lie between two opposite corners, its sides of the two faces.
    pub(crate) pinches: Vec<[PieceSide; 2]>,
    pub(crate) surfels: Vec<BlockSurfels>,
}

impl PartialMap {
    pub(crate) fn empty(settings: ScanSettings) -> Self {
        Self {
            settings,
            blocks: Vec::new(),
            pieces: Vec::new(),
            sets: PieceSets::default(),
            seam: Vec::new(),
            awaiting_host: Vec::new(),
            last_sides: Vec::new(),
            junction_pointels: Vec::new(),
            edge_starts: Vec::new(),
            pinches: Vec::new(),
            surfels: Vec::new(),
        }
    }

    /// The sides around one linel, at least, of each edge that starts in its blocks. Each side
    /// looks towards the next.
    pub(crate) fn fans(&self) -> impl Iterator<Item = &[PieceSide]> {
        self.edge_starts.iter().map(|start| &start.sides[..start.degree()])
    }

    /// The number of voxels that have been scanned.
    pub(crate) fn voxel_count(&self) -> u64 {
        self.blocks.iter().map(Block::voxel_count).sum()
    }
}
