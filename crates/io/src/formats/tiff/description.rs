//! How pages make up an image, by the description that ImageJ or tifffile left in the first.

use serde_json::Value;

use super::directory::{Directory, Tag};
use super::imagej;
use super::page::Pixels;
use super::stack::{Description, product, wrong_page_count};
use crate::error::Result;
use crate::options::ReadOptions;
use crate::stored::Role;

pub(super) fn describe(
    first: &Directory<'_>,
    pixels: &Pixels,
    pages: u64,
    options: &ReadOptions,
) -> Result<Description> {
    let text = first.text(Tag::ImageDescription)?;
    if let Some(lines) = imagej::Lines::of(&text) {
        return lines.describe(first, pixels, pages, options);
    }
    Ok(shaped(&text, pixels, pages)?
        .unwrap_or_else(|| Description::stack(&[(Role::Unnamed, pages)], pixels)))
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
        is_plain: letters.is_none(),
        guesses_colour: pixels.colour && letters.is_none(),
        ..description
    }))
}
