use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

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
    pub fn of_file(file: &Path, error: &dartmap::Error) -> Self {
        match error.names_file() {
            true => Self::new(error, error.hint()),
            false => Self::new(format_args!("{}: {error}", file.display()), error.hint()),
        }
    }

    pub fn report(self) -> ExitCode {
        let Self::Fault { message, hint } = self else { return ExitCode::SUCCESS };
        let hint = hint.map(|hint| format!("hint: {hint}\n")).unwrap_or_default();
        // If even this cannot be written, the status is all that is left to tell.
        let _ = write!(io::stderr(), "error: {message}\n{hint}");
        ExitCode::FAILURE
    }
}

/// Tells of something that may surprise, but is no failure, even if this cannot be written.
pub fn note(file: &Path, fact: impl Display) {
    let _ = writeln!(io::stderr(), "note: {}: {fact}", file.display());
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
