//! The OME-XML description of an OME-TIFF.

use dartmap_interpixel::Placement;
use roxmltree::{Document, Node};

use super::pages::Listed;
use super::stack::{Description, product, wrong_page_count};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::geometry;
use crate::options::ReadOptions;
use crate::stored::Role;

/// The XML parser recurses, and OME's schema is far shallower than this.
const MAX_DEPTH: usize = 64;
/// How many images a message names.
const MAX_LISTED: usize = 12;
const ALONE: &str = "save the labels as one image in one file";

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

/// The pages of the chosen image in the order of its axes, and those axes. `full` are the pages of
/// `listed` that are no overviews or masks.
pub(super) fn describe(
    text: &str,
    listed: &[Listed],
    full: Vec<Listed>,
    options: &ReadOptions,
) -> Result<(Vec<Listed>, Description)> {
    ensure!(is_shallow(text), Damaged, "its OME description nests more than {MAX_DEPTH} deep");
    let document = Document::parse(text.trim_start())
        .map_err(|error| fault!(Damaged, "its OME description is not XML: {error}"))?;
    let root = document.root_element();
    let images: Vec<_> =
        children(root, "Image").flat_map(|image| children(image, "Pixels")).collect();
    let image = choose(&images, options.dataset.as_deref())?;
    let files = children(image, "TiffData").flat_map(|data| children(data, "UUID"));
    let mut files =
        files.filter_map(|file| file.text()).chain(root.attribute("UUID")).map(str::trim);
    if files.next().is_some_and(|first| files.any(|other| other != first)) {
        return Err(
            fault!(Unsupported, "its OME image is spread over several files").with_hint(ALONE)
        );
    }

    // One image has all the full pages. Several number theirs among all the directories.
    let is_alone = images.len() == 1 || full.len() == 1;
    let (pool, first) = match children(image, "TiffData").next() {
        _ if is_alone && image == images[0] => (&full[..], 0),
        data => (listed, integer(data.ok_or_else(|| invalid("TiffData"))?, "IFD")?.unwrap_or(0)),
    };
    let pixels = pool.get(first as usize).ok_or_else(|| invalid("TiffData"))?.pixels()?;
    let size = |name| integer(image, name)?.filter(|&size| size > 0).ok_or_else(|| invalid(name));
    // SizeC counts the components of a page too.
    let sizes = [size("SizeT")?, size("SizeC")?.div_ceil(pixels.components), size("SizeZ")?];
    let fastest_first = dimension_order(image)?;
    // A user names the axes in the order of the pages.
    let order =
        if options.axes.is_some() { [2, 1, 0].map(|k| fastest_first[k]) } else { [0, 1, 2] };
    let outer = order.map(|k| ([Role::Time, Role::Channel, Role::Space][k], sizes[k]));
    let description = Description {
        placement: placement(image, sizes[0]),
        is_plain: false,
        ..Description::stack(&outer, &pixels)
    };

    let (promised, found) = (product(sizes), pool.len() as u64);
    if is_alone && promised != found {
        return Ok((full, description));
    }
    if promised > found {
        return Err(wrong_page_count(promised, found));
    }
    let pages = page_order(image, sizes, order, found)?;
    Ok((pages.into_iter().map(|page| pool[page].clone()).collect(), description))
}

/// The `Pixels` of the image that is asked for by name or number, or of the only one that is no preview.
fn choose<'d>(images: &[Node<'d, 'd>], wanted: Option<&str>) -> Result<Node<'d, 'd>> {
    let name = |image: &Node<'d, 'd>| {
        image.parent().and_then(|it| it.attribute("Name")).unwrap_or_default()
    };
    let is_preview = |image: &Node<'d, 'd>| {
        let name = name(image).to_lowercase();
        ["thumb", "preview", "overview", "macro"].iter().any(|word| name.contains(word))
    };
    let candidates: Vec<_> = images.iter().filter(|image| !is_preview(image)).collect();
    let chosen = match (wanted, images, &candidates[..]) {
        (_, [], _) => {
            return Err(
                fault!(Unsupported, "its OME description lies in another file").with_hint(ALONE)
            );
        }
        (Some(wanted), ..) => images
            .iter()
            .find(|image| name(image) == wanted)
            .or_else(|| images.get(wanted.parse::<usize>().ok()?)),
        (None, [only], _) | (None, _, &[only]) => Some(only),
        _ => None,
    };
    chosen.copied().ok_or_else(|| {
        let names = images
            .iter()
            .take(MAX_LISTED)
            .enumerate()
            .map(|(k, image)| format!("{k} {}", excerpt(name(image))));
        let more = if images.len() > MAX_LISTED { ", …" } else { "" };
        fault!(
            Choice,
            "it holds {} OME images: {}{more}",
            images.len(),
            names.collect::<Vec<_>>().join(", ")
        )
        .with_hint("pick one by its name or number")
        .about("dataset")
    })
}

fn placement(image: Node<'_, '_>, frames: u64) -> Placement {
    let real = |name: &str| image.attribute(name).and_then(|text| text.trim().parse().ok());
    let unit = |axis| image.attribute(format!("PhysicalSize{axis}Unit").as_str()).unwrap_or("µm");
    let step = |axis| {
        let step = real(&format!("PhysicalSize{axis}"))?;
        geometry::convert(step, unit(axis), unit('X')).or(Some(step))
    };
    let steps = [step('X'), step('Y'), step('Z'), real("TimeIncrement").filter(|_| frames > 1)];
    let placement = geometry::from_steps(&steps.map(|step| step.unwrap_or(1.0)));
    geometry::with_unit(placement, steps[0].or(steps[2]).map(|_| unit('X')))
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
fn page_order(
    image: Node<'_, '_>,
    sizes: [u64; 3],
    order: [usize; 3],
    pages: u64,
) -> Result<Vec<usize>> {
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
            || rank(plane) > count - length
            || page > pages - length
        {
            return Err(invalid("TiffData"));
        }
        (0..length).for_each(|k| by_rank[(rank(plane) + k) as usize] = (page + k) as usize);
    }
    let mut sorted = by_rank.clone();
    sorted.sort_unstable();
    if !sorted.is_sorted_by(|a, b| a < b) || 0 < placed && placed < count && count < pages {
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
