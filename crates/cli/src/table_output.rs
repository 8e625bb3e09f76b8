//! Where the rows of a table go: to standard output, or to a file that is written whole.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use dartmap::export::{Table, TableFormat, TableWriter};

use crate::failure::{Failure, note};
use crate::machine;

pub struct TableOutput<'o> {
    writer: TableWriter<&'o mut dyn Write>,
    path: Option<&'o Path>,
    shown: HashSet<(PathBuf, String)>,
}

impl TableOutput<'_> {
    /// Writes the rows of a table of this file. Each note is shown for the first frame that has it.
    pub fn append(
        &mut self,
        file: &Path,
        frame: Option<usize>,
        table: &Table<'_>,
    ) -> Result<(), Failure> {
        let place = frame.map(|frame| format!("frame {frame}: ")).unwrap_or_default();
        for fact in table.notes() {
            if self.shown.insert((file.to_owned(), fact.clone())) {
                note(file, format_args!("{place}{fact}"));
            }
        }
        self.writer.append(table).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput => Failure::new(
                format_args!("{}: {error}", file.display()),
                Some("give it a table of its own"),
            ),
            _ => unwritten(self.path, error),
        })
    }
}

/// Has `fill` append tables to the file at `path`, or else as CSV to `out`. That file must be none
/// of the `inputs`.
pub fn write_tables(
    path: Option<&Path>,
    inputs: impl IntoIterator<Item: AsRef<Path>>,
    out: &mut dyn Write,
    fill: impl FnOnce(&mut TableOutput<'_>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let write = |out: &mut dyn Write, format| {
        let mut output =
            TableOutput { writer: TableWriter::new(out, format), path, shown: HashSet::new() };
        fill(&mut output)?;
        output.writer.finish().map_err(|error| unwritten(path, error))
    };
    let Some(path) = path else { return write(out, TableFormat::Csv) };
    let refused =
        |cause, hint| Failure::new(format_args!("{}: {cause}", path.display()), Some(hint));
    let format = TableFormat::of(path).ok_or_else(|| {
        refused("its extension names no format of tables", "write .csv or .parquet")
    })?;
    let existing = fs::canonicalize(path).ok();
    if existing.is_some()
        && inputs.into_iter().any(|input| fs::canonicalize(input).ok() == existing)
    {
        return Err(refused("the output would replace an input", "give -o another name"));
    }
    machine::set_output(path);
    let mut outcome = Ok(());
    let written = dartmap::io::write_atomically(path, |file| {
        outcome = write(file, format);
        if outcome.is_ok() { Ok(()) } else { Err(io::Error::from(io::ErrorKind::Interrupted)) }
    });
    outcome.and(written.map_err(|error| unwritten(Some(path), error)))
}

fn unwritten(path: Option<&Path>, error: io::Error) -> Failure {
    let Some(path) = path else { return error.into() };
    let hint = (error.kind() == io::ErrorKind::NotFound).then_some("check that the folder exists");
    Failure::new(format_args!("{}: {error}", path.display()), hint)
}
