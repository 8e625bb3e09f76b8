//! One page: what its pixels are, and where its strips or tiles, here called chunks, lie.

use super::codec::Compression;
use super::directory::{Directory, Tag, invalid};
use crate::element::Element;
use crate::error::{Fault, Result, ensure, fault};
use crate::stored::{MAX_AXIS_LENGTH, MAX_SAMPLES};

/// What all the pages of a stack share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pixels {
    pub width: u64,
    pub height: u64,
    /// The samples in a pixel.
    pub components: u64,
    pub bits: u32,
    /// The type that holds a sample of so many bits.
    pub element: Element,
    /// Whether each component has chunks of its own.
    pub planar: bool,
    /// Whether the components are said to be RGB, or grey and alpha.
    pub colour: bool,
}

impl Pixels {
    fn read(directory: &Directory<'_>) -> Result<Self> {
        let length = |tag| {
            let found = directory.integer(tag)?.filter(|n| (1..=MAX_AXIS_LENGTH).contains(n));
            found.ok_or_else(|| invalid(tag))
        };
        let (width, height) = (length(Tag::ImageWidth)?, length(Tag::ImageLength)?);
        let components = directory.integer(Tag::SamplesPerPixel)?.unwrap_or(1);
        if !(1..1 << 16).contains(&components) {
            return Err(invalid(Tag::SamplesPerPixel));
        }
        ensure!(
            (width * height).saturating_mul(components) <= MAX_SAMPLES,
            TooLarge,
            "its header gives pages of {width} × {height} pixels; the limit is {MAX_SAMPLES} samples"
        );
        let shared = |tag| {
            let values = directory.integers(tag, components)?;
            let alike = values.iter().all(|&value| value == values[0]);
            ensure!(alike, Unsupported, "the components of its pixels differ in {tag:?}");
            Ok(values.first().copied().unwrap_or(1))
        };
        let (bits, format) = (shared(Tag::BitsPerSample)?, shared(Tag::SampleFormat)?);
        let element = match (format, bits) {
            (1 | 2 | 4, 1..=64) => {
                Element::integer(format == 2, bits.div_ceil(8).next_power_of_two() as usize)
            }
            (3, 16 | 32 | 64) => Element::float(bits as usize / 8),
            _ => None,
        };
        let element = element.ok_or_else(|| {
            fault!(Unsupported, "TIFF samples of {bits} bits in format {format} are not supported")
        })?;
        let depth = directory.integer(Tag::ImageDepth)?.unwrap_or(1);
        ensure!(depth == 1, Unsupported, "TIFF pages that have a depth are not supported");
        let alpha = matches!(directory.integer(Tag::ExtraSamples)?, Some(1 | 2));
        let colour = match (directory.integer(Tag::PhotometricInterpretation)?, components) {
            (Some(6), 2..) => {
                return Err(fault!(Unsupported, "it is in YCbCr, which alters labels"));
            }
            (Some(2), 3 | 4) => true,
            (_, components) => components == 2 && alpha,
        };
        let planar = components > 1 && directory.integer(Tag::PlanarConfiguration)? == Some(2);
        Ok(Self { width, height, components, bits: bits as u32, element, planar, colour })
    }

    /// Whether the components are packed into one label.
    pub fn packs(&self) -> bool {
        self.colour && self.element.suits_colour()
    }

