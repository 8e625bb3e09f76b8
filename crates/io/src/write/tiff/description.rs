//! The text and the resolution that give the axes of a stack and their steps.

use std::fmt::Write as _;

use tiff::encoder::Rational;

use crate::error::{Result, fault};
use crate::geometry;
use crate::write::coding::Coding;
use crate::write::image::Image;

/// The units of length that OME has.
const OME_UNITS: [&str; 9] = ["pm", "Å", "nm", "µm", "mm", "cm", "in", "m", "km"];

pub(super) fn imagej(image: &Image<'_>, [frames, slices, ..]: [usize; 4]) -> String {
    let spacing = image.placement.spacing(4);
    // ImageJ reads the version only to see that the description is its own.
    let mut text = format!("ImageJ=1.11a\nimages={}\nslices={slices}\n", frames * slices);
    if frames > 1 {
        _ = writeln!(text, "frames={frames}\nhyperstack=true\nfinterval={}", spacing[0]);
    }
    _ = writeln!(text, "spacing={}", spacing[1]);
    if let Some(unit) = image.placement.unit() {
        let escaped = unit.encode_utf16().map(|code| match u8::try_from(code) {
            Ok(plain @ b' '..=b'~') if plain != b'\\' => char::from(plain).to_string(),
            _ => format!("\\u{code:04X}"),
        });
        _ = writeln!(text, "unit={}", escaped.collect::<String>());
    }
    text
}

pub(super) fn ome_unit(image: &Image<'_>) -> Option<&'static str> {
    let unit = image.placement.unit()?;
    OME_UNITS.into_iter().find(|name| geometry::convert(1.0, unit, name) == Some(1.0))
}

pub(super) fn ome(
    image: &Image<'_>,
    [frames, slices, height, width]: [usize; 4],
    coding: Coding,
) -> String {
    let (spacing, components) = (image.placement.spacing(4), coding.components());
    let sign = if coding.sample_type.is_signed() { "" } else { "u" };
    let mut pixels = format!(
        r#"DimensionOrder="XYCZT" Type="{sign}int{}" SizeX="{width}" SizeY="{height}" SizeC="{components}" SizeZ="{slices}" SizeT="{frames}""#,
        8 * coding.sample_type.bytes()
    );
    let unit = ome_unit(image);
    if unit.is_some() || spacing[1..] != [1.0; 3] {
        // A TIFF's text is ASCII. A size that has no unit would be in micrometres.
        let ascii = |c: char| if c.is_ascii() { c.into() } else { format!("&#{};", u32::from(c)) };
        let unit: String = unit.unwrap_or("pixel").chars().map(ascii).collect();
        for (axis, step) in ['Z', 'Y', 'X'].into_iter().zip(&spacing[1..]).rev() {
            _ = write!(pixels, r#" PhysicalSize{axis}="{step}" PhysicalSize{axis}Unit="{unit}""#);
        }
    }
    if frames > 1 && spacing[0] != 1.0 {
        _ = write!(pixels, r#" TimeIncrement="{}""#, spacing[0]);
    }
    let (schema, planes) = ("http://www.openmicroscopy.org/Schemas/OME/2016-06", frames * slices);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<OME xmlns="{schema}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="{schema} {schema}/ome.xsd">
<Image ID="Image:0" Name="labels"><Pixels ID="Pixels:0" {pixels}>
<Channel ID="Channel:0:0" SamplesPerPixel="{components}"/><TiffData IFD="0" PlaneCount="{planes}"/>
</Pixels></Image></OME>"#
    )
}

/// Pixels per unit along x and y. Where other fields have the steps, it is only a courtesy to ImageJ.
pub(super) fn resolution(image: &Image<'_>, is_needed: bool) -> Result<[Rational; 2]> {
    let along = |step: f64| {
        let found = reciprocal(step).or((!is_needed).then_some(Rational { n: 1, d: 1 }));
        found.ok_or_else(|| {
            fault!(Unsupported, "a TIFF resolution cannot hold a spacing of {step:e}")
        })
    };
    let spacing = image.placement.spacing(2);
    Ok([along(spacing[1])?, along(spacing[0])?])
}

/// One over `step`, to 7 digits at least, by continued fractions.
fn reciprocal(step: f64) -> Option<Rational> {
    let (mut earlier, mut best, mut rest) = ([0.0, 1.0], [1.0, 0.0], step);
    while best[0] / best[1] != step {
        let next = [0, 1].map(|k| rest.floor() * best[k] + earlier[k]);
        if !next.iter().all(|&term| term <= f64::from(u32::MAX)) {
            break;
        }
        (earlier, best, rest) = (best, next, rest.fract().recip());
    }
    let close = (best[0] / best[1] / step - 1.0).abs() < 1e-7;
    close.then_some(Rational { n: best[1] as u32, d: best[0] as u32 })
}
