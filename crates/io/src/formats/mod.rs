//! Finds the format of a file from its first bytes, and hands it to that format's parser.

mod npy;
mod text;

use std::path::Path;

use crate::ReadOptions;
use crate::error::{Result, fault};
use crate::input::Input;
use crate::source::Source;
use crate::stored::Stored;

/// How many bytes tell the format.
const HEAD: u64 = 1024;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Npy,
    Text,
}

/// A file of known format, which can be parsed any number of times.
pub(crate) struct LabelFile {
    input: Input,
    format: Format,
}

impl LabelFile {
    pub fn open(path: &Path) -> Result<Self> {
        Self::new(Input::open(path)?, Some(path))
    }

    pub fn new(input: Input, _path: Option<&Path>) -> Result<Self> {
        let head = Source::transparent(input.clone())?.up_to(HEAD)?;
        let format = match &head[..] {
            [] => return Err(fault!(Damaged, "the file is empty")),
            head if head.starts_with(npy::MAGIC) => Format::Npy,
            head if text::may_start(head) => Format::Text,
            _ => return Err(fault!(UnknownFormat, "it is not a label file of any known format")),
        };
        Ok(Self { input, format })
    }

    pub fn parse(&self, options: &ReadOptions) -> Result<Stored> {
        let source = Source::transparent(self.input.clone())?;
        match self.format {
            Format::Npy => npy::parse(source),
            Format::Text => text::parse(source, options),
        }
    }
}
