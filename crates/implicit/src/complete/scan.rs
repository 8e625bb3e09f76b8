//! From labels to *events*: the pointels at which a label changes along x in an adjoining row.
//!
//! Between two events of a row nothing changes, so the later steps see only events, and their cost
//! follows the boundary. This is the one step that reads labels.

use std::ops::Range;

use dartmap_interpixel::Sample;
use dartmap_interpixel::ndarray::{ArrayD, ArrayViewD, Axis, CowArray, IxDyn, Slice};
use dartmap_interpixel::plumbing::Kernel;
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;
use dartmap_regions::watch::checkpoint;
use hashbrown::HashMap;

use super::rows::Rows;
use super::star::Star;

#[derive(Clone, Copy)]
pub(super) struct Event {
    pub x: u32,
    /// The number of its code.
    pub window: u32,
    /// The number, in its slab, of the first kept cell that it owns.
    pub first_part: u32,
}

/// The events of some consecutive layers.
pub(super) struct Slab {
    pub first_row: usize,
    starts: Vec<u32>,
    pub events: Vec<Event>,
}

impl Slab {
    pub fn rows(&self) -> Range<usize> {
        self.first_row..self.first_row + self.starts.len() - 1
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[Event] {
        checkpoint();
        let row = row - self.first_row;
        &self.events[self.starts[row] as usize..self.starts[row + 1] as usize]
    }
}

/// Numbers codes in the order in which they come up.
#[derive(Default)]
pub(super) struct Codes(HashMap<Box<[u64]>, u32>);

impl Codes {
    #[inline]
    pub fn number(&mut self, code: &[u64]) -> u32 {
        if let Some(&number) = self.0.get(code) {
            return number;
        }
        let number = self.0.len() as u32;
        self.0.insert(code.into(), number);
        number
    }

