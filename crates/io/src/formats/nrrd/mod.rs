//! NRRD: a header of text, and samples that follow it or lie in a file that it names.

mod header;
mod space;
mod words;

use std::io::BufRead;
use std::path::Path;

use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::input::{Input, header_path};
use crate::metadata;
use crate::samples::{Pieces, Samples};
use crate::source::Source;
use crate::stored::{Layout, Stored};
use header::{Encoding, Header};
pub(crate) use space::TEEM_COMMENT;
pub(super) use words::Words;

pub(super) fn parse(mut source: Source, path: Option<&Path>) -> Result<Stored> {
    let header = Header::read(&mut source)?;
    let layout = header.layout()?;
    let samples = match header.field("data file") {
        None => samples(source, &header, &layout)?,
        Some(name) => {
            let numbered = name.contains('%') && name.split_whitespace().count() >= 4;
            ensure!(
                !numbered && !header::is_list(name),
                Unsupported,
                "its samples are spread over several files, {}",
                excerpt(name)
            );
            source.finish()?;
            let path = header_path(path)?.with_file_name("").join(name);
            let source = Source::plain(Input::open_companion(&path)?);
            samples(source, &header, &layout).map_err(|fault| fault.in_file(&path))?
        }
    };
    let mut notes = Vec::new();
    let placement = space::placement(&header, &layout, &mut notes)?;
    let mut stored = Stored { notes, ..Stored::new(layout, samples, placement) };
    stored.kept.header = metadata::Header::Nrrd(header.lines.into());
    Ok(stored)
}

fn samples(mut source: Source, header: &Header, layout: &Layout) -> Result<Box<dyn Samples>> {
    // Lines are skipped before inflating, and bytes after.
    for _ in 0..header.number::<u64>("line skip")?.unwrap_or(0) {
        if source.skip_until(b'\n')? == 0 {
            return Err(Fault::truncated());
        }
    }
    let encoding = header.encoding()?;
    if encoding == Encoding::Gzip {
        source = source.inflate();
    }
    let skip = match (header.number::<i64>("byte skip")?.unwrap_or(0), &source) {
        (skip @ 0.., _) => skip as u64,
        (-1, Source::Plain(_)) if encoding == Encoding::Raw => {
            source.capacity().saturating_sub(layout.bytes())
        }
        (skip, _) => {
            return Err(fault!(Damaged, "a `byte skip` of {skip} does not suit its encoding"));
        }
    };
    source.discard(skip)?;
    match encoding {
        Encoding::Raw | Encoding::Gzip => source.holding(layout.bytes()),
        Encoding::Text => Ok(Words::new(source, layout)?.into_samples()),
    }
}
