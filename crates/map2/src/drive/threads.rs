//! Cuts an image into bands, and shares them among threads.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use dartmap_regions::building::check_limit;
use dartmap_regions::{ExtractError, watch};
use rayon::prelude::*;

use crate::scan::Band;

/// With the row above them and the frame, these rows fill two words when their bits are turned.
const BAND_ROWS: usize = 126;
/// A narrow image has bands of more rows, so that each is worth its tables.
const LEAST_BAND_PIXELS: usize = 1 << 16;

/// Refuses an image whose pointels `u32` cannot number with room to spare.
pub(crate) fn check_shape(shape: [usize; 2]) -> Result<(), ExtractError> {
    check_limit("pixels along one axis", shape[0].max(shape[1]) as u64, i32::MAX as u64)
}

/// How many rows of this width suit a band.
pub(super) fn band_rows(width: usize) -> usize {
    BAND_ROWS.max(LEAST_BAND_PIXELS / width.max(64))
}

/// Rows, in bands of one size but for the last.
#[derive(Clone, Copy)]
pub(super) struct Cuts {
    rows: usize,
    each: usize,
}

impl Cuts {
    /// Bands of at most `most` rows, and as many for each thread.
    pub(super) fn new(rows: usize, most: usize) -> Self {
        let count = match rows.div_ceil(most) {
            ..=1 => 1,
            count => count.next_multiple_of(rayon::current_num_threads().min(count)),
        };
        Self { rows, each: rows.div_ceil(count).max(1) }
    }

    /// The bands of an image's rows of pixels. One with no pixel has none.
    pub(super) fn of_image(
        shape @ [height, width]: [usize; 2],
        most: usize,
    ) -> Result<Self, ExtractError> {
        check_shape(shape)?;
        Ok(Self::new(if width == 0 { 0 } else { height }, most))
    }

    pub(super) fn bands(self) -> impl ExactSizeIterator<Item = Range<usize>> + Send {
        (0..self.rows).step_by(self.each).map(move |first| first..self.rows.min(first + self.each))
    }
}

/// Scans every band. Each thread has a `worker` of its own, which `fetch` prepares for the rows of
/// a band. That is called for one band at a time, from the top down, and not after an error.
pub(super) fn scan_bands<W>(
    cuts: Cuts,
    worker: impl Fn() -> W + Sync,
    fetch: impl FnMut(&mut W, Range<usize>) -> Result<(), ExtractError> + Send,
    scan: impl Fn(&mut W, Range<usize>) -> Result<Band, ExtractError> + Sync,
) -> Result<Vec<Band>, ExtractError> {
    let queue = Mutex::new(Some((cuts.bands(), fetch)));
    // A panic elsewhere reaches the caller through rayon, and only has to stop this thread.
    let next = |worker: &mut W| {
        let mut queue = queue.lock().ok()?;
        let (bands, fetch) = queue.as_mut()?;
        let rows = bands.next()?;
        Some((rows.clone(), fetch(worker, rows).inspect_err(|_| *queue = None)))
    };
    in_order(cuts.bands().len(), &|| {
        let (mut worker, mut scanned) = (worker(), Vec::new());
        while let Some((rows, fetched)) = next(&mut worker) {
            watch::checkpoint();
            let band = fetched.and_then(|()| scan(&mut worker, rows.clone()));
            if band.is_err() {
                *queue.lock().unwrap_or_else(PoisonError::into_inner) = None;
            }
            scanned.push((rows.start, band));
        }
        scanned
    })
}

/// A band's first row, and what came of it.
type Outcome = (usize, Result<Band, ExtractError>);

/// Runs `work` on as many threads as this many bands can use, and gives the first error if any.
fn in_order(
    bands: usize,
    work: &(dyn Fn() -> Vec<Outcome> + Sync),
) -> Result<Vec<Band>, ExtractError> {
    let mut outcomes = match bands {
        ..=1 => work(),
        _ => (0..rayon::current_num_threads().min(bands))
            .into_par_iter()
            .flat_map_iter(|_| work())
            .collect(),
    };
    outcomes.sort_unstable_by_key(|(first_row, _)| *first_row);
    outcomes.into_iter().map(|(_, band)| band).collect()
}
