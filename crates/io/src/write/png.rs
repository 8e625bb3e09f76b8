use std::io::Write;

use dartmap_interpixel::{LabelArray, Placement};
use png::{BitDepth, ColorType, Encoder, EncodingError};
use serde_json::json;

use crate::error::{Fault, Result, ensure, fault};
use crate::formats::PLACEMENT_KEYWORD;

/// Writes the narrowest of 8-bit grey, 16-bit grey and RGB that reads back as the same labels.
pub(super) fn write(out: &mut dyn Write, labels: &LabelArray, placement: &Placement) -> Result<()> {
    let shape = labels.shape();
    let sides = shape.iter().map(|&length| i32::try_from(length).ok()).collect::<Option<Vec<_>>>();
    let Some(&[height, width]) = sides.as_deref() else {
        return Err(fault!(Unsupported, "PNG holds a 2D image, and the shape is {shape:?}"));
    };
    let values = || labels.labels().map(|label| label.value());
    if let Some(label) = values().find(|value| !(0..1 << 24).contains(value)) {
        return Err(fault!(Unsupported, "PNG holds labels from 0 to 16777215, and one is {label}"));
    }
    let (colour, depth, bytes): (_, _, Vec<u8>) = match values().max().unwrap_or(0) {
        ..0x100 => (ColorType::Grayscale, BitDepth::Eight, values().map(|v| v as u8).collect()),
        0x100..0x1_0000 => (
            ColorType::Grayscale,
            BitDepth::Sixteen,
            values().flat_map(|v| (v as u16).to_be_bytes()).collect(),
        ),
        greatest => {
            ensure!(
                values().any(|value| value % 0x01_01_01 != 0),
                Unsupported,
                "as PNG colours all the labels are grey, so {greatest} would read back as {}",
                greatest & 0xFF
            );
            (
                ColorType::Rgb,
                BitDepth::Eight,
                values().flat_map(|v| [0, 8, 16].map(|k| (v >> k) as u8)).collect(),
            )
        }
    };
    let mut encoder = Encoder::new(out, width as u32, height as u32);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    if *placement != Placement::default() {
        encoder
            .add_itxt_chunk(PLACEMENT_KEYWORD.into(), placement_text(placement))
            .map_err(fault)?;
    }
    let mut writer = encoder.write_header().map_err(fault)?;
    writer.write_image_data(&bytes).map_err(fault)?;
    writer.finish().map_err(fault)
}

fn placement_text(placement: &Placement) -> String {
    let spacing = placement.spacing(2);
    let mut text = json!({
        "spacing": [spacing[1], spacing[0]],
        "unit": placement.unit(),
        "epsg": placement.epsg(),
        "proj": placement.proj(),
        "nodata": placement.nodata().map(|label| label.to_string()),
    });
    if placement.has_affine() {
        text["affine"] = json!(placement.affine());
    }
    text.to_string()
}

fn fault(error: EncodingError) -> Fault {
    match error {
        EncodingError::IoError(error) => error.into(),
        error => fault!(Unsupported, "{error}"),
    }
}
