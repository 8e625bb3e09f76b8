//! Feeds the scan from a stream, so that the image is never held whole.

use dartmap_interpixel::{LabelArray, LabelStream, Sample, with_labels};
use dartmap_regions::building::check_axes;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::array::LabelScanner;
use super::columns::scan_columns;
use super::slices::{SliceReader, as_slices};
use super::threads::{Cuts, band_rows, scan_bands};
use crate::Map2;
use crate::scan::{Band, join};

/// A stream's band has fewer rows if they would take more than this.
const BAND_BYTES: usize = 1 << 22;
/// Thinner bands would be mostly seam.
const LEAST_ROWS: usize = 16;

impl Map2 {
    /// The map of an image that is read a few rows at a time, and never held whole. One in
    /// Fortran order comes column by column, so two bits of each pixel are kept until it ends.
    pub fn from_stream(
        stream: &mut dyn LabelStream,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let shape = check_axes(stream.shape())?;
        let no_samples = LabelArray::zeros(stream.sample_type(), &[0])?;
        with_labels!(no_samples, typed => scan_stream(SliceReader::new(stream, &typed), shape, options))
    }
}

fn scan_stream<T: Sample>(
    reader: SliceReader<'_, T>,
    shape: [usize; 2],
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    let bands = match reader.is_fortran_order() {
        true => scan_columns(reader, shape, options)?,
        false => scan_rows(reader, shape, options)?,
    };
    join(bands, shape, T::TYPE, options)
}

/// Each thread reads a band in turn, and scans it.
fn scan_rows<T: Sample>(
    mut reader: SliceReader<'_, T>,
    shape @ [_, width]: [usize; 2],
    options: &ExtractOptions,
) -> Result<Vec<Band>, ExtractError> {
    let most = (BAND_BYTES / size_of::<T>() / width.max(1)).clamp(LEAST_ROWS, band_rows(width));
    scan_bands(
        Cuts::of_image(shape, most)?,
        || (LabelScanner::new(3, shape, options), Vec::new()),
        |(_, samples), rows| reader.read(samples, rows.len(), width),
        |(scanner, samples), rows| scanner.scan(as_slices(samples, width), rows),
    )
}
