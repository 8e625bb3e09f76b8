//! After the sweep: what is kept of a block, by face.

use dartmap_interpixel::plumbing::BoundaryPlanes;

use super::findings::EULER;
use super::{Scanner, ones};
use crate::block::Block;
use crate::face_sets::{FaceSets, NO_SIDE};
use crate::grid::Cell;
use crate::moments::{BlockMoments, Row};
use crate::partial::{ADRIFT, Head, PartialMap, Piece, SeamSurfel, Start, Terms, Wall};
use crate::surfels::Patch;

const X: usize = BoundaryPlanes::X;
const Y: usize = BoundaryPlanes::Y;
const Z: usize = BoundaryPlanes::Z;

impl Scanner {
    pub(super) fn tally(
        &mut self,
        block: &Block,
        terms: Terms,
        label_at: &dyn Fn([usize; 3]) -> u64,
    ) -> PartialMap {
        let mut counts = self.counts();
        let seam = self.seam(block, &mut counts);
        let pieces = self.faces.founders.iter().zip(counts).zip(self.moments(block));
        let pieces: Vec<Piece> = pieces
            .map(|((&founder, counts), moments)| Piece {
                start: self.start(block, founder, label_at),
                euler: counts[EULER].into(),
                surfels: [counts[Z] as u64, counts[Y] as u64, moments.surfels.into()],
                moments: moments.placed(block.pointel([1; 3])),
            })
            .collect();

        let (faces, found, frame) = (&self.faces, &self.sweep.findings, block.frame(None));
        let adrift = (0..).zip(&pieces).filter(|(_, piece)| piece.start.host == ADRIFT);
        PartialMap {
            terms,
            blocks: vec![block.clone()],
            sets: FaceSets::new(pieces.len() as u32),
            seam,
            adrift: if frame.before[X] { Vec::new() } else { adrift.map(|(k, _)| k).collect() },
            walls: (!frame.after[X]).then(|| self.wall(block)).into_iter().collect(),
            patches: terms.keep_surfels.then(|| self.patch(block)).into_iter().collect(),
            pieces,
            joints: found.joints.clone(),
            heads: found
                .heads
                .iter()
                .map(|head: &Head| head.renumbered(|side| faces.side(side)))
                .collect(),
            pinches: found.pinches.iter().map(|sides| sides.map(|side| faces.side(side))).collect(),
        }
    }

    /// The far side of the surfel of a rank, as a side of its face.
    #[inline]
    fn side(&self, rank: usize) -> u32 {
        self.faces.side(self.sweep.sides[rank])
    }

    #[inline]
    fn start(&self, block: &Block, piece: u32, label_at: &dyn Fn([usize; 3]) -> u64) -> Start {
        let birth = self.sweep.findings.births[piece as usize];
        let mut start =
            Start { surfel: birth.surfel, is_flipped: false, label_bits: 0, host: NO_SIDE };
        // A shell's first surfel always lies across z.
        if birth.surfel != Cell::NONE && birth.surfel.kind() == Z {
            let pointel @ [_, y, z] = block.grid.pointel(birth.surfel.pointel());
            let [z0, y0, x0] = [0, 1, 2].map(|axis| block.voxels[axis].start);
            let (row, next) =
                (self.ranks.row(X, z + 1 - z0, y + 1 - y0), birth.next_across_x as usize);
            start.label_bits = label_at(pointel);
            start.host = match next > row.start {
                true => self.side(next - 1),
                false if x0 > 0 => ADRIFT,
                false => NO_SIDE,
            };
        }
        start
    }

    /// For each face, its surfels across z and y, be they of the margin, and its Euler characteristic.
    #[inline(never)]
    fn counts(&mut self) -> Vec<[i32; 3]> {
        let of_pieces = &mut self.sweep.findings.counts[..];
        for axis in [Z, Y] {
            for side in &self.sweep.sides[self.ranks.plane(axis)] {
                of_pieces[(side >> 1) as usize][axis] += 1;
            }
        }
        let mut of_faces = vec![[0; 3]; self.faces.founders.len()];
        for (counts, side) in of_pieces.iter().zip((0..).step_by(2)) {
            let sums = &mut of_faces[(self.faces.side(side) >> 1) as usize];
            *sums = std::array::from_fn(|k| sums[k] + counts[k]);
        }
        of_faces
    }

