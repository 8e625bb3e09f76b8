//! Writes pages of deflated strips. The `tiff` crate lays out the directories.

use std::fs::File;
use std::io::{BufWriter, Write};

use flate2::Compression;
use flate2::write::ZlibEncoder;
use tiff::TiffError;
use tiff::encoder::{DirectoryEncoder, Rational, TiffEncoder, TiffKind};
use tiff::tags::Tag;

use crate::error::{Fault, Result, fault};
use crate::write::coding::push_packed;

/// About how many bytes a strip holds before it is deflated.
const STRIP_BYTES: usize = 1 << 18;
const DEFLATE: u16 = 8;

pub(super) type Out = BufWriter<File>;

#[derive(Clone)]
pub(super) enum Value {
    Long(u32),
    Shorts(Vec<u16>),
    Reals(Vec<f64>),
    Fraction(Rational),
    Text(String),
}

pub(super) type Field = (Tag, Value);

pub(super) struct Page<'f> {
    pub width: usize,
    pub height: usize,
    pub components: usize,
    pub bits: u32,
    pub fields: &'f [Field],
}

impl Page<'_> {
    /// `rows` gives each row to its argument, with a whole number of bytes for each sample.
    pub fn write<K: TiffKind>(
        &self,
        tiff: &mut TiffEncoder<&mut Out, K>,
        rows: impl FnOnce(&mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()>,
    ) -> Result<()> {
        let row_bytes = (self.width * self.components * self.bits as usize).div_ceil(8);
        let strip_rows = (STRIP_BYTES / row_bytes).clamp(1, self.height);
        let mut directory = tiff.image_directory()?;
        let (mut strip, mut offsets, mut lengths, mut y) = (Vec::new(), Vec::new(), Vec::new(), 0);
        rows(&mut |row| {
            push_packed(&mut strip, row, self.bits);
            y += 1;
            if y % strip_rows == 0 || y == self.height {
                let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
                encoder.write_all(&strip)?;
                let deflated = encoder.finish()?;
                offsets.push(K::convert_offset(directory.write_data(&deflated[..])?)?);
                lengths.push(K::convert_offset(deflated.len() as u64)?);
                strip.clear();
            }
            Ok(())
        })?;
        align(&mut directory)?;
        directory.write_tag(Tag::StripOffsets, K::convert_slice(&offsets))?;
        directory.write_tag(Tag::StripByteCounts, K::convert_slice(&lengths))?;
        let own = [
            (Tag::ImageWidth, Value::Long(self.width as u32)),
            (Tag::ImageLength, Value::Long(self.height as u32)),
            (Tag::RowsPerStrip, Value::Long(strip_rows as u32)),
            (Tag::BitsPerSample, Value::Shorts(vec![self.bits as u16; self.components])),
            (Tag::SamplesPerPixel, Value::Shorts(vec![self.components as u16])),
            (Tag::Compression, Value::Shorts(vec![DEFLATE])),
        ];
        for (tag, value) in own.iter().chain(self.fields) {
            match value {
                Value::Long(number) => directory.write_tag(*tag, number),
                Value::Shorts(numbers) => directory.write_tag(*tag, &numbers[..]),
                Value::Reals(numbers) => directory.write_tag(*tag, &numbers[..]),
                Value::Fraction(fraction) => directory.write_tag(*tag, fraction),
                Value::Text(text) => directory.write_tag(*tag, &*ascii(text)),
            }?;
            align(&mut directory)?;
        }
        Ok(directory.finish()?)
    }
}

/// Values and directories start at even offsets.
fn align<K: TiffKind>(directory: &mut DirectoryEncoder<'_, &mut Out, K>) -> Result<()> {
    if directory.write_data::<&[u8]>(&[])? % 2 == 1 {
        directory.write_data(0_u8)?;
    }
    Ok(())
}

/// Each other byte becomes a question mark, so that the offsets of GeoTIFF's keys hold.
fn ascii(text: &str) -> String {
    text.bytes().map(|byte| if matches!(byte, 1..128) { byte.into() } else { '?' }).collect()
}

impl From<TiffError> for Fault {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::IoError(error) => error.into(),
            error => fault!(Unsupported, "{error}"),
        }
    }
}
