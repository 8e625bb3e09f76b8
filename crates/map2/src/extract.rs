//! Feeds the scan from labels, a band of rows at a time.

use dartmap_interpixel::ndarray::{ArrayView2, s};
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame};
use dartmap_interpixel::{Label, LabelStream, Sample};
use dartmap_regions::building::{check_limit, report_progress};
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::scan::{LabelAt, Scan, left_linels};
use crate::{Map2, Pointel};

/// With the row above them and the frame, these rows fill two words when their bits are turned.
pub(crate) const BAND_ROWS: usize = 126;

impl Map2 {
    /// The map of an image indexed `[y, x]`, in any memory order.
    pub fn extract<T: Sample>(labels: ArrayView2<'_, T>) -> Result<Self, ExtractError> {
        Self::extract_with(labels, &ExtractOptions::default())
    }

    /// The same, with options.
    pub fn extract_with<T: Sample>(
        labels: ArrayView2<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        scan_view::<T, 3>(labels, options)
    }
}

/// Visits the pointels of an image's boundary in scan order, to build an encoding from. With each
/// come its linels, indexed by [`Direction`](crate::Direction).
pub fn for_each_boundary_pointel<T: Sample>(
    labels: ArrayView2<'_, T>,
    options: &ExtractOptions,
    mut visit: impl FnMut(Pointel, [bool; 4]) -> Result<(), ExtractError>,
) -> Result<(), ExtractError> {
    for_each_row(labels, options, &mut |y, [up, down, right], _| {
        for word in 0..up.len() {
            let planes = [right[word], down[word], left_linels(right, word), up[word]];
            let mut pending = right[word] | down[word] | up[word];
            while pending != 0 {
                let bit = pending.trailing_zeros();
                pending &= pending - 1;
                let at = Pointel::new(64 * word as u32 + bit - 1, y);
                visit(at, planes.map(|plane| plane >> bit & 1 == 1))?;
            }
        }
        Ok(())
    })
}

/// Refuses an image whose pointels `u32` cannot number with room to spare.
pub(crate) fn check_shape(shape: [usize; 2]) -> Result<(), ExtractError> {
    check_limit("pixels along one axis", shape[0].max(shape[1]) as u64, i32::MAX as u64)
}

pub(crate) fn scan_view<T: Sample, const LEVEL: usize>(
    labels: ArrayView2<'_, T>,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    let mut scan = Scan::<LEVEL>::new();
    for_each_row(labels, options, &mut |y, linels, label| scan.row(y, linels, label))?;
    scan.finish(labels.dim().into(), T::TYPE, |bits| T::TYPE.label_of_bits(bits), options)
}

/// Takes a row of pointels as [`Scan::row`] does.
type RowSink<'a> = &'a mut dyn FnMut(u32, [&[u64]; 3], LabelAt<'_>) -> Result<(), ExtractError>;

pub(crate) fn for_each_row<T: Sample>(
    labels: ArrayView2<'_, T>,
    options: &ExtractOptions,
    sink: RowSink<'_>,
) -> Result<(), ExtractError> {
    let mut bands = Bands::new(labels.dim().into(), options)?;
    while let Some(rows) = bands.next_rows(BAND_ROWS) {
        let first = bands.done.saturating_sub(1);
        bands.feed(labels.slice(s![first..bands.done + rows, ..]), sink)?;
    }
    Ok(())
}

/// Reads the next slices of a stream, after the last one that `samples` held.
pub(crate) fn read_band<'s, T: Sample>(
    stream: &mut dyn LabelStream,
    samples: &'s mut Vec<T>,
    slices: usize,
    length: usize,
) -> Result<ArrayView2<'s, T>, ExtractError> {
    let kept = samples.len().min(length);
    let last_slice = samples.len() - kept;
    samples.copy_within(last_slice.., 0);
    let len = kept + slices * length;
    samples.try_reserve_exact(len.saturating_sub(samples.len())).map_err(|_| {
        ExtractError::Read(format!("{slices} lines of {length} pixels do not fit in memory").into())
    })?;
    samples.resize(len, T::default());
    stream.read_slices(bytemuck::cast_slice_mut(&mut samples[kept..]))?;
    let band = ArrayView2::from_shape((slices + usize::from(kept > 0), length), samples);
    band.map_err(|error| ExtractError::Read(error.into()))
}

pub(crate) struct Bands<'o> {
    planes: BoundaryPlanes,
    shape: [usize; 2],
    /// The number of rows scanned.
    done: usize,
    options: &'o ExtractOptions,
}

impl<'o> Bands<'o> {
    pub(crate) fn new(
        shape: [usize; 2],
        options: &'o ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_shape(shape)?;
        Ok(Self { planes: BoundaryPlanes::default(), shape, done: 0, options })
    }

    /// How many rows the next band has, if there is one.
    pub(crate) fn next_rows(&self, most: usize) -> Option<usize> {
        let [height, width] = self.shape;
        (self.done < height && width > 0).then(|| most.min(height - self.done))
    }

    /// Takes the next rows, after the last one that was scanned if there is such.
    pub(crate) fn feed<T: Sample>(
        &mut self,
        band: ArrayView2<'_, T>,
        sink: RowSink<'_>,
    ) -> Result<(), ExtractError> {
        let overlap = usize::from(self.done > 0);
        let rows = band.nrows() - overlap;
        let frame = Frame {
            before: [self.done == 0, true],
            after: [self.done + rows == self.shape[0], true],
            label: self.options.outside,
        };
        self.planes.fill_2d(band, frame);
        let [x, y] = [BoundaryPlanes::X, BoundaryPlanes::Y];
        for row in 1..self.planes.shape()[1] {
            let linels = [(x, row - 1), (x, row), (y, row)];
            let linels = linels.map(|(axis, row)| self.planes.row(axis, 0, row));
            let label = |x| Into::<Label>::into(band[[row - 1 + overlap, x]]).value() as u64;
            sink((self.done + row - 1) as u32, linels, &label)?;
        }
        self.done += rows;
        report_progress(self.options, (rows * self.shape[1]) as u64);
        Ok(())
    }
}
