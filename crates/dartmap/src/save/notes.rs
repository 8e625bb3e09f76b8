//! What may surprise the user of an export.

use std::collections::BTreeSet;

use crate::export::Selection;
use crate::io::Note;
use crate::{AnyMap, Label, RegionMap};

/// More labels than this are counted, and not listed.
const MOST_LISTED: usize = 8;

impl AnyMap {
    /// Names the labels to keep or to skip that no pixel has, since they are likely slips.
    pub(super) fn notes_on_absent_labels(&self, selection: &Selection) -> Vec<Note> {
        let lists = [("keep", selection.label.as_deref()), ("skip", Some(&selection.skip[..]))];
        let note = |(verb, named): (&str, Option<&[Label]>)| {
            let absent = self.absent_labels(named.filter(|named| !named.is_empty())?);
            let listed: Vec<_> = absent.iter().take(MOST_LISTED).map(Label::to_string).collect();
            let what = match (absent.len(), listed.join(", ")) {
                (0, _) => return None,
                (1, only) => format!("the label {only}"),
                (..=MOST_LISTED, all) => format!("the labels {all}"),
                (count, first) => format!("the labels {first} and {} more", count - MOST_LISTED),
            };
            Some(Note::new(format!("no pixel has {what} to {verb}")))
        };
        lists.into_iter().filter_map(note).collect()
    }

    fn absent_labels(&self, named: &[Label]) -> BTreeSet<Label> {
        let mut absent: BTreeSet<Label> = named.iter().copied().collect();
        let outside = self.outside().filter(|&label| self.has_label(label));
        for label in self.partition().labels().iter().chain(outside) {
            absent.remove(&label);
        }
        absent
    }
}
