//! TIFF and BigTIFF, with the stored values of every page that is no overview or mask.
//!
//! The `tiff` crate refuses palettes, inverts WhiteIsZero and decodes a strip whole, so the
//! directories are read here, and only the decompression is left to other crates.

mod chunk;
mod codec;
mod description;
mod directory;
mod geo;
mod ome;
mod page;
mod projection;
mod rows;
mod stack;

use std::collections::HashSet;

use crate::ReadOptions;
use crate::element::ByteOrder;
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;
use crate::samples::Pieces;
use crate::stored::{Layout, Role, Stored};
use directory::{Directory, Tag, TiffFile};
use geo::Nodata;
use page::{Page, Pixels};
use rows::{Pages, Rows};
use stack::{Description, wrong_page_count};

/// The most bytes of samples for each byte of file. Only chunks that are shared or left out can
/// come near it: it allows for a sparse file of tiles of 2 MiB.
const GREATEST_RATIO: u64 = 1 << 18;

/// How many times over the chunks may cover the file, as when all blank tiles are one.
const GREATEST_SHARING: u64 = 256;

pub(super) fn parse(input: Input, options: &ReadOptions) -> Result<Stored> {
    let file = TiffFile::new(input)?;
    let (listed, pixels) = list_pages(&file)?;
    let first = file.directory(listed[0])?;
    let mut description = description::describe(&first, &pixels, listed.len() as u64, options)?;
    if options.axes.is_some() && pixels.planar {
        description.unweave_colours();
    }
    let layout = Layout::new(description.axes.iter().copied(), pixels.element, ByteOrder::NATIVE)?;
    let pages = arrange(&first, listed, layout.bytes() / pixels.bytes(), &description)?;
    ensure!(
        layout.bytes() <= file.length().saturating_mul(GREATEST_RATIO),
        TooLarge,
        "its header promises {} bytes of samples in a file of {}",
        layout.bytes(),
        file.length()
    );

    let mut placement = geo::placement(&first, description.placement)?;
    let nodata = Nodata::read(&first, pixels.element)?;
    if let Some(label) = nodata.label.or(nodata.missing.and(options.nan_as)) {
        placement = placement.with_nodata(label);
    }
    let weaves = layout.find(Role::Colour).is_some();
    let samples = Rows::new(file.clone(), pages, pixels, weaves, nodata.bits).into_samples();
    Ok(Stored {
        missing: nodata.missing,
        guesses_colour: description.guesses_colour,
        ..Stored::new(layout, samples, placement)
    })
}

/// The directories of the slices, all checked, and the pixels that they share.
fn list_pages(file: &TiffFile) -> Result<(Vec<u64>, Pixels)> {
    let (mut listed, mut seen, mut shared) = (Vec::new(), HashSet::new(), None);
    let (mut offset, mut accounted, mut covered) = (file.first, 0, 0);
    while offset != 0 {
        ensure!(seen.insert(offset), Damaged, "its TIFF directories form a loop");
        let directory = file.directory(offset)?;
        accounted += directory.size();
        let is_only_page = offset == file.first && directory.next == 0;
        if is_only_page || !is_overview_or_mask(&directory)? {
            let page = Page::read(&directory)?;
            accounted += page.chunks.len() as u64 + page.pixels.components;
            covered = page.chunks.iter().map(|chunk| chunk.1).fold(covered, u64::saturating_add);
            let first = *shared.get_or_insert(page.pixels);
            if page.pixels != first {
                return Err(unlike_pages(listed.len(), &page.pixels, &first));
            }
            listed.push(offset);
        }
        // Parts that overlap could take a time quadratic in the length of the file.
        ensure!(accounted <= file.length() + (1 << 16), Damaged, "its TIFF directories overlap");
        ensure!(
            covered / GREATEST_SHARING <= file.length(),
            Damaged,
            "its strips or tiles overlap"
        );
        offset = directory.next;
    }
    Ok((listed, shared.ok_or_else(|| fault!(Damaged, "the TIFF holds no full image"))?))
}

fn is_overview_or_mask(directory: &Directory<'_>) -> Result<bool> {
    Ok(directory.integer(Tag::NewSubfileType)?.unwrap_or(0) & 0b101 != 0
        || directory.integer(Tag::SubfileType)? == Some(2))
}

fn unlike_pages(number: usize, page: &Pixels, first: &Pixels) -> Fault {
    let describe = |Pixels { width, height, components, bits, .. }: &Pixels| {
        format!("{width} × {height} pixels of {components} × {bits} bits")
    };
    let (page, first) = (describe(page), describe(first));
    fault!(NotLabels, "its pages are no stack: page {number} ({page}) differs in size or type from page 0 ({first})")
        .with_hint("save the labels in a file of their own")
}

/// Finds the `count` pages of the image.
fn arrange(
    first: &Directory<'_>,
    listed: Vec<u64>,
    count: u64,
    description: &Description,
) -> Result<Pages> {
    let found = listed.len() as u64;
    if found == count {
        return Ok(Pages::Listed(match &description.page_order {
            Some(order) => order.iter().map(|&page| listed[page]).collect(),
            None => listed,
        }));
    }
    let page = Page::read(first)?;
    let fits =
        |length: &u64| length.saturating_mul(count) <= first.file.length() - page.chunks[0].0;
    match page.contiguous_length().filter(fits) {
        Some(length) if found == 1 && description.pages_may_follow => {
            Ok(Pages::Following { directory: listed[0], length })
        }
        _ => Err(wrong_page_count(count, found)),
    }
}
