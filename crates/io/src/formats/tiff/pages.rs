//! Lists the directories of a file, and finds those that make a stack.

use std::collections::HashSet;

use super::directory::{Directory, Tag, TiffFile};
use super::page::{Page, Pixels};
use crate::error::{Fault, Result, ensure, excerpt, fault};

/// How many times over the chunks may cover the file, as when all blank tiles are one.
const GREATEST_SHARING: u64 = 256;
/// How many pages may be unreadable, as thumbnails in JPEG are, beside those that are wanted.
const MAX_UNREADABLE: usize = 16;

#[derive(Clone)]
pub(super) enum Content {
    /// A page at full size, with its pixels if they can be read.
    Image(Result<Pixels>),
    Mask,
    Overview,
}

#[derive(Clone)]
pub(super) struct Listed {
    pub offset: u64,
    pub content: Content,
}

impl Listed {
    pub fn is_image(&self) -> bool {
        matches!(self.content, Content::Image(_))
    }

    pub fn pixels(&self) -> Result<Pixels> {
        match &self.content {
            Content::Image(pixels) => pixels.clone(),
            _ => Err(fault!(Damaged, "its description takes an overview or a mask for a slice")),
        }
    }
}

/// Every directory in turn, with the chunks of each image checked.
pub(super) fn list(file: &TiffFile) -> Result<Vec<Listed>> {
    let (mut listed, mut seen) = (Vec::new(), HashSet::new());
    let (mut offset, mut accounted, mut covered, mut unreadable) = (file.first, 0, 0, 0);
    while offset != 0 {
        ensure!(seen.insert(offset), Damaged, "its TIFF directories form a loop");
        let directory = file.directory(offset)?;
        accounted += directory.size();
        let is_only_page = offset == file.first && directory.next == 0;
        let content = match lesser_content(&directory)?.filter(|_| !is_only_page) {
            Some(lesser) => lesser,
            None => Content::Image(match Page::read(&directory) {
                Ok(page) => {
                    accounted += page.chunks.len() as u64 + page.pixels.components;
                    covered =
                        page.chunks.iter().map(|chunk| chunk.1).fold(covered, u64::saturating_add);
                    Ok(page.pixels)
                }
                Err(fault) if unreadable == MAX_UNREADABLE => return Err(fault),
                Err(fault) => {
                    unreadable += 1;
                    Err(fault)
                }
            }),
        };
        listed.push(Listed { offset, content });
        // Parts that overlap could take a time quadratic in the length of the file.
        ensure!(accounted <= file.length() + (1 << 16), Damaged, "its TIFF directories overlap");
        ensure!(
            covered / GREATEST_SHARING <= file.length(),
            Damaged,
            "its strips or tiles overlap"
        );
        offset = directory.next;
    }
    Ok(listed)
}

fn lesser_content(directory: &Directory<'_>) -> Result<Option<Content>> {
    Ok(match directory.integer(Tag::NewSubfileType)?.unwrap_or(0) & 0b101 {
        0 => (directory.integer(Tag::SubfileType)? == Some(2)).then_some(Content::Overview),
        0b100 => Some(Content::Mask),
        _ => Some(Content::Overview),
    })
}

/// The run of alike pages that has this number, from 0.
pub(super) fn series<'l>(images: &'l [Listed], number: &str) -> Result<&'l [Listed]> {
    let all = || images.chunk_by(|a, b| a.pixels().ok() == b.pixels().ok());
    number.parse().ok().and_then(|number| all().nth(number)).ok_or_else(|| {
        fault!(Choice, "it has no series of pages {}", excerpt(number))
            .with_hint(format!("count from 0, here up to {}", all().count() - 1))
            .about("dataset")
    })
}

/// The pixels that the pages of a stack share.
pub(super) fn shared_pixels(stack: &[Listed]) -> Result<Pixels> {
    let first = stack[0].pixels()?;
    for (number, page) in stack.iter().enumerate() {
        let pixels = page.pixels()?;
        if pixels != first {
            return Err(unlike_pages(number, &pixels, &first));
        }
    }
    Ok(first)
}

fn unlike_pages(number: usize, page: &Pixels, first: &Pixels) -> Fault {
    let describe = |Pixels { width, height, components, bits, .. }: &Pixels| {
        format!("{width} × {height} pixels of {components} × {bits} bits")
    };
    let (page, first) = (describe(page), describe(first));
    fault!(NotLabels, "its pages are no stack: page {number} ({page}) differs in size or type from page 0 ({first})")
        .with_hint("pick one series of alike pages, counting from 0")
        .about("dataset")
}
