//! A page for each slice, with an ImageJ or OME description and, for an affine, GeoTIFF fields.

mod description;
mod geo;
mod page;

use std::path::Path;

use dartmap_interpixel::SampleType;
use tiff::encoder::{Rational, TiffEncoder, TiffKind, TiffKindBig, TiffKindStandard};
use tiff::tags::Tag;

use super::coding::Coding;
use super::image::{Image, Lacks};
use super::report::Report;
use crate::atomic::write_atomically;
use crate::element::ByteOrder;
use crate::error::Result;
use crate::metadata::{Header, TiffFields};
use page::{Field, Out, Page, Value};

/// Up to here a file is sure to stay within 32-bit offsets.
const CLASSIC_BYTES: u64 = 4_000_000_000;
/// More than the directory of a page takes, beside its palette.
const PAGE_BYTES: u64 = 1024;

/// Values of `PhotometricInterpretation`.
const WHITE_IS_ZERO: u16 = 0;
const BLACK_IS_ZERO: u16 = 1;
const RGB: u16 = 2;
const PALETTE: u16 = 3;
const MASK: u16 = 4;

pub(super) fn write(path: &Path, image: &Image<'_>) -> Result<Report> {
    write_flavour(path, image, false)
}

pub(super) fn write_ome(path: &Path, image: &Image<'_>) -> Result<Report> {
    write_flavour(path, image, true)
}

struct Stack {
    lengths: [usize; 4],
    coding: Coding,
    bits: u32,
    /// The fields of every page, and those that only the first has.
    shared: Vec<Field>,
    first: Vec<Field>,
}

fn write_flavour(path: &Path, image: &Image<'_>, wants_ome: bool) -> Result<Report> {
    let none = TiffFields::default();
    let own = match &image.kept.header {
        Header::Tiff(fields) => fields,
        _ => &none,
    };
    let lengths @ [frames, slices, height, width] = image.lengths("TIFF")?;
    let palette = palette(image, own);
    let (coding, bits) = coding(image, own, palette.is_some(), wants_ome);
    let is_ome = wants_ome && bits < 64;
    let (mut first, has_system) = geo::fields(image, own, coding.packing)?;
    first.extend(axes_and_steps(image, own, lengths, is_ome.then_some(coding))?);
    let palette_bytes = palette.as_ref().map_or(0, |_| 6 << bits);
    let stack =
        Stack { lengths, coding, bits, shared: look(image, own, coding, bits, palette), first };

    let page = (height * width * coding.components() * coding.sample_type.bytes()) as u64;
    let is_big = (frames * slices) as u64 * (page + PAGE_BYTES + palette_bytes) > CLASSIC_BYTES;
    write_atomically(path, |out| match is_big {
        false => stack.write::<TiffKindStandard>(out, image),
        true => stack.write::<TiffKindBig>(out, image),
    })?;

    let loses_unit = is_ome && !has_system && description::ome_unit(image).is_none();
    let mut report = Report::new(Lacks {
        unit: loses_unit,
        system: !has_system,
        mask: frames * slices > 1,
        ..Lacks::default()
    });
    let is_inexact = || image.range().iter().any(|label| label.value().abs() > 1 << 24);
    report.note_if(bits == 64, "its labels have 64 bits, which ImageJ does not open");
    report.note_if(wants_ome && !is_ome, "OME has no type of 64 bits, so it is a plain TIFF");
    report.note_if(
        bits == 32 && is_inexact(),
        "ImageJ opens 32-bit labels as floats, and so rounds those above 16777216",
    );
    report.note_if(is_big, "it is a BigTIFF, which ImageJ opens only through Bio-Formats");
    let has_palette = stack.shared.iter().any(|field| field.0 == Tag::ColorMap);
    let had_palette = !own.colour_map.is_empty() && !image.kept.renumbered;
    report.note_if(
        had_palette && !has_palette,
        "it was written without its palette, as some labels have no colour",
    );
    for ending in ["aux.xml", "msk", "ovr"] {
        let fact = format!("an older .{ending} lies beside it, which a GIS will apply to it");
        report.note_if(path.with_added_extension(ending).exists(), &fact);
    }
    Ok(report)
}

/// The reds, greens and blues of the labels' own file, if a palette can hold the labels.
fn palette<'o>(image: &Image<'_>, own: &'o TiffFields) -> Option<&'o [u16]> {
    let is_usable = !image.kept.renumbered && own.colour_map.len() >= 3;
    (is_usable && image.fits_bits(16)).then_some(&own.colour_map)
}

