//! Windows bitmaps with their stored values: palettes are not looked up, and no bits are rescaled.

use dartmap_interpixel::{Placement, SampleType};

use crate::element::{ByteOrder, Element, unpack};
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;
use crate::samples::{Pieces, set_length, zeroed};
use crate::stored::{Layout, Role, Stored};

const BYTE: Element = Element::Integer(SampleType::U8);
/// The bytes before the header, and the length of the oldest header, whose sizes have 16 bits.
const PREAMBLE: u64 = 14;
const CORE_HEADER: u64 = 12;
/// Two bytes of runs stand for 255 pixels at most, but one that ends a row for any number.
const GREATEST_RATIO: u64 = 1 << 14;

pub(super) fn may_start(head: &[u8]) -> bool {
    head.starts_with(b"BM")
        && matches!(head.get(14..18), Some([12 | 40 | 52 | 56 | 64 | 108 | 124, 0, 0, 0]))
}

pub(super) fn parse(input: Input) -> Result<Stored> {
    let field = |at, bytes| input.bytes_at(at, bytes).map(|found| ByteOrder::Little.bits(&found));
    let signed = |at| field(at, 4).map(|bits| i64::from((bits as u32).cast_signed()));
    let (start, header_bytes) = (field(10, 4)?, field(PREAMBLE, 4)?);
    let (width, signed_height, bits, compression) = match header_bytes {
        CORE_HEADER => (field(18, 2)?, field(20, 2)? as i64, field(24, 2)?, 0),
        _ => (field(18, 4)?, signed(22)?, field(28, 2)?, field(30, 4)?),
    };
    ensure!(start >= PREAMBLE + header_bytes, Damaged, "its pixels start inside its header");
    let masks = match (compression, bits) {
        (0, 1 | 2 | 4 | 8) | (1, 8) | (2, 4) => Vec::new(),
        (0, 16) => vec![0x7C00, 0x3E0, 0x1F],
        (0, 24 | 32) => vec![0xFF_0000, 0xFF00, 0xFF],
        (3 | 6, 16 | 32) => {
            let has_alpha = (header_bytes >= 56 || compression == 6) && field(66, 4)? != 0;
            (0..3 + u64::from(has_alpha)).map(|k| field(54 + 4 * k, 4)).collect::<Result<_>>()?
        }
        _ => {
            return Err(fault!(
                Unsupported,
                "BMP compression {compression} of {bits} bits is not supported"
            ));
        }
    };
    let fits_byte = |&mask: &u64| mask != 0 && mask >> mask.trailing_zeros() <= 0xFF;
    ensure!(masks.iter().all(fits_byte), Unsupported, "its colours do not have 1 to 8 bits each");

    let (height, components) = (signed_height.unsigned_abs(), masks.len().max(1) as u64);
    let axes = [(Role::Space, height), (Role::Space, width), (Role::Colour, components)];
    let layout = Layout::new(axes, BYTE, ByteOrder::NATIVE)?;
    let pixels = input.part(start, u64::MAX);
    let stride = (width * bits).div_ceil(32) * 4;
    let least_bytes = match compression {
        1 | 2 => layout.count() / GREATEST_RATIO,
        _ => stride * (height - 1) + (width * bits).div_ceil(8),
    };
    ensure!(
        least_bytes <= pixels.remaining(),
        Damaged,
        "the file is truncated: it is too short for the {width} × {height} pixels of its header"
    );
    let samples = match compression {
        1 | 2 => {
            ensure!(signed_height > 0, Damaged, "its runs do not start at the bottom");
            let runs = input.bytes_at(start, pixels.remaining())?;
            let mut image = zeroed(layout.count())?;
            decode_runs(&runs, bits, width as usize, &mut image)
                .ok_or_else(|| fault!(Damaged, "its runs are cut short or leave the picture"))?;
            image.into_samples()
        }
        _ => {
            let is_top_down = signed_height < 0;
            Rows { input, start, stride, width, height, is_top_down, bits, masks, done: 0 }
                .into_samples()
        }
    };
    Ok(Stored { is_raster: true, ..Stored::new(layout, samples, Placement::default()) })
}

struct Rows {
    input: Input,
    start: u64,
    stride: u64,
    width: u64,
    height: u64,
    is_top_down: bool,
    bits: u64,
    /// The bits of a pixel that hold red, green, blue and alpha. None if it is a palette's index.
    masks: Vec<u64>,
    done: u64,
}

impl Pieces for Rows {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let from_bottom = self.height.checked_sub(self.done + 1).ok_or_else(Fault::truncated)?;
        let number = if self.is_top_down { self.done } else { from_bottom };
        let row_bytes = (self.width * self.bits).div_ceil(8);
        let row = self.input.bytes_at(self.start + number * self.stride, row_bytes)?;
        self.done += 1;
        set_length(piece, self.width * self.masks.len().max(1) as u64)?;
        match self.bits {
            8 => *piece = row,
            ..8 => unpack(&row, self.bits as u32, BYTE, piece),
            _ => {
                let pixels = row.chunks_exact(self.bits as usize / 8);
                for (pixel, components) in pixels.zip(piece.chunks_exact_mut(self.masks.len())) {
                    let pixel = ByteOrder::Little.bits(pixel);
                    for (component, mask) in components.iter_mut().zip(&self.masks) {
                        *component = ((pixel & mask) >> mask.trailing_zeros()) as u8;
                    }
                }
            }
        }
        Ok(())
    }
}

/// A pair of bytes is a count and a value, or a zero and a command. Pixels passed over stay 0.
fn decode_runs(mut runs: &[u8], bits: u64, width: usize, image: &mut [u8]) -> Option<()> {
    let index = |byte: u8, place: usize| match (bits, place % 2) {
        (8, _) => byte,
        (_, 0) => byte >> 4,
        _ => byte & 15,
    };
    let pair = |runs: &mut &[u8]| runs.split_off(..2).map(|pair| [pair[0], pair[1]]);
    let (mut x, mut rows_below, height) = (0, 0, image.len() / width);
    while rows_below < height {
        let row = &mut image[(height - 1 - rows_below) * width..][..width];
        // Some writers run on into the padding of a row.
        let mut paint = |count: u8, value: &dyn Fn(usize) -> u8| {
            let pixels = row.iter_mut().skip(x).take(count.into());
            pixels.enumerate().for_each(|(place, pixel)| *pixel = value(place));
            x += usize::from(count);
            (x <= width + 7).then_some(())
        };
        match pair(&mut runs)? {
            [0, 0] => (x, rows_below) = (0, rows_below + 1),
            [0, 1] => break,
            [0, 2] => {
                let [right, up] = pair(&mut runs)?.map(usize::from);
                (x, rows_below) = (x + right, rows_below + up);
            }
            [0, count] => {
                let per_byte = 8 / bits as usize;
                let bytes =
                    runs.split_off(..usize::from(count).div_ceil(per_byte).next_multiple_of(2))?;
                paint(count, &|place| index(bytes[place / per_byte], place))?;
            }
            [count, byte] => paint(count, &|place| index(byte, place))?,
        }
    }
    Some(())
}
