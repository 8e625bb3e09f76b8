//! After the sweep: what is kept of a block, for each of its joined pieces.

use dartmap_interpixel::Label;
use dartmap_interpixel::plumbing::{BoundaryPlanes, ones};

use super::columns::WORD;
use super::findings::Findings;
use super::ranks::Ranks;
use super::sweep::Sweep;
use crate::block::Block;
use crate::grid::{AXES, SurfelKey, X, Y, Z};
use crate::partial::{LastSideInEachRow, PartialMap, ScanSettings, SeamSurfel};
use crate::pieces::{
    BlockMoments, FirstSurfel, Host, MomentsRow, Piece, PieceId, PieceSets, PieceSide, Renumbering,
};
use crate::surfels::{BlockSurfels, PointelBox, SurfelTable};

/// What is counted of a piece. Its surfels across x are counted with its moments.
#[derive(Clone, Copy, Default)]
struct Counts {
    /// Across z and across y.
    surfels: [i32; 2],
    euler: i32,
}

/// A block that has been swept.
pub(super) struct Tally<'a> {
    block: &'a Block,
    planes: &'a BoundaryPlanes,
    ranks: &'a Ranks,
    /// For each rank, its far side on the piece that the sweep gave it.
    sides: &'a [PieceSide],
    pointels: &'a [u32],
    found: &'a Findings,
    joined: &'a Renumbering,
}

impl<'a> Tally<'a> {
    pub(super) fn new(
        block: &'a Block,
        planes: &'a BoundaryPlanes,
        ranks: &'a Ranks,
        sweep: &'a Sweep,
        joined: &'a Renumbering,
    ) -> Self {
        let Sweep { sides, pointels, findings: found, .. } = sweep;
        Self { block, planes, ranks, sides, pointels, found, joined }
    }

    pub(super) fn partial_map(
        self,
        settings: ScanSettings,
        label_at: &dyn Fn([usize; 3]) -> Label,
    ) -> PartialMap {
        let mut counts = self.counts();
        let seam = self.seam(&mut counts);
        let moments = self.moments();
        let pieces = self.first_surfels(label_at).into_iter().zip(counts).zip(moments);
        let pieces: Vec<Piece> = pieces
            .map(|((first, Counts { surfels: [across_z, across_y], euler }), moments)| Piece {
                first,
                euler: euler.into(),
                surfels: [across_z as u64, across_y as u64, moments.surfels.into()],
                moments: moments.placed(self.block.origin()),
            })
            .collect();

        let (found, frame) = (self.found, self.block.frame(None));
        let joined = |side| self.joined.side(side);
        let awaiting = (pieces.iter().zip(PieceId::all()))
            .filter_map(|(piece, id)| (piece.first.host == Host::IN_EARLIER_BLOCK).then_some(id));
        PartialMap {
            settings,
            blocks: vec![self.block.clone()],
            sets: PieceSets::new(pieces.len()),
            seam,
            awaiting_host: if frame.before[X] { Vec::new() } else { awaiting.collect() },
            last_sides: (!frame.after[X]).then(|| self.last_sides()).into_iter().collect(),
            surfels: settings.keep_surfels.then(|| self.surfels()).into_iter().collect(),
            pieces,
            junction_pointels: found.junction_pointels.clone(),
            edge_starts: found.edge_starts.iter().map(|start| start.renumbered(joined)).collect(),
            pinches: found.pinches.iter().map(|sides| sides.map(joined)).collect(),
        }
    }

    /// The far side of the surfel of a rank, on its joined piece.
    #[inline]
    fn side(&self, rank: usize) -> PieceSide {
        self.joined.side(self.sides[rank])
    }

    #[inline(never)]
    fn first_surfels(&self, label_at: &dyn Fn([usize; 3]) -> Label) -> Vec<FirstSurfel> {
        let birth = |piece: usize| self.found.births[self.joined.first_pieces[piece].index()];
        let bare = |piece| FirstSurfel {
            surfel: birth(piece).surfel,
            is_flipped: false,
            label_bits: 0,
            host: Host::INFINITE_REGION,
        };
        let mut firsts: Vec<FirstSurfel> = (0..self.joined.len()).map(bare).collect();
        // A shell's first surfel always lies across z. With no branch among them, the reads of
        // the labels overlap.
        let across_z: Vec<usize> =
            (0..firsts.len()).filter(|&piece| firsts[piece].surfel.axis() == Z).collect();
        let voxel = |first: &FirstSurfel| self.block.grid.pointel(first.surfel.pointel());
        for &piece in &across_z {
            firsts[piece].label_bits = label_at(voxel(&firsts[piece])).value() as u64;
        }
        let origin = self.block.origin();
        for piece in across_z {
            let [z, y, _] = voxel(&firsts[piece]);
            let row = self.ranks.row(X, z + 1 - origin[Z], y + 1 - origin[Y]);
            firsts[piece].host = match birth(piece).next_across_x as usize {
                next if next > row.start => Host::on(self.side(next - 1)),
                _ if origin[X] > 0 => Host::IN_EARLIER_BLOCK,
                _ => Host::INFINITE_REGION,
            };
        }
        firsts
    }

