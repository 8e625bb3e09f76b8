//! Maps that keep their links in one flat table.

mod combinatorial;
mod copy;
pub(crate) mod edit;
mod generalized;
mod journal;
mod shapes;

use std::marker::PhantomData;
use std::ops::Range;

use bitvec::vec::BitVec;

use self::journal::Journal;
use crate::links::{Links, inverse_of_beta};
use crate::{Combinatorial, Dart, Generalized, HalfDart, Kind, TableError, TooManyDarts};

/// No dart has this number, since a map holds at most [`Dart::LIMIT`] of them.
const FREE: u32 = u32::MAX;

/// A stored n-map.
pub type CombinatorialMap = StoredMap<Combinatorial>;

/// A stored n-G-map.
pub type GeneralizedMap = StoredMap<Generalized>;

/// The storage and the edits that [`CombinatorialMap`] and [`GeneralizedMap`] share. "Link `i`"
/// means βi in the one and αi in the other.
///
/// A dart takes `4 (n + 1)` bytes and a bit. It keeps its number until [`compact`](Self::compact),
/// and the number of an erased dart is not given out again.
///
/// The checked edits, which return a [`Change`](crate::Change), keep a valid map valid, and change
/// nothing when they refuse. The raw ones, such as [`link`](Self::link), are for builders.
#[derive(Clone, Debug)]
pub struct StoredMap<K: Kind> {
    dimension: usize,
    /// Links 0 to n of dart 0, then those of dart 1, and so on.
    links: Vec<u32>,
    erased: BitVec,
    dart_count: usize,
    journal: Journal,
    kind: PhantomData<K>,
}

impl<K: Kind> StoredMap<K> {
    /// A map with no darts.
    pub fn new(dimension: usize) -> Self {
        Self {
            dimension,
            links: Vec::new(),
            erased: BitVec::new(),
            dart_count: 0,
            journal: Journal::default(),
            kind: PhantomData,
        }
    }

    /// A map of darts `0..count`, all free.
    pub fn with_darts(dimension: usize, count: usize) -> Result<Self, TooManyDarts> {
        let mut map = Self::new(dimension);
        map.add_darts(count)?;
        Ok(map)
    }

    /// The n of the n-map or n-G-map.
    #[inline]
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// How many darts there are, erased ones left out.
    #[inline]
    pub fn dart_count(&self) -> usize {
        self.dart_count
    }

    /// How many numbers have been given out: the length of a table indexed by [`Dart::index`].
    #[inline]
    pub fn index_bound(&self) -> usize {
        self.erased.len()
    }

    /// Every dart, in ascending order.
    pub fn darts(&self) -> impl Iterator<Item = Dart> {
        let bound = self.index_bound() as u32;
        (0..bound).map(Dart::new).filter(|dart| !self.erased[dart.index()])
    }

    /// Whether the dart was added and has not been erased.
    #[inline]
    pub fn contains(&self, dart: Dart) -> bool {
        dart.index() < self.erased.len() && !self.erased[dart.index()]
    }

    /// Whether the dart has no link `i`.
    #[inline]
    pub fn is_free(&self, i: usize, dart: Dart) -> bool {
        self.get(i, dart).is_none()
    }

    /// The bytes that the map holds on the heap.
    pub fn heap_bytes(&self) -> usize {
        self.links.capacity() * size_of::<u32>()
            + self.erased.capacity() / 8
            + self.journal.heap_bytes()
    }

    /// Adds a dart that is free in every dimension.
    pub fn add_dart(&mut self) -> Result<Dart, TooManyDarts> {
        self.add_darts(1)
    }

    /// Adds free darts with consecutive numbers, and returns the first.
    pub fn add_darts(&mut self, count: usize) -> Result<Dart, TooManyDarts> {
        let first = self.index_bound();
        let entries = self.reserve(count)?;
        self.links.resize(entries, FREE);
        self.erased.resize(first + count, false);
        self.dart_count += count;
        Ok(Dart::new(first as u32))
    }

    /// Sets link `i` from `a` to `b`, and its inverse from `b` to `a`. Nothing else is checked or
    /// changed, so a builder must restore the axioms itself.
    ///
    /// # Panics
    ///
    /// If the map has no link `i`, or never gave out one of the darts.
    #[inline]
    pub fn link(&mut self, i: usize, a: Dart, b: Dart) {
        self.set_link(i, a, Some(b));
        self.set_link(Self::inverse(i), b, Some(a));
    }

    /// Frees link `i` of the dart, and the link that leads back to it. Like [`link`](Self::link),
    /// it does not keep the axioms.
    #[inline]
    pub fn unlink(&mut self, i: usize, dart: Dart) {
        let Some(other) = self.get(i, dart) else { return };
        self.set_link(i, dart, None);
        if self.get(Self::inverse(i), other) == Some(dart) {
            self.set_link(Self::inverse(i), other, None);
        }
    }