    /// The bytes of a page, once its samples are whole elements.
    pub fn bytes(&self) -> u64 {
        self.width * self.height * self.components * self.element.bytes() as u64
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Predictor {
    None,
    Horizontal,
    Float,
}

/// How the bytes of a chunk spell its rows.
#[derive(Clone, Copy)]
pub(super) struct Coding {
    pub compression: Compression,
    pub predictor: Predictor,
    pub reversed_bits: bool,
}

pub(super) struct Page {
    pub pixels: Pixels,
    pub coding: Coding,
    pub chunk_width: u64,
    pub chunk_height: u64,
    /// The offset and length of each chunk: plane by plane, and in each in scan order.
    pub chunks: Vec<(u64, u64)>,
}

impl Page {
    /// Reads a page whose chunks are all in the file, and long enough for their pixels.
    pub fn read(directory: &Directory<'_>) -> Result<Self> {
        let pixels = Pixels::read(directory)?;
        let compression =
            Compression::from_code(directory.integer(Tag::Compression)?.unwrap_or(1))?;
        let whole_bytes = pixels.bits as usize == 8 * pixels.element.bytes();
        let predictor = match directory.integer(Tag::Predictor)?.unwrap_or(1) {
            // The field belongs to the compression, and means nothing without one.
            _ if compression == Compression::None => Predictor::None,
            1 => Predictor::None,
            2 if whole_bytes => Predictor::Horizontal,
            3 if whole_bytes => Predictor::Float,
            code => {
                return Err(fault!(
                    Unsupported,
                    "TIFF predictor {code} is not supported at {} bits",
                    pixels.bits
                ));
            }
        };
        let reversed_bits = directory.integer(Tag::FillOrder)? == Some(2);
        let (chunk_width, chunk_height) = if directory.has(Tag::TileWidth) {
            let side = |tag| {
                directory
                    .integer(tag)?
                    .filter(|n| (1..1 << 31).contains(n))
                    .ok_or_else(|| invalid(tag))
            };
            (side(Tag::TileWidth)?, side(Tag::TileLength)?)
        } else {
            let rows = directory.integer(Tag::RowsPerStrip)?.filter(|&rows| rows > 0);
            (pixels.width, rows.unwrap_or(u64::MAX))
        };
        let mut page = Self {
            pixels,
            coding: Coding { compression, predictor, reversed_bits },
            chunk_width,
            chunk_height: chunk_height.min(pixels.height),
            chunks: Vec::new(),
        };
        page.chunks = page.locate_chunks(directory)?;
        Ok(page)
    }

    fn locate_chunks(&self, directory: &Directory<'_>) -> Result<Vec<(u64, u64)>> {
        let (offsets_tag, lengths_tag) = match directory.has(Tag::TileOffsets) {
            true => (Tag::TileOffsets, Tag::TileByteCounts),
            false => (Tag::StripOffsets, Tag::StripByteCounts),
        };
        let count = self.planes() * self.bands() * self.across();
        let offsets = directory.integers(offsets_tag, count)?;
        let lengths = directory.integers(lengths_tag, count)?;
        let Pixels { width, height, .. } = self.pixels;
        ensure!(
            offsets.len() as u64 == count,
            Damaged,
            "a page of {width} × {height} pixels needs {count} strips or tiles, and has {}",
            offsets.len()
        );
        let plain = self.coding.compression == Compression::None;
        if lengths.len() != offsets.len() && !(plain && lengths.is_empty()) {
            return Err(invalid(lengths_tag));
        }
        let chunk = |(k, offset): (usize, u64)| {
            let rows = self.rows_in(k as u64 / self.across() % self.bands());
            let needed = self.row_bytes().saturating_mul(rows);
            let length = lengths.get(k).copied().unwrap_or(needed);
            if (offset, length) == (0, 0) {
                return Ok((0, 0));
            }
            ensure!(
                needed <= length.saturating_mul(self.coding.compression.greatest_ratio()),
                Damaged,
                "the file is truncated: a strip or tile of {length} bytes cannot hold {needed}"
            );
            let length = if plain { needed } else { length };
            let inside = offset.saturating_add(length) <= directory.file.length();
            if inside { Ok((offset, length)) } else { Err(Fault::truncated()) }
        };
        offsets.into_iter().enumerate().map(chunk).collect()
    }

    pub fn planes(&self) -> u64 {
        if self.pixels.planar { self.pixels.components } else { 1 }
    }

    /// The number of rows of chunks.
    pub fn bands(&self) -> u64 {
        self.pixels.height.div_ceil(self.chunk_height)
    }

    /// The number of chunks in a band of one plane.
    pub fn across(&self) -> u64 {
        self.pixels.width.div_ceil(self.chunk_width)
    }

    pub fn rows_in(&self, band: u64) -> u64 {
        self.chunk_height.min(self.pixels.height - band * self.chunk_height)
    }

    /// The samples that a chunk holds of each pixel.
    pub fn interleaved(&self) -> u64 {
        self.pixels.components / self.planes()
    }

    /// The bytes of one row of a chunk, as it is decompressed.
    pub fn row_bytes(&self) -> u64 {
        (self.chunk_width * self.interleaved() * u64::from(self.pixels.bits)).div_ceil(8)
    }

    /// The length of a page that is one run of plain bytes, after which others like it may follow.
    pub fn contiguous_length(&self) -> Option<u64> {
        let joined = self.chunks.windows(2).all(|pair| pair[0].0 + pair[0].1 == pair[1].0);
        let plain = self.coding.compression == Compression::None && self.across() == 1;
        let present = self.chunks.iter().all(|chunk| chunk.1 > 0);
        (plain && joined && present).then(|| self.chunks.iter().map(|chunk| chunk.1).sum())
    }
}
