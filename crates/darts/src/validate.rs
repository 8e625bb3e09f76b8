//! The axioms of n-maps and n-G-maps, checked in two passes over the darts.

use std::fmt::Debug;

use dartmap_watch::checkpoint;

use crate::links::inverse_of_beta;
use crate::marks::Marks;
use crate::{GMap, Map};

/// A broken axiom, with a dart at which it fails. Link `i` is βi in a map and αi in a G-map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Defect<D: Debug> {
    /// `darts` repeats a dart, or is not ascending.
    #[error("{dart:?} is listed twice or out of order")]
    #[non_exhaustive]
    OutOfOrder {
        /// The dart that is no greater than the one before it.
        dart: D,
    },
    /// `dart_index` gives two darts one number.
    #[error("{dart:?} has the index of an earlier dart")]
    #[non_exhaustive]
    SharedIndex {
        /// The later of the two.
        dart: D,
    },
    /// A link leads to something that is not a dart of the map.
    #[error("link {i} of {dart:?} leads to {target:?}, which is not in the map")]
    #[non_exhaustive]
    UnknownDart {
        /// The link.
        i: usize,
        /// Where it starts.
        dart: D,
        /// Where it ends.
        target: D,
    },
    /// β0 and β1 do not undo each other.
    #[error("β0 is not the inverse of β1 at {dart:?}")]
    #[non_exhaustive]
    NotPermutation {
        /// The witness.
        dart: D,
    },
    /// Following a link twice does not lead back.
    #[error("link {i} is not an involution at {dart:?}")]
    #[non_exhaustive]
    NotInvolution {
        /// The link.
        i: usize,
        /// The witness.
        dart: D,
    },
    /// βi∘βj or αi∘αj is not an involution: two cells are glued along only part of a side.
    #[error("link {i} followed by link {j} is not an involution at {dart:?}")]
    #[non_exhaustive]
    NotCommuting {
        /// The lower link.
        i: usize,
        /// The higher link.
        j: usize,
        /// The witness.
        dart: D,
    },
}

/// Checks that β1 is a partial permutation with inverse β0, that β2 to βn are partial involutions,
/// and that βi∘βj is a partial involution for `i + 2 <= j` and `j >= 3`.
///
/// Free darts are valid, and so is a folded cell, where `βi(d) = d`. Takes linear time, and one bit
/// for each dart if the map has a [`Map::dart_index`].
pub fn validate_map<M: Map>(map: &M) -> Result<(), Defect<M::Dart>> {
    let listed = list(map.darts(), |dart| map.dart_index(dart))?;
    let mut links = Vec::new();
    for dart in map.darts() {
        checkpoint();
        links.clear();
        links.extend((0..=map.dimension()).map(|i| map.beta(i, dart)));
        for (i, &target) in links.iter().enumerate() {
            let Some(target) = target else { continue };
            if !listed.contains(target, map.dart_index(target)) {
                return Err(Defect::UnknownDart { i, dart, target });
            }
            if map.beta(inverse_of_beta(i), target) != Some(dart) {
                return Err(match i {
                    0 | 1 => Defect::NotPermutation { dart },
                    _ => Defect::NotInvolution { i, dart },
                });
            }
        }
        for (j, &across) in links.iter().enumerate().skip(3) {
            let Some(across) = across else { continue };
            for (i, &along) in links[..j - 1].iter().enumerate() {
                let Some(along) = along else { continue };
                let corner = map.beta(j, along);
                if corner.is_none() || corner != map.beta(inverse_of_beta(i), across) {
                    return Err(Defect::NotCommuting { i, j, dart });
                }
            }
        }
    }
    Ok(())
}

/// Checks that α0 to αn are involutions, and that αi∘αj is one for `i + 2 <= j`.
///
/// Takes linear time, and one bit for each dart if the map has a [`GMap::dart_index`].
pub fn validate_gmap<G: GMap>(map: &G) -> Result<(), Defect<G::Dart>> {
    let listed = list(map.darts(), |dart| map.dart_index(dart))?;
    let mut links = Vec::new();
    for dart in map.darts() {
        checkpoint();
        links.clear();
        links.extend((0..=map.dimension()).map(|i| map.alpha(i, dart)));
        for (i, &target) in links.iter().enumerate() {
            if !listed.contains(target, map.dart_index(target)) {
                return Err(Defect::UnknownDart { i, dart, target });
            }
            if map.alpha(i, target) != dart {
                return Err(Defect::NotInvolution { i, dart });
            }
        }
        for (j, &across) in links.iter().enumerate().skip(2) {
            for (i, &along) in links[..j - 1].iter().enumerate() {
                if map.alpha(j, along) != map.alpha(i, across) {
                    return Err(Defect::NotCommuting { i, j, dart });
                }
            }
        }
    }
    Ok(())
}

fn list<D: Copy + Ord + std::hash::Hash + Debug>(
    darts: impl Iterator<Item = D>,
    index_of: impl Fn(D) -> Option<usize>,
) -> Result<Marks<D>, Defect<D>> {
    let mut listed = Marks::new();
    let mut previous = None;
    for dart in darts {
        checkpoint();
        if previous.replace(dart) >= Some(dart) {
            return Err(Defect::OutOfOrder { dart });
        }
        if !listed.insert(dart, index_of(dart)) {
            return Err(Defect::SharedIndex { dart });
        }
    }
    Ok(listed)
}
