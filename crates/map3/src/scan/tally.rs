//! After the sweep: what is kept of a block, by face.

use dartmap_interpixel::BoundaryPlanes;

use super::Scanner;
use crate::block::Block;
use crate::face_sets::{FaceSets, NO_SIDE};
use crate::grid::Cell;
use crate::moments::Moments;
use crate::partial::{Head, PartialMap, Piece, SeamSurfel, Terms, Wall};
use crate::surfels::Patch;

const X: usize = BoundaryPlanes::X;

impl Scanner {
    pub(super) fn tally(
        &mut self,
        block: &Block,
        terms: Terms,
        label_at: &dyn Fn([usize; 3]) -> u64,
    ) -> PartialMap {
        let mut pieces = self.pieces(block, label_at);
        self.count_surfels(&mut pieces);
        self.add_moments(block, &mut pieces);
        let seam = self.seam(block, &mut pieces);

        let faces = &self.faces;
        let head =
            |head: &Head| Head { sides: head.sides.map(|side| faces.side_if_any(side)), ..*head };
        let frame = block.frame(None);
        let is_adrift = |piece: &Piece| piece.host == NO_SIDE && piece.may_start_a_shell();
        PartialMap {
            terms,
            blocks: vec![block.clone()],
            sets: FaceSets::new(pieces.len() as u32),
            seam,
            adrift: match frame.before[X] {
                true => Vec::new(),
                false => (0..)
                    .zip(&pieces)
                    .filter(|(_, piece)| is_adrift(piece))
                    .map(|(k, _)| k)
                    .collect(),
            },
            walls: (!frame.after[X]).then(|| self.wall(block)).into_iter().collect(),
            pieces,
            joints: self.sweep.joints.clone(),
            heads: self.sweep.heads.iter().map(head).collect(),
            pinches: self
                .sweep
                .pinches
                .iter()
                .map(|sides| sides.map(|side| faces.side(side)))
                .collect(),
            patches: terms.keep_surfels.then(|| self.patch(block)).into_iter().collect(),
        }
    }

    fn pieces(&self, block: &Block, label_at: &dyn Fn([usize; 3]) -> u64) -> Vec<Piece> {
        let found = |&founder: &u32| {
            let birth = self.sweep.births[founder as usize];
            let mut piece = Piece {
                first: birth.surfel,
                label_bits: 0,
                host: self.faces.side_if_any(birth.host),
                euler: 0,
                surfels: [0; 3],
                moments: Moments::NONE,
            };
            if piece.may_start_a_shell() {
                piece.label_bits = label_at(block.grid.pointel(piece.first.pointel()));
            }
            piece
        };
        let mut pieces: Vec<Piece> = self.faces.founders.iter().map(found).collect();
        for (birth, side) in self.sweep.births.iter().zip((0..).step_by(2)) {
            pieces[(self.faces.side(side) >> 1) as usize].euler += birth.euler;
        }
        pieces
    }

    /// Gives each surfel its face's side, and counts it, be it of the margin.
    fn count_surfels(&mut self, pieces: &mut [Piece]) {
        for axis in 0..3 {
            for side in &mut self.sweep.sides[self.ranks.plane(axis)] {
                *side = self.faces.side(*side);
                pieces[(*side >> 1) as usize].surfels[axis] += 1;
            }
        }
    }

    fn add_moments(&self, block: &Block, pieces: &mut [Piece]) {
        let [depth, height, _] = self.planes.shape();
        let first_rank = self.ranks.plane(X).start;
        for z in 1..depth {
            for y in 1..height {
                let ranks = self.ranks.row(X, z, y);
                let xs = &self.sweep.xs[ranks.start - first_rank..ranks.end - first_rank];
                for (&side, &x) in self.sweep.sides[ranks].iter().zip(xs) {
                    let pointel = block.pointel([z, y, x as usize]);
                    pieces[(side >> 1) as usize].moments.add_surfel(pointel, side & 1 == 1);
                }
            }
        }
    }

    /// Lists the surfels with a corner in another block, and uncounts those that are another's.
    fn seam(&self, block: &Block, pieces: &mut [Piece]) -> Vec<SeamSurfel> {
        let (shape, frame) = (self.planes.shape(), block.frame(None));
        let is_cut_in_x = !(frame.before[X] && frame.after[X]);
        let mut seam = Vec::new();
        for axis in 0..3 {
            let is_cut = |along: usize, index: usize| {
                along != axis && (index == 0 || index + 1 == shape[along])
            };
            let mut add = |index: [usize; 3], rank: usize| {
                let side = self.sweep.sides[rank];
                pieces[(side >> 1) as usize].surfels[axis] -= u32::from(index.contains(&0));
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
            let last = |y| {
                self.ranks.row(X, z, y).next_back().map_or(NO_SIDE, |rank| self.sweep.sides[rank])
            };
            sides.extend((1..=height).map(last));
        }
        Wall { block: block.clone(), sides }
    }

    fn patch(&self, block: &Block) -> Patch {
        let [depth, height, _] = self.planes.shape();
        let mut patch = Patch::new(block, self.ranks.len());
        for axis in 0..3 {
            for z in 1..depth {
                for y in 1..height {
                    let sides = &self.sweep.sides[self.ranks.row(axis, z, y)];
                    for (x, &side) in
                        ones(self.planes.row(axis, z, y)).zip(sides).filter(|(x, _)| *x > 0)
                    {
                        patch.push(axis, [z - 1, y - 1, x - 1], side);
                    }
                }
            }
        }
        patch
    }
}

impl Piece {
    /// A shell's first surfel always lies across z.
    fn may_start_a_shell(&self) -> bool {
        self.first != Cell::NONE && self.first.kind() == BoundaryPlanes::Z
    }
}

/// The places of the set bits of a row.
#[inline]
fn ones(words: &[u64]) -> impl Iterator<Item = usize> {
    let (mut word, mut rest) = (0, words[0]);
    std::iter::from_fn(move || {
        while rest == 0 {
            word += 1;
            rest = *words.get(word)?;
        }
        let bit = rest.trailing_zeros() as usize;
        rest &= rest - 1;
        Some(64 * word + bit)
    })
}
