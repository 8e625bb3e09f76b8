//! An array that is stored in chunks, as a stream of samples.
//!
//! The chunks that hold the next few slices are a *band*. Threads decode the chunks of the next
//! band while rows are copied out of this one, so a reader of the stream only copies. A large band
//! is held as runs of equal samples, which makes labels small whatever the shape of their chunks.

mod ahead;
mod bands;
mod grid;
mod rows;

pub(crate) use grid::{ChunkStore, Grid};

use crate::error::{Fault, Result, ensure, fault};
use crate::options::ReadOptions;
use crate::samples::{Samples, set_length};
use crate::stored::{Layout, Role};
use ahead::Ahead;
use bands::{BandJobs, Bands};
use rows::ChunkRows;

/// An array of more samples or chunks than these must store one chunk in [`SPARSEST`]. A header
/// costs nothing to write, and would otherwise ask for hours of reading the fill value.
const MANY_SAMPLES: u64 = 1 << 35;
const MANY_CHUNKS: u64 = 1 << 21;
const SPARSEST: u64 = 1000;

/// The samples of an array that is cut by this grid. `fill` is the sample of absent chunks.
pub(crate) fn samples(
    layout: &Layout,
    grid: Grid,
    store: impl ChunkStore,
    fill: Vec<u8>,
    options: &ReadOptions,
) -> Result<Box<dyn Samples>> {
    let dimension = layout.axes.len();
    if dimension < 2 {
        let flat =
            fault!(NotLabels, "an image has at least 2 axes, and this array has {dimension}");
        return Err(flat.with_hint("reshape it; one row of n pixels has the shape (1, n)"));
    }
    let letter = |axis: usize| options.axes.as_ref().and_then(|axes| axes.chars().nth(axis));
    let is_picked = |axis: usize| match (letter(axis), layout.axes[axis].role) {
        (Some('c'), _) | (None, Role::Channel) => true,
        (Some('t'), _) | (None, Role::Time) => options.frame.is_some(),
        (None, Role::Unnamed) => axis == 0 && options.frame.is_some(),
        _ => false,
    };
    let picked = (0..dimension).take_while(|&k| grid.shape[k] == 1 || is_picked(k)).count();
    check_density(&grid, picked, &store)?;
    let bands = Bands::new(grid, picked)?;
    let decoding = Decoding::Waiting(BandJobs::new(bands.clone(), Box::new(store)));
    let stream = Stream {
        bands,
        decoding,
        fill,
        position: 0,
        band: None,
        chunks: Vec::new(),
        cut_row: (None, Vec::new()),
    };
    Ok(Box::new(stream))
}

fn check_density(grid: &Grid, picked: usize, store: &impl ChunkStore) -> Result<()> {
    let samples: u64 = grid.shape[picked..].iter().product();
    let chunks: u64 = grid.counts()[picked..].iter().product();
    if samples <= MANY_SAMPLES && chunks <= MANY_CHUNKS {
        return Ok(());
    }
    let enough = chunks.div_ceil(SPARSEST);
    let stored = store.count_up_to(enough);
    ensure!(
        stored >= enough,
        TooLarge,
        "its header gives the shape {:?}, but only {stored} of its {chunks} chunks are stored",
        grid.shape
    );
    Ok(())
}

/// No thread starts before the first sample is read: a file may be opened only for its header.
enum Decoding {
    Waiting(BandJobs),
    Running(Ahead<BandJobs>),
    Finished,
}

struct Stream {
    bands: Bands,
    decoding: Decoding,
    fill: Vec<u8>,
    /// The bytes that have been read or discarded.
    position: u64,
    /// The band that `chunks` holds.
    band: Option<u64>,
    chunks: Vec<ChunkRows>,
    /// A row that is read in parts, and its number.
    cut_row: (Option<u64>, Vec<u8>),
}

impl Stream {
    fn load(&mut self, band: u64) -> Result<()> {
        self.band = None;
        self.chunks.clear();
        let numbers = self.bands.jobs_of(band);
        self.decoding = match std::mem::replace(&mut self.decoding, Decoding::Finished) {
            Decoding::Waiting(jobs) => Decoding::Running(jobs.start_at(numbers.start)),
            other => other,
        };
        let Decoding::Running(ahead) = &mut self.decoding else { return Err(Fault::truncated()) };
        self.chunks
            .try_reserve_exact((numbers.end - numbers.start) as usize)
            .map_err(|_| fault!(TooLarge, "a layer of its chunks does not fit in memory"))?;
        for number in numbers {
            self.chunks.push(ahead.take(number)?);
        }
        self.band = Some(band);
        Ok(())
    }

    fn copy_row(&mut self, number: u64, row: &mut [u8]) -> Result<()> {
        let place = self.bands.place_of_row(number);
        if self.band != Some(place.band) {
            self.load(place.band)?;
        }
        let part = self.bands.chunk_row_bytes();
        for (start, chunk) in (0..row.len()).step_by(part).zip(&self.chunks[place.first_chunk..]) {
            let length = part.min(row.len() - start);
            chunk.copy_row(place.row_in_chunk, length, &self.fill, &mut row[start..]);
        }
        Ok(())
    }
}

impl Samples for Stream {
    fn fill(&mut self, mut bytes: &mut [u8]) -> Result<()> {
        let row_bytes = self.bands.row_bytes();
        while !bytes.is_empty() {
            let (number, offset) = (self.position / row_bytes, self.position % row_bytes);
            let count = (row_bytes - offset).min(bytes.len() as u64);
            let (part, rest) = bytes.split_at_mut(count as usize);
            if count == row_bytes {
                self.copy_row(number, part)?;
            } else {
                let (held, mut row) = std::mem::take(&mut self.cut_row);
                if held != Some(number) {
                    set_length(&mut row, row_bytes)?;
                    self.copy_row(number, &mut row)?;
                }
                part.copy_from_slice(&row[offset as usize..][..part.len()]);
                self.cut_row = (Some(number), row);
            }
            self.position += count;
            bytes = rest;
        }
        Ok(())
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        self.position += count;
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        (self.decoding, self.band, self.chunks) = (Decoding::Finished, None, Vec::new());
        Ok(())
    }
}

#[cfg(test)]
mod tests;
