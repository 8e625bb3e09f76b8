use dartmap_darts::{Dart, Map};
use dartmap_regions::plumbing::{Groups, check_darts};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side};

use super::web::{Web, fictive_ends};
use crate::grid::{Cell, Grid};

/// As many as `check_count` allows.
pub(super) const MOST_DARTS: u64 = u32::MAX as u64 - 2;

/// The darts and faces of one level, however it was built.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Stage {
    pub(super) web: Web,
    /// The darts from here on lie on fictive edges.
    pub(super) real_darts: usize,
    /// In scan order of their first surfels.
    pub(super) faces: Vec<FaceRecord>,
    /// For each face, the least dart of each border on its even side.
    pub(super) borders: Groups<u32>,
    /// For each dart, the pointels at which it bends. Only level 5 has any.
    pub(super) bends: Groups<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct FaceRecord {
    pub(super) first_surfel: Cell,
    /// The side of a frontier that its even side is part of. `None` within a region, at level 0.
    pub(super) side: Option<Side>,
    /// After its first surfel, and before it.
    pub(super) regions: [RegionId; 2],
    pub(super) genus: u32,
}

impl Stage {
    /// What a level of square faces takes, with the tables that go into building it.
    pub(super) const BYTES_PER_DART: u64 = 42;

    pub(super) fn check_fits(darts: u64, options: &ExtractOptions) -> Result<(), ExtractError> {
        check_darts(options, darts, MOST_DARTS, Self::BYTES_PER_DART)
    }

    /// Lists the borders of the real edges, and gives each face with none a fictive edge.
    pub(super) fn new(
        grid: Grid,
        mut web: Web,
        faces: Vec<FaceRecord>,
        bends: &[(usize, u64)],
    ) -> Self {
        let real_darts = web.sides.len();
        let mut passed = vec![false; real_darts];
        let mut firsts = Vec::new();
        for (first, &side) in (0..).zip(&web.sides) {
            if side % 2 == 0 && !passed[first as usize] {
                firsts.push(first);
                cycle(&web, Dart::new(first)).for_each(|dart| passed[dart.index()] = true);
            }
        }
        let face_of = |&dart: &u32| (web.sides[dart as usize] as usize / 2, dart);
        let borders = Groups::collect(faces.len(), firsts.iter().map(face_of));
        for face in (0..faces.len()).filter(|&face| borders.get(face).is_empty()) {
            let darts =
                web.add_fictive_edge(face as u32, fictive_ends(grid, faces[face].first_surfel));
            web.close_border(&darts);
        }
        let bent_darts = if bends.is_empty() { 0 } else { real_darts };
        let bends = Groups::collect(bent_darts, bends.iter().copied());
        Self { web, real_darts, faces, borders, bends }
    }

    /// The keys of the pointels at which a dart starts, bends and ends. None for an unknown dart.
    pub(super) fn corners(&self, dart: Dart) -> impl Iterator<Item = u64> + Clone {
        let [start, end] = [0, 1].map(|across| self.web.origins.get(dart.index() ^ across));
        start.into_iter().chain(self.bends.get(dart.index())).chain(end).copied()
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.web.heap_bytes()
            + size_of_val(&self.faces[..])
            + self.borders.heap_bytes()
            + self.bends.heap_bytes()
    }
}

/// The darts from one on, by β1, until it comes up again.
pub(super) fn cycle(web: &Web, first: Dart) -> impl Iterator<Item = Dart> + Clone {
    std::iter::successors(Some(first), move |&dart| {
        web.links.beta(1, dart).filter(|&next| next != first)
    })
}
