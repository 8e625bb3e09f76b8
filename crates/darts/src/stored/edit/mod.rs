//! The checked edits, and the record that each leaves of what it did.

mod graft;
mod insert;
mod remove;
mod sew;

use super::StoredMap;
use crate::{Dart, HalfDart, Kind, Refusal};

type Flag = HalfDart<Dart>;

/// What an edit did. Hand it to [`CellAttributes::follow`](crate::CellAttributes::follow), or use
/// it to update tables of your own.
#[derive(Clone, Copy)]
pub struct Change<'m, K: Kind> {
    map: &'m StoredMap<K>,
}

impl<'m, K: Kind> Change<'m, K> {
    /// The map after the edit.
    pub fn map(self) -> &'m StoredMap<K> {
        self.map
    }

    /// The darts that were erased, once each.
    pub fn erased(self) -> &'m [Dart] {
        &self.map.journal.erased
    }

    /// The older darts that are still there and had a link changed. A dart can come up twice.
    pub fn relinked(self) -> &'m [Dart] {
        &self.map.journal.relinked
    }

    /// The darts that were added, in ascending order.
    pub fn added(self) -> impl ExactSizeIterator<Item = Dart> + use<K> {
        (self.map.journal.first_added as u32..self.map.index_bound() as u32).map(Dart::new)
    }

    pub(crate) fn heir(self, i: usize) -> Option<Flag> {
        self.map.journal.heir.filter(|&(j, _)| j == i).map(|(_, flag)| flag)
    }

    pub(crate) fn source(self, i: usize) -> Option<Dart> {
        self.map.journal.source.filter(|&(j, _)| j == i).map(|(_, dart)| dart)
    }
}

impl<K: Kind> std::fmt::Debug for Change<'_, K> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Change")
            .field("erased", &self.erased())
            .field("relinked", &self.relinked())
            .field("added", &self.added().collect::<Vec<_>>())
            .finish()
    }
}

impl<K: Kind> StoredMap<K> {
    #[inline]
    fn begin_edit(&mut self) {
        self.journal.erased.clear();
        self.journal.relinked.clear();
        self.journal.first_added = self.index_bound();
        self.journal.heir = None;
        self.journal.source = None;
    }

    #[inline]
    fn change(&self) -> Change<'_, K> {
        Change { map: self }
    }

    /// [`set_alpha`](Self::set_alpha) on an older dart, which the journal must know of.
    #[inline]
    fn relink(&mut self, i: usize, from: Flag, to: Flag) {
        self.set_alpha(i, from, to);
        self.journal.relinked.push(from.dart());
    }

    /// Refuses unless the map holds the darts and has dimension `i` or more.
    #[inline]
    pub(crate) fn require(&self, i: usize, darts: &[Dart]) -> Result<(), Refusal> {
        if !self.has_link(i) {
            return Err(self.wrong_dimension(i));
        }
        match darts.iter().find(|&&dart| !self.contains(dart)) {
            Some(&dart) => Err(Refusal::UnknownDart { dart }),
            None => Ok(()),
        }
    }

    fn wrong_dimension(&self, i: usize) -> Refusal {
        Refusal::Dimension { i, dimension: self.dimension }
    }
}
