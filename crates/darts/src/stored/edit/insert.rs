//! Insertions, the inverses of removals. Older darts keep their numbers.

use hashbrown::HashMap;

use super::graft::{Anchors, Graft};
use super::{Change, Flag};
use crate::links::Links;
use crate::orbit::{cell, flag_orbit};
use crate::{Dart, Kind, Refusal, StoredMap};

impl<K: Kind> StoredMap<K> {
    /// Splits the edge of `dart` in two. The first added dart is at the new vertex; it is β1 of
    /// `dart` in a map, and α0 in a G-map.
    ///
    /// ```text
    /// o------a------>o  =>  o--a-->o----->o
    /// ```
    pub fn insert_vertex(&mut self, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(1, &[dart])?;
        let darts: Vec<Dart> = cell(&self.view(), 1, dart).collect();
        if K::ORIENTED {
            return self.split_darts(&darts);
        }
        let graft = self.cell_graft(0, darts.into_iter().map(Flag::origin).collect(), |k| k)?;
        self.splice(graft)
    }

    /// Whether [`insert_edge`](Self::insert_edge) would find two corners that it can join.
    pub fn is_edge_insertable(&self, a: Dart, b: Dart) -> bool {
        self.edge_graft(a, b).is_ok()
    }

    /// Joins the corner of a face at which `a` starts to that at which `b` starts. Two corners of
    /// one face split it; corners of two faces merge them, by a bridge. The corners must be
    /// distinct and alike. The first added dart comes just before `a` in its face.
    ///
    /// ```text
    /// o--a-->o      o--a-->o
    /// |      |  =>  |  \   |
    /// o<--b--o      o<--b--o
    /// ```
    pub fn insert_edge(&mut self, a: Dart, b: Dart) -> Result<Change<'_, K>, Refusal> {
        let graft = self.edge_graft(a, b)?;
        self.splice(graft)
    }

    /// Adds an edge from the corner at which `dart` starts to a new vertex inside its face. The
    /// first added dart comes just before `dart`.
    pub fn insert_dangling_edge(&mut self, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(2, &[dart])?;
        let corner = flag_orbit(&self.view(), |j| j == 1 || j > 2, Flag::origin(dart)).collect();
        self.splice(self.spoke_graft(corner, 1))
    }

    /// Adds a vertex inside the face of `dart` and joins it to every corner, which cuts the face
    /// into triangles. The first added dart comes just before `dart`.
    pub fn insert_vertex_in_face(&mut self, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(2, &[dart])?;
        let face = flag_orbit(&self.view(), |j| j != 2, Flag::origin(dart)).collect();
        self.splice(self.spoke_graft(face, 0))
    }

    /// Whether [`insert_cell`](Self::insert_cell) would accept this boundary.
    pub fn is_cell_insertable(&self, i: usize, boundary: &[Dart]) -> bool {
        self.boundary_graft(i, boundary).is_ok()
    }

    /// Cuts an (i + 1)-cell with a new i-cell, for `i >= 2`. `boundary` holds a dart of each
    /// (i − 1)-cell around the new cell, all on one side of the cut, in any order. For a face, that
    /// is a closed path of darts in one volume.
    ///
    /// If the boundary is i-free, the new cell has one side and fills the hole; only then can `i`
    /// be the map's dimension. The first added dart is link `i` of the first dart given.
    pub fn insert_cell(&mut self, i: usize, boundary: &[Dart]) -> Result<Change<'_, K>, Refusal> {
        let graft = self.boundary_graft(i, boundary)?;
        self.splice(graft)
    }

    /// In a map each dart of the edge keeps its origin, and a new dart takes over its end.
    fn split_darts(&mut self, darts: &[Dart]) -> Result<Change<'_, K>, Refusal> {
        self.begin_edit();
        let first = self.add_darts(darts.len())?;
        let added = (first.number()..).map(Dart::new);
        let second_half: HashMap<Dart, Dart> = darts.iter().copied().zip(added).collect();
        for &dart in darts {
            let new = second_half[&dart];
            if let Some(next) = self.get(1, dart).filter(|&next| self.contains(next)) {
                self.link(1, new, next);
                self.journal.relinked.push(next);
            }
            self.link(1, dart, new);
            for j in 2..=self.dimension {
                let opposite = self.get(j, dart);
                self.set_link(j, new, opposite);
                self.set_link(j, dart, opposite.and_then(|dart| second_half.get(&dart).copied()));
            }
            self.journal.relinked.push(dart);
        }
        self.journal.source = Some((1, darts[0]));
        Ok(self.change())
    }

    fn edge_graft(&self, a: Dart, b: Dart) -> Result<Graft, Refusal> {
        self.require(1, &[a, b])?;
        let mismatch = Refusal::Mismatch { a, b };
        let (from, to) = (Flag::origin(a), self.view().flip(1, Flag::origin(b)));
        if K::ORIENTED && !to.is_end() {
            return Err(mismatch);
        }
        let mut anchors = Anchors::default();
        for (from, to) in self.pair_orbits(|j| j == 1 || j > 2, from, to).ok_or(mismatch)? {
            if !(anchors.add(from) && anchors.add(to)) {
                return Err(mismatch);
            }
        }
        self.cell_graft(1, anchors, |k| k ^ 1)
    }

    fn boundary_graft(&self, i: usize, boundary: &[Dart]) -> Result<Graft, Refusal> {
        self.require(i, boundary)?;
        if i < 2 {
            return Err(self.wrong_dimension(i));
        }
        if boundary.is_empty() {
            return Err(Refusal::NoSides);
        }
        let view = self.view();
        let in_side = |j: usize| j.abs_diff(i) > 1;
        let near = boundary.iter().flat_map(|&dart| flag_orbit(&view, in_side, Flag::origin(dart)));
        let mut anchors: Anchors = near.collect();
        let near_count = anchors.flags().len();
        let broken_at = |flag: Flag| Refusal::BadBoundary { dart: flag.dart() };
        let is_free = |flag| view.flip(i, flag) == flag;
        for k in 0..near_count {
            let flag = anchors.flags()[k];
            if !is_free(flag) && !anchors.add(view.flip(i, flag)) {
                return Err(broken_at(flag));
            }
        }

        let mut partners = vec![0; anchors.flags().len()];
        for (k, &flag) in anchors.flags()[..near_count].iter().enumerate() {
            let partner = self
                .next_anchor(i, &anchors, flag)
                .filter(|&partner| partner != k && partner < near_count)
                .filter(|&partner| is_free(anchors.flags()[partner]) == is_free(flag))
                .ok_or(broken_at(flag))?;
            let far = |k: usize| anchors.number(view.flip(i, anchors.flags()[k])).unwrap_or(k);
            partners[k] = partner;
            partners[far(k)] = far(partner);
        }
        let graft = self.cell_graft(i, anchors, |k| partners[k])?;
        graft.stray_anchor().map_or(Ok(graft), |flag| Err(broken_at(flag)))
    }

    /// Turns about the (i − 2)-cell of an anchor, within its (i + 1)-cell, up to the next anchor.
    fn next_anchor(&self, i: usize, anchors: &Anchors, start: Flag) -> Option<usize> {
        let view = self.view();
        let turn = |flag: &Flag| Some(view.flip(i - 1, view.flip(i, *flag)));
        std::iter::successors(Some(view.flip(i - 1, start)), turn)
            .take(4 * self.dart_count)
            .find_map(|flag| anchors.number(flag))
    }
}
