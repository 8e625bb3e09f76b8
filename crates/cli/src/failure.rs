use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use dartmap::Error;
use dartmap::export::ExportError;
use dartmap::io::Note;

use crate::progress;

/// Why a command stopped early.
pub enum Failure {
    /// Whoever reads the output has had enough, which is no fault.
    ClosedPipe,
    Fault {
        message: String,
        hint: Option<String>,
    },
}

impl Failure {
    pub fn new(message: impl Display, hint: Option<&str>) -> Self {
        Self::Fault { message: message.to_string(), hint: hint.map(str::to_owned) }
    }

    /// An error of the library, with the file's name where it does not have that.
    pub fn of_file(file: &Path, error: &Error) -> Self {
        let cause = match error {
            Error::UnusedOption { option, output, .. } => {
                format!("{} does not apply to {output}", flag(option))
            }
            _ => error.to_string(),
        };
        let named = error.path().is_some();
        let message = if named { cause } else { format!("{}: {cause}", file.display()) };
        Self::Fault { message, hint: hint(error) }
    }

    pub fn report(self) -> ExitCode {
        let Self::Fault { message, hint } = self else { return ExitCode::SUCCESS };
        let hint = hint.map(|hint| format!("hint: {hint}\n")).unwrap_or_default();
        // If even this cannot be written, the status is all that is left to tell.
        let _ = write!(io::stderr(), "error: {message}\n{hint}");
        ExitCode::FAILURE
    }
}

/// The library's hint with its flag, unless the shell has a better one.
fn hint(error: &Error) -> Option<String> {
    let own = match error {
        Error::SpacingLength { .. } => "give --spacing one step for each axis, x first",
        Error::UnknownExport { path, .. } if path.extension().is_some_and(|end| end == "csv") => {
            "each table has a command, as in `dartmap regions FILE -o regions.csv`"
        }
        Error::UnknownExport { .. } | Error::OutputDimension { found: ..4, .. } => {
            "`dartmap export --help` lists the formats"
        }
        Error::Export(ExportError::NoSuchRegion { .. }) => {
            "`dartmap regions` lists the regions with their labels"
        }
        Error::UnusedOption { .. } => error.hint()?,
        Error::Read(cause) if cause.alternative().is_some() => {
            let other = cause.alternative()?;
            let (first, second) =
                (with_flag(error.hint()?, error.option()), with_flag(other, other.option()));
            return Some(format!("{first}\nhint: {second}"));
        }
        _ => return Some(with_flag(error.hint()?, error.option())),
    };
    Some(own.to_owned())
}

/// Each flag is spelled as the library's option is.
fn flag(option: &str) -> String {
    format!("--{}", option.replace('_', "-"))
}

fn with_flag(advice: impl Display, option: Option<&str>) -> String {
    option.map_or_else(|| advice.to_string(), |option| format!("{advice} ({})", flag(option)))
}

pub fn show_notes(file: &Path, notes: &[Note]) {
    notes.iter().for_each(|one| note(file, with_flag(one, one.option())));
}

/// Tells of something that may surprise, but is no failure, even if this cannot be written.
pub fn note(file: &Path, fact: impl Display) {
    progress::print_line(&format!("note: {}: {fact}", file.display()));
}

/// An error in writing to standard output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format_args!("the output could not be written: {error}"), None),
        }
    }
}