    #[inline(never)]
    fn moments(&self, block: &Block) -> Vec<BlockMoments> {
        let mut moments = vec![BlockMoments::NONE; self.faces.founders.len()];
        let [depth, height, _] = self.planes.shape();
        let (origin, faces) = (block.pointel([1; 3]), self.faces.sides());
        for z in 1..depth {
            for y in 1..height {
                let (ranks, row) = (self.ranks.row(X, z, y), Row::new(origin, y - 1, z - 1));
                let xs = &self.sweep.xs[ranks.clone()];
                for (&side, &x) in self.sweep.sides[ranks].iter().zip(xs) {
                    let side = faces[side as usize];
                    moments[(side >> 1) as usize].add_surfel(&row, x - 1, side & 1 == 1);
                }
            }
        }
        moments
    }

    /// Lists the surfels with a corner in another block, and uncounts those that are another's.
    #[inline(never)]
    fn seam(&self, block: &Block, counts: &mut [[i32; 3]]) -> Vec<SeamSurfel> {
        let (shape, frame) = (self.planes.shape(), block.frame(None));
        let is_cut_in_x = !(frame.before[X] && frame.after[X]);
        let mut seam = Vec::new();
        for axis in [Z, Y, X] {
            let is_cut = |along: usize, index: usize| {
                along != axis && (index == 0 || index + 1 == shape[along])
            };
            let mut add = |index: [usize; 3], rank: usize| {
                let side = self.side(rank);
                if axis != X {
                    counts[(side >> 1) as usize][axis] -= i32::from(index.contains(&0));
                }
                let cuts = (0..3).filter(|&along| is_cut(along, index[along])).count();
                seam.push(SeamSurfel::new(
                    axis,
                    block.grid.key(block.pointel(index)),
                    side,
                    4 >> cuts,
                ));
            };
            for z in 0..shape[0] {
                for y in 0..shape[1] {
                    if is_cut(0, z) || is_cut(1, y) {
                        let ranks = self.ranks.row(axis, z, y);
                        ones(self.planes.row(axis, z, y))
                            .zip(ranks)
                            .for_each(|(x, rank)| add([z, y, x], rank));
                    } else if is_cut_in_x && axis != X {
                        let (bits, last) = (self.planes.row(axis, z, y), shape[X] - 1);
                        if bits[0] & 1 == 1 {
                            add([z, y, 0], self.ranks.row(axis, z, y).start);
                        }
                        if bits[last / 64] >> (last % 64) & 1 == 1 {
                            add([z, y, last], self.ranks.row(axis, z, y).end - 1);
                        }
                    }
                }
            }
        }
        seam
    }

    fn wall(&self, block: &Block) -> Wall {
        let [depth, height] = [0, 1].map(|axis| block.voxels[axis].len());
        let mut sides = Vec::with_capacity(depth * height);
        for z in 1..=depth {
            let last =
                |y| self.ranks.row(X, z, y).next_back().map_or(NO_SIDE, |rank| self.side(rank));
            sides.extend((1..=height).map(last));
        }
        Wall { block: block.clone(), sides }
    }

    fn patch(&self, block: &Block) -> Patch {
        let [depth, height, _] = self.planes.shape();
        let mut patch = Patch::new(block, self.ranks.len(), self.faces.founders.len());
        for axis in [Z, Y, X] {
            for z in 1..depth {
                for y in 1..height {
                    let sides = &self.sweep.sides[self.ranks.row(axis, z, y)];
                    for (x, &side) in
                        ones(self.planes.row(axis, z, y)).zip(sides).filter(|(x, _)| *x > 0)
                    {
                        patch.push(axis, [z - 1, y - 1, x - 1], self.faces.side(side));
                    }
                }
            }
        }
        patch
    }
}
