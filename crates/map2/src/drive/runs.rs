//! Feeds the scan from runs, at a cost that follows the boundary alone.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use dartmap_interpixel::{Label, LabelRuns, SampleType};
use dartmap_regions::building::{check_axes, inconsistent};
use dartmap_regions::{ExtractError, ExtractOptions};

use super::threads::{Cuts, check_shape, scan_bands};
use crate::scan::{Band, BandScanner, CornerId, DOWN, LEFT, RIGHT, UP, join};
use crate::{Map2, Pointel};

/// About how many runs a band has, unless its rows are long.
const BAND_RUNS: usize = 1 << 14;
const LEAST_ROWS: usize = 32;

impl Map2 {
    /// The map of an image that is given as runs.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        let image =
            RunImage { shape: check_axes(runs.shape())?, sample_type: runs.sample_type(), options };
        image.scan(runs.row_count(), runs.labels().len(), &|y, row| {
            row.start(y)?;
            runs.row(y).try_for_each(|(xs, label)| row.push(xs, Some(label)))
        })
    }
}

/// Fills in one of the rows that an image lists. They ascend, and those with no run may be left out.
pub(super) type ReadRow<'a> = &'a (dyn Fn(usize, &mut RunRow) -> Result<(), ExtractError> + Sync);

#[derive(Clone, Copy)]
pub(super) struct RunImage<'a> {
    pub(super) shape: [usize; 2],
    pub(super) sample_type: SampleType,
    pub(super) options: &'a ExtractOptions,
}

impl RunImage<'_> {
    /// The map of an image that lists this many rows, with about this many runs.
    pub(super) fn scan(
        self,
        rows: usize,
        runs: usize,
        read: ReadRow<'_>,
    ) -> Result<Map2, ExtractError> {
        check_shape(self.shape)?;
        let covered = AtomicU64::new(0);
        let bands = scan_bands(
            Cuts::new(rows, LEAST_ROWS.max(rows / (runs / BAND_RUNS).max(1))),
            || RunScanner::new(self.shape, self.options.outside),
            |_, _| Ok(()),
            |scanner, band| {
                let scanned = scanner.scan(band, rows, read);
                covered.fetch_add(std::mem::take(&mut scanner.covered), Ordering::Relaxed);
                scanned
            },
        )?;
        let bare = self.shape[0] as u64 * self.shape[1] as u64 - covered.into_inner();
        if self.options.outside.is_none() && bare > 0 {
            return Err(inconsistent(format!(
                "{bare} pixels have no region, and there is no outside label"
            )));
        }
        join(bands, self.shape, self.sample_type, self.options)
    }
}

/// Where a row's label changes.
#[derive(Clone, Copy)]
struct Change {
    x: u32,
    /// The last corner in its column.
    corner: CornerId,
    /// The label's bits. `None` is the frame, and the outside label.
    label: Option<u64>,
}

/// A row of pixels, which takes its runs from left to right.
#[derive(Clone)]
pub(super) struct RunRow {
    shape: [usize; 2],
    outside: Option<Label>,
    y: usize,
    end: usize,
    /// How many of its pixels were given a label.
    covered: u64,
    changes: Vec<Change>,
}

impl RunRow {
    pub(super) fn start(&mut self, y: usize) -> Result<(), ExtractError> {
        let height = self.shape[0];
        if y >= height {
            return Err(inconsistent(format!("there is a row {y}, but the height is {height}")));
        }
        (self.y, self.end, self.covered) = (y, 0, 0);
        self.changes.clear();
        Ok(())
    }

    /// Pixels with no label, and those that no run covers, are like the frame.
    #[inline]
    pub(super) fn push(
        &mut self,
        xs: Range<usize>,
        label: Option<Label>,
    ) -> Result<(), ExtractError> {
        let (y, width) = (self.y, self.shape[1]);
        if xs.start < self.end || xs.is_empty() || xs.end > width {
            return Err(inconsistent(format!(
                "run {xs:?} of row {y} is empty, out of order or beyond the width of {width}"
            )));
        }
        if xs.start > self.end {
            self.change(self.end, None);
        }
        self.covered += label.map_or(0, |_| xs.len() as u64);
        let label = label.filter(|&label| Some(label) != self.outside);
        self.change(xs.start, label.map(|label| label.value() as u64));
        self.end = xs.end;
        Ok(())
    }

