//! How an array is cut into chunks, and where they come from.

use crate::error::{Result, ensure};
use crate::stored::Layout;

/// More than any format allows itself.
const MAX_CHUNK_BYTES: u64 = 1 << 36;

/// Equal chunks that cover an array. The last along an axis may overhang it.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub shape: Vec<u64>,
    pub chunk: Vec<u64>,
    /// The bytes of a sample.
    pub width: usize,
}

impl Grid {
    pub fn new(layout: &Layout, chunk: Vec<u64>) -> Result<Self> {
        let shape = layout.axes.iter().map(|axis| axis.length).collect();
        Self::of_shape(shape, chunk, layout.element.bytes())
    }

    pub fn of_shape(shape: Vec<u64>, chunk: Vec<u64>, width: usize) -> Result<Self> {
        ensure!(
            chunk.len() == shape.len() && !chunk.contains(&0),
            Damaged,
            "chunks of shape {chunk:?} cannot cover the shape {shape:?}"
        );
        ensure!(
            chunk.iter().copied().fold(width as u64, u64::saturating_mul) <= MAX_CHUNK_BYTES,
            TooLarge,
            "its header gives chunks of shape {chunk:?}; the limit is {MAX_CHUNK_BYTES} bytes"
        );
        Ok(Self { shape, chunk, width })
    }

    /// The number of chunks along each axis.
    pub fn counts(&self) -> Vec<u64> {
        self.shape.iter().zip(&self.chunk).map(|(length, step)| length.div_ceil(*step)).collect()
    }

    pub fn chunk_bytes(&self) -> u64 {
        self.chunk.iter().product::<u64>() * self.width as u64
    }

    /// Copies the chunk with this number in scan order, or `fill` if it is absent, into the whole
    /// array. No chunk may overhang.
    #[cfg(feature = "zarr")]
    pub fn paste(&self, mut number: u64, chunk: Option<&[u8]>, fill: &[u8], array: &mut [u8]) {
        let (counts, last) = (self.counts(), self.shape.len() - 1);
        let mut corner = vec![0; last + 1];
        for axis in (0..=last).rev() {
            corner[axis] = number % counts[axis] * self.chunk[axis];
            number /= counts[axis];
        }
        let row_bytes = self.chunk[last] as usize * self.width;
        for row in 0..self.chunk_bytes() as usize / row_bytes {
            let (mut start, mut stride, mut rest) = (corner[last], self.shape[last], row as u64);
            for axis in (0..last).rev() {
                start += (corner[axis] + rest % self.chunk[axis]) * stride;
                stride *= self.shape[axis];
                rest /= self.chunk[axis];
            }
            let out = &mut array[start as usize * self.width..][..row_bytes];
            match chunk {
                Some(chunk) => out.copy_from_slice(&chunk[row * row_bytes..][..row_bytes]),
                None => out.chunks_exact_mut(self.width).for_each(|out| out.copy_from_slice(fill)),
            }
        }
    }
}

/// Gives chunks in any order, to any thread.
pub(crate) trait ChunkStore: Send + Sync + 'static {
    /// All the samples of the chunk with these indices, overhang included, unless it is absent.
    fn chunk(&self, indices: &[u64]) -> Result<Option<Vec<u8>>>;

    /// How many chunks are stored. Counting may stop at `enough`.
    fn count_up_to(&self, enough: u64) -> u64;
}