    pub fn into_list(self) -> Vec<Box<[u64]>> {
        let mut list = vec![Box::default(); self.0.len()];
        self.0.into_iter().for_each(|(code, number)| list[number as usize] = code);
        list
    }
}

/// Finds the events of some layers, with codes numbered for this slab alone.
pub(super) fn scan<T: Sample>(
    labels: &ArrayViewD<'_, T>,
    outside: Option<T>,
    (rows, star): (&Rows, &Star),
    layers: Range<usize>,
) -> Result<(Slab, Codes), ExtractError> {
    let (n, first_row) = (rows.dimension(), layers.start * rows.per_layer());
    let (width, first_layer) = (rows.shape[n - 1], layers.start.saturating_sub(1));
    let mut pixels = labels.view();
    if n > 1 {
        pixels.slice_axis_inplace(Axis(0), Slice::from(first_layer..layers.end.min(rows.shape[0])));
    }
    let pixels = in_scan_order(pixels);
    let samples = pixels.as_slice().unwrap_or_default();
    let skipped = first_layer * rows.shape[1..].iter().product::<usize>();

    let mut slab = Slab { first_row, starts: vec![0], events: Vec::new() };
    let mut scanner = RowScanner::new(star, outside, width);
    let mut around = Vec::new();
    for row in first_row..layers.end * rows.per_layer() {
        checkpoint();
        pixel_rows_around(rows, row, &mut around);
        scanner.rows.clear();
        scanner.rows.extend(around.iter().map(|pixel_row| match pixel_row {
            Some(pixel_row) => &samples[pixel_row * width - skipped..][..width],
            None => &[],
        }));
        scanner.scan_row(&mut slab.events);
        slab.starts.push(check_count("pointels in a slab", slab.events.len())?);
    }
    slab.events.shrink_to_fit();
    Ok((slab, scanner.codes))
}

fn in_scan_order<T: Sample>(pixels: ArrayViewD<'_, T>) -> CowArray<'_, T, IxDyn> {
    if pixels.is_standard_layout() {
        return pixels.into();
    }
    let mut copy = ArrayD::default(pixels.shape());
    if pixels.ndim() < 3 {
        copy.assign(&pixels);
    } else {
        // A thin sheet at a time keeps both sides of a transposition in the cache.
        let sheets = copy.axis_iter_mut(Axis(1)).zip(pixels.axis_iter(Axis(1)));
        sheets.for_each(|(mut to, from)| to.assign(&from));
    }
    copy.into()
}

/// The number of each row of pixels that touches a row of pointels, by its `back` axes without x.
fn pixel_rows_around(rows: &Rows, row: usize, around: &mut Vec<Option<usize>>) {
    around.clear();
    around.resize(1 << (rows.dimension() - 1), Some(0));
    for (axis, (index, &length)) in rows.index(row).zip(&rows.shape).enumerate() {
        for (back, pixel_row) in around.iter_mut().enumerate() {
            let index = index.wrapping_sub(back >> (rows.dimension() - 2 - axis) & 1);
            *pixel_row = pixel_row.filter(|_| index < length).map(|above| above * length + index);
        }
    }
}

/// A label, and whether it is instead that of a frame which differs from every pixel.
type Pixel<T> = (T, bool);

struct RowScanner<'a, T> {
    star: &'a Star,
    kernel: Kernel,
    frame: Pixel<T>,
    width: usize,
    /// The rows of pixels around the current row of pointels. One outside the image is empty.
    rows: Vec<&'a [T]>,
    /// The pixels around the current pointel, by their `back` axes.
    window: [Pixel<T>; 256],
    code: Vec<u64>,
    codes: Codes,
    changes: Vec<u64>,
    row_changes: Vec<u64>,
}

impl<'a, T: Sample> RowScanner<'a, T> {
    fn new(star: &'a Star, outside: Option<T>, width: usize) -> Self {
        let frame = (outside.unwrap_or_default(), outside.is_none());
        let words = vec![0; (width - 1).div_ceil(64)];
        Self {
            star,
            kernel: Kernel::fastest(),
            frame,
            width,
            rows: Vec::new(),
            window: [frame; 256],
            code: vec![0; star.facets.len().div_ceil(64)],
            codes: Codes::default(),
            changes: words.clone(),
            row_changes: words,
        }
    }

    fn scan_row(&mut self, events: &mut Vec<Event>) {
        let (mut at_start, mut at_end) = (false, false);
        self.changes.fill(0);
        for row in self.rows.iter().filter(|row| !row.is_empty()) {
            at_start |= (row[0], false) != self.frame;
            at_end |= (row[self.width - 1], false) != self.frame;
            self.kernel.differences(&row[1..], row, &mut self.row_changes);
            self.changes.iter_mut().zip(&self.row_changes).for_each(|(all, one)| *all |= one);
        }
        if at_start {
            events.push(self.event(0));
        }
        for word in 0..self.changes.len() {
            let mut bits = self.changes[word];
            while bits != 0 {
                events.push(self.event(64 * word + bits.trailing_zeros() as usize + 1));
                bits &= bits - 1;
            }
        }
        if at_end {
            events.push(self.event(self.width));
        }
    }

    #[inline]
    fn event(&mut self, x: usize) -> Event {
        for (pair, row) in self.window.as_chunks_mut().0.iter_mut().zip(&self.rows) {
            let pixel = |x: usize| row.get(x).map_or(self.frame, |&label| (label, false));
            *pair = [pixel(x), pixel(x.wrapping_sub(1))];
        }
        for (word, facets) in self.code.iter_mut().zip(self.star.facets.chunks(64)) {
            *word = facets.iter().rfold(0, |word, pixels| {
                let [a, b] = pixels.map(|back| self.window[usize::from(back)]);
                word << 1 | u64::from((a.0 != b.0) | (a.1 != b.1))
            });
        }
        Event { x: x as u32, window: self.codes.number(&self.code), first_part: 0 }
    }
}
