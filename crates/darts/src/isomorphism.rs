//! An isomorphism of connected maps is fixed by one pair of darts, so it is found by walking both
//! maps in step from each pair that could start one.

use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

use hashbrown::{HashMap, HashSet};

use crate::Kind;
use crate::links::{DartName, Links};
use crate::orbit::{COMPONENT, cell, cells};

/// A one-to-one matching of darts that keeps every link.
#[derive(Clone, Debug)]
pub struct Isomorphism<A, B> {
    pairs: Vec<(A, B)>,
    images: HashMap<A, B>,
}

impl<A: Copy + Eq + Hash, B: Copy> Isomorphism<A, B> {
    /// The dart that `dart` is matched with, if it lies in a matched component.
    pub fn image(&self, dart: A) -> Option<B> {
        self.images.get(&dart).copied()
    }

    /// Each dart with its image, component by component, the starting pair first.
    pub fn pairs(&self) -> &[(A, B)] {
        &self.pairs
    }

    fn empty() -> Self {
        Self { pairs: Vec::new(), images: HashMap::new() }
    }

    fn add(&mut self, a: A, b: B) {
        self.pairs.push((a, b));
        self.images.insert(a, b);
    }
}

pub(crate) fn from_pair<K: Kind, A: DartName, B: DartName>(
    left: &(impl Links<K, A> + ?Sized),
    a: A,
    right: &impl Links<K, B>,
    b: B,
    accept: &mut impl FnMut(A, B) -> bool,
) -> Option<Isomorphism<A, B>> {
    if left.top() != right.top() || !accept(a, b) {
        return None;
    }
    let mut matching = Isomorphism::empty();
    matching.add(a, b);
    let mut taken: HashSet<B> = HashSet::from([b]);
    let mut next = 0;
    while let Some(&(a, b)) = matching.pairs.get(next) {
        next += 1;
        for i in 0..=left.top() {
            match (left.linked(i, a), right.linked(i, b)) {
                (None, None) => {}
                (Some(a), Some(b)) => match matching.image(a) {
                    Some(image) if image == b => {}
                    None if taken.insert(b) && accept(a, b) => matching.add(a, b),
                    _ => return None,
                },
                _ => return None,
            }
        }
    }
    Some(matching)
}

pub(crate) fn of_whole<K: Kind, A: DartName, B: DartName>(
    left: &(impl Links<K, A> + ?Sized),
    right: &impl Links<K, B>,
    accept: &mut impl FnMut(A, B) -> bool,
) -> Option<Isomorphism<A, B>> {
    if left.top() != right.top() || left.every_dart().count() != right.every_dart().count() {
        return None;
    }
    let left_signatures = signatures(left);
    let right_signatures = signatures(right);
    let mut candidates: HashMap<u64, Vec<B>> = HashMap::new();
    for b in right.every_dart() {
        candidates.entry(right_signatures[&b]).or_default().push(b);
    }
    // Candidates are tried from the back, and equal maps often number their darts alike.
    candidates.values_mut().for_each(|darts| darts.reverse());

    let mut whole = Isomorphism::empty();
    let mut taken = HashSet::new();
    for first in cells(left, COMPONENT) {
        let rivals = |a: &A| candidates.get(left_signatures.get(a)?).map(Vec::len);
        let a = cell(left, COMPONENT, first).min_by_key(rivals)?;
        let darts = candidates.get_mut(left_signatures.get(&a)?)?;
        let mut position = darts.len();
        let part = loop {
            position = position.checked_sub(1)?;
            if taken.contains(&darts[position]) {
                darts.swap_remove(position);
            } else if let Some(part) = from_pair(left, a, right, darts[position], accept) {
                break part;
            }
        };
        for (a, b) in part.pairs {
            whole.add(a, b);
            taken.insert(b);
        }
    }
    Some(whole)
}

/// For each dart, a hash of the sizes of its cells and its component, which isomorphisms keep.
fn signatures<K: Kind, D: DartName>(map: &(impl Links<K, D> + ?Sized)) -> HashMap<D, u64> {
    let mut signatures: HashMap<D, u64> = map.every_dart().map(|dart| (dart, 0)).collect();
    if signatures.is_empty() {
        return signatures;
    }
    let mut darts = Vec::new();
    for i in (0..=map.top()).chain([COMPONENT]) {
        for first in cells(map, i) {
            darts.extend(cell(map, i, first));
            let mut hasher = DefaultHasher::new();
            (i, darts.len()).hash(&mut hasher);
            let size = hasher.finish();
            for dart in darts.drain(..) {
                *signatures.entry(dart).or_default() ^= size;
            }
        }
    }
    signatures
}
