//! Splits the one stream of a series into a stream for each frame.

use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{Result, ensure};
use crate::samples::Samples;
use crate::stored::Stored;
use crate::transpose::transpose;

/// The frames in turn. An image that has no axis of frames is its only one.
pub(crate) fn split(stored: Stored) -> impl ExactSizeIterator<Item = Stored> + Send {
    let count = stored.frames().unwrap_or(1);
    let mut order: Vec<_> = (0..stored.layout.axes.len()).collect();
    order.sort_by_key(|&k| Some(k) != stored.frame_axis);
    let mut frame = transpose(stored, &order);
    let series = Arc::new(Mutex::new(Series { samples: frame.take_samples(), position: 0 }));
    frame.remove_axes(&Vec::from_iter(frame.frame_axis));
    (0..count).map(move |index| {
        let position = index as u64 * frame.layout.bytes();
        let is_last = index + 1 == count;
        frame.with_samples(Box::new(Frame { series: series.clone(), position, is_last }))
    })
}

struct Series {
    samples: Box<dyn Samples>,
    position: u64,
}

struct Frame {
    series: Arc<Mutex<Series>>,
    /// Where its next byte is in the series.
    position: u64,
    is_last: bool,
}

impl Frame {
    /// Brings the series to this frame's position, and has `read` take `count` bytes from it.
    fn advance(
        &mut self,
        count: u64,
        read: impl FnOnce(&mut dyn Samples) -> Result<()>,
    ) -> Result<()> {
        let mut series = self.series.lock().unwrap_or_else(PoisonError::into_inner);
        // After a failure the place in the series is unknown, so nothing more may be read.
        let reached = std::mem::replace(&mut series.position, u64::MAX);
        ensure!(reached != u64::MAX, Damaged, "an earlier frame could not be read");
        if reached > self.position {
            series.position = reached;
        }
        ensure!(reached <= self.position, Choice, "a frame was read after a later one");
        series.samples.discard(self.position - reached)?;
        read(&mut *series.samples)?;
        self.position += count;
        series.position = self.position;
        Ok(())
    }
}

impl Samples for Frame {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        self.advance(bytes.len() as u64, |samples| samples.fill(bytes))
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        self.position += count;
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        if self.is_last { self.advance(0, |samples| samples.finish()) } else { Ok(()) }
    }
}