    /// Sets or frees link `i` of one dart, in that direction alone.
    ///
    /// # Panics
    ///
    /// If the map has no link `i`, or never gave out `dart`.
    #[inline]
    pub fn set_link(&mut self, i: usize, dart: Dart, target: Option<Dart>) {
        assert!(self.has_link(i), "a map of dimension {} has no link {i}", self.dimension);
        let target = target.filter(|&target| K::ORIENTED || target != dart);
        let entry = self.row(dart).start + i;
        self.links[entry] = target.map_or(FREE, Dart::number);
    }

    /// Unlinks a dart in every dimension and erases it. Returns whether it was in the map. Like
    /// [`link`](Self::link), it does not keep the axioms.
    pub fn erase_dart(&mut self, dart: Dart) -> bool {
        if !self.contains(dart) {
            return false;
        }
        for i in 0..=self.dimension {
            self.unlink(i, dart);
        }
        self.erased.set(dart.index(), true);
        self.dart_count -= 1;
        true
    }

    /// Numbers the darts from 0 in their present order, and gives back the room of erased ones.
    /// Returns the old name of each new dart; the list ascends, so a binary search inverts it.
    pub fn compact(&mut self) -> Vec<Dart> {
        let old_names: Vec<Dart> = self.darts().collect();
        let mut new_numbers = vec![FREE; self.index_bound()];
        for (new, old) in (0..).zip(&old_names) {
            new_numbers[old.index()] = new;
        }
        let mut written = 0;
        for &old in &old_names {
            for entry in self.row(old) {
                let target = self.links[entry] as usize;
                self.links[written] = new_numbers.get(target).copied().unwrap_or(FREE);
                written += 1;
            }
        }
        self.links.truncate(written);
        self.links.shrink_to_fit();
        self.erased = BitVec::repeat(false, old_names.len());
        self.journal = Journal::default();
        old_names
    }

    /// Makes room for more darts, and returns the length of the table that holds them.
    fn reserve(&mut self, count: usize) -> Result<usize, TooManyDarts> {
        let darts = self.index_bound().saturating_add(count);
        let entries = darts.saturating_mul(self.dimension.saturating_add(1));
        if darts > Dart::LIMIT || self.links.try_reserve(entries - self.links.len()).is_err() {
            return Err(TooManyDarts { darts });
        }
        Ok(entries)
    }

    /// Free darts, as many as each table has entries. The first table is that of `first_link`.
    fn sized_for<T>(first_link: usize, tables: &[impl AsRef<[T]>]) -> Result<Self, TableError> {
        let expected = tables.first().ok_or(TableError::NoTables)?.as_ref().len();
        for (i, table) in (first_link..).zip(tables) {
            let found = table.as_ref().len();
            if found != expected {
                return Err(TableError::UnequalLengths { i, found, expected });
            }
        }
        Ok(Self::with_darts(first_link + tables.len() - 1, expected)?)
    }

    /// Sets αi of `from`, in that direction alone. In a map αi must not be α0, which is implied.
    #[inline]
    fn set_alpha(&mut self, i: usize, from: HalfDart<Dart>, to: HalfDart<Dart>) {
        let link = if K::ORIENTED { from.beta_of_alpha(i) } else { i };
        self.set_link(link, from.dart(), (to != from).then_some(to.dart()));
    }

    #[inline]
    pub(crate) fn view(&self) -> View<'_, K> {
        View(self)
    }

    #[inline]
    fn get(&self, i: usize, dart: Dart) -> Option<Dart> {
        if i > self.dimension {
            return None;
        }
        let target = *self.links.get(self.row(dart).start.wrapping_add(i))?;
        (target != FREE).then_some(Dart::new(target))
    }

    #[inline]
    fn row(&self, dart: Dart) -> Range<usize> {
        // Only a dimension too large for any dart to have been added can wrap.
        let width = self.dimension.wrapping_add(1);
        let start = dart.index().wrapping_mul(width);
        start..start.wrapping_add(width)
    }

    #[inline]
    fn has_link(&self, i: usize) -> bool {
        i <= self.dimension && !(K::ORIENTED && self.dimension == 0)
    }

    #[inline]
    fn inverse(i: usize) -> usize {
        if K::ORIENTED { inverse_of_beta(i) } else { i }
    }
}

/// Equal maps have the same darts with the same links, under the same numbers.
impl<K: Kind> PartialEq for StoredMap<K> {
    fn eq(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && self.darts().eq(other.darts())
            && self.darts().all(|dart| self.links[self.row(dart)] == other.links[self.row(dart)])
    }
}

impl<K: Kind> Eq for StoredMap<K> {}

/// Lets code that is generic over the kind run the read algorithms on a stored map.
#[derive(Clone, Copy)]
pub(crate) struct View<'m, K: Kind>(&'m StoredMap<K>);

impl<K: Kind> Links<K, Dart> for View<'_, K> {
    #[inline]
    fn top(&self) -> usize {
        self.0.dimension
    }

    fn every_dart(&self) -> impl Iterator<Item = Dart> {
        self.0.darts()
    }

    #[inline]
    fn linked(&self, i: usize, dart: Dart) -> Option<Dart> {
        self.0.get(i, dart)
    }

    #[inline]
    fn mark_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}
