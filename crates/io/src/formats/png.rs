//! PNG with its stored values: palettes are not looked up, and low depths are not rescaled.

use std::io::BufReader;
use std::sync::Arc;

use dartmap_interpixel::{Placement, SampleType};
use png::{ColorType, Decoder, DecodingError, Info, Limits, Reader, Unit};

use crate::element::{ByteOrder, Element, unpack};
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;
use crate::metadata::{Header, PngChunks};
use crate::note::Note;
use crate::samples::{Pieces, set_length, zeroed};
use crate::source::DEFLATE_RATIO;
use crate::stored::{Layout, Role, Stored};
use crate::{doubts, geometry};

/// The keyword of the text chunk that holds a placement, as JSON.
pub(crate) const PLACEMENT_KEYWORD: &str = "dartmap placement";

/// How many chunks before the pixels are looked through.
const MAX_LEADING_CHUNKS: usize = 64;

pub(super) fn parse(input: Input) -> Result<Stored> {
    let capacity = input.remaining().saturating_mul(DEFLATE_RATIO);
    let scale = unused_scale(&input);
    let mut decoder = Decoder::new_with_limits(BufReader::new(input), Limits { bytes: usize::MAX });
    decoder.set_ignore_iccp_chunk(true);
    let info = decoder.read_header_info().map_err(fault)?;
    let (width, height, bits) =
        (u64::from(info.width), u64::from(info.height), info.bit_depth as u32);
    let components = info.color_type.samples() as u64;
    let element = Element::Integer(if bits == 16 { SampleType::U16 } else { SampleType::U8 });
    let axes = [(Role::Space, height), (Role::Space, width), (Role::Colour, components)];
    let layout = Layout::new(axes, element, ByteOrder::Big)?;
    ensure!(
        layout.count() * u64::from(bits) / 8 <= capacity,
        Damaged,
        "the file is truncated: it is too short for the {width} × {height} pixels of its header"
    );
    let reader = decoder.read_info().map_err(fault)?;
    let frames = reader.info().animation_control.map_or(1, |animation| animation.num_frames);
    ensure!(frames <= 1, Unsupported, "it is an animated PNG, of {frames} frames");
    let (placement, chunks) = (placement(reader.info()), chunks(reader.info()));
    let unused =
        chunks.resolution.filter(|_| placement.is_none()).and_then(|(counts, in_metres)| {
            let counts = counts.map(f64::from);
            // Without a unit it is only an aspect ratio.
            doubts::about_resolution(counts, in_metres.then_some(1e6))
                .filter(|_| in_metres || counts[0] != counts[1])
        });
    let (packed_row, row) =
        ((width * components * u64::from(bits)).div_ceil(8), layout.bytes() / height);
    let rows = Rows { reader, bits, packed_row, row, height, done: 0, interlaced: Vec::new() };
    let mut stored = Stored::new(layout, rows.into_samples(), placement.unwrap_or_default());
    stored.kept.header = Header::Png(Arc::new(chunks));
    Ok(Stored { is_raster: true, notes: Vec::from_iter(unused.or(scale)), ..stored })
}

/// The `sCAL` chunk, in which ITK puts its spacing. It calls millimetres metres, so the unit is unknown.
fn unused_scale(input: &Input) -> Option<Note> {
    let mut offset = 8;
    for _ in 0..MAX_LEADING_CHUNKS {
        let head = input.bytes_at(offset, 8).ok().filter(|head| head[4..] != *b"IDAT")?;
        let length = ByteOrder::Big.bits(&head[..4]);
        if head[4..] == *b"sCAL" {
            let text = String::from_utf8(
                input.bytes_at(offset + 9, length.checked_sub(1)?.min(256)).ok()?,
            )
            .ok()?;
            let (x, y) = text.split_once('\0')?;
            let steps: [f64; 2] = [x.parse().ok()?, y.parse().ok()?];
            let fact = format!(
                "its sCAL chunk gives the steps {steps:?}, x first, which are not used; if they are right, give them"
            );
            return (steps != [1.0; 2]).then(|| Note::new(fact).about("spacing"));
        }
        offset += length + 12;
    }
    None
}

fn chunks(info: &Info<'_>) -> PngChunks {
    let (bits, is_indexed) = (info.bit_depth as u32, info.color_type == ColorType::Indexed);
    // The decoder drops the high byte of each component of a transparent colour.
    let whole = |bytes: &[u8]| match is_indexed || bits == 16 {
        true => bytes.to_vec(),
        false => bytes.iter().flat_map(|&low| [0, low]).collect(),
    };
    PngChunks {
        bits,
        palette: info.palette.as_deref().filter(|_| is_indexed).map(<[u8]>::to_vec),
        transparency: info.trns.as_deref().map(whole),
        resolution: info.pixel_dims.map(|it| ([it.xppu, it.yppu], it.unit == Unit::Meter)),
    }
}

fn fault(error: DecodingError) -> Fault {
    match error {
        DecodingError::IoError(error) => error.into(),
        DecodingError::LimitsExceeded => fault!(TooLarge, "the PNG does not fit in memory"),
        error => fault!(Damaged, "the PNG is damaged: {error}"),
    }
}

/// A `pHYs` chunk is not read: nearly always it is a default for printing.
fn placement(info: &Info<'_>) -> Option<Placement> {
    let chunk = info.utf8_text.iter().find(|c| c.keyword == PLACEMENT_KEYWORD && !c.compressed)?;
    let json: serde_json::Value = serde_json::from_str(&chunk.get_text().ok()?).ok()?;
    let mut placement = match json.get("affine") {
        Some(affine) => geometry::from_corners(serde_json::from_value(affine.clone()).ok()?)?,
        None => {
            geometry::from_steps(&serde_json::from_value::<[f64; 2]>(json["spacing"].clone()).ok()?)
        }
    };
    if let Some(code) = json["epsg"].as_u64().and_then(|code| code.try_into().ok()) {
        placement = placement.with_epsg(code);
    }
    if let Some(definition) = json["proj"].as_str() {
        placement = placement.with_proj(definition);
    }
    if let Some(label) = json["nodata"].as_str().and_then(|label| label.parse().ok()) {
        placement = placement.with_nodata(label);
    }
    Some(geometry::with_unit(placement, json["unit"].as_str()))
}

struct Rows {
    reader: Reader<BufReader<Input>>,
    bits: u32,
    /// The bytes of a row in the file, and once its samples are whole bytes.
    packed_row: u64,
    row: u64,
    height: u64,
    done: u64,
    /// The whole of an interlaced image, none of whose rows is complete before the last pass.
    interlaced: Vec<u8>,
}

impl Pieces for Rows {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let packed = if self.reader.info().interlaced {
            if self.done == 0 {
                self.interlaced = zeroed(self.packed_row * self.height)?;
                self.reader.next_frame(&mut self.interlaced).map_err(fault)?;
            }
            self.interlaced.chunks(self.packed_row as usize).nth(self.done as usize)
        } else {
            self.reader.next_row().map_err(fault)?.map(|row| row.data())
        };
        let packed = packed.filter(|row| row.len() as u64 == self.packed_row);
        let packed = packed.ok_or_else(Fault::truncated)?;
        self.done += 1;
        set_length(piece, self.row)?;
        match self.bits {
            8 | 16 => piece.copy_from_slice(packed),
            bits => unpack(packed, bits, Element::Integer(SampleType::U8), piece),
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.reader.finish().map_err(fault)
    }
}