/// How labels are spelled, and the bits of a sample in the file.
fn coding(image: &Image<'_>, own: &TiffFields, has_palette: bool, is_ome: bool) -> (Coding, u32) {
    use SampleType::*;
    let is_own = own.bits > 0;
    let keeps_depth = matches!(own.bits, 1 | 2 | 4)
        && !is_ome
        && !image.kept.renumbered
        && image.kept.packing.is_none();
    if keeps_depth && image.fits_bits(own.bits as usize) {
        return (Coding::plain(U8, ByteOrder::NATIVE), own.bits);
    }
    // A GIS opens any type, and expects a raster to keep its own.
    let keeps_type = !image.is_free || !own.geo_keys.is_empty();
    let tiers: &[&[SampleType]] = match (has_palette, keeps_type) {
        (true, _) => &[&[U8, U16]],
        (_, true) => &[],
        (_, false) => &[&[U8, U16, I16], &[U32, I32]],
    };
    let sample_type = tiers.iter().find_map(|tier| image.type_among(tier));
    let coding = match image.packing().filter(|_| is_own) {
        Some(packing) => Coding::colours(packing, ByteOrder::NATIVE),
        None => Coding::plain(sample_type.unwrap_or(image.labels.sample_type()), ByteOrder::NATIVE),
    };
    (coding, 8 * coding.sample_type.bytes() as u32)
}

/// The fields that say what the samples of a page mean.
fn look(
    image: &Image<'_>,
    own: &TiffFields,
    coding: Coding,
    bits: u32,
    palette: Option<&[u16]>,
) -> Vec<Field> {
    let short = |tag, value| (tag, Value::Shorts(vec![value]));
    let (components, palette) = (coding.components(), palette.filter(|_| bits <= 16));
    let photometric = match (components, palette) {
        (3.., _) => RGB,
        (_, Some(_)) => PALETTE,
        _ if own.white_is_zero && !image.kept.renumbered => WHITE_IS_ZERO,
        _ => BLACK_IS_ZERO,
    };
    let format = 1 + u16::from(coding.sample_type.is_signed());
    let mut fields = vec![
        short(Tag::PhotometricInterpretation, photometric),
        short(Tag::PlanarConfiguration, 1),
        (Tag::SampleFormat, Value::Shorts(vec![format; components])),
    ];
    if components.is_multiple_of(2) {
        fields.push(short(Tag::ExtraSamples, if own.alpha_is_associated { 1 } else { 2 }));
    }
    if let Some(palette) = palette {
        // A new label gets black.
        let padded = palette
            .chunks_exact(palette.len() / 3)
            .take(3)
            .flat_map(|levels| levels.iter().copied().chain(std::iter::repeat(0)).take(1 << bits));
        fields.push((Tag::ColorMap, Value::Shorts(padded.collect())));
    }
    fields
}

/// The description and the resolution. A plain TIFF stays one, unless it has more to say.
fn axes_and_steps(
    image: &Image<'_>,
    own: &TiffFields,
    lengths: [usize; 4],
    ome: Option<Coding>,
) -> Result<Vec<Field>> {
    let resolution = |[x, y]: [Rational; 2], unit| {
        vec![
            (Tag::XResolution, Value::Fraction(x)),
            (Tag::YResolution, Value::Fraction(y)),
            (Tag::ResolutionUnit, Value::Shorts(vec![unit])),
        ]
    };
    if own.is_plain
        && image.is_unmoved
        && image.dimension() <= 3
        && ome.is_none()
        && image.kept.wkt.is_none()
    {
        let fraction = |(above, below)| Rational { n: above as u32, d: below as u32 };
        let own_resolution = <[_; 2]>::try_from(&own.resolution[..]).ok();
        return Ok(own_resolution.map_or(Vec::new(), |both| {
            resolution(both.map(fraction), own.resolution_unit.unwrap_or(2))
        }));
    }
    let mut fields = resolution(
        description::resolution(image, ome.is_none() && !image.placement.has_affine())?,
        1,
    );
    let text = ome.map_or_else(
        || description::imagej(image, lengths),
        |coding| description::ome(image, lengths, coding),
    );
    fields.push((Tag::ImageDescription, Value::Text(text)));
    Ok(fields)
}

impl Stack {
    fn write<K: TiffKind>(&self, out: &mut Out, image: &Image<'_>) -> Result<()> {
        let mut tiff = TiffEncoder::<_, K>::new_generic(out)?;
        let [frames, slices, height, width] = self.lengths;
        let first = [&self.shared[..], &self.first].concat();
        let outer = &image.labels.shape()[..image.labels.shape().len() - 2];
        for number in 0..frames * slices {
            let fields = if number == 0 { &first } else { &self.shared };
            let page = Page {
                width,
                height,
                components: self.coding.components(),
                bits: self.bits,
                fields,
            };
            let indices = match outer {
                [_, slices] => vec![number / slices, number % slices],
                _ => vec![number; outer.len()],
            };
            let ranges: Vec<_> = indices.into_iter().map(|index| index..index + 1).collect();
            page.write(&mut tiff, |visit| self.coding.each_row(image.labels, &ranges, visit))?;
        }
        let Some(mask) = image.kept.mask.as_ref().filter(|_| frames * slices == 1) else {
            return Ok(());
        };
        let fields = &[
            (Tag::NewSubfileType, Value::Long(0b100)),
            (Tag::PhotometricInterpretation, Value::Shorts(vec![MASK])),
        ];
        Page { width, height, components: 1, bits: 1, fields }.write(&mut tiff, |visit| {
            (0..height).try_for_each(|y| {
                let mut row = vec![1; width];
                mask.gaps((y * width) as u64, width).for_each(|gap| row[gap].fill(0));
                visit(&row)
            })
        })
    }
}
