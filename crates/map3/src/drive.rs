//! The drivers of the block scan: over an array in memory, and over a stream of slices.
//!
//! Both hand blocks to the threads of the current rayon pool, and merge the results in order as
//! they come, so that only the seam after the last block stays open.

mod runs;

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use dartmap_interpixel::ndarray::{ArrayD, ArrayView3, Axis, Ix3, Slice};
use dartmap_interpixel::{LabelArray, LabelStream, Sample, with_labels};
use dartmap_regions::plumbing::{check_axes, inconsistent};
use dartmap_regions::{ExtractError, ExtractOptions};
use rayon::prelude::*;

use crate::block::Block;
use crate::grid::Grid;
use crate::partial::{PartialMap, Terms};
use crate::scan::{MAX_LENGTH, MAX_VOXELS, Scanner};

/// The slices of a block along each axis that it may be cut across. Thinner blocks stay in the
/// cache but have more seams, and along x a block and its margin should fill two words.
const THICKNESS: [usize; 3] = [32, 32, 127];
/// A block is made thicker until it has this many voxels.
const LEAST_VOXELS: usize = 1 << 19;
/// What the slabs of all threads may take together, unless one of a single slice is larger.
const STREAM_BYTES: usize = 192 << 20;

impl PartialMap {
    /// Scans one block. `labels` holds the voxels that [`Block::with_margin`] names.
    ///
    /// The options' placement plays no part: give it to the finished map.
    pub fn scan<T: Sample>(
        block: &Block,
        labels: ArrayView3<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let needed = block.with_margin().map(|range| range.len());
        if labels.shape() != needed {
            let found = labels.shape();
            let cause =
                format!("the block with its margin has shape {needed:?}, but the labels {found:?}");
            return Err(inconsistent(cause));
        }
        let tiles =
            block.tiles(tile_lengths(block, labels.strides(), rayon::current_num_threads()));
        scan_tiles(Terms::new(block.grid, T::TYPE, options), &tiles, &|scanner, tile| {
            scanner.scan(tile, part(labels, block, tile), options)
        })
    }

    pub(crate) fn scan_stream(
        stream: &mut dyn LabelStream,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let shape = check_axes(stream.shape())?;
        let terms = Terms::new(Grid::new(shape)?, stream.sample_type(), options);
        if shape.contains(&0) {
            return Ok(Self::empty(terms));
        }

        let axis = if stream.is_fortran_order() { 2 } else { 0 };
        let slice_voxels = shape.iter().product::<usize>() / shape[axis];
        let affordable = STREAM_BYTES / (slice_voxels * terms.sample_type.bytes());
        let workers = rayon::current_num_threads().min(affordable / 4).max(1);
        let mut lengths = shape;
        lengths[axis] = thickness(axis, slice_voxels)
            .min((affordable / workers).saturating_sub(1))
            .clamp(1, shape[axis]);
        lengths[axis] = evened(lengths[axis], shape[axis], workers);
        let slabs = Block::whole(shape)?.tiles(lengths);

        let stored = match axis {
            0 => [lengths[0] + 1, shape[1], shape[2]],
            _ => [lengths[2] + 1, shape[1], shape[0]],
        };
        let count = slabs.len();
        let reader =
            Mutex::new(SlabReader { stream, axis, slabs, next: 0, last_slice: Vec::new() });
        merge_in_order(terms, count, workers, &|done| {
            let mut buffer = LabelArray::zeros(terms.sample_type, &stored)?;
            with_labels!(&mut buffer, buffer => scan_slabs(&reader, buffer, options, done))
        })
    }
}

fn scan_tiles(
    terms: Terms,
    tiles: &[Block],
    scan: &(dyn Fn(&mut Scanner, &Block) -> PartialMap + Sync),
) -> Result<PartialMap, ExtractError> {
    let next = AtomicUsize::new(0);
    merge_in_order(terms, tiles.len(), rayon::current_num_threads(), &|done| {
        let mut scanner = Scanner::default();
        loop {
            let number = next.fetch_add(1, Ordering::Relaxed);
            let Some(tile) = tiles.get(number) else { return Ok(()) };
            done(number, scan(&mut scanner, tile))?;
        }
    })
}

/// Takes the result for the block with this number.
type Done<'a> = dyn Fn(usize, PartialMap) -> Result<(), ExtractError> + 'a;

