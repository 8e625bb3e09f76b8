//! Searches along links. None recurses, and a search of one orbit never costs more than that orbit.

use hashbrown::HashSet;
use smallvec::SmallVec;

use crate::links::{DartName, Links};
use crate::marks::Marks;
use crate::{HalfDart, Kind};

/// As a cell dimension, this leaves no link out, and so names a connected component.
pub(crate) const COMPONENT: usize = usize::MAX;

/// Up to this many darts, an orbit lives on the stack and is searched without hashing.
const SMALL: usize = 48;

/// The darts that a search has found, in order.
pub(crate) struct Found<D> {
    order: SmallVec<[D; SMALL]>,
    /// Empty while the list is small.
    index: HashSet<D>,
}

impl<D: DartName> Found<D> {
    #[inline]
    pub(crate) fn add(&mut self, dart: D) {
        let is_new = if self.order.len() < SMALL {
            !self.order.contains(&dart)
        } else {
            if self.index.is_empty() {
                self.index.extend(self.order.iter().copied());
            }
            self.index.insert(dart)
        };
        if is_new {
            self.order.push(dart);
        }
    }
}

/// Everything that `step` leads to from `start`, breadth first, `start` included.
pub(crate) fn search<D: DartName>(
    start: D,
    step: impl Fn(D, &mut Found<D>),
) -> impl Iterator<Item = D> {
    let mut found = Found { order: SmallVec::new(), index: HashSet::new() };
    found.add(start);
    let mut next = 0;
    std::iter::from_fn(move || {
        let dart = *found.order.get(next)?;
        next += 1;
        step(dart, &mut found);
        Some(dart)
    })
}

/// The orbit of a flag under the αs that `chosen` accepts.
pub(crate) fn flag_orbit<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
    chosen: impl Fn(usize) -> bool,
    start: HalfDart<D>,
) -> impl Iterator<Item = HalfDart<D>> {
    search(start, move |flag, found| {
        (0..=map.top()).filter(|&i| chosen(i)).for_each(|i| found.add(map.flip(i, flag)));
    })
}

/// The darts of an i-cell. For `i` above the dimension, those of a component.
pub(crate) fn cell<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
    i: usize,
    start: D,
) -> impl Iterator<Item = D> {
    search(start, move |dart, found| map.step_in_cell(i, dart, |other| found.add(other)))
}

/// The least dart of each i-cell, in ascending order.
pub(crate) fn cells<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
    i: usize,
) -> impl Iterator<Item = D> {
    first_of_each(
        map.every_dart(),
        |dart| map.mark_index(dart),
        move |dart, neighbours| map.step_in_cell(i, dart, |other| neighbours.push(other)),
    )
}

/// A dart of the i-cell that holds a flag. In a map, a vertex that no dart leaves has none.
pub(crate) fn dart_in_cell<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
    i: usize,
    flag: HalfDart<D>,
) -> Option<D> {
    if i > 0 {
        return Some(flag.dart());
    }
    flag_orbit(map, |j| j > 0, flag).find(|flag| !flag.is_end()).map(HalfDart::dart)
}

/// The first of `items` in each orbit. `step` pushes the neighbours of an item.
pub(crate) fn first_of_each<D: DartName>(
    items: impl Iterator<Item = D>,
    index_of: impl Fn(D) -> Option<usize>,
    step: impl Fn(D, &mut Vec<D>),
) -> impl Iterator<Item = D> {
    let mut seen = Marks::new();
    let (mut pending, mut neighbours) = (Vec::new(), Vec::new());
    items.filter(move |&first| {
        if !seen.insert(first, index_of(first)) {
            return false;
        }
        pending.push(first);
        while let Some(item) = pending.pop() {
            step(item, &mut neighbours);
            pending.extend(neighbours.drain(..).filter(|&next| seen.insert(next, index_of(next))));
        }
        true
    })
}

/// The first of `flags` in each i-cell.
pub(crate) fn first_flags<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
    i: usize,
    flags: impl Iterator<Item = HalfDart<D>>,
    index_of: impl Fn(HalfDart<D>) -> Option<usize>,
) -> impl Iterator<Item = HalfDart<D>> {
    first_of_each(flags, index_of, move |flag, neighbours| {
        neighbours.extend((0..=map.top()).filter(|&j| j != i).map(|j| map.flip(j, flag)));
    })
}

/// Splits the darts of a G-map in two so that every link changes sides, and marks the side without
/// its component's least dart. Fails with a dart at which that cannot be done.
pub(crate) fn orientation<K: Kind, D: DartName>(
    map: &(impl Links<K, D> + ?Sized),
) -> Result<Marks<D>, D> {
    let (mut seen, mut reversed) = (Marks::new(), Marks::new());
    let mut pending = Vec::new();
    for first in map.every_dart() {
        if seen.insert(first, map.mark_index(first)) {
            pending.push((first, false));
        }
        while let Some((dart, is_reversed)) = pending.pop() {
            dartmap_watch::checkpoint();
            for other in (0..=map.top()).filter_map(|i| map.linked(i, dart)) {
                let index = map.mark_index(other);
                if seen.insert(other, index) {
                    if !is_reversed {
                        reversed.insert(other, index);
                    }
                    pending.push((other, !is_reversed));
                } else if reversed.contains(other, index) == is_reversed {
                    return Err(dart);
                }
            }
        }
    }
    Ok(reversed)
}
