//! Joins the blocks' pieces of faces, and sums what is known of each.

use dartmap_regions::plumbing::Measures;
use dartmap_regions::{FrontierId, RegionId, Side};

use super::Shells;
use crate::face_sets::{FaceSets, Renumbering};
use crate::grid::Cell;
use crate::moments::Moments;
use crate::partial::{ADRIFT, Piece, Start};

/// The faces, in scan order of their first surfels.
pub(super) struct Faces {
    pieces: Vec<Piece>,
    renumbering: Renumbering,
    /// The Euler characteristic of each.
    pub(super) eulers: Vec<i64>,
}

impl Faces {
    #[inline(never)]
    pub(super) fn number(pieces: Vec<Piece>, mut sets: FaceSets) -> Self {
        let first = |(piece, k): (&Piece, u32)| {
            (piece.start.surfel, 2 * k + u32::from(piece.start.is_flipped))
        };
        let mut firsts: Vec<_> = pieces.iter().zip(0..).map(first).collect();
        firsts.retain(|&(surfel, _)| surfel != Cell::NONE);
        firsts.sort_by_key(|&(surfel, _)| surfel);
        let mut renumbering = Renumbering::default();
        sets.number(firsts.into_iter().map(|(_, side)| side), &mut renumbering);
        let mut faces = Self { eulers: vec![0; renumbering.founders.len()], pieces, renumbering };
        for (piece, side) in faces.pieces.iter().zip((0..).step_by(2)) {
            faces.eulers[(faces.renumbering.side(side) >> 1) as usize] += piece.euler;
        }
        faces
    }

    pub(super) fn len(&self) -> usize {
        self.eulers.len()
    }

    pub(super) fn renumbering(&self) -> &Renumbering {
        &self.renumbering
    }

    /// The side of a face that a side of a piece is.
    #[inline]
    pub(super) fn side(&self, side: u32) -> Side {
        Side::new(self.renumbering.side(side))
    }

    /// A side in the region just before a face's first surfel along x. `None` for region 0.
    pub(super) fn host(&self, face: usize) -> Option<Side> {
        let host = self.start(face).host;
        (host < ADRIFT).then(|| self.side(host))
    }

    /// The label just after a face's first surfel, if that lies across z.
    pub(super) fn label_bits(&self, face: usize) -> u64 {
        self.start(face).label_bits
    }

    fn start(&self, face: usize) -> &Start {
        &self.pieces[self.renumbering.founders[face] as usize].start
    }

    pub(super) fn genera(&self, border_counts: &[u32]) -> Vec<u32> {
        let genus =
            |(&euler, &borders): (&i64, &u32)| ((2 - i64::from(borders) - euler) / 2) as u32;
        self.eulers.iter().zip(border_counts).map(genus).collect()
    }

    #[inline(never)]
    pub(super) fn measures(&self, shells: &Shells) -> Measures {
        let mut measures = Measures::new(3, shells.region_count(), self.len());
        let mut moments = vec![Moments::NONE; shells.region_count() + 1];
        for (piece, side) in self.pieces.iter().zip((0..).step_by(2)) {
            let even = self.side(side);
            let face: FrontierId = even.frontier();
            for (axis, &count) in piece.surfels.iter().enumerate() {
                measures.add_facets(face, axis, count);
            }
            moments[shells.region_on(even).index()].add(&piece.moments, false);
            moments[shells.region_on(even.opposite()).index()].add(&piece.moments, true);
        }
        for (moments, region) in moments.iter().zip(0..).skip(1) {
            moments.give(RegionId::new(region), &mut measures);
        }
        measures
    }
}
