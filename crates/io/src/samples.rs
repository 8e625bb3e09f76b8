//! The stream of bytes that every format is turned into, and that every conversion wraps.

use crate::error::{Fault, Result, fault};

/// How many samples a conversion handles at once.
pub(crate) const BATCH: usize = 1 << 14;

/// The bytes of an array in storage order.
pub(crate) trait Samples: Send {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<()>;

    fn discard(&mut self, mut count: u64) -> Result<()> {
        let mut scratch = [0; 4096];
        while count > 0 {
            let step = count.min(scratch.len() as u64);
            self.fill(&mut scratch[..step as usize])?;
            count -= step;
        }
        Ok(())
    }

    /// Checks what follows the last sample, such as a checksum.
    fn finish(&mut self) -> Result<()>;
}

/// A decoder that makes its bytes in pieces of its own choosing, such as rows.
pub(crate) trait Pieces: Send + Sized + 'static {
    /// Replaces `piece` with the next one, which is empty only at the end.
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()>;

    /// See [`Samples::finish`].
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    fn into_samples(self) -> Box<dyn Samples> {
        Box::new(Joined { pieces: self, piece: Vec::new(), used: 0 })
    }
}

/// Bytes that are all in memory are one piece.
impl Pieces for Vec<u8> {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        *piece = std::mem::take(self);
        Ok(())
    }
}

struct Joined<P> {
    pieces: P,
    piece: Vec<u8>,
    used: usize,
}

impl<P: Pieces> Samples for Joined<P> {
    fn fill(&mut self, mut bytes: &mut [u8]) -> Result<()> {
        while !bytes.is_empty() {
            if self.used == self.piece.len() {
                self.used = 0;
                self.pieces.next(&mut self.piece)?;
                if self.piece.is_empty() {
                    return Err(Fault::truncated());
                }
            }
            let (head, tail) = bytes.split_at_mut(bytes.len().min(self.piece.len() - self.used));
            head.copy_from_slice(&self.piece[self.used..][..head.len()]);
            self.used += head.len();
            bytes = tail;
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.pieces.finish()
    }
}

/// Zeros whose pages the system hands over only when they are written.
pub(crate) fn zeroed<T: bytemuck::Zeroable>(count: u64) -> Result<Vec<T>> {
    let zeros = usize::try_from(count).ok().and_then(|n| bytemuck::try_zeroed_vec(n).ok());
    zeros.ok_or_else(|| {
        let bytes = u128::from(count) * size_of::<T>() as u128;
        fault!(TooLarge, "reading it needs {bytes} bytes of memory at once, which is not available")
    })
}