fn merge_in_order(
    terms: Terms,
    blocks: usize,
    workers: usize,
    work: &(dyn Fn(&Done<'_>) -> Result<(), ExtractError> + Sync),
) -> Result<PartialMap, ExtractError> {
    let state = Mutex::new((PartialMap::empty(terms), 0, BTreeMap::new()));
    (0..workers.min(blocks)).into_par_iter().try_for_each(|_| {
        work(&|number, partial| {
            let (merged, next, waiting) = &mut *lock(&state);
            waiting.insert(number, partial);
            while let Some(partial) = waiting.remove(next) {
                merged.reserve_for(&partial, *next, blocks - *next - 1);
                merged.absorb(partial)?;
                *next += 1;
            }
            Ok(())
        })
    })?;
    Ok(state.into_inner().unwrap_or_else(PoisonError::into_inner).0)
}

/// A panic elsewhere reaches the caller through rayon, so a poisoned lock needs no word of its own.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn thickness(axis: usize, slice_voxels: usize) -> usize {
    THICKNESS[axis].max(LEAST_VOXELS / slice_voxels)
}

/// At most this thickness, so that a length comes in equal parts, and as many for each worker.
fn evened(thickness: usize, length: usize, workers: usize) -> usize {
    let parts = length.div_ceil(thickness);
    length.div_ceil(parts.next_multiple_of(workers.min(parts)))
}

/// Cuts across the axis that is slowest in memory, and across the next only if it must.
fn tile_lengths(block: &Block, strides: &[isize], workers: usize) -> [usize; 3] {
    let mut lengths = block.voxels.clone().map(|range| range.len().min(MAX_LENGTH));
    let mut axes = [0, 1, 2];
    axes.sort_by_key(|&axis| std::cmp::Reverse(strides[axis].unsigned_abs()));
    for axis in axes {
        let slice_voxels = lengths.iter().product::<usize>() / lengths[axis];
        lengths[axis] = evened(thickness(axis, slice_voxels), lengths[axis], workers);
        if lengths.iter().product::<usize>() as u64 <= MAX_VOXELS {
            break;
        }
    }
    lengths
}

/// The labels of a tile with its margin, from those of its block.
fn part<'a, T>(mut labels: ArrayView3<'a, T>, block: &Block, tile: &Block) -> ArrayView3<'a, T> {
    let (whole, part) = (block.with_margin(), tile.with_margin());
    labels.slice_each_axis_inplace(|description| {
        let axis = description.axis.index();
        Slice::from(part[axis].start - whole[axis].start..part[axis].end - whole[axis].start)
    });
    labels
}

struct SlabReader<'s> {
    stream: &'s mut dyn LabelStream,
    axis: usize,
    slabs: Vec<Block>,
    next: usize,
    last_slice: Vec<u8>,
}

impl SlabReader<'_> {
    /// Reads the next slab into `buffer`, after the last slice of the one before.
    fn read(
        &mut self,
        buffer: &mut [u8],
        slice_bytes: usize,
    ) -> Result<Option<(usize, Block)>, ExtractError> {
        let Some(slab) = self.slabs.get(self.next).cloned() else { return Ok(None) };
        let (margin, end) =
            (self.last_slice.len(), slab.with_margin()[self.axis].len() * slice_bytes);
        buffer[..margin].copy_from_slice(&self.last_slice);
        // After a failure the stream is nowhere in particular, so no thread may read on.
        self.stream.read_slices(&mut buffer[margin..end]).inspect_err(|_| self.slabs.clear())?;
        self.last_slice.clear();
        self.last_slice.extend_from_slice(&buffer[end - slice_bytes..end]);
        self.next += 1;
        Ok(Some((self.next - 1, slab)))
    }
}

fn scan_slabs<T: Sample>(
    reader: &Mutex<SlabReader<'_>>,
    buffer: &mut ArrayD<T>,
    options: &ExtractOptions,
    done: &Done<'_>,
) -> Result<(), ExtractError> {
    let (mut scanner, axis) = (Scanner::default(), lock(reader).axis);
    let slice_bytes = buffer.len() / buffer.shape()[0] * size_of::<T>();
    loop {
        let bytes = bytemuck::cast_slice_mut(buffer.as_slice_mut().unwrap_or_default());
        let Some((number, slab)) = lock(reader).read(bytes, slice_bytes)? else { return Ok(()) };
        let slices = buffer.slice_axis(Axis(0), (..slab.with_margin()[axis].len()).into());
        let mut labels = slices.into_dimensionality::<Ix3>().expect("the buffer has three axes");
        labels.swap_axes(0, axis);

        let mut merged: Option<PartialMap> = None;
        for tile in slab.tiles(tile_lengths(&slab, labels.strides(), 1)) {
            let partial = scanner.scan(&tile, part(labels, &slab, &tile), options);
            merged = Some(match merged {
                Some(earlier) => earlier.merge(partial)?,
                None => partial,
            });
        }
        merged.map_or(Ok(()), |partial| done(number, partial))?;
    }
}
