//! Feeds the scan from labels in memory.

use std::ops::Range;

use dartmap_interpixel::ndarray::{ArrayView2, s};
use dartmap_interpixel::plumbing::{BoundaryPlanes, Frame};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::report_progress;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::threads::{Cuts, band_rows, scan_bands};
use crate::scan::{Band, LinelRow, PlaneScanner, join};
use crate::{Map2, Pointel};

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
        scan_view(labels, 3, options)
    }
}

pub(crate) fn scan_view<T: Sample>(
    labels: ArrayView2<'_, T>,
    level: usize,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    let shape = labels.dim().into();
    let cuts = Cuts::of_image(shape, band_rows(labels.ncols()))?;
    join(scan_array(labels, level, cuts, options)?, shape, T::TYPE, options)
}

pub(super) fn scan_array<T: Sample>(
    labels: ArrayView2<'_, T>,
    level: usize,
    cuts: Cuts,
    options: &ExtractOptions,
) -> Result<Vec<Band>, ExtractError> {
    scan_bands(
        cuts,
        || LabelScanner::new(level, labels.dim().into(), options),
        |_, _| Ok(()),
        |scanner, rows| scanner.scan(labels.slice(s![with_margin(&rows), ..]), rows),
    )
}

/// Visits the pointels of an image's boundary in scan order, to build an encoding from. With each
/// come its linels, indexed by [`Direction`](crate::Direction).
pub fn for_each_boundary_pointel<T: Sample>(
    labels: ArrayView2<'_, T>,
    options: &ExtractOptions,
    mut visit: impl FnMut(Pointel, [bool; 4]) -> Result<(), ExtractError>,
) -> Result<(), ExtractError> {
    for_each_row(labels, options, &mut |row| {
        for word in 0..row.up.len() {
            let planes @ [right, down, _, up] = row.word(word);
            let mut pending = right | down | up;
            while pending != 0 {
                let bit = pending.trailing_zeros() as usize;
                pending &= pending - 1;
                visit(row.pointel(64 * word + bit), planes.map(|plane| plane >> bit & 1 == 1))?;
            }
        }
        Ok(())
    })
}

/// Visits every row of pointels in order, on this thread.
pub(crate) fn for_each_row<T: Sample>(
    labels: ArrayView2<'_, T>,
    options: &ExtractOptions,
    visit: &mut dyn FnMut(LinelRow<'_>) -> Result<(), ExtractError>,
) -> Result<(), ExtractError> {
    let mut planes = BandPlanes::new(labels.dim().into(), options);
    for rows in Cuts::of_image(planes.shape, band_rows(labels.ncols()))?.bands() {
        planes.fill(labels.slice(s![with_margin(&rows), ..]), rows).try_for_each(&mut *visit)?;
    }
    Ok(())
}

/// The rows of pixels that the scan of a band needs: its own, and the one above.
pub(super) fn with_margin(rows: &Range<usize>) -> Range<usize> {
    rows.start.saturating_sub(1)..rows.end
}

/// Scans one band of labels after another, in the same memory.
pub(super) struct LabelScanner<'o> {
    planes: BandPlanes<'o>,
    scanner: PlaneScanner,
}

impl<'o> LabelScanner<'o> {
    pub(super) fn new(level: usize, shape: [usize; 2], options: &'o ExtractOptions) -> Self {
        Self { planes: BandPlanes::new(shape, options), scanner: PlaneScanner::new(level) }
    }

    /// `labels` has these rows [`with_margin`].
    pub(super) fn scan<T: Sample>(
        &mut self,
        labels: ArrayView2<'_, T>,
        rows: Range<usize>,
    ) -> Result<Band, ExtractError> {
        let first = with_margin(&rows).start;
        let last = self.planes.fill(labels, rows).inspect(|&row| self.scanner.row(row)).last();
        self.scanner.finish(last.expect("a band has a row"), &mut |at| {
            Into::<Label>::into(labels[[at.y as usize - first, at.x as usize]]).value() as u64
        })
    }
}

struct BandPlanes<'o> {
    planes: BoundaryPlanes,
    shape: [usize; 2],
    options: &'o ExtractOptions,
}

impl<'o> BandPlanes<'o> {
    fn new(shape: [usize; 2], options: &'o ExtractOptions) -> Self {
        Self { planes: BoundaryPlanes::default(), shape, options }
    }

    /// The rows of pointels above these rows of pixels, and the one below the image's last.
    fn fill<T: Sample>(
        &mut self,
        labels: ArrayView2<'_, T>,
        rows: Range<usize>,
    ) -> impl Iterator<Item = LinelRow<'_>> {
        let (before, after) = ([rows.start == 0, true], [rows.end == self.shape[0], true]);
        self.planes.fill_2d(labels, Frame { before, after, label: self.options.outside });
        report_progress(self.options, (rows.len() * self.shape[1]) as u64);
        let planes = &self.planes;
        (1..planes.shape()[1]).map(move |row| LinelRow {
            y: (rows.start + row - 1) as u32,
            up: planes.row(BoundaryPlanes::X, 0, row - 1),
            down: planes.row(BoundaryPlanes::X, 0, row),
            right: planes.row(BoundaryPlanes::Y, 0, row),
        })
    }
}

#[cfg(test)]
mod tests {
    use dartmap_testkit::strategies::{images, outsides, seeded};
    use dartmap_testkit::{all_partitions, framed_by};
    use proptest::prelude::*;

    use super::*;
    use crate::removal::remove_up_to;

    fn check(labels: ArrayView2<'_, u8>, level: usize, band_rows: usize, outside: Option<Label>) {
        let options = framed_by(outside);
        let bands =
            scan_array(labels, level, Cuts::new(labels.nrows(), band_rows), &options).unwrap();
        let scanned = join(bands, labels.dim().into(), u8::TYPE, &options).unwrap();
        assert_eq!(scanned, remove_up_to(labels, level, &options).unwrap(), "{labels}");
    }

    #[test]
    fn every_small_image_in_bands_of_one_row() {
        let mut count = 0;
        for labels in all_partitions([3, 3], 3).chain(all_partitions([4, 3], 2)) {
            check(labels.view(), 3, 1, None);
            check(labels.view(), 3, 1, Some(0.into()));
            count += 1;
        }
        assert_eq!(count, 3281 + 2048);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_size_of_bands_changes_nothing(
            labels in images([1..=40, 1..=80]),
            level in 1..=3_usize,
            band_rows in 1..=40_usize,
            outside in outsides(),
        ) {
            check(labels.view(), level, band_rows, outside);
        }
    }
}
