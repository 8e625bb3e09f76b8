//! Spells labels as the bytes of a file, a row at a time.

use std::io::Write;
use std::ops::Range;

use dartmap_interpixel::ndarray::{ArrayView1, Slice};
use dartmap_interpixel::{Label, LabelArray, Sample, SampleType, with_labels};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::element::ByteOrder;
use crate::error::Result;
use crate::metadata::Packing;

#[derive(Clone, Copy)]
pub(super) struct Coding {
    /// The type of a label, or of a component if there are colours. It holds every one.
    pub sample_type: SampleType,
    pub order: ByteOrder,
    pub packing: Option<Packing>,
}

impl Coding {
    pub fn plain(sample_type: SampleType, order: ByteOrder) -> Self {
        Self { sample_type, order, packing: None }
    }

    pub fn colours(packing: Packing, order: ByteOrder) -> Self {
        let sample_type = if packing.width == 1 { SampleType::U8 } else { SampleType::U16 };
        Self { sample_type, order, packing: Some(packing) }
    }

    pub fn components(self) -> usize {
        self.packing.map_or(1, |packing| packing.components)
    }

    /// Writes every label, in scan order.
    pub fn write(self, labels: &LabelArray, out: &mut dyn Write) -> Result<()> {
        let mut pending = Vec::new();
        self.each_row(labels, &[], |row| {
            pending.extend(row);
            if pending.len() >= 1 << 16 {
                out.write_all(&pending)?;
                pending.clear();
            }
            Ok(())
        })?;
        Ok(out.write_all(&pending)?)
    }

    /// Visits the rows of a box in scan order. Axes that have no range are whole.
    pub fn each_row(
        self,
        labels: &LabelArray,
        ranges: &[Range<usize>],
        mut visit: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<()> {
        let mut bytes = Vec::new();
        with_labels!(labels, typed => {
            let part = typed.slice_each_axis(|axis| ranges.get(axis.axis.index()).cloned().map_or(Slice::from(..), Slice::from));
            for row in part.rows() {
                dartmap_watch::checkpoint();
                self.spell(row, &mut bytes);
                visit(&bytes)?;
            }
        });
        Ok(())
    }

    fn spell<T: Sample>(self, row: ArrayView1<'_, T>, bytes: &mut Vec<u8>) {
        let width = self.sample_type.bytes();
        let bits = row.iter().map(|&sample| Into::<Label>::into(sample).value() as u64);
        bytes.clear();
        match (self.packing, row.as_slice()) {
            (None, Some(samples)) if T::TYPE == self.sample_type => {
                bytes.extend(bytemuck::cast_slice::<_, u8>(samples))
            }
            (None, _) => push_all(bytes, width, bits),
            (Some(packing), _) => {
                push_all(
                    bytes,
                    width,
                    bits.flat_map(|label| {
                        packing.colour_of(label).into_iter().take(packing.components)
                    }),
                );
            }
        }
        self.order.make_native(width, bytes);
    }
}

fn push_all(bytes: &mut Vec<u8>, width: usize, numbers: impl Iterator<Item = u64>) {
    match width {
        1 => bytes.extend(numbers.map(|bits| bits as u8)),
        2 => bytes.extend(numbers.flat_map(|bits| (bits as u16).to_ne_bytes())),
        4 => bytes.extend(numbers.flat_map(|bits| (bits as u32).to_ne_bytes())),
        _ => bytes.extend(numbers.flat_map(u64::to_ne_bytes)),
    }
}

/// Appends a row of bytes that each need only 1, 2 or 4 bits, from the high bit of a byte down. A
/// row of wider samples is appended as it is.
pub(super) fn push_packed(packed: &mut Vec<u8>, row: &[u8], bits: u32) {
    if bits >= 8 {
        return packed.extend(row);
    }
    let byte =
        |samples: &[u8]| (1..).zip(samples).map(|(k, sample)| sample << (8 - k * bits)).sum::<u8>();
    packed.extend(row.chunks(8 / bits as usize).map(byte));
}

pub(super) fn gzipped<T>(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut dyn Write) -> Result<T>,
) -> Result<T> {
    let mut encoder = GzEncoder::new(out, Compression::default());
    let value = fill(&mut encoder)?;
    encoder.finish()?;
    Ok(value)
}
