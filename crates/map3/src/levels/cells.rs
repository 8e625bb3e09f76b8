use dartmap_darts::{Dart, Map};
use dartmap_regions::building::check_darts;
use dartmap_regions::containers::Groups;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side};

use super::embedded_darts::{EmbeddedDarts, fictive_ends};
use crate::grid::{PointelKey, SurfelKey};
use crate::skeleton::beta3;

pub(super) const TOP_LEVEL: usize = 5;
/// As many as `check_count` allows.
pub(super) const MOST_DARTS: u64 = u32::MAX as u64 - 2;

/// The darts and faces of one level, however it was built.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct LevelCells {
    pub(super) embedded: EmbeddedDarts,
    /// The darts from here on lie on fictive edges.
    pub(super) real_darts: usize,
    /// In scan order of their first surfels.
    pub(super) faces: Vec<FaceRecord>,
    /// For each face, the least dart of each border on its even side.
    pub(super) borders: Groups<u32>,
    /// For each dart, the pointels at which it bends. Only level 5 has any.
    pub(super) bends: Groups<PointelKey>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct FaceRecord {
    pub(super) first_surfel: SurfelKey,
    /// The side of a frontier that its even side is part of. `None` within a region, at level 0.
    pub(super) side: Option<Side>,
    /// After its first surfel, and before it.
    pub(super) regions: [RegionId; 2],
    pub(super) genus: u32,
}

impl LevelCells {
    /// What a level of square faces takes, with the tables that go into building it.
    pub(super) const BYTES_PER_DART: u64 = 42;

    pub(super) fn check_fits(darts: u64, options: &ExtractOptions) -> Result<(), ExtractError> {
        check_darts(options, darts, MOST_DARTS, Self::BYTES_PER_DART)
    }

    /// Lists the borders of the real edges, and gives each face with none a fictive edge.
    pub(super) fn new(
        mut embedded: EmbeddedDarts,
        faces: Vec<FaceRecord>,
        bends: &[(usize, PointelKey)],
    ) -> Self {
        let real_darts = embedded.sides.len();
        let mut passed = vec![false; real_darts];
        let mut firsts = Vec::new();
        for (first, &side) in (0..).zip(&embedded.sides) {
            if !side.is_odd() && !passed[first as usize] {
                firsts.push(first);
                cycle(&embedded, Dart::new(first)).for_each(|dart| passed[dart.index()] = true);
            }
        }
        let face_of = |&dart: &u32| (embedded.sides[dart as usize].face(), dart);
        let borders = Groups::collect(faces.len(), firsts.iter().map(face_of));
        for face in (0..faces.len()).filter(|&face| borders.get(face).is_empty()) {
            let darts = embedded.add_fictive_edge(face, fictive_ends(faces[face].first_surfel));
            embedded.close_border(&darts);
        }
        let bent_darts = if bends.is_empty() { 0 } else { real_darts };
        let bends = Groups::collect(bent_darts, bends.iter().copied());
        Self { embedded, real_darts, faces, borders, bends }
    }

    /// The keys of the pointels at which a dart starts, bends and ends. None for an unknown dart.
    pub(super) fn corners(&self, dart: Dart) -> impl Iterator<Item = PointelKey> + Clone {
        let [start, end] = [dart, beta3(dart)].map(|dart| self.embedded.origins.get(dart.index()));
        start.into_iter().chain(self.bends.get(dart.index())).chain(end).copied()
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.embedded.heap_bytes()
            + size_of_val(&self.faces[..])
            + self.borders.heap_bytes()
            + self.bends.heap_bytes()
    }
}

/// The darts from one on, by β1, until it comes up again.
pub(super) fn cycle(embedded: &EmbeddedDarts, first: Dart) -> impl Iterator<Item = Dart> + Clone {
    std::iter::successors(Some(first), move |&dart| {
        embedded.links.beta(1, dart).filter(|&next| next != first)
    })
}
