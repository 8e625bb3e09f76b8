use std::path::Path;

use dartmap::io::ErrorKind;
use dartmap::{Error, ExtractError};
use pyo3::PyErr;
use pyo3::exceptions::{PyMemoryError, PyValueError};

/// The ordinary Python exception for an error of the library.
pub fn exception(error: impl Into<Error>) -> PyErr {
    raised("", error.into())
}

/// The same, with the name of the file that was being mapped.
pub fn of_file(path: &Path, error: Error) -> PyErr {
    raised(&if error.names_file() { String::new() } else { format!("{}: ", path.display()) }, error)
}

fn raised(prefix: &str, error: Error) -> PyErr {
    let is_of_option = matches!(error, Error::UnusedOption { .. });
    let cause = if is_of_option { with_keywords(&error.to_string()) } else { error.to_string() };
    let message = match error.hint() {
        Some(hint) => format!("{prefix}{cause}\nhint: {}", with_keywords(hint)),
        None => format!("{prefix}{cause}"),
    };
    let kind = match &error {
        Error::Read(error) => Some(error.kind()),
        Error::Write(error) => Some(error.kind()),
        Error::Output { cause, .. } => Some(ErrorKind::Io(cause.kind())),
        Error::Extract(ExtractError::OutOfMemory { .. }) => Some(ErrorKind::TooLarge),
        _ => None,
    };
    match kind {
        Some(ErrorKind::Io(kind)) => std::io::Error::new(kind, message).into(),
        Some(ErrorKind::TooLarge) => PyMemoryError::new_err(message),
        _ => PyValueError::new_err(message),
    }
}

/// Hints name flags of the command line, which are keyword arguments here.
fn with_keywords(hint: &str) -> String {
    let keywords = [
        ("--round", "round=True"),
        ("--nan-as ", "nan_as="),
        ("--channel N", "channel=N"),
        ("--frame N", "frame=N"),
        (", x first", ", in array order"),
        ("`dartmap regions`", "regions()"),
        ("`dartmap export --help`", "the manual"),
        ("--", ""),
    ];
    keywords.iter().fold(hint.to_owned(), |hint, (flag, keyword)| hint.replace(flag, keyword))
}
