//! Feeds the scan from a stream, so that the image is never held whole.

use dartmap_interpixel::{LabelArray, LabelStream, Sample, with_labels};
use dartmap_regions::building::check_axes;
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::Map2;
use crate::columns::scan_columns;
use crate::extract::{BAND_ROWS, Bands, read_band};
use crate::scan::Scan;

/// A stream's band has fewer rows if they would take more than this.
const BAND_BYTES: usize = 1 << 18;

impl Map2 {
    /// The map of an image that is read a few rows at a time, and never held whole. One in
    /// Fortran order comes column by column, so two bits of each pixel are kept until it ends.
    pub fn from_stream(
        stream: &mut dyn LabelStream,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let shape = check_axes(stream.shape())?;
        let no_samples = LabelArray::zeros(stream.sample_type(), &[0])?;
        with_labels!(no_samples, typed => {
            let samples = typed.into_raw_vec_and_offset().0;
            match stream.is_fortran_order() {
                true => scan_columns(stream, shape, samples, options),
                false => scan_stream(stream, shape, samples, options),
            }
        })
    }
}

fn scan_stream<T: Sample>(
    stream: &mut dyn LabelStream,
    shape: [usize; 2],
    mut samples: Vec<T>,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    let (mut bands, mut scan, width) = (Bands::new(shape, options)?, Scan::<3>::new(), shape[1]);
    let most = (BAND_BYTES / size_of::<T>() / width.max(1)).clamp(8, BAND_ROWS);
    while let Some(rows) = bands.next_rows(most) {
        let band = read_band(stream, &mut samples, rows, width)?;
        bands.feed(band, &mut |y, linels, label| scan.row(y, linels, label))?;
    }
    scan.finish(shape, T::TYPE, |bits| T::TYPE.label_of_bits(bits), options)
}
