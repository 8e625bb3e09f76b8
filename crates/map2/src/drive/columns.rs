//! Feeds the scan from a stream in Fortran order, in which no row is whole before the end.
//!
//! Each strip of columns leaves its linels, and the labels of the pixels at which a region can start.

use std::ops::Range;

use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::report_progress;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::array::scan_array;
use super::slices::{SliceReader, as_slices};
use super::threads::{Cuts, band_rows, scan_bands};
use crate::Pointel;
use crate::scan::{Band, LinelRow, PlaneScanner};

/// With the column before them and the frame, these fill 128 bits.
const STRIP_COLUMNS: usize = 126;

pub(super) fn scan_columns<T: Sample>(
    mut reader: SliceReader<'_, T>,
    shape @ [height, width]: [usize; 2],
    options: &ExtractOptions,
) -> Result<Vec<Band>, ExtractError> {
    let (cuts, mut samples) = (Cuts::of_image(shape, band_rows(width))?, Vec::new());
    if shape.contains(&0) {
        return Ok(Vec::new());
    } else if width <= STRIP_COLUMNS {
        reader.read(&mut samples, width, height)?;
        return scan_array(as_slices(&samples, height).t(), 3, cuts, options);
    }
    let (mut strips, mut planes) = (Vec::new(), BoundaryPlanes::default());
    for first in (0..width).step_by(STRIP_COLUMNS) {
        let columns = STRIP_COLUMNS.min(width - first);
        reader.read(&mut samples, columns, height)?;
        let labels = as_slices(&samples, height).reversed_axes();
        let (before, after) = ([true, first == 0], [true, first + columns == width]);
        planes.fill_2d(labels, Frame { before, after, label: options.outside });
        strips.push(Strip::new(&planes, labels, usize::from(first == 0)));
        report_progress(options, (columns * height) as u64);
    }
    scan_strips(&strips, shape, cuts)
}

struct Strip {
    /// For each row of pointels, the linels below them and those to their right.
    linels: Vec<[u128; 2]>,
    /// In scan order, the row, bit and label of each pixel with a linel above it and to its left.
    corners: Vec<(u32, u32, u64)>,
}

impl Strip {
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
        Self { linels, corners }
    }
}

fn scan_strips(strips: &[Strip], shape: [usize; 2], cuts: Cuts) -> Result<Vec<Band>, ExtractError> {
    scan_bands(
        cuts,
        || PlaneScanner::new(3),
        |_, _| Ok(()),
        |scanner, rows| scan_band(scanner, strips, shape, rows),
    )
}

fn scan_band(
    scanner: &mut PlaneScanner,
    strips: &[Strip],
    [height, width]: [usize; 2],
    rows: Range<usize>,
) -> Result<Band, ExtractError> {
    let [mut up, mut down, mut right] = [(); 3].map(|()| vec![0; width / 64 + 3]);
    if let Some(above) = rows.start.checked_sub(1) {
        gather_row(strips, above, &mut down, &mut right);
    }
    let last = if rows.end == height { height } else { rows.end - 1 };
    for y in rows.start..=last {
        std::mem::swap(&mut up, &mut down);
        gather_row(strips, y, &mut down, &mut right);
        scanner.row(LinelRow { y: y as u32, up: &up, down: &down, right: &right });
    }

    let mut unpassed: Vec<_> = (strips.iter())
        .map(|Strip { corners, .. }| {
            &corners[corners.partition_point(|one| (one.0 as usize) < rows.start)..]
        })
        .collect();
    scanner.finish(
        LinelRow { y: last as u32, up: &up, down: &down, right: &right },
        &mut |Pointel { x, y }| {
            let (corners, bit) =
                (&mut unpassed[x as usize / STRIP_COLUMNS], x % STRIP_COLUMNS as u32 + 1);
            *corners =
                &corners[corners.iter().take_while(|one| (one.0, one.1) != (y, bit)).count()..];
            corners[0].2
        },
    )
}

fn gather_row(strips: &[Strip], y: usize, down: &mut [u64], right: &mut [u64]) {
    down.fill(0);
    right.fill(0);
    for (strip, first) in strips.iter().zip((0..).step_by(STRIP_COLUMNS)) {
        if strip.linels[y] != [0; 2] {
            set_bits(down, first, strip.linels[y][0]);
            set_bits(right, first, strip.linels[y][1]);
        }
    }
}

#[inline]
fn set_bits(row: &mut [u64], first: usize, bits: u128) {
    let (words, shift) = (&mut row[first / 64..][..3], first % 64);
    words[0] |= (bits << shift) as u64;
    words[1] |= (bits << shift >> 64) as u64;
    words[2] |= (bits >> 64 << shift >> 64) as u64;
}
