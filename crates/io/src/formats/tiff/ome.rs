//! The OME-XML description of an OME-TIFF.

use roxmltree::{Document, Node};

use super::page::Pixels;
use super::stack::{Description, wrong_page_count};
use crate::error::{Fault, Result, ensure, fault};
use crate::geometry;
use crate::options::ReadOptions;
use crate::stored::Role;

/// The XML parser recurses, and OME's schema is far shallower than this.
const MAX_DEPTH: usize = 64;

pub(super) fn is_ome(text: &str) -> bool {
    text.trim_start().starts_with('<') && (text.contains("<OME") || text.contains(":OME"))
}

fn invalid(what: &str) -> Fault {
    fault!(Damaged, "its OME description has no valid {what}")
}

fn children<'d>(node: Node<'d, 'd>, name: &'static str) -> impl Iterator<Item = Node<'d, 'd>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}

fn integer(node: Node<'_, '_>, name: &str) -> Result<Option<u64>> {
    node.attribute(name).map(|text| text.trim().parse().map_err(|_| invalid(name))).transpose()
}

/// Whether elements nest no deeper than the limit.
fn is_shallow(mut text: &str) -> bool {
    let mut depth = 0_usize;
    while let Some((_, tag)) = text.split_once('<') {
        let opaque = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((start, end)) = opaque.iter().find(|(start, _)| tag.starts_with(start)) {
            text = tag[start.len()..].split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let closing = tag.find(|c| {
            match quote {
                None if matches!(c, '"' | '\'') => quote = Some(c),
                _ => quote = quote.filter(|&open| open != c),
            }
            quote.is_none() && c == '>'
        });
        let (inside, after) = tag.split_at(closing.unwrap_or(tag.len()));
        depth = match inside.starts_with('/') {
            true => depth.saturating_sub(1),
            false => depth + usize::from(!inside.ends_with('/')),
        };
        if depth > MAX_DEPTH {
            return false;
        }
        text = after;
    }
    true
}

pub(super) fn describe(
    text: &str,
    pixels: &Pixels,
    pages: u64,
    options: &ReadOptions,
) -> Result<Description> {
    ensure!(is_shallow(text), Damaged, "its OME description nests more than {MAX_DEPTH} deep");
    let document = Document::parse(text.trim_start())
        .map_err(|error| fault!(Damaged, "its OME description is not XML: {error}"))?;
    let root = document.root_element();
    let images: Vec<_> =
        children(root, "Image").flat_map(|image| children(image, "Pixels")).collect();
    let alone = "save the labels as one image in one file";
    let image = match images[..] {
        [image] => image,
        [] => {
            return Err(
                fault!(Unsupported, "its OME description lies in another file").with_hint(alone)
            );
        }
        _ => {
            return Err(
                fault!(Unsupported, "it holds {} OME images", images.len()).with_hint(alone)
            );
        }
    };
    let files = children(image, "TiffData").flat_map(|data| children(data, "UUID"));
    let mut files =
        files.filter_map(|file| file.text()).chain(root.attribute("UUID")).map(str::trim);
    if files.next().is_some_and(|first| files.any(|other| other != first)) {
        return Err(
            fault!(Unsupported, "its OME image is spread over several files").with_hint(alone)
        );
    }

    let size = |name| integer(image, name)?.filter(|&size| size > 0).ok_or_else(|| invalid(name));
    // SizeC counts the components of a page too.
    let sizes = [size("SizeT")?, size("SizeC")?.div_ceil(pixels.components), size("SizeZ")?];
    let count = sizes.into_iter().fold(1, u64::saturating_mul);
    if count != pages {
        return Err(wrong_page_count(count, pages));
    }
    let fastest_first = dimension_order(image)?;
    // A user names the axes in the order of the pages.
    let order =
        if options.axes.is_some() { [2, 1, 0].map(|k| fastest_first[k]) } else { [0, 1, 2] };
    let outer = order.map(|k| ([Role::Time, Role::Channel, Role::Space][k], sizes[k]));

    let real = |name: &str| image.attribute(name).and_then(|text| text.trim().parse().ok());
    let unit = |axis| image.attribute(format!("PhysicalSize{axis}Unit").as_str()).unwrap_or("µm");
    let step = |axis| {
        let step = real(&format!("PhysicalSize{axis}"))?;
        geometry::convert(step, unit(axis), unit('X')).or(Some(step))
    };
    let steps = [step('X'), step('Y'), step('Z'), real("TimeIncrement").filter(|_| sizes[0] > 1)];
    let placement = geometry::from_steps(&steps.map(|step| step.unwrap_or(1.0)));
    Ok(Description {
        placement: geometry::with_unit(placement, steps[0].or(steps[2]).map(|_| unit('X'))),
        page_order: Some(page_order(image, sizes, order)?),
        ..Description::stack(&outer, pixels)
    })
}

/// The axes from page to page, fastest first. Time is 0, channels are 1, and z is 2.
fn dimension_order(image: Node<'_, '_>) -> Result<[usize; 3]> {
    let order = image.attribute("DimensionOrder").and_then(|order| order.strip_prefix("XY"));
    let axis = |letter| "TCZ".find(letter);
    let axes: Option<Vec<_>> = order.and_then(|order| order.chars().map(axis).collect());
    axes.and_then(|axes| <[usize; 3]>::try_from(axes).ok())
        .filter(|axes| (0..3).all(|axis| axes.contains(&axis)))
        .ok_or_else(|| invalid("DimensionOrder"))
}

/// The page of each plane, with the planes ordered by these axes, slowest first.
fn page_order(image: Node<'_, '_>, sizes: [u64; 3], order: [usize; 3]) -> Result<Vec<usize>> {
    let fastest_first = dimension_order(image)?;
    let rank =
        |plane: [u64; 3]| fastest_first.iter().rev().fold(0, |rank, &k| rank * sizes[k] + plane[k]);

    let count: u64 = sizes.iter().product();
    let mut by_rank: Vec<_> = (0..count as usize).collect();
    let mut placed = 0_u64;
    for data in children(image, "TiffData") {
        let first = |name| integer(data, name).map(Option::unwrap_or_default);
        let plane = [first("FirstT")?, first("FirstC")?, first("FirstZ")?];
        let page = integer(data, "IFD")?;
        let length = integer(data, "PlaneCount")?.or(integer(data, "NumPlanes")?);
        let length = length.unwrap_or(if page.is_some() { 1 } else { count });
        let page = page.unwrap_or(0);
        placed = placed.saturating_add(length);
        if (0..3).any(|k| plane[k] >= sizes[k])
            || placed > count
            || page.max(rank(plane)) > count - length
        {
            return Err(invalid("TiffData"));
        }
        (0..length).for_each(|k| by_rank[(rank(plane) + k) as usize] = (page + k) as usize);
    }
    let mut sorted = by_rank.clone();
    sorted.sort_unstable();
    if !sorted.into_iter().eq(0..count as usize) {
        return Err(invalid("TiffData"));
    }
    let plane = |mut k: u64| {
        let mut plane = [0; 3];
        for axis in order.into_iter().rev() {
            (plane[axis], k) = (k % sizes[axis], k / sizes[axis]);
        }
        plane
    };
    Ok((0..count).map(|k| by_rank[rank(plane(k)) as usize]).collect())
}
