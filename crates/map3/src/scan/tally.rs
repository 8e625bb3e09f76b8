//! After the sweep: what is kept of a block, by face.

use dartmap_interpixel::plumbing::BoundaryPlanes;

use super::findings::EULER;
use super::{Scanner, ones};
use crate::block::Block;
use crate::face_sets::{FaceSets, NO_SIDE};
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
        let starts = self.starts(block, label_at);
        let pieces = starts.into_iter().zip(counts).zip(self.moments(block));
        let pieces: Vec<Piece> = pieces
            .map(|((start, counts), moments)| Piece {
                start,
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

    #[inline(never)]
    fn starts(&self, block: &Block, label_at: &dyn Fn([usize; 3]) -> u64) -> Vec<Start> {
        let (births, founders) = (&self.sweep.findings.births, &self.faces.founders);
        let start = |&piece: &u32| {
            let surfel = births[piece as usize].surfel;
            Start { surfel, is_flipped: false, label_bits: 0, host: NO_SIDE }
        };
        let mut starts: Vec<Start> = founders.iter().map(start).collect();
        // A shell's first surfel always lies across z. With no branch among them, the reads of
        // the labels overlap.
        let across_z: Vec<usize> =
            (0..starts.len()).filter(|&face| starts[face].surfel.kind() == Z).collect();
        for &face in &across_z {
            starts[face].label_bits = label_at(block.grid.pointel(starts[face].surfel.pointel()));
        }
        let [z0, y0, x0] = [0, 1, 2].map(|axis| block.voxels[axis].start);
        for face in across_z {
            let [_, y, z] = block.grid.pointel(starts[face].surfel.pointel());
            let next = births[founders[face] as usize].next_across_x as usize;
            starts[face].host = match next > self.ranks.row(X, z + 1 - z0, y + 1 - y0).start {
                true => self.side(next - 1),
                false if x0 > 0 => ADRIFT,
                false => NO_SIDE,
            };
        }
        starts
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
        let origin = block.pointel([1; 3]);
        for z in 1..depth {
            for y in 1..height {
                let (ranks, row) = (self.ranks.row(X, z, y), Row::new(origin, y - 1, z - 1));
                let xs = &self.sweep.xs[ranks.clone()];
                for (&side, &x) in self.sweep.sides[ranks].iter().zip(xs) {
                    let side = self.faces.side(side);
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
        let (mut seam, last) = (Vec::new(), shape[X] - 1);
        for axis in [Z, Y, X] {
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
                    let surfel = |x: usize, rank: usize, counts: &mut [[i32; 3]]| {
                        let side = self.side(rank);
                        if axis != X && (z == 0 || y == 0 || x == 0) {
                            counts[(side >> 1) as usize][axis] -= 1;
                        }
                        let pointel = block.grid.key(block.pointel([z, y, x]));
                        SeamSurfel::new(axis, pointel, side, 4 >> (row_cuts + cuts(X, x)))
                    };
                    if row_cuts > 0 {
                        let mut xs = ones(bits);
                        seam.extend(ranks.map(|rank| surfel(xs.next().unwrap_or(0), rank, counts)));
                        continue;
                    }
                    if bits[0] & 1 == 1 {
                        seam.push(surfel(0, ranks.start, counts));
                    }
                    if bits[last / 64] >> (last % 64) & 1 == 1 {
                        seam.push(surfel(last, ranks.end - 1, counts));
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
