use crate::links::{DartName, Links, inverse_of_beta};
use crate::orbit::{self, COMPONENT, dart_in_cell, first_flags, flag_orbit, search};
use crate::{Combinatorial, GMap, Generalized, HalfDart, Isomorphism, Kind, Map, isomorphism};

/// The questions that every [`Map`] and every [`GMap`] answers. Import it and call its methods: the
/// kind `K` and the dart type `D` are inferred.
///
/// A cell is named by its dimension and any of its darts. In a map, a dart belongs to the vertex
/// that it leaves. "Link `i`" is βi or αi. The answers hold for valid maps.
pub trait Topology<K: Kind, D: DartName>: Links<K, D> {
    /// The darts reached by the given links and their inverses, once each, `dart` first.
    fn orbit(&self, links: &[usize], dart: D) -> impl Iterator<Item = D> {
        search(dart, move |dart, found| {
            for &i in links {
                let inverse = (K::ORIENTED && i < 2).then(|| inverse_of_beta(i));
                let steps = [i].into_iter().chain(inverse);
                steps.filter_map(|i| self.linked(i, dart)).for_each(|other| found.add(other));
            }
        })
    }

    /// The darts of an i-cell, once each, `dart` first. A cell of up to 48 darts is walked with no
    /// allocation and no hashing. Above the map's dimension, the cell is the component.
    fn cell(&self, i: usize, dart: D) -> impl Iterator<Item = D> {
        orbit::cell(self, i, dart)
    }

    /// The least dart of each i-cell, in ascending order.
    fn cells(&self, i: usize) -> impl Iterator<Item = D> {
        orbit::cells(self, i)
    }

    /// How many cells there are of each dimension from 0 to n. In a map, this counts the end of a
    /// 1-free dart as a vertex even if no dart leaves it, which [`cells`](Self::cells) cannot.
    fn cell_counts(&self) -> Vec<usize> {
        if self.top() == 0 {
            // With no edges, a dart has no end.
            return vec![self.cells(0).count()];
        }
        let vertices = first_flags(self, 0, self.every_flag(), |flag| self.flag_index(flag));
        let others = (1..=self.top()).map(|i| self.cells(i).count());
        [vertices.count()].into_iter().chain(others).collect()
    }

    /// Whether two darts lie in one i-cell.
    fn in_same_cell(&self, i: usize, a: D, b: D) -> bool {
        self.cell(i, a).any(|dart| dart == b)
    }

    /// One dart for each j-cell that is incident to the i-cell of `dart`, however often they meet.
    fn incident_cells(&self, i: usize, dart: D, j: usize) -> impl Iterator<Item = D> {
        let flags = flag_orbit(self, move |k| k != i, HalfDart::origin(dart));
        first_flags(self, j, flags, |_| None).filter_map(move |flag| dart_in_cell(self, j, flag))
    }

    /// Whether the i-cell of `a` and the j-cell of `b` are incident.
    fn are_incident(&self, i: usize, a: D, j: usize, b: D) -> bool {
        let flags = flag_orbit(self, |k| k != i, HalfDart::origin(a));
        let flags: hashbrown::HashSet<_> = flags.collect();
        flag_orbit(self, |k| k != j, HalfDart::origin(b)).any(|flag| flags.contains(&flag))
    }

    /// One dart for each i-cell that is adjacent to that of `dart`: across an edge for vertices,
    /// round a corner of a face for edges, across an edge of a volume for faces, and so on. A cell
    /// that is glued to itself is its own neighbour.
    fn adjacent_cells(&self, i: usize, dart: D) -> impl Iterator<Item = D> {
        let across = flag_orbit(self, move |k| k != i, HalfDart::origin(dart))
            .filter_map(move |flag| Some(self.flip(i, flag)).filter(|&other| other != flag));
        first_flags(self, i, across, |_| None).filter_map(move |flag| dart_in_cell(self, i, flag))
    }

    /// Whether the i-cells of `a` and `b` are [adjacent](Self::adjacent_cells).
    fn are_adjacent(&self, i: usize, a: D, b: D) -> bool {
        let darts: hashbrown::HashSet<D> = self.cell(i, b).collect();
        self.adjacent_cells(i, a).any(|dart| darts.contains(&dart))
    }

    /// The darts of a connected component, once each, `dart` first.
    fn component(&self, dart: D) -> impl Iterator<Item = D> {
        self.cell(COMPONENT, dart)
    }

    /// The least dart of each connected component, in ascending order.
    fn components(&self) -> impl Iterator<Item = D> {
        self.cells(COMPONENT)
    }

    /// Whether no dart is free in any dimension.
    fn is_without_boundary(&self) -> bool {
        self.every_flag().all(|flag| (0..=self.top()).all(|i| self.flip(i, flag) != flag))
    }

    /// Whether every component is orientable. A map always is.
    fn is_orientable(&self) -> bool {
        K::ORIENTED || orbit::orientation(self).is_ok()
    }

    /// The alternating sum of the [`cell_counts`](Self::cell_counts). It is the Euler
    /// characteristic of the space if every cell is a ball, as every cell of a 2-map is.
    fn euler_characteristic(&self) -> i64 {
        self.cell_counts().into_iter().rev().fold(0, |higher, count| count as i64 - higher)
    }

    /// The isomorphism from the component of `a` to that of `b` in `other` that takes `a` to `b`,
    /// if there is one and `accept` holds for every pair of matched darts. Its cost is at most
    /// linear in the smaller component, whatever the size of the maps.
    fn isomorphism_from<E: DartName>(
        &self,
        a: D,
        other: &impl Topology<K, E>,
        b: E,
        mut accept: impl FnMut(D, E) -> bool,
    ) -> Option<Isomorphism<D, E>> {
        isomorphism::from_pair(self, a, other, b, &mut accept)
    }

    /// An isomorphism of the whole map onto `other`, in which `accept` holds for every pair of
    /// matched darts. Components are matched first come, first served, which finds an answer
    /// whenever `accept` compares a property of the two darts for equality.
    ///
    /// Only darts whose cells agree in size are tried as starting points. Few are on most maps, but
    /// the worst case is quadratic.
    fn isomorphism<E: DartName>(
        &self,
        other: &impl Topology<K, E>,
        mut accept: impl FnMut(D, E) -> bool,
    ) -> Option<Isomorphism<D, E>> {
        isomorphism::of_whole(self, other, &mut accept)
    }

    /// Whether the two are the same up to the names of their darts. Between maps the orientation
    /// counts; to allow mirror images, compare their [`AsGMap`](crate::AsGMap)s.
    fn is_isomorphic<E: DartName>(&self, other: &impl Topology<K, E>) -> bool {
        self.isomorphism(other, |_, _| true).is_some()
    }
}

impl<M: Map> Topology<Combinatorial, M::Dart> for M {}

impl<G: GMap> Topology<Generalized, G::Dart> for G {}
