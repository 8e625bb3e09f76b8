//! Drives the block scan over a stream of slices. Each thread reads a slab in turn, and scans it.

use std::sync::Mutex;

use dartmap_interpixel::ndarray::{ArrayD, Axis, Ix3};
use dartmap_interpixel::{LabelArray, LabelStream, Sample, with_labels};
use dartmap_regions::building::check_axes;
use dartmap_regions::{ExtractError, ExtractOptions, watch};

use super::threads::{HandIn, lock, merge_in_order};
use super::tiling::{evened, labels_of_tile, thickness, tiles};
use crate::block::Block;
use crate::grid::{Grid, X, Z};
use crate::map::Map3;
use crate::partial::{PartialMap, ScanSettings};
use crate::scan::Scanner;

/// What the slabs of all threads may take together, unless one of a single slice is larger. They
/// take no more than a quarter of the memory that the work has left.
const STREAM_BYTES: u64 = 192 << 20;
/// Fewer threads work if each could not hold this many slices, since thin slabs are mostly seam.
const LEAST_SLICES: usize = 4;

impl Map3 {
    /// The map of a volume that is read a slab at a time, and never held whole.
    pub fn from_stream(
        stream: &mut dyn LabelStream,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        Ok(scan_stream(stream, options)?.finish()?.placed(options))
    }
}

fn scan_stream(
    stream: &mut dyn LabelStream,
    options: &ExtractOptions,
) -> Result<PartialMap, ExtractError> {
    let shape = check_axes(stream.shape())?;
    let settings = ScanSettings::new(Grid::new(shape)?, stream.sample_type(), options);
    if shape.contains(&0) {
        return Ok(PartialMap::empty(settings));
    }

    let axis = if stream.is_fortran_order() { X } else { Z };
    let slice_voxels = shape.iter().product::<usize>() / shape[axis];
    let bytes = watch::room(4 * STREAM_BYTES) as usize / 4;
    let affordable = bytes / (slice_voxels * settings.sample_type.bytes());
    let workers = rayon::current_num_threads().min(affordable / LEAST_SLICES).max(1);
    let mut lengths = shape;
    lengths[axis] = thickness(axis, slice_voxels)
        .min((affordable / workers).saturating_sub(1))
        .clamp(1, shape[axis]);
    lengths[axis] = evened(lengths[axis], shape[axis], workers);
    let slabs = Block::whole(shape)?.cut(lengths);

    // A buffer holds a slab and its margin, in the stream's order.
    let mut buffer_shape = lengths;
    buffer_shape[axis] += 1;
    buffer_shape.swap(0, axis);
    let count = slabs.len();
    let reader = Mutex::new(SlabReader { stream, axis, slabs, next: 0, last_slice: Vec::new() });
    merge_in_order(settings, count, workers, &|hand_in| {
        let mut buffer = LabelArray::zeros(settings.sample_type, &buffer_shape)?;
        with_labels!(&mut buffer, buffer => scan_slabs(&reader, buffer, options, hand_in))
    })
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
    hand_in: &HandIn<'_>,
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
        for tile in tiles(&slab, labels.strides(), 1) {
            let partial = scanner.scan(&tile, labels_of_tile(labels, &slab, &tile), options);
            merged = Some(match merged {
                Some(earlier) => earlier.merge(partial)?,
                None => partial,
            });
        }
        merged.map_or(Ok(()), |partial| hand_in(number, partial))?;
    }
}
