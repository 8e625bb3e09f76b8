use std::fmt;
use std::io;

use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::model::Partition;

use super::column::{Column, Columns};
use super::layout::{Layout, Source, Visitor};

/// A table of a map. Its own columns are made as they are written, a batch of rows at a time.
///
/// A column that the map's dimension or encoding does not have is left out. Positions are in
/// pixels, and measures in the units of the map's placement.
pub struct Table<'m> {
    /// Columns of one value, which every row has before the others.
    leading: Columns,
    source: Box<dyn Source + 'm>,
    /// Columns after the source's, with a value for each of its rows.
    added: Columns,
    /// For each row of the source. `None` if all are kept.
    is_kept: Option<Vec<bool>>,
    /// For each region from 1, its row of the source.
    row_of_region: Option<Vec<usize>>,
    /// Whether some label is above `i64::MAX`.
    has_vast_labels: bool,
    notes: Vec<String>,
}

impl<'m> Table<'m> {
    /// A table of these columns.
    ///
    /// # Panics
    /// If they differ in length.
    #[doc(hidden)]
    pub fn from_columns(columns: Vec<(String, Column)>) -> Self {
        let rows = columns.first().map_or(0, |(_, column)| column.len());
        assert!(columns.iter().all(|(_, column)| column.len() == rows), "columns differ in length");
        let has_vast_labels = columns.iter().any(|(_, column)| match column {
            Column::Labels(labels) => labels.iter().flatten().any(|&label| is_vast(label)),
            Column::IntegerLists(lists) => lists.iter().flatten().any(|&n| n > i64::MAX.into()),
            _ => false,
        });
        Self { added: columns, has_vast_labels, ..Self::new(Layout::new(move || 0..rows)) }
    }

    pub(super) fn of_map(partition: &Partition, source: impl Source + 'm) -> Self {
        let labels = partition.labels();
        let has_vast_labels = partition.outside().is_some_and(is_vast)
            || labels.sample_type() == SampleType::U64 && labels.iter().any(is_vast);
        Self { has_vast_labels, ..Self::new(source) }
    }

    pub(super) fn new(source: impl Source + 'm) -> Self {
        Self {
            leading: Vec::new(),
            source: Box::new(source),
            added: Vec::new(),
            is_kept: None,
            row_of_region: None,
            has_vast_labels: false,
            notes: Vec::new(),
        }
    }

    /// The same, with a first column that has this text in every row.
    pub fn with_leading_text(mut self, name: &str, text: impl Into<String>) -> Self {
        self.leading.insert(0, (name.to_owned(), Column::Texts(vec![text.into()])));
        self
    }

    /// The same, with a first column that has this number in every row.
    pub fn with_leading_integer(mut self, name: &str, number: u64) -> Self {
        self.leading.insert(0, (name.to_owned(), Column::Integers(vec![number])));
        self
    }

    /// The same, with the type of its labels in Parquet chosen, so that several files agree on it.
    #[doc(hidden)]
    pub fn with_unsigned_labels(self, are_unsigned: bool) -> Self {
        Self { has_vast_labels: are_unsigned, ..self }
    }

    /// The same, with one more [note](Self::notes).
    pub fn with_note(mut self, fact: impl Into<String>) -> Self {
        self.notes.push(fact.into());
        self
    }

    /// The column has a value for each row, those that are left out too.
    pub(super) fn with_column(mut self, name: impl Into<String>, column: Column) -> Self {
        self.added.push((name.into(), column));
        self
    }

    pub(super) fn keeping(self, is_kept: Option<Vec<bool>>) -> Self {
        Self { is_kept, ..self }
    }

    pub(super) fn with_rows_of_regions(self, rows: impl Iterator<Item = usize>) -> Self {
        Self { row_of_region: Some(rows.collect()), ..self }
    }

    /// What may surprise a reader of the table, to be shown beside it.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// For each region from 0, the row that it is in or is part of. `None` unless the table is of
    /// regions or of objects.
    pub(crate) fn rows_of_regions(&self) -> Option<Vec<Option<usize>>> {
        let mut kept = 0..;
        let places: Option<Vec<_>> = self.is_kept.as_ref().map(|is_kept| {
            is_kept.iter().map(|&is_kept| if is_kept { kept.next() } else { None }).collect()
        });
        let place = |&row: &usize| places.as_ref().map_or(Some(row), |places| places[row]);
        Some([None].into_iter().chain(self.row_of_region.as_ref()?.iter().map(place)).collect())
    }

    /// The columns in order, each with its name.
    pub fn columns(&self) -> Vec<(String, Column)> {
        let mut all = Vec::new();
        let gathered = self.for_each_batch(usize::MAX, &mut |_, columns| {
            all = columns;
            Ok(())
        });
        gathered.expect("gathering cannot fail");
        all
    }

    #[cfg_attr(not(feature = "parquet"), allow(dead_code))]
    pub(super) fn has_vast_labels(&self) -> bool {
        self.has_vast_labels
    }

    /// Visits the rows that are kept, at most `size` at a time and once at least.
    pub(super) fn for_each_batch(&self, size: usize, visit: Visitor<'_>) -> io::Result<()> {
        let mut first = 0;
        self.source.for_each_batch(size, &mut |count, mut own| {
            let rows = first..first + count;
            let is_kept = |&row: &usize| self.is_kept.as_ref().is_none_or(|is_kept| is_kept[row]);
            let kept = rows.clone().filter(is_kept);
            if self.is_kept.is_some() {
                own = pick(&own, kept.clone().map(|row| row - first));
            }
            first = rows.end;
            let mut columns = pick(&self.leading, kept.clone().map(|_| 0));
            columns.extend(own.into_iter().chain(pick(&self.added, kept.clone())));
            visit(kept.count(), columns)
        })
    }
}

fn pick(columns: &Columns, rows: impl Iterator<Item = usize> + Clone) -> Columns {
    columns.iter().map(|(name, column)| (name.clone(), column.picked(rows.clone()))).collect()
}

pub(super) fn is_vast(label: Label) -> bool {
    label.to::<i64>().is_none()
}

impl fmt::Debug for Table<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").finish_non_exhaustive()
    }
}
