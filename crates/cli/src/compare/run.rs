use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use dartmap::ErrorsFormat;
use dartmap::analysis::compare::{Comparison, ErrorKind};
use dartmap::export::Table;

use super::args::Compare;
use super::summaries;
use crate::failure::{Failure, note};
use crate::machine;
use crate::table_output::{TableOutput, write_tables};

/// The exit status that `--fail-on` asks for.
const FOUND_ERRORS: u8 = 3;
/// In the name of a picture, where its time point goes.
const PLACE: &str = "{frame}";

/// What is kept of the comparisons until the last is done.
#[derive(Default)]
struct Tally {
    summaries: Vec<Table<'static>>,
    /// The number of errors of each kind that fails the command, if there are any.
    failing: BTreeMap<ErrorKind, usize>,
}

impl Compare {
    pub fn run(self, out: &mut dyn Write) -> Result<ExitCode, Failure> {
        machine::start_threads(self.input.threads)?;
        let mut tally = Tally::default();
        // A reader that leaves early must not cut the check short, so nothing is printed before.
        let mut printed = Vec::new();
        self.report(&mut tally, &mut printed)?;
        match out.write_all(&printed).and_then(|()| out.flush()).map_err(Failure::from) {
            Ok(()) | Err(Failure::ClosedPipe) => {}
            Err(failure) => return Err(failure),
        }
        if tally.failing.is_empty() {
            return Ok(ExitCode::SUCCESS);
        }
        let counts = tally.failing.iter().map(|(kind, count)| format!("{kind} {count}"));
        let _ = writeln!(io::stderr(), "failed: {}", counts.collect::<Vec<_>>().join(", "));
        Ok(ExitCode::from(FOUND_ERRORS))
    }

    fn report(&self, tally: &mut Tally, out: &mut dyn Write) -> Result<(), Failure> {
        let picture = self.picture()?;
        let table_file = self.output.as_deref().filter(|_| picture.is_none());
        let prints_table = (self.errors || self.objects) && table_file.is_none();
        if prints_table && self.json {
            let hint = "write the table to a .csv or .parquet file with -o";
            return Err(Failure::new("a table and JSON cannot both be printed", Some(hint)));
        }
        let mut compare_all = |mut rows: Option<&mut TableOutput<'_>>| {
            self.for_each_pair(|frame, comparison| {
                self.count(frame, comparison, tally)?;
                if let Some((path, format)) = picture {
                    let path = self.picture_path(path, frame)?;
                    let written = format.write(comparison, &path, self.slice);
                    written.map_err(|error| Failure::of_file(&path, &error))?;
                }
                let Some(rows) = &mut rows else { return Ok(()) };
                let table = match self.objects {
                    true => Table::matches_of(comparison),
                    false => Table::errors_of(comparison, &comparison.errors()),
                };
                rows.append(&self.input.file, frame, &of_frame(table, frame))
            })
        };
        if prints_table || table_file.is_some() {
            write_tables(table_file, self.inputs(), out, |rows| compare_all(Some(rows)))?;
        } else {
            compare_all(None)?;
        }
        if prints_table { Ok(()) } else { Ok(self.print(&tally.summaries, out)?) }
    }

    fn count(
        &self,
        frame: Option<usize>,
        comparison: &Comparison<'_>,
        tally: &mut Tally,
    ) -> Result<(), Failure> {
        for &kind in ErrorKind::ALL.iter().filter(|&&kind| self.fails_on(kind)) {
            let count = comparison.count(kind).ok_or_else(|| {
                let cause = "these objects have no Betti numbers, so their topology is not checked";
                let hint = "name other kinds with --fail-on; connectivity 18, axes that wrap and \
                            images beyond 3D have none";
                Failure::new(format_args!("{}: {cause}", self.input.file.display()), Some(hint))
            })?;
            if count > 0 {
                *tally.failing.entry(kind).or_default() += count;
            }
        }
        if frame.is_none() && comparison.truth_objects().next().is_none() {
            note(&self.input.file, "it has no objects, so the scores say little");
        }
        tally.summaries.push(of_frame(Table::summary_of(comparison), frame));
        Ok(())
    }

    fn print(&self, summaries: &[Table<'_>], out: &mut dyn Write) -> io::Result<()> {
        let objects = || summaries.iter().map(summaries::json).collect::<Vec<_>>().join(",\n ");
        match (self.json, self.frames) {
            (true, true) => writeln!(out, "[{}]", objects()),
            (true, false) => writeln!(out, "{}", objects()),
            (false, true) => summaries::write_csv(summaries, out),
            (false, false) => summaries.iter().try_for_each(|one| summaries::write_text(one, out)),
        }
    }

    /// The output with its format, if it is a picture.
    fn picture(&self) -> Result<Option<(&Path, ErrorsFormat)>, Failure> {
        let Some(path) = self.output.as_deref() else { return Ok(None) };
        match ErrorsFormat::of(path) {
            None => {
                let cause = "its extension names no format of errors";
                Err(refused(path, cause, "write .csv, .parquet, .png or .svg"))
            }
            Some(ErrorsFormat::Table(_)) if self.slice.is_some() => {
                Err(refused(path, "--slice does not apply to tables", "write .png or .svg"))
            }
            Some(ErrorsFormat::Table(_)) => Ok(None),
            Some(_) if self.frames && !path.to_str().is_some_and(|name| name.contains(PLACE)) => {
                Err(refused(path, "each frame needs its own picture", "put {frame} in the name"))
            }
            Some(format) => Ok(Some((path, format))),
        }
    }

    fn picture_path(&self, pattern: &Path, frame: Option<usize>) -> Result<PathBuf, Failure> {
        let path = match frame.zip(pattern.to_str()) {
            Some((frame, name)) => name.replace(PLACE, &frame.to_string()).into(),
            None => pattern.to_owned(),
        };
        let existing = fs::canonicalize(&path).ok();
        if existing.is_some() && self.inputs().any(|input| fs::canonicalize(input).ok() == existing)
        {
            return Err(refused(
                &path,
                "the output would replace an input",
                "give -o another name",
            ));
        }
        Ok(path)
    }
}

fn of_frame(table: Table<'static>, frame: Option<usize>) -> Table<'static> {
    match frame {
        Some(frame) => table.with_leading_integer("frame", frame as u64),
        None => table,
    }
}

fn refused(path: &Path, cause: &str, hint: &str) -> Failure {
    Failure::new(format_args!("{}: {cause}", path.display()), Some(hint))
}
