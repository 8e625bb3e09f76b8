use crate::{Dart, HalfDart};

/// What the last edit did. Its buffers are reused, so that an edit seldom allocates.
#[derive(Clone, Debug, Default)]
pub(super) struct Journal {
    pub(super) erased: Vec<Dart>,
    pub(super) relinked: Vec<Dart>,
    pub(super) first_added: usize,
    /// The cell, by dimension and flag, that took in the erased darts' cells of that dimension.
    pub(super) heir: Option<(usize, HalfDart<Dart>)>,
    /// The cell, by dimension and dart, from which the added darts' cells were cut.
    pub(super) source: Option<(usize, Dart)>,
}

impl Journal {
    pub(super) fn heap_bytes(&self) -> usize {
        (self.erased.capacity() + self.relinked.capacity()) * size_of::<Dart>()
    }
}
