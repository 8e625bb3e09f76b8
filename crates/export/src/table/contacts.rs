use dartmap_analysis::Contacts;
use dartmap_interpixel::Label;

use super::column::Column;
use super::rows::Table;
use super::skipped::Skipped;

impl Table<'_> {
    /// A row for each contact that has none of the labels in `skip`: `label_a`, `label_b` (the
    /// smaller first), `frontiers`, `size` and `measure`.
    pub fn contacts(contacts: &Contacts<'_>, skip: &[Label]) -> Self {
        let (all, skipped) = (|| 0..contacts.len(), Skipped::new(skip));
        let labels =
            |side: usize| Column::Labels(all().map(|k| Some(contacts.labels(k)[side])).collect());
        let frontiers = all().map(|k| contacts.frontier_count(k).map(|count| count as u64));
        let columns = [
            ("label_a", labels(0)),
            ("label_b", labels(1)),
            ("frontiers", Column::Counts(frontiers.collect())),
            ("size", Column::Integers(all().map(|k| contacts.size(k)).collect())),
            ("measure", Column::Reals(all().map(|k| contacts.measure(k)).collect())),
        ];
        let is_kept =
            skipped.kept(all(), |k| contacts.labels(k).iter().any(|&label| skipped.has(label)));
        Self::from_columns(columns.map(|(name, column)| (name.to_owned(), column)).into())
            .keeping(is_kept)
    }
}
