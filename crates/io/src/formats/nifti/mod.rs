//! NIfTI-1, NIfTI-2 and their ancestor Analyze 7.5, as one file or as a `.hdr` and an `.img`.

mod header;

use std::path::{Path, PathBuf};

use dartmap_interpixel::SampleType;

use crate::element::Element;
use crate::error::{Result, ensure, fault};
use crate::input::{Input, header_path};
use crate::metadata;
use crate::samples::Samples;
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};
use header::Header;
pub(crate) use header::UNIT_CODES;
pub(super) use header::may_start;

/// The most bytes of extensions that are kept for writing back.
const MAX_EXTENSIONS: u64 = 1 << 24;

/// The `datatype` of each integer type.
pub(crate) const INTEGER_CODES: [(i16, SampleType); 8] = {
    use SampleType::*;
    [(2, U8), (4, I16), (8, I32), (256, I8), (512, U16), (768, U32), (1024, I64), (1280, U64)]
};

const ROLES: [Role; 7] = {
    use Role::*;
    [Space, Space, Space, Time, Channel, Unnamed, Unnamed]
};

pub(super) fn parse(mut source: Source, path: Option<&Path>) -> Result<Stored> {
    let header = Header::read(&mut source)?;
    let (element, components) = element(header.datatype)?;
    let [dimension, lengths @ ..] = header.dim;
    ensure!((1..=7).contains(&dimension), Damaged, "the NIfTI header gives {dimension} axes");
    let lengths = &lengths[..dimension as usize];
    ensure!(
        lengths.iter().all(|&n| n >= 0),
        Damaged,
        "the NIfTI header gives the sizes {lengths:?}"
    );
    let axes = ROLES.into_iter().zip(lengths.iter().map(|&length| length as u64)).rev();
    let layout = Layout::new(axes.chain([(Role::Colour, components)]), element, header.order)?;

    let offset = header.vox_offset;
    ensure!(offset >= 0.0, Damaged, "the NIfTI header puts the samples at byte {offset}");
    let mut kept = header.bytes.clone();
    let samples = if header.is_pair {
        kept.extend(source.up_to(MAX_EXTENSIONS)?);
        source.finish()?;
        let path = image_beside(header_path(path)?)?;
        pair_samples(&path, offset as u64, layout.bytes()).map_err(|fault| fault.in_file(&path))?
    } else {
        // Four bytes that flag extensions always follow the header.
        let gap = (offset as u64).saturating_sub(header.size).max(4);
        let extensions = source.up_to(gap.min(MAX_EXTENSIONS))?;
        source.discard(gap - extensions.len() as u64)?;
        kept.extend(extensions);
        source.holding(layout.bytes())?
    };
    let scaling = header.scaling().filter(|_| components == 1);
    let mut stored = Stored::new(layout, samples, header.placement());
    if !header.bytes.is_empty() {
        stored.kept.header = metadata::Header::Nifti(kept.into());
    }
    Ok(Stored { scaling, notes: header.conflicts(), ..stored })
}

/// The type of a sample, and the number of samples in a voxel.
fn element(datatype: i16) -> Result<(Element, u64)> {
    Ok(match (INTEGER_CODES.iter().find(|(code, _)| *code == datatype), datatype) {
        (Some(&(_, integer)), _) => (Element::Integer(integer), 1),
        (_, 16) => (Element::F32, 1),
        (_, 64) => (Element::F64, 1),
        (_, 128) => (Element::Integer(SampleType::U8), 3),
        (_, 2304) => (Element::Integer(SampleType::U8), 4),
        _ => {
            return Err(fault!(
                Unsupported,
                "NIfTI data type {datatype} is no colour, integer or float of 8 to 64 bits"
            ));
        }
    })
}

fn pair_samples(path: &Path, offset: u64, bytes: u64) -> Result<Box<dyn Samples>> {
    let input = Input::open_companion(path)?;
    // Plain samples may begin as gzip does, but then the file has just the promised length.

    let mut source =
        match !has_extension(path, "gz") && input.remaining() == offset.saturating_add(bytes) {
            true => Source::plain(input),
            false => Source::transparent(input)?,
        };
    source.discard(offset)?;
    source.holding(bytes)
}

pub(super) fn is_pair(mut source: Source) -> bool {
    Header::read(&mut source).is_ok_and(|header| header.is_pair)
}

/// The header that goes with a file named `.img` or `.img.gz`.
pub(super) fn header_beside(path: &Path) -> Option<PathBuf> {
    has_extension(&without_gz(path), "img").then(|| sibling(path, "hdr"))?
}

fn image_beside(path: &Path) -> Result<PathBuf> {
    let bare = without_gz(path);
    let found =
        if has_extension(&bare, "img") { Some(path.to_owned()) } else { sibling(path, "img") };
    found.ok_or_else(|| {
        let image = bare.with_extension("img");
        fault!(Damaged, "it is only a header, and {} is missing", image.display())
            .with_hint("keep the .hdr and .img files together, under one name")
    })
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

fn without_gz(path: &Path) -> PathBuf {
    if has_extension(path, "gz") { path.with_extension("") } else { path.to_owned() }
}

/// The file with another extension in either case. One that is gzipped as `path` is comes first.
fn sibling(path: &Path, extension: &str) -> Option<PathBuf> {
    let bare = without_gz(path);
    let endings = if bare == path { ["", ".gz", ".GZ"] } else { [".gz", ".GZ", ""] };
    let cases = [extension.to_owned(), extension.to_uppercase()];
    let names = endings.iter().flat_map(|gz| cases.iter().map(move |case| format!("{case}{gz}")));
    names.map(|name| bare.with_extension(name)).find(|candidate| candidate.is_file())
}
