//! The order in which a stream needs chunks, and the work that is done on each.
//!
//! A band has one coordinate on each axis before the *band axis*, one chunk's thickness along it,
//! and all of the later axes. A row runs along the *row axis* and all later ones, which no chunk
//! cuts: an axis of one channel at the end does not make rows short.

use std::ops::Range;

use super::ahead::{Ahead, Jobs};
use super::grid::{ChunkStore, Grid};
use super::rows::ChunkRows;
use crate::error::{Result, ensure};

/// A band of more bytes than this is held as runs.
const LARGE_BAND: u64 = 1 << 24;
const MAX_CHUNKS_IN_BAND: u64 = 1 << 24;
/// The most bytes of chunks that threads decode at once.
const DECODING_BYTES: u64 = 1 << 27;
/// An array of fewer bytes is not worth a thread.
const SMALL_ARRAY: u64 = 1 << 18;

#[derive(Clone)]
pub(super) struct Bands {
    grid: Grid,
    /// The number of chunks along each axis.
    counts: Vec<u64>,
    band_axis: usize,
    row_axis: usize,
    chunks_in_band: u64,
}

pub(super) struct RowPlace {
    pub band: u64,
    /// The first of the band's chunks that the row passes through. The others follow it.
    pub first_chunk: usize,
    pub row_in_chunk: usize,
}

fn product(lengths: &[u64]) -> u64 {
    lengths.iter().product()
}

impl Bands {
    /// One coordinate will be read on each of the first `picked` axes, so no band spans them.
    pub fn new(grid: Grid, picked: usize) -> Result<Self> {
        let (counts, last) = (grid.counts(), grid.shape.len() - 1);
        let is_thick = |&axis: &usize| grid.chunk[axis].min(grid.shape[axis]) > 1;
        let band_axis = (picked..last).find(is_thick).unwrap_or(last - 1);
        let is_cut = |&axis: &usize| grid.chunk[axis] != grid.shape[axis];
        let row_axis = (band_axis + 1..=last).rfind(is_cut).unwrap_or(band_axis + 1);
        let chunks_in_band = product(&counts[band_axis + 1..]);
        ensure!(
            chunks_in_band <= MAX_CHUNKS_IN_BAND,
            TooLarge,
            "one layer of it has {chunks_in_band} chunks; the limit is {MAX_CHUNKS_IN_BAND}"
        );
        Ok(Self { grid, counts, band_axis, row_axis, chunks_in_band })
    }

    pub fn row_bytes(&self) -> u64 {
        product(&self.grid.shape[self.row_axis..]) * self.grid.width as u64
    }

    pub fn chunk_row_bytes(&self) -> usize {
        product(&self.grid.chunk[self.row_axis..]) as usize * self.grid.width
    }

    /// Jobs are numbered band by band, and in scan order within a band.
    pub fn jobs_of(&self, band: u64) -> Range<u64> {
        band * self.chunks_in_band..(band + 1) * self.chunks_in_band
    }

    pub fn place_of_row(&self, mut number: u64) -> RowPlace {
        let Grid { shape, chunk, .. } = &self.grid;
        let (mut first_chunk, mut chunk_stride) = (0, self.counts[self.row_axis]);
        let (mut row_in_chunk, mut row_stride) = (0, 1);
        for axis in (self.band_axis + 1..self.row_axis).rev() {
            let coordinate = number % shape[axis];
            number /= shape[axis];
            first_chunk += coordinate / chunk[axis] * chunk_stride;
            row_in_chunk += coordinate % chunk[axis] * row_stride;
            chunk_stride *= self.counts[axis];
            row_stride *= chunk[axis];
        }
        let (length, thickness) = (shape[self.band_axis], chunk[self.band_axis]);
        let (earlier_axes, coordinate) = (number / length, number % length);
        RowPlace {
            band: earlier_axes * self.counts[self.band_axis] + coordinate / thickness,
            first_chunk: first_chunk as usize,
            row_in_chunk: (row_in_chunk + coordinate % thickness * row_stride) as usize,
        }
    }

    /// The indices of a job's chunk, and the bytes of it that lie in the job's band.
    fn part_of_job(&self, mut number: u64) -> (Vec<u64>, Range<usize>) {
        let Grid { shape, chunk, width } = &self.grid;
        let mut indices = vec![0; shape.len()];
        for axis in (self.band_axis..shape.len()).rev() {
            indices[axis] = number % self.counts[axis];
            number /= self.counts[axis];
        }
        let slice_bytes = product(&chunk[self.band_axis + 1..]) * *width as u64;
        let thickness = chunk[self.band_axis];
        let (mut start, mut stride) = (0, thickness * slice_bytes);
        for axis in (0..self.band_axis).rev() {
            let coordinate = number % shape[axis];
            number /= shape[axis];
            indices[axis] = coordinate / chunk[axis];
            start += coordinate % chunk[axis] * stride;
            stride *= chunk[axis];
        }
        let slices = thickness.min(shape[self.band_axis] - indices[self.band_axis] * thickness);
        (indices, start as usize..(start + slices * slice_bytes) as usize)
    }
}

/// Decodes chunks, and keeps of each what lies in a band.
pub(super) struct BandJobs {
    bands: Bands,
    store: Box<dyn ChunkStore>,
    holds_runs: bool,
}

impl BandJobs {
    pub fn new(bands: Bands, store: Box<dyn ChunkStore>) -> Self {
        let holds_runs = bands.chunks_in_band > LARGE_BAND / bands.grid.chunk_bytes();
        Self { bands, store, holds_runs }
    }

    pub fn start_at(self, first: u64) -> Ahead<Self> {
        let Bands { grid, counts, band_axis, chunks_in_band, .. } = &self.bands;
        let count = product(&grid.shape[..*band_axis]) * product(&counts[*band_axis..]);
        let is_small = product(&grid.shape) * (grid.width as u64) < SMALL_ARRAY;
        let threads = match if is_small { 1 } else { rayon::current_num_threads() as u64 } {
            1 => 0,
            // A chunk is there twice while a codec works on it.
            threads => threads.min(DECODING_BYTES / (2 * grid.chunk_bytes())).clamp(1, count),
        };
        let small_chunks = (LARGE_BAND / grid.chunk_bytes()).min(1 << 12);
        let reach = (*chunks_in_band).max(small_chunks).max(2 * threads);
        Ahead::start(self, first..count, reach, threads as usize)
    }
}

impl Jobs for BandJobs {
    type Output = ChunkRows;

    fn run(&self, number: u64) -> Result<ChunkRows> {
        let (indices, part) = self.bands.part_of_job(number);
        let Some(samples) = self.store.chunk(&indices)? else { return Ok(ChunkRows::Absent) };
        let (row_bytes, width) = (self.bands.chunk_row_bytes(), self.bands.grid.width);
        let runs =
            self.holds_runs.then(|| ChunkRows::runs(&samples[part.clone()], row_bytes, width));
        Ok(runs.flatten().unwrap_or_else(|| ChunkRows::plain(samples, part, row_bytes)))
    }

    fn bytes(rows: &ChunkRows) -> usize {
        rows.bytes()
    }
}
