//! The records that versions 1 and 2 share: all but the surfels. No field here may change or move.
//!
//! A *key* is a pointel's z, y and x, shifted as [`Grid`] says. A *cell* is a key followed by two
//! bits: a surfel's array axis, or 0, 1 or 2 for a linel along x, y or z. A side is twice its
//! piece, plus 0 or 1. A side or a cell with all bits set is none.

use std::ops::Range;

use dartmap_interpixel::SampleType::{self, I8, I16, I32, I64, U8, U16, U32, U64};
use serde::{Deserialize, Serialize};

use crate::grid::{self, Direction, LinelKey, PointelKey, SurfelKey};
use crate::partial::hosts::LastSideInEachRow;
use crate::partial::junction_cells::{EdgeStart, JunctionPointel};
use crate::partial::partial_map::PartialMap;
use crate::partial::seam::SeamSurfel;
use crate::partial::settings::ScanSettings;
use crate::pieces::{self, FirstSurfel, Host, Moments, PieceId, PieceSets, PieceSide};
use crate::surfels::BlockSurfels;
use crate::window::Code;

const SAMPLE_TYPES: [SampleType; 8] = [U8, U16, U32, U64, I8, I16, I32, I64];
pub(super) const CELL_BITS: u32 = 2;
const CODE_BITS: u32 = 12;
const SEAM_AXIS_SHIFT: u32 = 60;
const HOST_IS_INFINITE: u32 = u32::MAX;
const HOST_IN_EARLIER_BLOCK: u32 = u32::MAX - 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Stored<Surfels> {
    grid: Grid,
    /// A place in [`SAMPLE_TYPES`].
    sample_type: usize,
    outside: Option<i128>,
    keep_surfels: bool,
    blocks: Vec<Block>,
    pieces: Vec<Piece>,
    /// For each piece, the side of an earlier piece that its even side is, or that side itself.
    parents: Vec<u32>,
    /// The axis at [`SEAM_AXIS_SHIFT`] with the key, the far side, and the corners seen.
    seam: Vec<(u64, u32, u8)>,
    awaiting_host: Vec<u32>,
    last_sides: Vec<(Block, Vec<u32>)>,
    /// A key, followed by the window's code.
    junction_pointels: Vec<u64>,
    /// A linel's cell, and the sides around it.
    edge_starts: Vec<(u64, [u32; 4])>,
    pinches: Vec<[u32; 2]>,
    surfels: Vec<Surfels>,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct Grid {
    shape: [usize; 3],
    y_shift: u32,
    z_shift: u32,
}

#[derive(Serialize, Deserialize)]
struct Block {
    grid: Grid,
    voxels: [Range<usize>; 3],
}

#[derive(Serialize, Deserialize)]
struct Piece {
    first_cell: u64,
    is_flipped: bool,
    label_bits: u64,
    host: u32,
    euler: i64,
    surfels: [u64; 3],
    sums_of_1xyz: [u64; 4],
    least_xyz: [u32; 3],
    greatest_xyz: [u32; 3],
}

pub(super) fn each<A, B>(list: impl IntoIterator<Item = A>, convert: impl FnMut(A) -> B) -> Vec<B> {
    list.into_iter().map(convert).collect()
}

pub(super) fn reversed<T>([a, b, c]: [T; 3]) -> [T; 3] {
    [c, b, a]
}

/// A key, and the bits that follow it.
fn split(packed: u64, bits: u32) -> (PointelKey, usize) {
    (PointelKey::from_bits(packed >> bits), (packed % (1 << bits)) as usize)
}

fn join(key: PointelKey, low: usize, bits: u32) -> u64 {
    key.bits() << bits | low as u64
}

impl<Surfels> Stored<Surfels> {
    pub(super) fn read(self, surfels: fn(Surfels) -> Option<BlockSurfels>) -> Option<PartialMap> {
        let last_sides = self.last_sides.into_iter().map(|(block, sides)| {
            Some(LastSideInEachRow { block: block.read()?, sides: each(sides, PieceSide::new) })
        });
        Some(PartialMap {
            settings: ScanSettings {
                grid: self.grid.read()?,
                sample_type: *SAMPLE_TYPES.get(self.sample_type)?,
                outside: self.outside.map(TryInto::try_into).transpose().ok()?,
                keep_surfels: self.keep_surfels,
            },
            blocks: self.blocks.into_iter().map(Block::read).collect::<Option<_>>()?,
            pieces: each(self.pieces, Piece::read),
            sets: PieceSets { parents: each(self.parents, PieceSide::new) },
            seam: each(self.seam, |(key, side, corners)| {
                let pointel = PointelKey::from_bits(key % (1 << SEAM_AXIS_SHIFT));
                SeamSurfel::new(
                    (key >> SEAM_AXIS_SHIFT) as usize,
                    pointel,
                    PieceSide::new(side),
                    corners,
                )
            }),
            awaiting_host: each(self.awaiting_host, |piece| PieceId::new(piece as usize)),
            last_sides: last_sides.collect::<Option<_>>()?,
            junction_pointels: each(self.junction_pointels, |packed| {
                let (pointel, code) = split(packed, CODE_BITS);
                JunctionPointel::new(pointel, Code::from_low_bits(code))
            }),
            edge_starts: each(self.edge_starts, |(cell, sides)| {
                let (pointel, forward) = split(cell, CELL_BITS);
                let linel = LinelKey::new(pointel, Direction::ALL[forward]);
                EdgeStart { linel, sides: sides.map(PieceSide::new) }
            }),
            pinches: each(self.pinches, |sides| sides.map(PieceSide::new)),
            surfels: self.surfels.into_iter().map(surfels).collect::<Option<_>>()?,
        })
    }

    pub(super) fn of(map: &PartialMap, surfels: fn(&BlockSurfels) -> Surfels) -> Self {
        let ScanSettings { grid, sample_type, outside, keep_surfels } = map.settings;
        let numbers = |sides: &[PieceSide]| each(sides, |side| side.number());
        Self {
            grid: Grid::of(grid.shape),
            sample_type: SAMPLE_TYPES.iter().position(|&known| known == sample_type).unwrap_or(0),
            outside: outside.map(|label| label.value()),
            keep_surfels,
            blocks: each(&map.blocks, Block::of),
            pieces: each(&map.pieces, Piece::of),
            parents: numbers(&map.sets.parents),
            seam: each(&map.seam, |surfel| {
                let key = (surfel.axis() as u64) << SEAM_AXIS_SHIFT | surfel.pointel().bits();
                (key, surfel.far_side.number(), surfel.corners_seen)
            }),
            awaiting_host: each(&map.awaiting_host, |piece| piece.index() as u32),
            last_sides: each(&map.last_sides, |rows| {
                (Block::of(&rows.block), numbers(&rows.sides))
            }),
            junction_pointels: each(&map.junction_pointels, |at| {
                join(at.pointel(), at.code().index(), CODE_BITS)
            }),
            edge_starts: each(&map.edge_starts, |EdgeStart { linel, sides }| {
                let cell = join(linel.pointel(), linel.direction().index(), CELL_BITS);
                (cell, sides.map(PieceSide::number))
            }),
            pinches: each(&map.pinches, |sides| sides.map(PieceSide::number)),
            surfels: each(&map.surfels, surfels),
        }
    }
}

impl Grid {
    fn of(shape: [usize; 3]) -> Self {
        let [_, y_bits, x_bits] = shape.map(|length| usize::BITS - length.leading_zeros());
        Self { shape, y_shift: x_bits, z_shift: x_bits + y_bits }
    }

    fn read(self) -> Option<grid::Grid> {
        grid::Grid::new(self.shape).ok().filter(|_| self == Self::of(self.shape))
    }
}

impl Block {
    fn of(block: &crate::block::Block) -> Self {
        Self { grid: Grid::of(block.grid.shape), voxels: block.voxels.clone() }
    }

    fn read(self) -> Option<crate::block::Block> {
        crate::block::Block::new(self.grid.read()?.shape, self.voxels).ok()
    }
}

impl Piece {
    fn of(piece: &pieces::Piece) -> Self {
        let FirstSurfel { surfel, is_flipped, label_bits, host } = piece.first;
        let [z, y, x, voxels] = piece.moments.sums;
        Self {
            first_cell: join(surfel.pointel(), surfel.axis(), CELL_BITS),
            is_flipped,
            label_bits,
            host: match host {
                Host::IN_EARLIER_BLOCK => HOST_IN_EARLIER_BLOCK,
                _ => host.side().map_or(HOST_IS_INFINITE, PieceSide::number),
            },
            euler: piece.euler,
            surfels: piece.surfels,
            sums_of_1xyz: [voxels, x, y, z],
            least_xyz: reversed(piece.moments.least),
            greatest_xyz: reversed(piece.moments.greatest),
        }
    }

    fn read(self) -> pieces::Piece {
        let Self { is_flipped, label_bits, euler, surfels, .. } = self;
        let ((pointel, axis), [voxels, x, y, z]) =
            (split(self.first_cell, CELL_BITS), self.sums_of_1xyz);
        let host = match self.host {
            HOST_IS_INFINITE => Host::INFINITE_REGION,
            HOST_IN_EARLIER_BLOCK => Host::IN_EARLIER_BLOCK,
            side => Host::on(PieceSide::new(side)),
        };
        let first =
            FirstSurfel { surfel: SurfelKey::new(pointel, axis), is_flipped, label_bits, host };
        let [least, greatest] = [self.least_xyz, self.greatest_xyz].map(reversed);
        let moments = Moments { sums: [z, y, x, voxels], least, greatest };
        pieces::Piece { first, euler, surfels, moments }
    }
}
