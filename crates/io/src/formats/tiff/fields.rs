//! What the first page says beside its pixels and their placement.

use super::directory::{Directory, Tag};
use super::page::Pixels;
use crate::doubts;
use crate::error::Result;
use crate::metadata::TiffFields;
use crate::note::Note;

/// None of these fields is needed for the labels, so one that is damaged is taken as absent.
pub(super) fn kept(first: &Directory<'_>, pixels: &Pixels, is_plain: bool) -> TiffFields {
    let shorts = |tag, most| {
        first
            .integers(tag, most)
            .unwrap_or_default()
            .into_iter()
            .map(|n| n as u16)
            .collect::<Vec<_>>()
    };
    let reals = |tag| first.reals(tag, 1 << 20).unwrap_or_default();
    let text = |tag| first.text(tag).unwrap_or_default();
    let resolution = [Tag::XResolution, Tag::YResolution].map(|tag| first.fractions(tag, 1));
    let is_one_band = pixels.components == 1;
    TiffFields {
        is_plain,
        bits: pixels.bits,
        white_is_zero: is_one_band && shorts(Tag::PhotometricInterpretation, 1) == [0],
        alpha_is_associated: shorts(Tag::ExtraSamples, 1) == [1],
        colour_map: if is_one_band { shorts(Tag::ColorMap, 3 << 16) } else { Vec::new() },
        resolution: resolution.into_iter().flatten().flatten().collect(),
        resolution_unit: shorts(Tag::ResolutionUnit, 1).pop(),
        geo_keys: shorts(Tag::GeoKeyDirectory, 1 << 12),
        geo_reals: reals(Tag::GeoDoubleParams),
        geo_text: text(Tag::GeoAsciiParams),
        control_points: Some(reals(Tag::ModelTiepoint))
            .filter(|all| all.len() > 6)
            .unwrap_or_default(),
        sensor_model: reals(Tag::RpcCoefficients),
        gdal_metadata: if is_one_band { text(Tag::GdalMetadata) } else { String::new() },
    }
}

/// The unit of the resolution. The last two codes are tifffile's.
pub(super) fn resolution_unit(code: Option<u64>) -> Option<&'static str> {
    ["inch", "cm", "mm", "µm"].get(usize::try_from(code?.checked_sub(2)?).ok()?).copied()
}

pub(super) fn unused_resolution(fields: &TiffFields) -> Option<Note> {
    let per_unit =
        <[_; 2]>::try_from(&fields.resolution[..]).ok()?.map(|(count, length)| count / length);
    let unit = resolution_unit(Some(fields.resolution_unit.map_or(2, u64::from)));
    doubts::about_resolution(
        per_unit,
        unit.and_then(|unit| crate::geometry::convert(1.0, unit, "µm")),
    )
}

pub(super) fn unused_orientation(first: &Directory<'_>) -> Result<Option<Note>> {
    let is_turned = matches!(first.integer(Tag::Orientation)?, Some(2..=8));
    let fact = "its Orientation field asks viewers to turn or flip it; it is read as it is stored";
    Ok(is_turned.then(|| Note::new(fact)))
}