    #[inline]
    fn change(&mut self, x: usize, label: Option<u64>) {
        if label != self.changes.last().and_then(|change| change.label) {
            self.changes.push(Change { x: x as u32, corner: CornerId::NONE, label });
        }
    }

    fn read(&mut self, number: usize, read: ReadRow<'_>) -> Result<(), ExtractError> {
        read(number, self)?;
        self.change(self.end, None);
        Ok(())
    }
}

/// Scans one band of runs after another, in the same memory.
struct RunScanner {
    scanner: BandScanner,
    above: RunRow,
    below: RunRow,
    /// In scan order, the label of each pixel with a linel above it and to its left.
    labels: Vec<(Pointel, Option<u64>)>,
    covered: u64,
}

impl RunScanner {
    fn new(shape: [usize; 2], outside: Option<Label>) -> Self {
        let row = RunRow { shape, outside, y: 0, end: 0, covered: 0, changes: Vec::new() };
        Self {
            scanner: BandScanner::new(3),
            above: row.clone(),
            below: row,
            labels: Vec::new(),
            covered: 0,
        }
    }

    /// Scans some of the `count` rows that an image lists.
    fn scan(
        &mut self,
        rows: Range<usize>,
        count: usize,
        read: ReadRow<'_>,
    ) -> Result<Band, ExtractError> {
        self.labels.clear();
        self.above.changes.clear();
        if let Some(margin) = rows.start.checked_sub(1) {
            self.above.read(margin, read)?;
            for change in &mut self.above.changes {
                change.corner =
                    self.scanner.corners.push_top_stub(Pointel::new(change.x, self.above.y as u32));
            }
        }
        for number in rows.clone() {
            self.below.read(number, read)?;
            if self.below.y > self.above.y + 1 {
                self.close_above();
            }
            self.add_corners();
            self.covered += self.below.covered;
            std::mem::swap(&mut self.above, &mut self.below);
        }
        if rows.end == count {
            self.close_above();
        }
        for Change { x, corner, .. } in &self.above.changes {
            self.scanner
                .corners
                .push_bottom_stub(Pointel::new(*x, self.above.y as u32 + 1), *corner);
        }

        let outside = self.above.outside.unwrap_or_default().value() as u64;
        let mut unpassed = &self.labels[..];
        self.scanner.finish(&mut |pixel| {
            unpassed = &unpassed[unpassed.iter().take_while(|(at, _)| *at != pixel).count()..];
            unpassed[0].1.unwrap_or(outside)
        })
    }

    /// Adds the corners between the row above and one with no run, which takes its place.
    fn close_above(&mut self) {
        let empty = RunRow { y: self.above.y + 1, changes: Vec::new(), ..self.above };
        let below = std::mem::replace(&mut self.below, empty);
        self.add_corners();
        self.above = std::mem::replace(&mut self.below, below);
    }

    /// Adds the corners between the two rows. The window is `a b / c d`.
    fn add_corners(&mut self) {
        let (mut above, mut below) =
            (self.above.changes.iter().peekable(), self.below.changes.iter_mut().peekable());
        let (mut a, mut c, mut wall) = (None, None, CornerId::NONE);
        while let Some(x) =
            above.peek().map(|at| at.x).into_iter().chain(below.peek().map(|at| at.x)).min()
        {
            let (up, down) = (above.next_if(|at| at.x == x), below.next_if(|at| at.x == x));
            let (b, d) = (up.map_or(a, |at| at.label), down.as_ref().map_or(c, |at| at.label));
            let linels = [(a, b, UP), (a, c, LEFT), (c, d, DOWN), (b, d, RIGHT)];
            let linels: u8 = linels.into_iter().map(|(p, q, linel)| u8::from(p != q) * linel).sum();
            let (at, mut corner) =
                (Pointel::new(x, self.below.y as u32), up.map_or(CornerId::NONE, |at| at.corner));
            if linels != UP | DOWN {
                corner = self.scanner.corners.push(at, linels, corner, wall);
            }
            if let Some(down) = down {
                (down.corner, wall) = (corner, corner);
                self.labels.extend((linels & RIGHT != 0).then_some((at, d)));
            }
            (a, c) = (b, d);
        }
    }
}
