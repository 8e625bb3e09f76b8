//! Gives the samples of an array with its axes in another order.
//!
//! Leading axes that keep their place are streamed. What has one index on each of them is a
//! *block*, and one block is held at a time.

use crate::error::Result;
use crate::samples::{Pieces, Samples, set_length};
use crate::stored::Stored;

const CACHE_LINE: usize = 64;
/// How many neighbours in storage are moved together, so that a cache line is not fetched for each.
const TILE: usize = 16;

/// Makes the stored axis `order[k]` the `k`-th.
pub(crate) fn transpose(mut stored: Stored, order: &[usize]) -> Stored {
    let axes = &stored.layout.axes;
    let length = |k: usize| axes[k].length as usize;
    let stride = |k: usize| (k + 1..axes.len()).map(length).product::<usize>();
    let long: Vec<_> = order.iter().copied().filter(|&k| length(k) > 1).collect();
    let first_moved = (0..long.len()).find(|&n| long[n..].iter().any(|&k| k < long[n]));
    if let Some(first) = first_moved {
        let steps = long[first..].iter().map(|&k| Step { count: length(k), stride: stride(k) });
        stored.samples = Transposed {
            samples: stored.samples,
            width: stored.layout.element.bytes(),
            steps: steps.collect(),
            block: Vec::new(),
            done: 0,
        }
        .into_samples();
    }
    stored.layout.axes = order.iter().map(|&k| stored.layout.axes[k]).collect();
    stored.frame_axis = order.iter().position(|&k| Some(k) == stored.frame_axis);
    stored
}

/// An axis of a block: its length, and how many samples apart its neighbours are stored.
#[derive(Clone, Copy)]
struct Step {
    count: usize,
    stride: usize,
}

struct Transposed {
    samples: Box<dyn Samples>,
    width: usize,
    /// At least two, in the order in which they are given out.
    steps: Vec<Step>,
    block: Vec<u8>,
    /// How many indices of the first step have been given.
    done: usize,
}

impl Transposed {
    /// Fills `piece` with the next slices along the first step.
    fn gather<const WIDTH: usize>(&self, piece: &mut [u8], slice_length: usize) {
        let (block, piece) = (self.block.as_chunks::<WIDTH>().0, piece.as_chunks_mut::<WIDTH>().0);
        let [slowest, middle @ .., fastest] = &self.steps[..] else { return };
        for row in 0..slice_length / fastest.count {
            let (mut start, mut rest) = (self.done * slowest.stride, row);
            for step in middle.iter().rev() {
                start += rest % step.count * step.stride;
                rest /= step.count;
            }
            let tile = if fastest.stride * WIDTH < CACHE_LINE { fastest.count } else { TILE };
            for x in (0..fastest.count).step_by(tile) {
                for (index, slice) in piece.chunks_exact_mut(slice_length).enumerate() {
                    let to = &mut slice[row * fastest.count..][x..fastest.count.min(x + tile)];
                    let from = &block[start + index * slowest.stride + x * fastest.stride..];
                    if fastest.stride == 1 {
                        to.copy_from_slice(&from[..to.len()]);
                    } else {
                        to.iter_mut()
                            .enumerate()
                            .for_each(|(k, to)| *to = from[k * fastest.stride]);
                    }
                }
            }
        }
    }
}

impl Pieces for Transposed {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let slowest = self.steps[0];
        let slice_length: usize = self.steps[1..].iter().map(|step| step.count).product();
        if self.done == 0 {
            set_length(&mut self.block, (slowest.count * slice_length * self.width) as u64)?;
            self.samples.fill(&mut self.block)?;
        }
        let together = if slowest.stride * self.width < CACHE_LINE { TILE } else { 1 };
        let slices = together.min(slowest.count - self.done);
        set_length(piece, (slices * slice_length * self.width) as u64)?;
        match self.width {
            1 => self.gather::<1>(piece, slice_length),
            2 => self.gather::<2>(piece, slice_length),
            4 => self.gather::<4>(piece, slice_length),
            _ => self.gather::<8>(piece, slice_length),
        }
        self.done = (self.done + slices) % slowest.count;
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.samples.finish()
    }
}
