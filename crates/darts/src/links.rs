//! What maps and G-maps have in common, so that each algorithm is written once.
//!
//! A *flag* is a dart of a G-map, or half a dart of a map. Both are held as a [`HalfDart`]; in a
//! G-map it is always an origin. Definitions are stated on flags and the αs.

use std::fmt::Debug;
use std::hash::Hash;

use crate::{Combinatorial, GMap, Generalized, HalfDart, Kind, Map};

/// What can name a dart of a [`Map`] or a [`GMap`]: every type with these bounds.
pub trait DartName: Copy + Ord + Hash + Debug {}

impl<D: Copy + Ord + Hash + Debug> DartName for D {}

/// The links of a map or a G-map. Unnameable outside the crate, which seals [`crate::Topology`].
pub trait Links<K: Kind, D: DartName> {
    /// The dimension.
    fn top(&self) -> usize;

    fn every_dart(&self) -> impl Iterator<Item = D>;

    /// βi or αi, `None` if the dart is free.
    fn linked(&self, i: usize, dart: D) -> Option<D>;

    fn mark_index(&self, dart: D) -> Option<usize>;

    fn every_flag(&self) -> impl Iterator<Item = HalfDart<D>> {
        self.every_dart().flat_map(flags_of::<K, D>)
    }

    #[inline]
    fn flag_index(&self, flag: HalfDart<D>) -> Option<usize> {
        let index = self.mark_index(flag.dart())?;
        Some(if K::ORIENTED { index.checked_mul(2)? + usize::from(flag.is_end()) } else { index })
    }

    /// αi of a flag.
    #[inline]
    fn flip(&self, i: usize, flag: HalfDart<D>) -> HalfDart<D> {
        let dart = flag.dart();
        if !K::ORIENTED {
            self.linked(i, dart).map_or(flag, HalfDart::origin)
        } else if i == 0 {
            flag.facing(dart)
        } else {
            self.linked(flag.beta_of_alpha(i), dart).map_or(flag, |other| flag.facing(other))
        }
    }

    /// Visits the darts one step away in the i-cell of `dart`.
    #[inline]
    fn step_in_cell(&self, i: usize, dart: D, mut visit: impl FnMut(D)) {
        let top = self.top();
        if K::ORIENTED && i == 0 {
            // From an origin, one α leads to an end, and a second to another origin.
            for j in 1..=top {
                let end = self.flip(j, HalfDart::origin(dart));
                if end.is_end() {
                    let origins = (1..=top).filter(|&k| k != j).map(|k| self.flip(k, end));
                    origins.filter(|flag| !flag.is_end()).for_each(|flag| visit(flag.dart()));
                }
            }
        } else {
            let first = if K::ORIENTED && i == 1 { 2 } else { 0 };
            for j in (first..top + 1).filter(|&j| j != i) {
                if let Some(other) = self.linked(j, dart) {
                    visit(other);
                }
            }
        }
    }
}

impl<M: Map> Links<Combinatorial, M::Dart> for M {
    #[inline]
    fn top(&self) -> usize {
        self.dimension()
    }

    fn every_dart(&self) -> impl Iterator<Item = M::Dart> {
        self.darts()
    }

    #[inline]
    fn linked(&self, i: usize, dart: M::Dart) -> Option<M::Dart> {
        self.beta(i, dart)
    }

    #[inline]
    fn mark_index(&self, dart: M::Dart) -> Option<usize> {
        self.dart_index(dart)
    }
}

impl<G: GMap> Links<Generalized, G::Dart> for G {
    #[inline]
    fn top(&self) -> usize {
        self.dimension()
    }

    fn every_dart(&self) -> impl Iterator<Item = G::Dart> {
        self.darts()
    }

    #[inline]
    fn linked(&self, i: usize, dart: G::Dart) -> Option<G::Dart> {
        Some(self.alpha(i, dart)).filter(|&other| other != dart)
    }

    #[inline]
    fn mark_index(&self, dart: G::Dart) -> Option<usize> {
        self.dart_index(dart)
    }
}

/// The one flag of a G-map's dart, or the two of a map's.
#[inline]
pub(crate) fn flags_of<K: Kind, D: Copy>(dart: D) -> impl Iterator<Item = HalfDart<D>> {
    [HalfDart::origin(dart), HalfDart::end(dart)].into_iter().take(1 + usize::from(K::ORIENTED))
}

/// The index of the β that undoes βi.
#[inline]
pub(crate) fn inverse_of_beta(i: usize) -> usize {
    if i < 2 { 1 - i } else { i }
}
