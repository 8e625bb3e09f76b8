//! Image file directories: the tagged fields of one page, in classic TIFF or BigTIFF.

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;

#[derive(Clone, Copy, Debug)]
pub(super) enum Tag {
    NewSubfileType = 254,
    SubfileType = 255,
    ImageWidth = 256,
    ImageLength = 257,
    BitsPerSample = 258,
    Compression = 259,
    PhotometricInterpretation = 262,
    FillOrder = 266,
    ImageDescription = 270,
    StripOffsets = 273,
    Orientation = 274,
    SamplesPerPixel = 277,
    RowsPerStrip = 278,
    StripByteCounts = 279,
    XResolution = 282,
    YResolution = 283,
    PlanarConfiguration = 284,
    ResolutionUnit = 296,
    Predictor = 317,
    ColorMap = 320,
    TileWidth = 322,
    TileLength = 323,
    TileOffsets = 324,
    TileByteCounts = 325,
    ExtraSamples = 338,
    SampleFormat = 339,
    ImageDepth = 32997,
    ModelPixelScale = 33550,
    ModelTiepoint = 33922,
    ModelTransformation = 34264,
    GeoKeyDirectory = 34735,
    GeoDoubleParams = 34736,
    GeoAsciiParams = 34737,
    GdalMetadata = 42112,
    GdalNodata = 42113,
    RpcCoefficients = 50844,
}

const RATIONAL: u64 = 5;
const FLOAT: u64 = 11;
const DOUBLE: u64 = 12;

#[derive(Clone)]
pub(super) struct TiffFile {
    pub input: Input,
    pub order: ByteOrder,
    /// The size of an offset: 4, or 8 in BigTIFF.
    word: usize,
    pub first: u64,
}

impl TiffFile {
    pub fn new(input: Input) -> Result<Self> {
        let head = input.bytes_at(0, 4)?;
        let order = if head[0] == b'I' { ByteOrder::Little } else { ByteOrder::Big };
        let word = if order.bits(&head[2..]) == 43 { 8 } else { 4 };
        let first = order.bits(&input.bytes_at(word as u64, word as u64)?);
        Ok(Self { input, order, word, first })
    }

    pub fn length(&self) -> u64 {
        self.input.remaining()
    }

    pub fn directory(&self, offset: u64) -> Result<Directory<'_>> {
        let count_size = if self.word == 8 { 8 } else { 2 };
        let count = self.order.bits(&self.input.bytes_at(offset, count_size)?);
        ensure!(count <= 4096, Damaged, "a TIFF directory claims {count} fields");
        let size = count * (4 + 2 * self.word as u64);
        let mut entries = self.input.bytes_at(offset + count_size, size + self.word as u64)?;
        let next = self.order.bits(&entries.split_off(size as usize));
        Ok(Directory { file: self, entries, next })
    }
}

pub(super) struct Directory<'f> {
    pub file: &'f TiffFile,
    entries: Vec<u8>,
    /// The offset of the next directory, or 0.
    pub next: u64,
}

impl Directory<'_> {
    /// The bytes that its entries take in the file.
    pub fn size(&self) -> u64 {
        self.entries.len() as u64
    }

    fn entry(&self, tag: Tag) -> Option<&[u8]> {
        let mut entries = self.entries.chunks_exact(4 + 2 * self.file.word);
        entries.find(|entry| self.file.order.bits(&entry[..2]) == tag as u64)
    }

    /// Where the values lie that are too long for their entries.
    pub fn offsets(&self) -> impl Iterator<Item = u64> {
        let TiffFile { order, word, .. } = *self.file;
        self.entries.chunks_exact(4 + 2 * word).filter_map(move |entry| {
            let (count, value) = entry[4..].split_at(word);
            let fitting = word as u64 / value_bytes(order.bits(&entry[2..4]))?;
            (order.bits(count) > fitting).then(|| order.bits(value))
        })
    }

    pub fn has(&self, tag: Tag) -> bool {
        self.entry(tag).is_some()
    }

    /// A field's type, the size of one value, and the bytes of its first `most` values.
    fn values(&self, tag: Tag, most: u64) -> Result<(u64, usize, Vec<u8>)> {
        let TiffFile { input, order, word, .. } = self.file;
        let Some(entry) = self.entry(tag) else { return Ok((0, 1, Vec::new())) };
        let (kind, (count, value)) = (order.bits(&entry[2..4]), entry[4..].split_at(*word));
        let width = value_bytes(kind).ok_or_else(|| invalid(tag))?;
        let count = order.bits(count);
        let wanted = count.min(most).saturating_mul(width);
        let bytes = match count <= *word as u64 / width {
            true => value[..wanted as usize].to_vec(),
            false => input.bytes_at(order.bits(value), wanted)?,
        };
        Ok((kind, width as usize, bytes))
    }

    /// The first `most` values of a field, or none if it is absent.
    pub fn integers(&self, tag: Tag, most: u64) -> Result<Vec<u64>> {
        match self.values(tag, most)? {
            (RATIONAL | FLOAT | DOUBLE, ..) => Err(invalid(tag)),
            (_, width, bytes) => Ok(bytes.chunks(width).map(|b| self.file.order.bits(b)).collect()),
        }
    }

    pub fn integer(&self, tag: Tag) -> Result<Option<u64>> {
        Ok(self.integers(tag, 1)?.pop())
    }

    /// Each value as a numerator and a denominator.
    pub fn fractions(&self, tag: Tag, most: u64) -> Result<Vec<(f64, f64)>> {
        let (kind, width, bytes) = self.values(tag, most)?;
        let bits = |bytes| self.file.order.bits(bytes);
        let fractions = bytes.chunks(width).map(|value| match kind {
            RATIONAL => (bits(&value[..4]) as f64, bits(&value[4..]) as f64),
            FLOAT => (Element::F32.value(bits(value)), 1.0),
            DOUBLE => (Element::F64.value(bits(value)), 1.0),
            _ => (bits(value) as f64, 1.0),
        });
        Ok(fractions.collect())
    }

    pub fn reals(&self, tag: Tag, most: u64) -> Result<Vec<f64>> {
        Ok(self.fractions(tag, most)?.into_iter().map(|(above, below)| above / below).collect())
    }

    /// A field's first string, as UTF-8 or else as Latin-1. It is empty if the field is absent.
    pub fn text(&self, tag: Tag) -> Result<String> {
        let (.., mut bytes) = self.values(tag, u64::MAX)?;
        bytes.truncate(bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len()));
        Ok(String::from_utf8(bytes)
            .unwrap_or_else(|error| error.into_bytes().into_iter().map(char::from).collect()))
    }
}

/// The size of a value of a type.
fn value_bytes(kind: u64) -> Option<u64> {
    match kind {
        1 | 2 | 6 | 7 => Some(1),
        3 | 8 => Some(2),
        4 | 9 | 13 | FLOAT => Some(4),
        16..=18 | RATIONAL | DOUBLE => Some(8),
        _ => None,
    }
}

pub(super) fn invalid(tag: Tag) -> Fault {
    fault!(Damaged, "the TIFF field {tag:?} is missing or invalid")
}
