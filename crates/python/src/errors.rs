//! The library's errors as exceptions, and its notes as warnings.

use std::ffi::CString;
use std::fmt::Display;
use std::path::Path;

use dartmap::export::{ArchiveError, ExportError};
use dartmap::io::{ErrorKind, Note};
use dartmap::{EditError, Error, ExtractError, PaintError};
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(dartmap._errors, DartmapError);
import_exception!(dartmap._errors, DartmapWarning);
import_exception!(dartmap._errors, InputError);
import_exception!(dartmap._errors, TooLargeError);

/// The Python exception for an error of the library.
pub fn exception(error: impl Into<Error>) -> PyErr {
    raised("", error.into())
}

/// The same, with the name of the file that was being mapped.
pub fn of_file(path: &Path, error: Error) -> PyErr {
    let named = error.path().is_some();
    raised(&if named { String::new() } else { format!("{}: ", path.display()) }, error)
}

/// Warns of each note. `depth` is 1 if the user called this module directly, and 2 if through one
/// function of the package.
pub fn warn(py: Python<'_>, path: &Path, notes: &[Note], depth: i32) -> PyResult<()> {
    notes.iter().try_for_each(|note| {
        warn_of(py, format!("{}: {}", path.display(), with_keyword(note, note.option())), depth)
    })
}

/// Warns of one fact that is about no file.
pub fn warn_of(py: Python<'_>, fact: String, depth: i32) -> PyResult<()> {
    PyErr::warn(py, &py.get_type::<DartmapWarning>(), &CString::new(fact)?, depth)
}

fn raised(prefix: &str, error: Error) -> PyErr {
    let mut message = match error.hint() {
        Some(hint) => format!("{prefix}{error}\nhint: {}", with_keyword(hint, error.option())),
        None => format!("{prefix}{error}"),
    };
    if let Error::Read(cause) = &error
        && let Some(other) = cause.alternative()
    {
        message += &format!("\nhint: {}", with_keyword(other, other.option()));
    }
    let kind = match &error {
        Error::Read(error) => Some(error.kind()),
        Error::Write(error) => Some(error.kind()),
        Error::Output { cause, .. } => Some(ErrorKind::Io(cause.kind())),
        Error::Extract(cause)
        | Error::Edit(EditError::Extract(cause))
        | Error::Export(ExportError::Extract(cause)) => matches!(
            cause,
            ExtractError::OutOfMemory { .. }
                | ExtractError::TooMany { .. }
                | ExtractError::TooManyPixels(_)
        )
        .then_some(ErrorKind::TooLarge),
        Error::Stopped(_)
        | Error::Archive(ArchiveError::TooLarge { .. })
        | Error::Export(ExportError::TooManySurfels { .. })
        | Error::Paint(PaintError::TooManyPixels(_)) => Some(ErrorKind::TooLarge),
        Error::Invalid { .. } => return DartmapError::new_err(message),
        _ => None,
    };
    match kind {
        Some(ErrorKind::Io(kind)) => std::io::Error::new(kind, message).into(),
        Some(ErrorKind::TooLarge) => TooLargeError::new_err(message),
        _ => InputError::new_err(message),
    }
}

/// Each keyword is spelled as the library's option is.
fn with_keyword(advice: impl Display, option: Option<&str>) -> String {
    match option {
        Some(switch @ ("round" | "keep_surfels")) => format!("{advice} ({switch}=True)"),
        Some(option) => format!("{advice} ({option}=...)"),
        None => advice.to_string(),
    }
}
