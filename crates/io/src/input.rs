//! Bytes that can be read from any position, any number of times.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{Fault, Result, ensure, fault};
use crate::samples::zeroed;

trait Storage: Read + Seek + Send {}

impl<T: Read + Seek + Send> Storage for T {}

/// A cursor over a file or over bytes in memory. Clones move independently.
#[derive(Clone)]
pub(crate) struct Input {
    storage: Arc<Mutex<dyn Storage>>,
    position: u64,
    end: u64,
}

impl Input {
    pub fn open(path: &Path) -> Result<Self> {
        let file = File::open(path)?;
        let facts = file.metadata()?;
        match facts.is_file() {
            true => Ok(Self::new(file, facts.len())),
            false => Self::spool(file),
        }
    }

    /// Opens a file that a header names. A pipe or a device might never end, and is refused.
    pub fn open_companion(path: &Path) -> Result<Self> {
        let open = || {
            ensure!(path.metadata()?.is_file(), Damaged, "it is not a regular file");
            Self::open(path)
        };
        open()
            .map_err(|fault| fault.in_file(path).with_hint("keep the header and its data together"))
    }

    pub fn from_bytes(bytes: Vec<u8>) -> Self {
        let length = bytes.len() as u64;
        Self::new(io::Cursor::new(bytes), length)
    }

    /// Copies what can be read only once, to memory if it is short and else to a temporary file.
    pub fn spool(mut stream: impl Read) -> Result<Self> {
        let mut copy = tempfile::spooled_tempfile(1 << 22);
        let length = io::copy(&mut stream, &mut copy)?;
        Ok(Self::new(copy, length))
    }

    fn new(storage: impl Storage + 'static, end: u64) -> Self {
        Self { storage: Arc::new(Mutex::new(storage)), position: 0, end }
    }

    /// At most `length` bytes, from an offset in the file.
    pub fn part(&self, offset: u64, length: u64) -> Self {
        let end = offset.saturating_add(length).min(self.end);
        Self { storage: self.storage.clone(), position: offset, end }
    }

    /// The bytes at an offset in the file, which are allocated only if they are there.
    pub fn bytes_at(&self, offset: u64, length: u64) -> Result<Vec<u8>> {
        let mut part = self.part(offset, length);
        if part.remaining() < length {
            return Err(Fault::truncated());
        }
        let mut bytes = zeroed(length)?;
        part.read_exact(&mut bytes)?;
        Ok(bytes)
    }

    pub fn remaining(&self) -> u64 {
        self.end.saturating_sub(self.position)
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        dartmap_watch::checkpoint();
        let wanted = self.remaining().min(buffer.len() as u64) as usize;
        if wanted == 0 {
            return Ok(0);
        }
        let mut storage = self.storage.lock().unwrap_or_else(PoisonError::into_inner);
        storage.seek(SeekFrom::Start(self.position))?;
        let count = storage.read(&mut buffer[..wanted])?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Input {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(step) => self.end.checked_add_signed(step),
            SeekFrom::Current(step) => self.position.checked_add_signed(step),
        };
        self.position = position.ok_or(io::ErrorKind::UnexpectedEof)?;
        Ok(self.position)
    }
}

/// The path of a header whose samples lie in another file.
pub(crate) fn header_path(path: Option<&Path>) -> Result<&Path> {
    path.ok_or_else(|| {
        fault!(Unsupported, "it is only a header, and its samples lie in another file")
            .with_hint("open it by its path")
    })
}
