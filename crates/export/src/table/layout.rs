//! Columns that are read from the rows of a map as they are needed.

use std::io;

use dartmap_interpixel::Label;

use super::column::{Column, Columns};

/// Takes the number of some rows that follow each other, and their columns.
pub(super) type Visitor<'v> = &'v mut dyn FnMut(usize, Columns) -> io::Result<()>;

/// A source of columns, whatever the type of its rows.
pub(super) trait Source {
    /// Visits the rows in order, `size` at a time. The last batch is shorter, and may be empty.
    fn for_each_batch(&self, size: usize, visit: Visitor<'_>) -> io::Result<()>;
}

type Read<'m, R> = Box<dyn Fn(&[R]) -> Column + 'm>;

/// Rows, and the named columns to read from them.
pub(super) struct Layout<'m, R> {
    rows: Box<dyn Fn() -> Box<dyn Iterator<Item = R> + 'm> + 'm>,
    columns: Vec<(String, Read<'m, R>)>,
}

impl<'m, R> Layout<'m, R> {
    pub(super) fn new<I: Iterator<Item = R> + 'm>(rows: impl Fn() -> I + 'm) -> Self {
        Self { rows: Box::new(move || Box::new(rows())), columns: Vec::new() }
    }

    pub(super) fn add<T: 'm>(
        &mut self,
        name: &str,
        kind: fn(Vec<T>) -> Column,
        read: impl Fn(&R) -> T + 'm,
    ) {
        let column = move |rows: &[R]| kind(rows.iter().map(&read).collect());
        self.columns.push((name.to_owned(), Box::new(column)));
    }

    pub(super) fn integer(&mut self, name: &str, read: impl Fn(&R) -> u64 + 'm) {
        self.add(name, Column::Integers, read);
    }

    pub(super) fn count(&mut self, name: &str, read: impl Fn(&R) -> usize + 'm) {
        self.integer(name, move |row| read(row) as u64);
    }

    pub(super) fn real(&mut self, name: &str, read: impl Fn(&R) -> f64 + 'm) {
        self.add(name, Column::Reals, read);
    }

    pub(super) fn label(&mut self, name: &str, read: impl Fn(&R) -> Option<Label> + 'm) {
        self.add(name, Column::Labels, read);
    }
}

impl<R> Source for Layout<'_, R> {
    fn for_each_batch(&self, size: usize, visit: Visitor<'_>) -> io::Result<()> {
        let mut rows = (self.rows)();
        loop {
            let batch: Vec<R> = rows.by_ref().take(size).collect();
            let columns = self.columns.iter().map(|(name, read)| (name.clone(), read(&batch)));
            visit(batch.len(), columns.collect())?;
            if batch.len() < size {
                return Ok(());
            }
        }
    }
}
