//! Finds the format of a file from its first bytes, and hands it to that format's parser.

mod mgh;
mod nifti;
mod npy;
mod nrrd;
mod png;
mod text;
mod tiff;

use std::path::{Path, PathBuf};

pub(crate) use self::nifti::{INTEGER_CODES, UNIT_CODES};
pub(crate) use self::nrrd::TEEM_COMMENT;
pub(crate) use self::png::PLACEMENT_KEYWORD;
use crate::ReadOptions;
use crate::error::{Fault, Result, fault};
use crate::input::Input;
use crate::source::Source;
use crate::stored::Stored;

/// How many bytes tell the format.
const HEAD: u64 = 1024;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Mgh,
    Nifti,
    Npy,
    Nrrd,
    Png,
    Text,
    Tiff,
}

impl Format {
    fn of(input: &Input) -> Result<Self> {
        Ok(match &Source::transparent(input.clone())?.up_to(HEAD)?[..] {
            [] => return Err(fault!(Damaged, "the file is empty")),
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            head if head.starts_with(npy::MAGIC) => Self::Npy,
            head if head.starts_with(b"NRRD") => Self::Nrrd,
            head if head.starts_with(b"\x89PNG") => Self::Png,
            head if nifti::may_start(head) => Self::Nifti,
            head if mgh::may_start(head) => Self::Mgh,
            head => match foreign(head) {
                None if text::may_start(head) => Self::Text,
                found => return Err(found.unwrap_or_else(unknown)),
            },
        })
    }
}

fn unknown() -> Fault {
    fault!(UnknownFormat, "it is not a label file of any known format")
}

/// Names the formats that are most often taken for readable ones.
fn foreign(head: &[u8]) -> Option<Fault> {
    let name = match head {
        [0xFF, 0xD8, 0xFF, ..] => "a JPEG picture, whose compression alters labels",
        [b'P', b'K', 3, 4, ..] => "a zip archive, such as an NPZ file or a workbook",
        [0x89, b'D', b'M', b'A', b'P', ..] => {
            let saved =
                fault!(UnknownFormat, "it is a saved map, which opens only as a plain file");
            return Some(saved.with_hint("gunzip it, or copy it from its pipe, to a .dmap file"));
        }
        [0x89, b'H', b'D', b'F', ..] => "an HDF5 file",
        [b'P', b'1'..=b'6', b'\n' | b'\r', ..] => "a Netpbm picture",
        _ if head.starts_with(b"version https://git-lfs") => "a Git LFS pointer, without its data",
        _ if head.get(128..132) == Some(b"DICM") => "a DICOM file",
        _ => return None,
    };
    Some(fault!(UnknownFormat, "its format is not supported: it is {name}"))
}

/// A file of known format, which can be parsed any number of times.
pub(crate) struct LabelFile {
    input: Input,
    format: Format,
    /// Where a header's data file is looked for.
    path: Option<PathBuf>,
}

impl LabelFile {
    pub fn open(path: &Path) -> Result<Self> {
        let input = Input::open(path)?;
        // The samples of a pair can look like anything, so only their header can vouch for them.
        if let Some(header) = nifti::header_beside(path)
            && let Ok(header) = Input::open_companion(&header)
            && Format::of(&header).is_ok_and(|format| format == Format::Nifti)
            && nifti::is_pair(Source::transparent(header.clone())?)
        {
            return Self::new(header, Some(path));
        }
        Self::new(input, Some(path))
    }

    pub fn new(mut input: Input, path: Option<&Path>) -> Result<Self> {
        let format = Format::of(&input)?;
        if matches!(format, Format::Tiff | Format::Png)
            && let inflated @ Source::Inflated { .. } = Source::transparent(input.clone())?
        {
            // These are not read from front to back.
            input = Input::spool(inflated)?;
        }
        Ok(Self { input, format, path: path.map(Path::to_owned) })
    }

    pub fn parse(&self, options: &ReadOptions) -> Result<Stored> {
        let source = || Source::transparent(self.input.clone());
        match self.format {
            Format::Mgh => mgh::parse(source()?),
            Format::Nifti => nifti::parse(source()?, self.path.as_deref()),
            Format::Npy => npy::parse(source()?),
            Format::Nrrd => nrrd::parse(source()?, self.path.as_deref()),
            Format::Png => png::parse(self.input.clone()),
            Format::Text => text::parse(source()?, options),
            Format::Tiff => tiff::parse(self.input.clone(), options),
        }
    }
}
