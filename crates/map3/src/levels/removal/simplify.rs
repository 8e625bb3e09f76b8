//! Definitions 2 to 6 of the paper, each one pass of removals over the darts.
//!
//! A face's genus is not in its darts, so each face keeps the Euler characteristic of its inside:
//! a square has 1, an edge that is taken in counts −1, and a vertex that is taken in counts +1.

use dartmap_darts::{CombinatorialMap, Dart, Map, Topology};
use dartmap_regions::ExtractError;
use dartmap_regions::containers::{Groups, UnionFind};

use super::cubes::{self, Place, SQUARE_DARTS};
use super::voxels::Voxels;
use crate::grid::SurfelKey;

/// A map on its way up from level 0. Between levels, its darts are numbered without gaps.
pub(super) struct Simplifier<'v> {
    pub(super) voxels: &'v Voxels,
    pub(super) map: CombinatorialMap,
    /// The squares of level 0, and then of level 1, in scan order.
    pub(super) surfels: Vec<SurfelKey>,
    /// From level 2 on, the number that each dart had at level 1.
    level_1_darts: Option<Vec<u32>>,
    /// Which squares have merged.
    faces: UnionFind,
    /// For the first square of each face.
    pub(super) eulers: Vec<i32>,
    /// At level 5, the darts of level 4 that each dart took in, by their numbers at level 1.
    taken_in: Option<Groups<u32>>,
}

impl<'v> Simplifier<'v> {
    pub(super) fn level_0(voxels: &'v Voxels) -> Result<Self, ExtractError> {
        let (map, surfels) = cubes::build(voxels.grid, voxels.extent)?;
        Ok(Self::of_squares(voxels, map, surfels))
    }

    fn of_squares(voxels: &'v Voxels, map: CombinatorialMap, surfels: Vec<SurfelKey>) -> Self {
        let (faces, eulers) = (UnionFind::new(surfels.len() as u32), vec![1; surfels.len()]);
        Self { voxels, map, surfels, level_1_darts: None, faces, eulers, taken_in: None }
    }

    /// Goes from the level below to this one, which is 1 to 5.
    pub(super) fn rise_to(mut self, level: usize) -> Self {
        match level {
            1 => return self.merge_volumes(),
            2 => self.merge_faces(|a, b| a.surfel.axis() == b.surfel.axis()),
            3 => self.merge_aligned_edges(),
            4 => self.merge_faces(|_, _| true),
            _ => self.merge_distinct_edges(),
        }
        self.level_1_darts =
            Some(self.map.compact().into_iter().map(|dart| self.level_1_dart(dart)).collect());
        self
    }

    fn merge_volumes(self) -> Self {
        let Self { voxels, mut map, mut surfels, .. } = self;
        let mut firsts = (0..).step_by(SQUARE_DARTS as usize).map(Dart::new);
        surfels.retain(|&surfel| {
            let ([after, before], first) = (voxels.regions_of(surfel), firsts.next());
            after != before || first.is_none_or(|first| map.remove_cell(2, first).is_err())
        });
        map.compact();
        Self::of_squares(voxels, map, surfels)
    }

    /// Removes the edges with just two faces around them, where `may_merge` agrees.
    fn merge_faces(&mut self, may_merge: impl Fn(Place, Place) -> bool) {
        for dart in self.numbers() {
            let Some(other) = self.map.beta(2, dart) else { continue };
            let tips =
                [0, 1].into_iter().filter(|&i| self.map.beta(i, dart) == Some(other)).count();
            if may_merge(self.place(dart), self.place(other))
                && self.map.remove_cell(1, dart).is_ok()
            {
                let [a, b] = [dart, other].map(|dart| self.square(dart) as u32);
                let [a, b] = [a, b].map(|square| self.faces.find(square));
                let both =
                    self.eulers[a as usize] + if a == b { 0 } else { self.eulers[b as usize] };
                self.eulers[self.faces.union(a, b) as usize] = both - 1 + tips as i32;
            }
        }
    }

    fn merge_aligned_edges(&mut self) {
        for dart in self.numbers() {
            let Some(before) = self.map.beta(0, dart) else { continue };
            if self.place(before).axis() == self.place(dart).axis() {
                // It is refused just where more than two edges meet, and then the vertex stays.
                let _ = self.map.remove_cell(0, dart);
            }
        }
    }

    /// Goes against scan order, so that the vertex left on a closed edge is its least pointel.
    fn merge_distinct_edges(&mut self) {
        let onward: Vec<Option<Dart>> = self.numbers().map(|dart| self.map.beta(1, dart)).collect();
        let mut vertices: Vec<Dart> = self.map.cells(0).collect();
        vertices.sort_by_cached_key(|&dart| self.place(dart).origin(self.voxels.grid));
        for &dart in vertices.iter().rev() {
            if self.map.beta(0, dart).is_some_and(|before| !self.map.in_same_cell(1, dart, before))
            {
                let _ = self.map.remove_cell(0, dart);
            }
        }
        let mut taken_in = Vec::new();
        for (number, first) in self.map.darts().enumerate() {
            let absorbed =
                |dart: &Dart| onward[dart.index()].filter(|&next| !self.map.contains(next));
            let run = std::iter::successors(Some(first), absorbed);
            taken_in.extend(run.skip(1).map(|dart| (number, self.level_1_dart(dart))));
        }
        self.taken_in = Some(Groups::collect(self.map.dart_count(), taken_in.iter().copied()));
    }

    pub(super) fn face_of_each_square(&self) -> Vec<u32> {
        self.faces.clone().into_sets().0
    }

    /// The straight parts of a dart, in order. Below level 5 it is one.
    pub(super) fn straight_parts(&self, dart: Dart) -> impl Iterator<Item = Place> {
        let later = self.taken_in.as_ref().map_or(&[][..], |taken_in| taken_in.get(dart.index()));
        [self.place(dart)]
            .into_iter()
            .chain(later.iter().map(|&level_1_dart| self.place_at_level_1(level_1_dart)))
    }

    /// The square on which a dart starts.
    pub(super) fn square(&self, dart: Dart) -> usize {
        (self.level_1_dart(dart) / SQUARE_DARTS) as usize
    }

    /// Every dart that the level started with. Those since removed have no links.
    fn numbers(&self) -> impl Iterator<Item = Dart> + use<> {
        (0..self.map.index_bound() as u32).map(Dart::new)
    }

    fn level_1_dart(&self, dart: Dart) -> u32 {
        self.level_1_darts
            .as_ref()
            .map_or(dart.number(), |level_1_darts| level_1_darts[dart.index()])
    }

    pub(super) fn place(&self, dart: Dart) -> Place {
        self.place_at_level_1(self.level_1_dart(dart))
    }

    fn place_at_level_1(&self, level_1_dart: u32) -> Place {
        Place {
            surfel: self.surfels[(level_1_dart / SQUARE_DARTS) as usize],
            dart: level_1_dart % SQUARE_DARTS,
        }
    }
}
