//! A file read from front to back, through gzip if need be.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

use crate::error::{Fault, Result, ensure};
use crate::input::Input;
use crate::samples::Samples;

const GZIP_MAGIC: [u8; 2] = [0x1F, 0x8B];
const BUFFER: usize = 1 << 16;
const LONGEST_READ: usize = 1 << 24;

/// No deflate stream expands more than this: at best, two bits stand for 258 bytes.
pub(crate) const DEFLATE_RATIO: u64 = 1032;

/// Reads larger than the buffer go straight to the caller's memory.
pub(crate) enum Source {
    Plain(BufReader<Input>),
    Inflated { members: BufReader<Box<dyn Read + Send>>, capacity: u64 },
}

impl Source {
    pub fn plain(input: Input) -> Self {
        Self::Plain(BufReader::with_capacity(BUFFER, input))
    }

    /// The content of a file, whether or not it is gzipped.
    pub fn transparent(input: Input) -> Result<Self> {
        let mut source = Self::plain(input);
        let gzipped = source.fill_buf()?.starts_with(&[GZIP_MAGIC[0], GZIP_MAGIC[1], 8]);
        Ok(if gzipped { source.inflate() } else { source })
    }

    /// What the rest inflates to.
    pub fn inflate(self) -> Self {
        let capacity = self.capacity().saturating_mul(DEFLATE_RATIO);
        Self::decoded(Members(Some(Box::new(GzDecoder::new(self)))), capacity)
    }

    /// What a decoder gives, which is at most `capacity` bytes. It is read to its end at last.
    pub fn decoded(decoder: impl Read + Send + 'static, capacity: u64) -> Self {
        Self::Inflated { members: BufReader::with_capacity(BUFFER, Box::new(decoder)), capacity }
    }

    /// The most bytes that can be left. It is exact for a plain file.
    pub fn capacity(&self) -> u64 {
        match self {
            Self::Plain(file) => file.get_ref().remaining() + file.buffer().len() as u64,
            Self::Inflated { capacity, .. } => *capacity,
        }
    }

    /// The rest as samples, if it can be as long as a header says.
    pub fn holding(self, bytes: u64) -> Result<Box<dyn Samples>> {
        self.check_room(bytes)?;
        Ok(Box::new(self))
    }

    pub fn check_room(&self, bytes: u64) -> Result<()> {
        let capacity = self.capacity();
        let bound = if matches!(self, Self::Plain(_)) { "only" } else { "at most" };
        ensure!(
            bytes <= capacity,
            Damaged,
            "the file is truncated: its header promises {bytes} bytes of samples, \
             and it holds {bound} {capacity}"
        );
        Ok(())
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        self.read_exact(&mut bytes)?;
        Ok(bytes)
    }

    /// The next bytes, or fewer if the file ends.
    pub fn up_to(&mut self, count: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.take(count).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn reader(&mut self) -> &mut dyn BufRead {
        match self {
            Self::Plain(file) => file,
            Self::Inflated { members, .. } => members,
        }
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader().read(buffer)
    }
}

impl BufRead for Source {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.reader().fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.reader().consume(count);
    }
}

impl Samples for Source {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        // Parts of a large read pass the input's checkpoint.
        Ok(bytes.chunks_mut(LONGEST_READ).try_for_each(|part| self.read_exact(part))?)
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        let done = match (count <= self.capacity(), &mut *self) {
            (false, _) => false,
            (true, Self::Plain(file)) => file.seek_relative(count as i64).map(|()| true)?,
            (true, _) => io::copy(&mut self.take(count), &mut io::sink())? == count,
        };
        done.then_some(()).ok_or_else(Fault::truncated)
    }

    fn finish(&mut self) -> Result<()> {
        if let Self::Inflated { members, .. } = self {
            io::copy(members, &mut io::sink())?;
        }
        Ok(())
    }

    fn skips_quickly(&self) -> bool {
        matches!(self, Self::Plain(_))
    }
}

/// Gzip members, one after another. Padding after the last is ignored, as `gzip` ignores it.
struct Members(Option<Box<GzDecoder<Source>>>);

impl Read for Members {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let (Some(member), false) = (&mut self.0, buffer.is_empty()) {
            let count = member.read(buffer)?;
            if count > 0 {
                return Ok(count);
            }
            let more = member.get_mut().fill_buf()?.first() == Some(&GZIP_MAGIC[0]);
            let ended = self.0.take().filter(|_| more);
            self.0 = ended.map(|member| Box::new(GzDecoder::new(member.into_inner())));
        }
        Ok(0)
    }
}
