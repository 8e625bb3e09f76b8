use crate::face_sets::{FaceSets, Renumbering};
use crate::grid::Cell;
use crate::partial::{Head, Joint};

/// How a piece of a face started.
#[derive(Clone, Copy, Debug)]
pub(super) struct Birth {
    /// [`Cell::NONE`] for a surfel of the margin.
    pub(super) surfel: Cell,
    /// The rank of the first surfel across x that is not before it in its row.
    pub(super) next_across_x: u32,
}

/// What the events of a block come to.
#[derive(Debug, Default)]
pub(super) struct Findings {
    pub(super) births: Vec<Birth>,
    /// For each piece, its surfels across z and across y, and its Euler characteristic.
    pub(super) counts: Vec<[i32; 3]>,
    pub(super) joints: Vec<Joint>,
    pub(super) heads: Vec<Head>,
    pub(super) pinches: Vec<[u32; 2]>,
    pub(super) sets: FaceSets,
}

pub(super) const EULER: usize = 2;

impl Findings {
    pub(super) fn clear(&mut self) {
        self.resize(0);
        self.joints.clear();
        self.heads.clear();
        self.pinches.clear();
    }

    pub(super) fn resize(&mut self, pieces: usize) {
        self.births.resize(pieces, Birth { surfel: Cell::NONE, next_across_x: 0 });
        self.counts.resize(pieces, [0; 3]);
        self.sets.resize(pieces);
    }

    /// Numbers the faces in order of their first surfels.
    pub(super) fn number_faces(&mut self, faces: &mut Renumbering) {
        let born_here = self.births.iter().zip(0..).filter(|(birth, _)| birth.surfel != Cell::NONE);
        self.sets.number(born_here.map(|(_, piece)| 2 * piece), faces);
    }
}
