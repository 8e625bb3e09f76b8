use std::fmt;
use std::io::{self, Write};
use std::path::Path;

use super::column::Columns;
use super::csv;
#[cfg(feature = "parquet")]
use super::parquet::ParquetFile;
use super::rows::Table;

/// A kind of file that holds a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TableFormat {
    /// A header and a line for each row, as `.csv`.
    Csv,
    /// Typed columns, as `.parquet`.
    #[cfg(feature = "parquet")]
    Parquet,
}

impl TableFormat {
    /// The format that a file's extension names, in any letter case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        match path.as_ref().extension()?.to_ascii_lowercase().to_str()? {
            "csv" => Some(Self::Csv),
            #[cfg(feature = "parquet")]
            "parquet" => Some(Self::Parquet),
            _ => None,
        }
    }

    /// CSV is made while its rows are in cache, and Parquet is read best in large groups.
    fn batch_rows(self) -> usize {
        if self == Self::Csv { 1 << 10 } else { 1 << 16 }
    }
}

/// Writes the rows of tables with the same columns to one file, such as those of many frames.
pub struct TableWriter<W> {
    out: W,
    format: TableFormat,
    /// Those of the first table.
    names: Option<Vec<String>>,
    #[cfg(feature = "parquet")]
    parquet: Option<ParquetFile>,
}

impl<W: Write> TableWriter<W> {
    /// A writer that has written nothing. It does its own buffering.
    pub fn new(out: W, format: TableFormat) -> Self {
        Self {
            out,
            format,
            names: None,
            #[cfg(feature = "parquet")]
            parquet: None,
        }
    }

    /// Writes a table's rows. If its columns are not those of the first, the error is of the kind
    /// [`InvalidInput`](io::ErrorKind::InvalidInput), and names one.
    pub fn append(&mut self, table: &Table<'_>) -> io::Result<()> {
        table.for_each_batch(self.format.batch_rows(), &mut |count, columns| {
            match &self.names {
                Some(names) => check_names(names, &columns)?,
                None => self.start(table, &columns)?,
            }
            #[cfg(feature = "parquet")]
            if let Some(file) = &mut self.parquet {
                return if count > 0 { file.write_rows(&columns, &mut self.out) } else { Ok(()) };
            }
            csv::write_rows(count, &columns, &mut self.out)
        })
    }

    #[cfg_attr(not(feature = "parquet"), allow(unused_variables))]
    fn start(&mut self, table: &Table<'_>, columns: &Columns) -> io::Result<()> {
        self.names = Some(columns.iter().map(|(name, _)| name.clone()).collect());
        match self.format {
            TableFormat::Csv => csv::write_header(columns, &mut self.out)?,
            #[cfg(feature = "parquet")]
            TableFormat::Parquet => {
                self.parquet = Some(ParquetFile::new(columns, !table.has_vast_labels())?)
            }
        }
        Ok(())
    }

    /// Ends the file.
    pub fn finish(mut self) -> io::Result<()> {
        #[cfg(feature = "parquet")]
        if let Some(file) = self.parquet {
            file.finish(&mut self.out)?;
        }
        self.out.flush()
    }
}

fn check_names(names: &[String], columns: &Columns) -> io::Result<()> {
    let found = columns.iter().map(|(name, _)| name);
    if found.clone().eq(names) {
        return Ok(());
    }
    let extra = found.clone().find(|name| !names.contains(name));
    let lacking = names.iter().find(|name| found.clone().all(|other| other != *name));
    let cause = match (extra, lacking) {
        (Some(name), _) => format!("its table has the column {name}, which the first one lacks"),
        (_, Some(name)) => format!("its table lacks the column {name}, which the first one has"),
        _ => "its table has its columns in another order than the first one".to_owned(),
    };
    Err(io::Error::new(io::ErrorKind::InvalidInput, cause))
}

impl<W> fmt::Debug for TableWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TableWriter").field("format", &self.format).finish_non_exhaustive()
    }
}

impl Table<'_> {
    /// Writes a header and the rows. It does its own buffering.
    pub fn write_csv(&self, out: impl Write) -> io::Result<()> {
        self.write(out, TableFormat::Csv)
    }

    /// Writes the table as a file of its own.
    pub fn write(&self, out: impl Write, format: TableFormat) -> io::Result<()> {
        let mut writer = TableWriter::new(out, format);
        writer.append(self)?;
        writer.finish()
    }
}