    /// The counts of each joined piece, with the surfels of the margin still among them.
    #[inline(never)]
    fn counts(&self) -> Vec<Counts> {
        // Counting by unjoined piece spreads the increments, which then need not wait for each other.
        let mut surfels = vec![[0; 2]; self.found.births.len()];
        for axis in [Z, Y] {
            for side in &self.sides[self.ranks.plane(axis)] {
                surfels[side.piece().index()][axis] += 1;
            }
        }
        let mut all = vec![Counts::default(); self.joined.len()];
        let unjoined = surfels.iter().zip(&self.found.eulers).zip(&self.found.births);
        for (((surfels, euler), birth), piece) in unjoined.zip(PieceId::all()) {
            let sums = &mut all[self.joined.side(piece.even_side()).piece().index()];
            sums.surfels = [Z, Y].map(|axis| sums.surfels[axis] + surfels[axis]);
            sums.euler += euler + i32::from(birth.surfel != SurfelKey::NONE);
        }
        all
    }

    #[inline(never)]
    fn moments(&self) -> Vec<BlockMoments> {
        let mut moments = vec![BlockMoments::NONE; self.joined.len()];
        let ([depth, height, width], origin) = (self.planes.shape(), self.block.origin());
        let mut row_start = 0;
        for z in 1..depth {
            for (y, ends) in self.ranks.slice(X, z)[1..=height].windows(2).enumerate() {
                let (ranks, row) =
                    (ends[0] as usize..ends[1] as usize, MomentsRow::new(origin, z - 1, y));
                for (&side, &pointel) in self.sides[ranks.clone()].iter().zip(&self.pointels[ranks])
                {
                    let (side, x) = (self.joined.side(side), (pointel - row_start) as u16);
                    moments[side.piece().index()].add_surfel(&row, x, side.is_odd());
                }
                row_start += width as u32 - 1;
            }
        }
        moments
    }

    /// Lists the surfels with a corner in another block, and uncounts those that are another's.
    #[inline(never)]
    fn seam(&self, counts: &mut [Counts]) -> Vec<SeamSurfel> {
        let (block, shape, frame) = (self.block, self.planes.shape(), self.block.frame(None));
        let is_cut_in_x = !(frame.before[X] && frame.after[X]);
        let (mut seam, last) = (Vec::new(), shape[X] - 1);
        for axis in AXES {
            // Each cut through a surfel leaves half of its corners to another block.
            let cuts = |along: usize, index: usize| {
                u8::from((along != axis) & ((index == 0) | (index + 1 == shape[along])))
            };
            for z in 0..shape[Z] {
                for (y, ends) in self.ranks.slice(axis, z).windows(2).enumerate() {
                    let ranks = ends[0] as usize..ends[1] as usize;
                    let row_cuts = cuts(Z, z) + cuts(Y, y);
                    if ranks.is_empty() || row_cuts == 0 && (axis == X || !is_cut_in_x) {
                        continue;
                    }
                    let bits = self.planes.row(axis, z, y);
                    let mut surfel = |x: usize, rank: usize| {
                        let side = self.side(rank);
                        if axis != X && (z == 0 || y == 0 || x == 0) {
                            counts[side.piece().index()].surfels[axis] -= 1;
                        }
                        let corners = SeamSurfel::CORNERS >> (row_cuts + cuts(X, x));
                        SeamSurfel::new(
                            axis,
                            block.grid.key(block.pointel([z, y, x])),
                            side,
                            corners,
                        )
                    };
                    if row_cuts > 0 {
                        let mut xs = ones(bits);
                        seam.extend(ranks.map(|rank| surfel(xs.next().unwrap_or(0), rank)));
                        continue;
                    }
                    for (x, rank) in [(0, ranks.start), (last, ranks.end - 1)] {
                        if bits[x / WORD] >> (x % WORD) & 1 == 1 {
                            seam.push(surfel(x, rank));
                        }
                    }
                }
            }
        }
        seam
    }

    fn last_sides(&self) -> LastSideInEachRow {
        let [depth, height] = [Z, Y].map(|axis| self.block.voxels[axis].len());
        let mut sides = Vec::with_capacity(depth * height);
        for z in 1..=depth {
            let lasts = (1..=height).map(|y| self.ranks.row(X, z, y).next_back());
            sides.extend(lasts.map(|last| last.map_or(PieceSide::NONE, |rank| self.side(rank))));
        }
        LastSideInEachRow { block: self.block.clone(), sides }
    }

    /// The block's stored surfels.
    #[inline(never)]
    fn surfels(&self) -> BlockSurfels {
        let (shape, grid, pieces) = (self.planes.shape(), self.block.grid, self.joined.len());
        let pointels = PointelBox { origin: self.block.origin(), lengths: shape.map(|n| n - 1) };
        let [across_z, across_y] = self.found.anchors.each_ref().map(|anchors| {
            let numbers: Vec<_> =
                anchors.iter().map(|&(key, _)| pointels.number(grid.pointel(key))).collect();
            let sides = anchors.iter().map(|&(_, side)| self.joined.side(side));
            SurfelTable::new(pointels, pieces, anchors.len(), numbers.iter().copied().zip(sides))
        });
        let slices = (1..shape[Z]).map(|z| {
            let starts = self.ranks.slice(X, z);
            starts[1] as usize..starts[shape[Y]] as usize
        });
        let count = slices.clone().map(|ranks| ranks.len()).sum();
        let surfels =
            slices.flat_map(|ranks| self.pointels[ranks.clone()].iter().zip(&self.sides[ranks]));
        let surfels = surfels.map(|(&pointel, &side)| (pointel as usize, self.joined.side(side)));
        let across_x = SurfelTable::new(pointels, pieces, count, surfels);
        BlockSurfels::new(pointels, [across_z, across_y, across_x], pieces)
    }
}
