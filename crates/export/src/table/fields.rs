use std::io::{self, BufWriter, Write};

use dartmap_interpixel::Label;
use dartmap_regions::RegionId;

use super::{Column, Rows};

type Read<'m, R, T> = Box<dyn Fn(&R) -> T + 'm>;

/// How one column is read from a row.
pub(super) enum Field<'m, R> {
    Integer(Read<'m, R, u64>),
    Real(Read<'m, R, f64>),
    Label(Read<'m, R, Option<Label>>),
    Word(fn(&R) -> &'static str),
    Regions(fn(&R) -> &[RegionId]),
}

/// A source of rows, and the named fields to read from each.
pub(super) struct Layout<'m, R> {
    rows: Box<dyn Fn() -> Box<dyn Iterator<Item = R> + 'm> + 'm>,
    fields: Vec<(String, Field<'m, R>)>,
}

impl<'m, R> Layout<'m, R> {
    pub(super) fn new<I: Iterator<Item = R> + 'm>(rows: impl Fn() -> I + 'm) -> Self {
        Self { rows: Box::new(move || Box::new(rows())), fields: Vec::new() }
    }

    pub(super) fn add(&mut self, name: &str, field: Field<'m, R>) {
        self.fields.push((name.to_owned(), field));
    }

    pub(super) fn integer(&mut self, name: &str, read: impl Fn(&R) -> u64 + 'm) {
        self.add(name, Field::Integer(Box::new(read)));
    }

    pub(super) fn count(&mut self, name: &str, read: impl Fn(&R) -> usize + 'm) {
        self.integer(name, move |row| read(row) as u64);
    }

    pub(super) fn real(&mut self, name: &str, read: impl Fn(&R) -> f64 + 'm) {
        self.add(name, Field::Real(Box::new(read)));
    }

    pub(super) fn label(&mut self, name: &str, read: impl Fn(&R) -> Option<Label> + 'm) {
        self.add(name, Field::Label(Box::new(read)));
    }
}

impl<R> Rows for Layout<'_, R> {
    /// Names and values are numbers and fixed words, so none needs quoting.
    fn write_csv(&self, out: &mut BufWriter<&mut dyn Write>) -> io::Result<()> {
        let names: Vec<&str> = self.fields.iter().map(|(name, _)| name.as_str()).collect();
        writeln!(out, "{}", names.join(","))?;
        for row in (self.rows)() {
            for (k, (_, field)) in self.fields.iter().enumerate() {
                field.write(&row, out)?;
                out.write_all(if k + 1 < self.fields.len() { b"," } else { b"\n" })?;
            }
        }
        Ok(())
    }

    fn columns(&self) -> Vec<(String, Column)> {
        let rows: Vec<R> = (self.rows)().collect();
        self.fields.iter().map(|(name, field)| (name.clone(), field.column(&rows))).collect()
    }
}

impl<R> Field<'_, R> {
    fn write(&self, row: &R, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Integer(read) => write!(out, "{}", read(row)),
            Self::Real(read) => write!(out, "{}", read(row)),
            Self::Label(read) => read(row).map_or(Ok(()), |label| write!(out, "{label}")),
            Self::Word(read) => out.write_all(read(row).as_bytes()),
            Self::Regions(read) => read(row).iter().enumerate().try_for_each(|(k, region)| {
                write!(out, "{}{region}", if k > 0 { " " } else { "" })
            }),
        }
    }

    fn column(&self, rows: &[R]) -> Column {
        let rows = rows.iter();
        match self {
            Self::Integer(read) => Column::Integers(rows.map(read).collect()),
            Self::Real(read) => Column::Reals(rows.map(read).collect()),
            Self::Label(read) => Column::Labels(rows.map(read).collect()),
            Self::Word(read) => Column::Words(rows.map(read).collect()),
            Self::Regions(read) => Column::Regions(rows.map(|row| read(row).to_vec()).collect()),
        }
    }
}
