//! Puts the samples of an image in scan order, with the channels of each row one after another.

use crate::error::Result;
use crate::samples::Samples;
use crate::select::pick;
use crate::stored::{Axis, Role, Stored};
use crate::transpose::transpose;

/// Channels that lie within so many bytes are held together, and not read by a stream each.
const HELD_BYTES: u64 = 1 << 25;
/// The most streams of one file, if a stream can skip to its channel and if it cannot.
const MAX_STREAMS: u64 = 256;
const MAX_INFLATING_STREAMS: u64 = 4;

/// Leaves the axes `[…, y, channel, x]`. `reopen` gives `stored` again.
pub(super) fn by_rows(mut stored: Stored, reopen: impl Fn() -> Result<Stored>) -> Result<Stored> {
    let channels = stored.array_order(|role| !role.is_of_image());
    let mut order = stored.array_order(Role::is_of_image);
    let x = order.len() - 1;
    order.splice(x..x, channels.iter().copied());
    if let [axis] = channels[..]
        && suits_a_stream_each(&stored, axis)
    {
        let channel = |index| Ok(pick(reopen()?, Some(axis), index as usize, "channel")?.samples);
        let streams = (0..stored.layout.axes[axis].length).map(channel).collect::<Result<_>>()?;
        let width = stored.layout.axes[order[x + 1]].length;
        let row_bytes = width * stored.layout.element.bytes() as u64;
        stored.take_samples();
        stored = transpose(stored, &order);
        stored.samples = Box::new(Alternating { streams, row_bytes, position: 0 });
    } else {
        stored = transpose(stored, &order);
    }
    let count = stored.layout.axes.drain(x..x + channels.len()).map(|axis| axis.length).product();
    stored.layout.axes.insert(x, Axis { role: Role::Channel, length: count });
    stored.fortran_order = false;
    Ok(stored)
}

fn suits_a_stream_each(stored: &Stored, axis: usize) -> bool {
    let inner = &stored.layout.axes[axis..];
    let samples: u64 = inner.iter().map(|axis| axis.length).product();
    let most = if stored.samples.skips_quickly() { MAX_STREAMS } else { MAX_INFLATING_STREAMS };
    !stored.fortran_order
        && inner.len() > 2
        && inner[0].length <= most
        && samples * stored.layout.element.bytes() as u64 > HELD_BYTES
}

/// A row from each stream in turn.
struct Alternating {
    streams: Vec<Box<dyn Samples>>,
    row_bytes: u64,
    position: u64,
}

impl Alternating {
    /// The stream that has the next bytes, and how many it gives of `wanted`.
    fn turn(&mut self, wanted: u64) -> (&mut dyn Samples, u64) {
        let stream = self.position / self.row_bytes % self.streams.len() as u64;
        let count = wanted.min(self.row_bytes - self.position % self.row_bytes);
        self.position += count;
        (&mut *self.streams[stream as usize], count)
    }
}

impl Samples for Alternating {
    fn fill(&mut self, mut bytes: &mut [u8]) -> Result<()> {
        while !bytes.is_empty() {
            let (stream, count) = self.turn(bytes.len() as u64);
            let (head, tail) = bytes.split_at_mut(count as usize);
            stream.fill(head)?;
            bytes = tail;
        }
        Ok(())
    }

    fn discard(&mut self, mut left: u64) -> Result<()> {
        while left > 0 {
            let (stream, count) = self.turn(left);
            stream.discard(count)?;
            left -= count;
        }
        Ok(())
    }

    /// The last channel ends where the file's samples do.
    fn finish(&mut self) -> Result<()> {
        self.streams.last_mut().map_or(Ok(()), |last| last.finish())
    }
}
