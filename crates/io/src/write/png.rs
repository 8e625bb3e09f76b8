//! PNG in the colours that the labels came in, or else in a form that reads back as they are.

use std::io::Write;
use std::path::Path;

use dartmap_interpixel::{Placement, SampleType};
use png::{BitDepth, ColorType, Encoder, EncodingError, PixelDimensions, Unit};
use serde_json::json;

use super::coding::{Coding, push_packed};
use super::image::{Image, Lacks};
use super::report::Report;
use crate::atomic::write_atomically;
use crate::element::ByteOrder;
use crate::error::{Fault, Result, ensure, fault};
use crate::formats::PLACEMENT_KEYWORD;
use crate::metadata::{Header, Packing, PngChunks};

pub(super) fn write(path: &Path, image: &Image<'_>) -> Result<Report> {
    let shape = image.labels.shape();
    let fits = shape.len() == 2 && shape.iter().all(|&length| length <= i32::MAX as usize);
    ensure!(fits, Unsupported, "PNG holds a 2D image, and the shape is {shape:?}");
    let own = match &image.kept.header {
        Header::Png(chunks) => Some(&**chunks),
        _ => None,
    };
    let kept = own.and_then(|chunks| Some((own_coding(image, chunks)?, chunks)));
    let (coding, bits) = match kept {
        Some((coding, chunks)) => (coding, chunks.bits),
        None => {
            narrowest_coding(image).map(|coding| (coding, 8 * coding.sample_type.bytes() as u32))?
        }
    };
    write_atomically(path, |out| {
        encode(out, image, coding, bits, kept.map(|(_, chunks)| chunks))?;
        out.flush()?;
        write_sidecars(path, image)
    })?;
    let mut report = Report::new(Lacks { mask: true, ..Lacks::default() });
    let had_colours =
        own.is_some_and(|chunks| chunks.palette.is_some() || image.kept.packing.is_some());
    report.note_if(
        had_colours && kept.is_none(),
        "it was written without its colours, as some labels have none",
    );
    Ok(report)
}

/// The coding of the labels' own file, if it has a colour for each of them.
fn own_coding(image: &Image<'_>, chunks: &PngChunks) -> Option<Coding> {
    if image.kept.packing.is_some() {
        return Some(Coding::colours(image.packing()?, ByteOrder::Big));
    }
    let sample_type = if chunks.bits == 16 { SampleType::U16 } else { SampleType::U8 };
    image.fits_bits(chunks.bits as usize).then_some(Coding::plain(sample_type, ByteOrder::Big))
}

/// The narrowest of 8-bit grey, 16-bit grey and RGB that reads back as the same labels.
fn narrowest_coding(image: &Image<'_>) -> Result<Coding> {
    let [least, greatest] = image.range().map(|label| label.value());
    if let Some(label) = [least, greatest].into_iter().find(|value| !(0..1 << 24).contains(value)) {
        return Err(fault!(Unsupported, "PNG holds labels from 0 to 16777215, and one is {label}"));
    }
    Ok(match greatest {
        ..0x100 => Coding::plain(SampleType::U8, ByteOrder::Big),
        0x100..0x1_0000 => Coding::plain(SampleType::U16, ByteOrder::Big),
        _ => {
            ensure!(
                image.labels.labels().any(|label| label.value() % 0x01_01_01 != 0),
                Unsupported,
                "as PNG colours all the labels are grey, so {greatest} would read back as {}",
                greatest & 0xFF
            );
            Coding::colours(
                Packing { components: 3, width: 1, coloured: true, fixed_alpha: None },
                ByteOrder::Big,
            )
        }
    })
}

fn encode(
    out: &mut dyn Write,
    image: &Image<'_>,
    coding: Coding,
    bits: u32,
    kept: Option<&PngChunks>,
) -> Result<()> {
    use ColorType::*;
    let shape = image.labels.shape();
    let mut encoder = Encoder::new(out, shape[1] as u32, shape[0] as u32);
    encoder.set_color([Grayscale, GrayscaleAlpha, Rgb, Rgba][coding.components() - 1]);
    encoder.set_depth(BitDepth::from_u8(bits as u8).unwrap_or(BitDepth::Eight));
    if let Some(chunks) = kept {
        if let Some(mut palette) = chunks.palette.clone() {
            // A new label gets black.
            palette.resize(palette.len().max(3 * (image.range()[1].value() as usize + 1)), 0);
            encoder.set_color(Indexed);
            encoder.set_palette(palette);
        }
        // One component of a colour is a grey, which the colour's transparency does not fit.
        let fits =
            |bytes: &&Vec<u8>| chunks.palette.is_some() || bytes.len() == 2 * coding.components();
        chunks.transparency.iter().filter(fits).for_each(|bytes| encoder.set_trns(bytes.clone()));
        encoder.set_pixel_dims(chunks.resolution.map(|([xppu, yppu], in_metres)| {
            PixelDimensions {
                xppu,
                yppu,
                unit: if in_metres { Unit::Meter } else { Unit::Unspecified },
            }
        }));
    }
    if image.placement != Placement::default() {
        encoder
            .add_itxt_chunk(PLACEMENT_KEYWORD.into(), placement_text(&image.placement))
            .map_err(fault)?;
    }
    let mut bytes = Vec::new();
    coding.each_row(image.labels, &[], |row| {
        push_packed(&mut bytes, row, bits);
        Ok(())
    })?;
    let mut writer = encoder.write_header().map_err(fault)?;
    writer.write_image_data(&bytes).map_err(fault)?;
    writer.finish().map_err(fault)
}

/// A GIS does not read the text chunk. A picture that it had placed gets such files again.
fn write_sidecars(path: &Path, image: &Image<'_>) -> Result<()> {
    if !(image.kept.has_sidecars && image.placement.has_affine()) {
        return Ok(());
    }
    let [[a, b, _, c], [d, e, _, f], _] = image.placement.affine();
    let (x, y) = (c + (a + b) / 2.0, f + (d + e) / 2.0);
    write_atomically(path.with_extension("pgw"), |out| {
        writeln!(out, "{a}\n{d}\n{b}\n{e}\n{x}\n{y}")
    })?;
    let escaped = |text: &str| text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let system = image.kept.wkt.as_deref().map(|text| format!("  <SRS>{}</SRS>\n", escaped(text)));
    let nodata = image.placement.nodata().map(|label| {
        format!("  <PAMRasterBand band=\"1\"><NoDataValue>{label}</NoDataValue></PAMRasterBand>\n")
    });
    let facts: String = system.into_iter().chain(nodata).collect();
    let transform = format!("  <GeoTransform>{c}, {a}, {b}, {f}, {d}, {e}</GeoTransform>\n");
    let xml = |out: &mut dyn Write| writeln!(out, "<PAMDataset>\n{transform}{facts}</PAMDataset>");
    Ok(write_atomically(path.with_added_extension("aux.xml"), |out| xml(out))?)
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
