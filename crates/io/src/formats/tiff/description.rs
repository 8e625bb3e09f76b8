//! How pages make up an image, by the description that ImageJ, OME or tifffile left in the first.

use serde_json::Value;

use super::directory::{Directory, Tag};
use super::ome;
use super::page::Pixels;
use super::stack::{Description, wrong_page_count};
use crate::error::{Result, excerpt, fault};
use crate::geometry;
use crate::options::ReadOptions;
use crate::stored::Role;

pub(super) fn describe(
    first: &Directory<'_>,
    pixels: &Pixels,
    pages: u64,
    options: &ReadOptions,
) -> Result<Description> {
    let text = first.text(Tag::ImageDescription)?;
    if text.starts_with("ImageJ=") || text.starts_with("SCIFIO=") {
        return imagej(&text, first, pixels, pages);
    }
    if ome::is_ome(&text) {
        return ome::describe(&text, pixels, pages, options);
    }
    Ok(shaped(&text, pixels, pages)?
        .unwrap_or_else(|| Description::stack(&[(Role::Unnamed, pages)], pixels)))
}

fn product(lengths: impl IntoIterator<Item = u64>) -> u64 {
    lengths.into_iter().fold(1, u64::saturating_mul)
}

/// Lines of `key=value`. Channels vary fastest, then slices, then frames.
fn imagej(text: &str, first: &Directory<'_>, pixels: &Pixels, pages: u64) -> Result<Description> {
    let value = |key: &str| text.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix('='));
    let count = |key| {
        let invalid =
            |text| fault!(Damaged, "its ImageJ description gives {} {key}", excerpt(text));
        value(key).map_or(Ok(1), |text| text.trim().parse::<u64>().map_err(|_| invalid(text)))
    };
    let [frames, mut slices, channels] = [count("frames")?, count("slices")?, count("channels")?];
    if product([frames, slices, channels]) == 1 {
        slices = count("images")?.max(pages);
    }
    let outer = [(Role::Time, frames), (Role::Space, slices), (Role::Channel, channels)];

    let unit = |key| value(key).map(unescape);
    let real = |key| value(key).and_then(|text| text.trim().parse().ok()).unwrap_or(1.0);
    let step = |tag| {
        first
            .fractions(tag, 1)
            .map(|found| found.first().map_or(1.0, |(pixels, length)| length / pixels))
    };
    let in_unit_of_x = |step, key| {
        let converted =
            unit(key).zip(unit("unit")).and_then(|(own, x)| geometry::convert(step, &own, &x));
        converted.unwrap_or(step)
    };
    let placement = geometry::from_steps(&[
        step(Tag::XResolution)?,
        in_unit_of_x(step(Tag::YResolution)?, "yunit"),
        in_unit_of_x(real("spacing"), "zunit"),
        if frames > 1 { real("finterval") } else { 1.0 },
    ]);
    let placement = geometry::with_unit(placement, unit("unit").as_deref());
    Ok(Description { placement, pages_may_follow: true, ..Description::stack(&outer, pixels) })
}

/// ImageJ spells what is not ASCII as `\u00B5`.
fn unescape(text: &str) -> String {
    let mut parts = text.split("\\u");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |whole, part| {
        let escaped = part.split_at_checked(4).and_then(|(code, rest)| {
            Some(format!("{}{rest}", char::from_u32(u32::from_str_radix(code, 16).ok()?)?))
        });
        whole + &escaped.unwrap_or_else(|| format!("\\u{part}"))
    })
}

/// The shape of the array that tifffile was given, and maybe a letter for each axis.
fn shaped(text: &str, pixels: &Pixels, pages: u64) -> Result<Option<Description>> {
    let json = match text.strip_prefix("shape=(") {
        Some(old) => format!("{{\"shape\": [{}]}}", old.trim_end().trim_end_matches([')', ','])),
        None => text.to_owned(),
    };
    let json: Value = serde_json::from_str(&json).unwrap_or_default();
    let Ok(shape) = serde_json::from_value::<Vec<u64>>(json["shape"].clone()) else {
        return Ok(None);
    };
    let letters = json["axes"].as_str().filter(|letters| letters.len() == shape.len());
    let role = |k: usize| match letters.map(|letters| letters.as_bytes()[k].to_ascii_uppercase()) {
        Some(b'T') => Role::Time,
        Some(b'C' | b'S') => Role::Channel,
        Some(b'X' | b'Y' | b'Z') => Role::Space,
        _ => Role::Unnamed,
    };
    let axes: Vec<_> = shape.iter().enumerate().map(|(k, &length)| (role(k), length)).collect();

    // A description that was copied from an image of another size does not end in this page.
    let page = pixels.width * pixels.height * pixels.components;
    let Some(outer) = (0..shape.len()).rfind(|&k| product(shape[k..].iter().copied()) == page)
    else {
        return Ok(None);
    };
    let described = product(shape[..outer].iter().copied());
    let pages_may_follow = json["truncated"] == true;
    let mut description = Description::stack(&axes[..outer], pixels);
    // tifffile calls any axis of 3 or 4 RGB. Planes of more than 8 bits are slices all the same.
    let plausible = pixels.packs() && (pixels.bits <= 8 || !pixels.planar);
    let miscalled = pixels.colour && !plausible && letters.is_none();
    if (pixels.components == 1 || miscalled) && shape.len() >= 2 {
        description.axes = axes;
    }
    if described > 0 && pages > described {
        // Arrays that were appended one by one each describe only themselves.
        if !pages.is_multiple_of(described) {
            return Err(wrong_page_count(described, pages));
        }
        description.axes.insert(0, (Role::Unnamed, pages / described));
    }
    Ok(Some(Description {
        pages_may_follow,
        guesses_colour: pixels.colour && letters.is_none(),
        ..description
    }))
}
