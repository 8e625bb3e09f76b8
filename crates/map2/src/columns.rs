//! Feeds the scan from a stream in Fortran order, in which no row is whole before the end.
//!
//! Each band of columns leaves its linels, and the labels of the pixels at which a patch can start.

use std::cell::Cell;

use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame};
use dartmap_interpixel::{Label, LabelStream, Sample};
use dartmap_regions::building::report_progress;
use dartmap_regions::{ExtractError, ExtractOptions};

use crate::Map2;
use crate::extract::{check_shape, read_band, scan_view};
use crate::scan::Scan;

/// With the column before them and the frame, these fill 128 bits.
const BAND_COLUMNS: usize = 126;

pub(crate) fn scan_columns<T: Sample>(
    stream: &mut dyn LabelStream,
    shape @ [height, width]: [usize; 2],
    mut samples: Vec<T>,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    check_shape(shape)?;
    if width <= BAND_COLUMNS || height == 0 {
        return scan_view::<T, 3>(read_band(stream, &mut samples, width, height)?.t(), options);
    }
    let (mut bands, mut planes) = (Vec::new(), BoundaryPlanes::default());
    for first in (0..width).step_by(BAND_COLUMNS) {
        let columns = BAND_COLUMNS.min(width - first);
        let labels = read_band(stream, &mut samples, columns, height)?.reversed_axes();
        let (before, after) = ([true, first == 0], [true, first + columns == width]);
        planes.fill_2d(labels, Frame { before, after, label: options.outside });
        bands.push(Band::new(&planes, labels, usize::from(first == 0)));
        report_progress(options, (columns * height) as u64);
    }
    let scan = scan_bands(&bands, shape)?;
    scan.finish(shape, T::TYPE, |bits| T::TYPE.label_of_bits(bits), options)
}

struct Band {
    /// For each row of pointels, the linels below them and those to their right.
    linels: Vec<[u128; 2]>,
    /// In scan order, the row, bit and label of each pixel with a linel above it and to its left.
    corners: Vec<(u32, u32, u64)>,
    passed: Cell<usize>,
}

impl Band {
    /// The planes have `skip` more columns before the labels than those.
    fn new<T: Sample>(planes: &BoundaryPlanes, labels: ArrayView2<'_, T>, skip: usize) -> Self {
        let (mut linels, mut corners) = (Vec::with_capacity(labels.nrows() + 1), Vec::new());
        for y in 0..=labels.nrows() {
            let bits = |axis| {
                let words = planes.row(axis, 0, y + 1);
                u128::from(words[0]) | u128::from(words[1]) << 64
            };
            let [down, right] = [bits(BoundaryPlanes::X), bits(BoundaryPlanes::Y)];
            linels.push([down, right]);
            let mut both = down & right;
            while both != 0 {
                let bit = both.trailing_zeros();
                let label: Label = labels[[y, bit as usize - skip]].into();
                corners.push((y as u32, bit, label.value() as u64));
                both &= both - 1;
            }
        }
        Self { linels, corners, passed: Cell::new(0) }
    }

    /// Corners must be asked for in scan order.
    fn label(&self, y: u32, bit: u32) -> u64 {
        let rest = &self.corners[self.passed.get()..];
        let skipped = rest.iter().take_while(|corner| (corner.0, corner.1) != (y, bit)).count();
        self.passed.set(self.passed.get() + skipped + 1);
        rest[skipped].2
    }
}

fn scan_bands(bands: &[Band], [height, width]: [usize; 2]) -> Result<Scan<3>, ExtractError> {
    let mut scan = Scan::new();
    let [mut up, mut down, mut right] = [(); 3].map(|()| vec![0; width / 64 + 3]);
    for y in 0..=height {
        std::mem::swap(&mut up, &mut down);
        down.fill(0);
        right.fill(0);
        for (band, first) in bands.iter().zip((0..).step_by(BAND_COLUMNS)) {
            if band.linels[y] != [0; 2] {
                set_bits(&mut down, first, band.linels[y][0]);
                set_bits(&mut right, first, band.linels[y][1]);
            }
        }
        let label =
            |x: usize| bands[x / BAND_COLUMNS].label(y as u32, (x % BAND_COLUMNS) as u32 + 1);
        scan.row(y as u32, [&up, &down, &right], &label)?;
    }
    Ok(scan)
}

#[inline]
fn set_bits(row: &mut [u64], first: usize, bits: u128) {
    let (words, shift) = (&mut row[first / 64..][..3], first % 64);
    words[0] |= (bits << shift) as u64;
    words[1] |= (bits << shift >> 64) as u64;
    words[2] |= (bits >> 64 << shift >> 64) as u64;
}
