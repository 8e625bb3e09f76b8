use std::io;
use std::path::{Path, PathBuf};

use crate::note::Note;

/// What kind of thing went wrong with a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The system could not open, read or write it.
    Io(io::ErrorKind),
    /// It is in no format that this crate knows.
    UnknownFormat,
    /// It is empty, cut short, or breaks the rules of its format.
    Damaged,
    /// It uses a part of its format that is not supported, or the format cannot hold the image.
    Unsupported,
    /// It is beyond the limits on size, or does not fit in memory.
    TooLarge,
    /// It holds values that are not labels, or an array that is not an image.
    NotLabels,
    /// A channel must be chosen, or the chosen channel or frame does not exist.
    Choice,
}

/// An error that does not know its file yet.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{cause}")]
pub(crate) struct Fault {
    pub kind: ErrorKind,
    cause: String,
    hint: Option<String>,
    option: Option<&'static str>,
    alternative: Option<Box<Note>>,
}

pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

/// Makes a [`Fault`] of a kind from a format string.
macro_rules! fault {
    ($kind:ident, $($cause:tt)*) => {
        $crate::error::Fault::new($crate::ErrorKind::$kind, format!($($cause)*))
    };
}

/// Returns a [`Fault`] unless a condition holds.
macro_rules! ensure {
    ($holds:expr, $($fault:tt)*) => {
        if let false = $holds {
            return Err($crate::error::fault!($($fault)*));
        }
    };
}

pub(crate) use {ensure, fault};

impl Fault {
    pub fn new(kind: ErrorKind, cause: String) -> Self {
        // Causes quote the file, which must not be able to drive a terminal.
        Self {
            kind,
            cause: cause.replace(char::is_control, "\u{FFFD}"),
            hint: None,
            option: None,
            alternative: None,
        }
    }

    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Names the field of `ReadOptions` that does what the hint says.
    pub fn about(self, option: &'static str) -> Self {
        Self { option: Some(option), ..self }
    }

    pub(crate) fn with_alternative(self, advice: Note) -> Self {
        Self { alternative: Some(Box::new(advice)), ..self }
    }

    pub fn truncated() -> Self {
        fault!(Damaged, "the file is truncated: it ends before its data does")
    }

    /// The same fault, met in a second file that the first one names.
    pub fn in_file(self, path: &Path) -> Self {
        let cause = format!("{}: {}", path.display(), self.cause);
        Self { cause: Self::new(self.kind, cause).cause, ..self }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        match error.downcast::<Self>() {
            Ok(fault) => fault,
            Err(error) if error.raw_os_error().is_some() => {
                Self::new(ErrorKind::Io(error.kind()), error.to_string())
            }
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Self::truncated(),
            Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
                fault!(TooLarge, "it does not fit in memory")
            }
            Err(error) => fault!(Damaged, "the compressed data is damaged: {error}"),
        }
    }
}

/// The start of a piece of a file, short enough for a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

macro_rules! file_error {
    ($(#[$doc:meta])* $name:ident, $default_hint:expr) => {
        $(#[$doc])*
        #[derive(Clone, Debug, thiserror::Error)]
        #[error("{}: {fault}", path.display())]
        pub struct $name {
            path: PathBuf,
            fault: Fault,
        }

        impl $name {
            pub(crate) fn new(path: &Path, fault: Fault) -> Self {
                Self { path: path.to_owned(), fault }
            }

            /// The file.
            pub fn path(&self) -> &Path {
                &self.path
            }

            /// What kind of thing went wrong.
            pub fn kind(&self) -> ErrorKind {
                self.fault.kind
            }

            /// The way out, if one is known.
            pub fn hint(&self) -> Option<&str> {
                self.fault.hint.as_deref().or($default_hint(self.kind()))
            }
        }
    };
}

file_error!(
    /// Why a file could not be read as labels. It prints as the file's name and the cause.
    ReadError,
    reading_hint
);

file_error!(
    /// Why labels could not be written. It prints as the file's name and the cause.
    WriteError,
    writing_hint
);

impl ReadError {
    /// The field of [`ReadOptions`](crate::ReadOptions) that does what the hint says, so that a
    /// program can name its own flag or keyword for it.
    pub fn option(&self) -> Option<&'static str> {
        self.fault.option
    }

    /// A second way out, with its own option, if the file can be understood in two ways.
    pub fn alternative(&self) -> Option<&Note> {
        self.fault.alternative.as_deref()
    }
}

impl WriteError {
    /// The same error about another file, such as the one that a draft stood for.
    #[doc(hidden)]
    pub fn with_path(self, path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), ..self }
    }
}

fn reading_hint(kind: ErrorKind) -> Option<&'static str> {
    match kind {
        ErrorKind::Io(io::ErrorKind::NotFound) => Some("check the file's name and folder"),
        ErrorKind::Io(io::ErrorKind::IsADirectory) => {
            Some("name one file, a Zarr store or a folder of numbered slices")
        }
        ErrorKind::UnknownFormat => {
            Some("save the labels as NPY, NIfTI, NRRD, TIFF, PNG, Zarr, HDF5 or a text grid")
        }
        ErrorKind::Damaged => Some("copy or save the file again"),
        ErrorKind::Unsupported => Some("save the labels in another format, such as NPY"),
        ErrorKind::TooLarge => Some("if the size is right, split the image into parts"),
        _ => None,
    }
}

fn writing_hint(kind: ErrorKind) -> Option<&'static str> {
    match kind {
        ErrorKind::Io(io::ErrorKind::NotFound) => Some("check that the folder exists"),
        ErrorKind::UnknownFormat => {
            Some("end the name in .npy, .nii, .nii.gz, .nrrd, .mha, .mgz, .tif, .ome.zarr or .png")
        }
        ErrorKind::Unsupported => Some("write a .npy file, which holds any labels"),
        _ => None,
    }
}
