//! Decodes a strip or a tile, a row at a time.

use std::io::Read;

use super::codec::Decompressor;
use super::directory::TiffFile;
use super::page::{Page, Predictor};
use crate::element::{ByteOrder, unpack};
use crate::error::Result;
use crate::samples::zeroed;

pub(super) struct Chunk {
    /// `None` for a chunk that a sparse file leaves out.
    bytes: Option<Decompressor>,
    order: ByteOrder,
    /// The bits of every sample of a chunk that is left out.
    blank: u64,
    row: Vec<u8>,
}

impl Chunk {
    pub fn open(
        file: &TiffFile,
        page: &Page,
        (offset, length): (u64, u64),
        blank: u64,
    ) -> Result<Self> {
        let mut chunk = Self { bytes: None, order: file.order, blank, row: Vec::new() };
        if length > 0 {
            let (part, coding) = (file.input.part(offset, length), page.coding);
            chunk.bytes = Some(Decompressor::new(part, coding.compression, coding.reversed_bits)?);
            chunk.row = zeroed(page.row_bytes())?;
        }
        Ok(chunk)
    }

    /// Gives the start of the next row, as whole elements in the machine's byte order.
    pub fn read_row(&mut self, page: &Page, samples: &mut [u8]) -> Result<()> {
        let (element, bits) = (page.pixels.element, page.pixels.bits);
        let (width, stride) = (element.bytes(), page.interleaved() as usize);
        let Some(bytes) = &mut self.bytes else {
            samples
                .chunks_exact_mut(width)
                .for_each(|sample| ByteOrder::NATIVE.put(self.blank, sample));
            return Ok(());
        };
        bytes.read_exact(&mut self.row)?;
        if bits as usize != 8 * width {
            unpack(&self.row, bits, element, samples);
        } else if page.coding.predictor == Predictor::Float {
            // The bytes were sorted by significance, the highest first, and then differenced.
            accumulate::<1>(&mut self.row, stride);
            let count = self.row.len() / width;
            for (k, sample) in samples.chunks_exact_mut(width).enumerate() {
                (0..width).for_each(|byte| sample[byte] = self.row[byte * count + k]);
            }
            ByteOrder::Big.make_native(width, samples);
        } else {
            samples.copy_from_slice(&self.row[..samples.len()]);
            self.order.make_native(width, samples);
            match width {
                _ if page.coding.predictor == Predictor::None => {}
                1 => accumulate::<1>(samples, stride),
                2 => accumulate::<2>(samples, stride),
                4 => accumulate::<4>(samples, stride),
                _ => accumulate::<8>(samples, stride),
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        self.bytes.map_or(Ok(()), Decompressor::finish)
    }
}

/// Undoes differencing: adds to each sample the one `stride` samples before it.
fn accumulate<const WIDTH: usize>(bytes: &mut [u8], stride: usize) {
    let samples = bytes.as_chunks_mut::<WIDTH>().0;
    for first in 0..stride {
        let mut sum = 0_u64;
        for sample in samples.iter_mut().skip(first).step_by(stride) {
            sum = sum.wrapping_add(ByteOrder::NATIVE.bits(sample));
            ByteOrder::NATIVE.put(sum, sample);
        }
    }
}
