//! VTK's XML image data. Each array has a value for every cell, or for every point, of a grid.

mod binary;
mod outline;

use std::array::from_fn;

use dartmap_interpixel::Placement;

use super::catalogue::{Entry, Wanted, choose};
use super::nrrd::Words;
use crate::element::{ByteOrder, Element};
use crate::error::{Result, excerpt, fault};
use crate::geometry;
use crate::input::Input;
use crate::samples::{Pieces, Samples};
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};
use outline::{Array, Outline};

pub(super) fn may_start(head: &[u8]) -> bool {
    let text = String::from_utf8_lossy(head).replace('\'', "\"");
    text.trim_start_matches('\u{FEFF}').trim_start().starts_with('<')
        && text.contains("<VTKFile")
        && text.contains("\"ImageData\"")
}

pub(super) fn parse(input: &Input, wanted: Wanted<'_>) -> Result<Stored> {
    let mut outline = Outline::read(input)?;
    // VTK's own marks on the cells are no image.
    outline.arrays.retain(|array| !matches!(array.name(), "vtkGhostType" | "vtkValidPointMask"));
    let entry = |array: &Array| {
        let is_shared =
            outline.arrays.iter().filter(|other| other.name() == array.name()).count() > 1;
        let group = if array.is_of_cells { "CellData" } else { "PointData" };
        let is_named = wanted.dataset.is_some_and(|path| path.starts_with(group));
        let path = match is_shared || is_named {
            true => format!("{group}/{}", array.name()),
            false => array.name().to_owned(),
        };
        Ok(Entry { path, shape: shape(&outline, array)?.into(), is_labels: false })
    };
    let entries = outline.arrays.iter().map(entry).collect::<Result<Vec<_>>>()?;
    let array = &outline.arrays[choose(&entries, wanted)?];

    let is_text = array.tag.get("format") == Some("ascii");
    let order = if is_text { ByteOrder::NATIVE } else { outline.byte_order() };
    let [components] = array.tag.numbers("NumberOfComponents")?.unwrap_or([1]);
    let axes = shape(&outline, array)?.map(|length| (Role::Space, length));
    let axes = axes.into_iter().chain([(Role::Channel, components)]);
    let layout = Layout::new(axes, element(array)?, order)?;
    let samples = samples(input, &outline, array, &layout)?;
    Ok(Stored::new(layout, samples, placement(&outline, array)?))
}

fn element(array: &Array) -> Result<Element> {
    let name = array.tag.get("type").unwrap_or_default();
    let (kind, bits) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
    let element = bits.parse::<usize>().ok().and_then(|bits| match kind {
        "Int" | "UInt" => Element::integer(kind == "Int", bits / 8),
        "Float" if bits >= 32 => Element::float(bits / 8),
        _ => None,
    });
    element.ok_or_else(|| fault!(Unsupported, "the VTK type {} is not supported", excerpt(name)))
}

/// A flat grid has one layer of points, and also one of cells.
fn shape(outline: &Outline, array: &Array) -> Result<[u64; 3]> {
    let extent = outline.extent()?.map(i64::from);
    Ok([2, 1, 0].map(|axis| {
        let points = (extent[2 * axis + 1] - extent[2 * axis] + 1).max(0) as u64;
        points - u64::from(array.is_of_cells && points > 1)
    }))
}

fn samples(
    input: &Input,
    outline: &Outline,
    array: &Array,
    layout: &Layout,
) -> Result<Box<dyn Samples>> {
    let inline = || input.part(array.text.start, array.text.end - array.text.start);
    let source = match array.tag.get("format") {
        Some("ascii") => return Ok(Words::new(Source::plain(inline()), layout)?.into_samples()),
        Some("binary") => binary::from_base64(inline()),
        Some("appended") => {
            let [offset] = array.tag.required::<u64, 1>("offset")?;
            let missing = || fault!(Damaged, "the file is truncated: it has no appended data");
            let (tag, start) = outline.appended.as_ref().ok_or_else(missing)?;
            let rest = input.part(start.saturating_add(offset), u64::MAX);
            match tag.get("encoding") {
                Some("raw") => Source::plain(rest),
                _ => binary::from_base64(rest),
            }
        }
        _ => return Err(outline::invalid("format")),
    };
    binary::samples(source, outline, layout.bytes())
}

/// The origin is that of the point `(0, 0, 0)`. Points are the corners of cells.
fn placement(outline: &Outline, array: &Array) -> Result<Placement> {
    let steps: [f64; 3] = outline.grid.numbers("Spacing")?.unwrap_or([1.0; 3]);
    let origin: [f64; 3] = outline.grid.numbers("Origin")?.unwrap_or_default();
    let upright = from_fn(|k| f64::from(k % 4 == 0));
    let directions: [f64; 9] = outline.grid.numbers("Direction")?.unwrap_or(upright);
    let extent = outline.extent()?;
    let affine = from_fn(|i| {
        let row: [f64; 3] = from_fn(|k| directions[3 * i + k] * steps[k]);
        let start: f64 = (0..3).map(|k| row[k] * f64::from(extent[2 * k])).sum();
        [row[0], row[1], row[2], origin[i] + start]
    });
    let place = if array.is_of_cells { geometry::from_corners } else { geometry::from_centres };
    Ok(place(affine).unwrap_or_else(|| geometry::from_steps(&steps)))
}
