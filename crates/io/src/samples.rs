//! The stream of bytes that every format is turned into, and that every conversion wraps.

use crate::error::{Fault, Result, fault};

/// How many samples a conversion handles at once.
pub(crate) const BATCH: usize = 1 << 14;

/// The bytes of an array in storage order.
pub(crate) trait Samples: Send {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<()>;

    fn discard(&mut self, count: u64) -> Result<()>;

    /// Checks what follows the last sample, such as a checksum.
    fn finish(&mut self) -> Result<()>;

    /// Whether discarding much costs far less than reading it.
    fn skips_quickly(&self) -> bool {
        true
    }
}

/// A decoder that makes its bytes in pieces of its own choosing, such as rows.
pub(crate) trait Pieces: Send + Sized + 'static {
    /// Replaces `piece` with the next one, which is empty only at the end.
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()>;

    /// Passes over at most `count` bytes without decoding them, and says how many.
    fn leap(&mut self, _count: u64) -> u64 {
        0
    }

    /// See [`Samples::finish`].
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    /// See [`Samples::skips_quickly`].
    fn leaps_quickly(&self) -> bool {
        true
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

impl<P: Pieces> Joined<P> {
    /// The next bytes: at least one, and at most `most`.
    fn take(&mut self, most: u64) -> Result<&[u8]> {
        dartmap_watch::checkpoint();
        if self.used == self.piece.len() {
            self.used = 0;
            self.pieces.next(&mut self.piece)?;
        }
        let rest = &self.piece[self.used..];
        let count = most.min(rest.len() as u64) as usize;
        self.used += count;
        if count == 0 { Err(Fault::truncated()) } else { Ok(&rest[..count]) }
    }
}

impl<P: Pieces> Samples for Joined<P> {
    fn fill(&mut self, mut bytes: &mut [u8]) -> Result<()> {
        while !bytes.is_empty() {
            let taken = self.take(bytes.len() as u64)?;
            let (head, tail) = bytes.split_at_mut(taken.len());
            head.copy_from_slice(taken);
            bytes = tail;
        }
        Ok(())
    }

    fn discard(&mut self, mut count: u64) -> Result<()> {
        while count > 0 {
            count -= match (self.used == self.piece.len()).then(|| self.pieces.leap(count)) {
                Some(leapt @ 1..) => leapt,
                _ => self.take(count)?.len() as u64,
            };
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.pieces.finish()
    }

    fn skips_quickly(&self) -> bool {
        self.pieces.leaps_quickly()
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

/// Gives a buffer that is about to be overwritten a length that a header has asked for.
pub(crate) fn set_length(buffer: &mut Vec<u8>, length: u64) -> Result<()> {
    if buffer.len() as u64 != length {
        *buffer = zeroed(length)?;
    }
    Ok(())
}
