//! Streams the rows of a stack of pages. It holds one row of a strip, or one band of tiles.

use super::chunk::Chunk;
use super::directory::TiffFile;
use super::page::{Page, Pixels};
use crate::error::{Fault, Result, ensure};
use crate::samples::{Pieces, set_length};

/// Where the pages of a stack are.
pub(super) enum Pages {
    /// At these directories, in this order.
    Listed(Vec<u64>),
    /// One after another, each `length` bytes long, with a directory for the first only.
    Following { directory: u64, length: u64 },
}

pub(super) struct Rows {
    file: TiffFile,
    pages: Pages,
    pixels: Pixels,
    /// Whether planes are woven into pixels, or follow one another.
    weaves: bool,
    blank: u64,
    next_page: u64,
    current: Option<Cursor>,
}

/// A place in a page.
struct Cursor {
    page: Page,
    plane: u64,
    y: u64,
    strip: Option<Chunk>,
}

impl Rows {
    pub fn new(file: TiffFile, pages: Pages, pixels: Pixels, weaves: bool, blank: u64) -> Self {
        Self { file, pages, pixels, weaves, blank, next_page: 0, current: None }
    }

    fn start_page(&mut self) -> Result<Cursor> {
        let (directory, shift) = match &self.pages {
            Pages::Listed(all) => {
                (*all.get(self.next_page as usize).ok_or_else(Fault::truncated)?, 0)
            }
            Pages::Following { directory, length } => (*directory, self.next_page * length),
        };
        self.next_page += 1;
        let mut page = Page::read(&self.file.directory(directory)?)?;
        ensure!(page.pixels == self.pixels, Damaged, "the file changed while it was read");
        page.chunks.iter_mut().for_each(|chunk| chunk.0 += shift);
        Ok(Cursor { page, plane: 0, y: 0, strip: None })
    }

    fn chunk(&self, at: &Cursor, plane: u64, column: u64) -> Result<Chunk> {
        let page = &at.page;
        let index = (plane * page.bands() + at.y / page.chunk_height) * page.across() + column;
        Chunk::open(&self.file, page, page.chunks[index as usize], self.blank)
    }

    fn strip_row(&self, at: &mut Cursor, piece: &mut Vec<u8>) -> Result<()> {
        let Pixels { width, height, element, .. } = self.pixels;
        let mut strip = at.strip.take().map_or_else(|| self.chunk(at, at.plane, 0), Ok)?;
        set_length(piece, width * at.page.interleaved() * element.bytes() as u64)?;
        strip.read_row(&at.page, piece)?;
        at.y += 1;
        if at.y == height || at.y.is_multiple_of(at.page.chunk_height) {
            return strip.finish();
        }
        at.strip = Some(strip);
        Ok(())
    }

    /// Decodes a band of chunks, and weaves `woven` planes into its pixels.
    fn band(&self, at: &mut Cursor, woven: u64, piece: &mut Vec<u8>) -> Result<()> {
        let (page, width) = (&at.page, self.pixels.width);
        let rows = page.rows_in(at.y / page.chunk_height);
        let part = page.interleaved() as usize * self.pixels.element.bytes();
        let pixel = part * woven as usize;
        set_length(piece, rows * width * pixel as u64)?;
        let mut samples = Vec::new();
        for (plane, column) in (0..woven).flat_map(|p| (0..page.across()).map(move |c| (p, c))) {
            let mut chunk = self.chunk(at, at.plane + plane, column)?;
            let x = column * page.chunk_width;
            let columns = page.chunk_width.min(width - x) as usize;
            for row in piece.chunks_exact_mut(width as usize * pixel) {
                let target = &mut row[x as usize * pixel..][..columns * pixel];
                if woven == 1 {
                    chunk.read_row(page, target)?;
                    continue;
                }
                set_length(&mut samples, (columns * part) as u64)?;
                chunk.read_row(page, &mut samples)?;
                for (pixel, sample) in
                    target.chunks_exact_mut(pixel).zip(samples.chunks_exact(part))
                {
                    pixel[plane as usize * part..][..part].copy_from_slice(sample);
                }
            }
            chunk.finish()?;
        }
        at.y += rows;
        Ok(())
    }
}

impl Pieces for Rows {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let mut at = self.current.take().map_or_else(|| self.start_page(), Ok)?;
        let woven = if self.weaves { at.page.planes() } else { 1 };
        match (at.page.across(), woven) {
            (1, 1) => self.strip_row(&mut at, piece)?,
            _ => self.band(&mut at, woven, piece)?,
        }
        if at.y == self.pixels.height {
            (at.plane, at.y) = (at.plane + woven, 0);
        }
        self.current = Some(at).filter(|at| at.plane < at.page.planes());
        Ok(())
    }

    fn leap(&mut self, count: u64) -> u64 {
        match &mut self.current {
            None => {
                let pages = count / self.pixels.bytes();
                self.next_page += pages;
                pages * self.pixels.bytes()
            }
            Some(at) if at.y == 0 && !self.weaves => {
                let plane_bytes = self.pixels.bytes() / at.page.planes();
                let planes = (count / plane_bytes).min(at.page.planes() - at.plane);
                at.plane += planes;
                self.current.take_if(|at| at.plane == at.page.planes());
                planes * plane_bytes
            }
            Some(_) => 0,
        }
    }
}
