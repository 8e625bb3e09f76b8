use dartmap_analysis::Contacts;
use dartmap_interpixel::Label;

use super::column::Column;
use super::rows::Table;
use super::skipped::Skipped;

/// What a row is read from.
pub(super) struct Contact {
    pub(super) labels: [Label; 2],
    pub(super) frontiers: Option<u64>,
    pub(super) size: u64,
    pub(super) measure: f64,
}

impl Table<'_> {
    /// A row for each contact that has none of the labels in `skip`: `label_a`, `label_b` (the
    /// smaller first), `frontiers`, `size` and `measure`.
    pub fn contacts(contacts: &Contacts<'_>, skip: &[Label]) -> Self {
        let row = |k| Contact {
            labels: contacts.labels(k),
            frontiers: contacts.frontier_count(k).map(|count| count as u64),
            size: contacts.size(k),
            measure: contacts.measure(k),
        };
        Self::of_contacts(&(0..contacts.len()).map(row).collect::<Vec<_>>(), skip)
    }

    pub(super) fn of_contacts(rows: &[Contact], skip: &[Label]) -> Self {
        let (all, skipped) = (|| rows.iter(), Skipped::new(skip));
        let labels =
            |side: usize| Column::Labels(all().map(|row| Some(row.labels[side])).collect());
        let columns = [
            ("label_a", labels(0)),
            ("label_b", labels(1)),
            ("frontiers", Column::Counts(all().map(|row| row.frontiers).collect())),
            ("size", Column::Integers(all().map(|row| row.size).collect())),
            ("measure", Column::Reals(all().map(|row| row.measure).collect())),
        ];
        let is_kept = skipped.kept(all(), |row| row.labels.iter().any(|&label| skipped.has(label)));
        Self::from_columns(columns.map(|(name, column)| (name.to_owned(), column)).into())
            .keeping(is_kept)
    }
}
