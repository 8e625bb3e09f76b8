//! Columns that are read from the rows of a map as they are needed.

use std::io;

use dartmap_interpixel::Label;
use rayon::prelude::*;

use super::column::{Column, Columns};

/// Takes the number of some rows that follow each other, and their columns.
pub(super) type Visitor<'v> = &'v mut dyn FnMut(usize, Columns) -> io::Result<()>;

/// A source of columns, whatever the type of its rows.
pub(super) trait Source {
    /// Visits the rows in order, `size` at a time. The last batch is shorter, and may be empty.
    fn for_each_batch(&self, size: usize, visit: Visitor<'_>) -> io::Result<()>;
}

/// Gives the next rows, up to a number.
type NextRows<'m, R> = Box<dyn FnMut(usize) -> Vec<R> + 'm>;
type Read<'m, R> = Box<dyn Fn(&[R]) -> Column + Sync + 'm>;

/// The columns of fewer rows than this are not worth a thread.
const LEAST_SHARED_ROWS: usize = 1 << 12;

/// Rows, and the named columns to read from them.
pub(super) struct Layout<'m, R> {
    /// Starts again from the first row.
    rows: Box<dyn Fn() -> NextRows<'m, R> + 'm>,
    columns: Vec<(String, Read<'m, R>)>,
}

impl<'m, R> Layout<'m, R> {
    pub(super) fn new<I: Iterator<Item = R> + 'm>(rows: impl Fn() -> I + 'm) -> Self {
        let start = move || -> NextRows<'m, R> {
            let mut rows = rows();
            Box::new(move |count| rows.by_ref().take(count).collect())
        };
        Self { rows: Box::new(start), columns: Vec::new() }
    }

    pub(super) fn add<T: 'm>(
        &mut self,
        name: &str,
        kind: fn(Vec<T>) -> Column,
        read: impl Fn(&R) -> T + Sync + 'm,
    ) {
        let column = move |rows: &[R]| kind(rows.iter().map(&read).collect());
        self.columns.push((name.to_owned(), Box::new(column)));
    }

    pub(super) fn integer(&mut self, name: &str, read: impl Fn(&R) -> u64 + Sync + 'm) {
        self.add(name, Column::Integers, read);
    }

    pub(super) fn count(&mut self, name: &str, read: impl Fn(&R) -> usize + Sync + 'm) {
        self.integer(name, move |row| read(row) as u64);
    }

    pub(super) fn real(&mut self, name: &str, read: impl Fn(&R) -> f64 + Sync + 'm) {
        self.add(name, Column::Reals, read);
    }

    pub(super) fn label(&mut self, name: &str, read: impl Fn(&R) -> Option<Label> + Sync + 'm) {
        self.add(name, Column::Labels, read);
    }
}

impl<R: Sync> Source for Layout<'_, R> {
    fn for_each_batch(&self, size: usize, visit: Visitor<'_>) -> io::Result<()> {
        let mut next_rows = (self.rows)();
        loop {
            let batch = next_rows(size);
            let column = |(name, read): &(String, Read<'_, R>)| (name.clone(), read(&batch));
            let columns = match batch.len() < LEAST_SHARED_ROWS {
                true => self.columns.iter().map(column).collect(),
                false => self.columns.par_iter().with_max_len(1).map(column).collect(),
            };
            visit(batch.len(), columns)?;
            if batch.len() < size {
                return Ok(());
            }
        }
    }
}
