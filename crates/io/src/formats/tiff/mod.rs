//! TIFF and BigTIFF, with the stored values of every page that is no overview or mask.
//!
//! The `tiff` crate refuses palettes, inverts WhiteIsZero and decodes a strip whole, so the
//! directories are read here, and only the decompression is left to other crates.

mod chunk;
mod codec;
mod control_points;
mod description;
mod directory;
mod fields;
mod geo;
mod imagej;
mod ome;
mod page;
mod pages;
mod projection;
mod rows;
mod stack;

use std::sync::Arc;

use dartmap_interpixel::Placement;

use crate::element::ByteOrder;
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;
use crate::mask::Mask;
use crate::metadata::Header;
use crate::note::Note;
use crate::options::ReadOptions;
use crate::samples::Pieces;
use crate::stored::{Layout, Role, Stored};
use directory::{Tag, TiffFile};
use geo::Nodata;
use page::{Page, Pixels};
use pages::{Content, Listed};
use rows::{Pages, Rows};
use stack::{Description, wrong_page_count};

/// The most bytes of samples for each byte of file. Only chunks that are shared or left out can
/// come near it: it allows for a sparse file of tiles of 2 MiB.
const GREATEST_RATIO: u64 = 1 << 18;
/// A description of more pages than this is damaged, and not another image's.
const MAX_STALE_PAGES: u64 = 1 << 24;

pub(super) fn parse(input: Input, options: &ReadOptions) -> Result<Stored> {
    let file = TiffFile::new(input)?;
    let listed = pages::list(&file)?;
    let (stack, mut description) = describe(&file, &listed, options)?;
    let (first, pixels) = (file.directory(stack[0].offset)?, pages::shared_pixels(&stack)?);
    let pages = arrange(&file, &listed, &stack, &mut description, options)?;
    if options.axes.is_some() && pixels.planar {
        description.unweave_colours();
    }
    let layout = Layout::new(description.axes.iter().copied(), pixels.element, ByteOrder::NATIVE)?;
    ensure!(
        layout.bytes() <= file.length().saturating_mul(GREATEST_RATIO),
        TooLarge,
        "its header promises {} bytes of samples in a file of {}",
        layout.bytes(),
        file.length()
    );

    let mut notes = description.notes;
    let fields = fields::kept(&first, &pixels, description.is_plain);
    let mut placement = geo::placement(&first, &fields, description.placement, &mut notes)?;
    if placement == Placement::default() {
        notes.extend(fields::unused_resolution(&fields));
    }
    notes.extend(fields::unused_orientation(&first).unwrap_or_default());
    let nodata = Nodata::read(&first, pixels.element)?;
    if let Some(label) = nodata.label.or(nodata.missing.and(options.nan_as)) {
        placement = placement.with_nodata(label);
    }
    let weaves = layout.find(Role::Colour).is_some();
    let samples = Rows::new(file.clone(), pages, pixels, weaves, nodata.bits).into_samples();
    let mut stored = Stored::new(layout, samples, placement);
    stored.kept.header = Header::Tiff(Arc::new(fields));
    match mask(&file, &listed, &pixels) {
        Ok(mask) => stored.kept.mask = mask,
        Err(fault) => notes.push(Note::new(format!("its mask is not used: {fault}"))),
    }
    Ok(Stored {
        scaling: description.scaling,
        missing: nodata.missing,
        guesses_colour: description.guesses_colour,
        is_raster: true,
        notes,
        ..stored
    })
}

/// The pages of the image in the order of its axes, and those axes.
fn describe(
    file: &TiffFile,
    listed: &[Listed],
    options: &ReadOptions,
) -> Result<(Vec<Listed>, Description)> {
    let images: Vec<_> = listed.iter().filter(|page| page.is_image()).cloned().collect();
    ensure!(!images.is_empty(), Damaged, "the TIFF holds no full image");
    let text = file.directory(images[0].offset)?.text(Tag::ImageDescription)?;
    if ome::is_ome(&text) {
        return ome::describe(&text, listed, images, options);
    }
    let stack = match &options.dataset {
        Some(number) => pages::series(&images, number)?.to_vec(),
        None => images,
    };
    let (first, pixels) = (file.directory(stack[0].offset)?, pages::shared_pixels(&stack)?);
    let description = description::describe(&first, &pixels, stack.len() as u64, options)?;
    Ok((stack, description))
}

/// Finds the pages that the description promises. Programs copy a description to files that have
/// fewer, so it is put right where it must be stale.
fn arrange(
    file: &TiffFile,
    listed: &[Listed],
    stack: &[Listed],
    description: &mut Description,
    options: &ReadOptions,
) -> Result<Pages> {
    let (found, offset, pixels) = (stack.len() as u64, stack[0].offset, stack[0].pixels()?);
    let promised = description.pages(&pixels);
    if found != promised {
        let page = Page::read(&file.directory(offset)?)?;
        let start = page.chunks[0].0;
        let may_follow = description.pages_may_follow && listed.len() == 1 && promised > 1;
        if let Some(length) = page.contiguous_length().filter(|_| may_follow) {
            let next =
                file.directory(offset)?.offsets().chain([offset]).filter(|&at| at > start).min();
            let room = next.unwrap_or(u64::MAX).min(file.length()) - start;
            if length.saturating_mul(promised) <= room {
                return Ok(Pages::Following { directory: offset, length });
            }
            // A byte may pad one page to an even length.
            if next.is_none() && room > length + 1 {
                return Err(Fault::truncated());
            }
        }
        if found > 1 && options.axes.is_none() || promised > MAX_STALE_PAGES {
            let hint =
                "copy or save the file again, or name its axes zyx to read the pages as they are";
            return Err(wrong_page_count(promised, found).with_hint(hint).about("axes"));
        }
        description.axes = Description::stack(&[(Role::Unnamed, found)], &pixels).axes;
        description.notes.push(Note::new(format!(
            "its description is of {promised} pages, and it has {found}: \
             it was copied from another image, or the file is cut short"
        )));
    }
    Ok(Pages::Listed(stack.iter().map(|page| page.offset).collect()))
}

/// GDAL's mask, which serves all the bands of a file that has one page.
fn mask(file: &TiffFile, listed: &[Listed], image: &Pixels) -> Result<Option<Mask>> {
    let Some(mask) = listed.iter().find(|page| matches!(page.content, Content::Mask)) else {
        return Ok(None);
    };
    let pixels = Page::read(&file.directory(mask.offset)?)?.pixels;
    let is_alone = listed.iter().filter(|page| page.is_image()).count() == 1;
    let fits = (pixels.width, pixels.bytes()) == (image.width, image.width * image.height);
    if !(is_alone && fits && pixels.height == image.height) {
        return Err(fault!(Unsupported, "it is not one mask, of the size of the only page"));
    }
    let rows = Rows::new(file.clone(), Pages::Listed(vec![mask.offset]), pixels, false, 0);
    Mask::read(rows.into_samples(), pixels.bytes())
}
