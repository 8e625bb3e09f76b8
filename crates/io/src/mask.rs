//! The pixels of a raster that hold no data, as GDAL marks them beside its bands.

use std::ops::Range;
use std::sync::Arc;

use crate::error::{Result, fault};
use crate::samples::{BATCH, Samples};

/// A plane of pixels in scan order, held as runs. It stands for every plane of its image.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mask {
    /// Where each run ends. The first run is of pixels with data, and may be empty.
    ends: Arc<Vec<u64>>,
}

impl Mask {
    /// From a byte for each pixel, which is 0 where there is no data. `None` if none is.
    pub fn read(mut bytes: Box<dyn Samples>, pixels: u64) -> Result<Option<Self>> {
        let (mut ends, mut batch, mut place) = (Vec::new(), Vec::new(), 0);
        while place < pixels {
            batch.resize((pixels - place).min(BATCH as u64) as usize, 0);
            bytes.fill(&mut batch)?;
            ends.try_reserve(BATCH)
                .map_err(|_| fault!(TooLarge, "its mask does not fit in memory"))?;
            for run in batch.chunk_by(|a, b| (*a == 0) == (*b == 0)) {
                if (run[0] == 0) == ends.len().is_multiple_of(2) {
                    ends.push(place);
                }
                place += run.len() as u64;
            }
        }
        bytes.finish()?;
        ends.push(pixels);
        Ok((ends.len() > 1).then(|| Self { ends: Arc::new(ends) }))
    }

    /// Whether the pixel at a place in the image has no data, and how many from it on are alike.
    pub fn run_at(&self, place: u64) -> (bool, u64) {
        let place = place % self.ends[self.ends.len() - 1];
        let run = self.ends.partition_point(|&end| end <= place);
        (run % 2 == 1, self.ends[run] - place)
    }

    /// The stretches without data in the row that starts at a place, by their x.
    pub fn gaps(&self, start: u64, width: usize) -> impl Iterator<Item = Range<usize>> {
        let mut x = 0;
        let runs = std::iter::from_fn(move || {
            let (is_gap, length) = (x < width).then(|| self.run_at(start + x as u64))?;
            let from = x;
            x += length.min((width - x) as u64) as usize;
            Some(is_gap.then_some(from..x))
        });
        runs.flatten()
    }

    /// How many pixels of a plane have no data.
    pub fn count(&self) -> u64 {
        self.ends.chunks_exact(2).map(|pair| pair[1] - pair[0]).sum()
    }
}
