//! The bytes of a VTK array: after their count, or in compressed blocks after a table of sizes.

use std::io::{self, BufRead, Read};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::outline::Outline;
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::formats::codec::libraries::{self, Decompress};
use crate::input::Input;
use crate::samples::{Pieces, Samples, set_length};
use crate::source::{DEFLATE_RATIO, Source};

/// The `length` bytes of samples of an array.
pub(super) fn samples(
    mut source: Source,
    outline: &Outline,
    length: u64,
) -> Result<Box<dyn Samples>> {
    let word_bytes = if outline.file.get("header_type") == Some("UInt64") { 8 } else { 4 };
    let mut word = || {
        let bytes = &mut [0; 8][..word_bytes];
        source.read_exact(bytes)?;
        Ok::<_, Fault>(outline.byte_order().bits(bytes))
    };
    let check_length = |found: u128| {
        let fits = found == u128::from(length);
        ensure!(fits, Damaged, "its array has {found} bytes, and its extent needs {length}");
        Ok(())
    };
    let decompress: Decompress = match outline.file.get("compressor") {
        None | Some("") => {
            check_length(word()?.into())?;
            let capacity = source.capacity().min(length);
            return Source::decoded(source.take(length), capacity).holding(length);
        }
        Some("vtkZLibDataCompressor") => libraries::zlib,
        Some("vtkLZ4DataCompressor") => libraries::lz4,
        Some(other) => {
            return Err(fault!(Unsupported, "the compressor {} is not supported", excerpt(other))
                .with_hint("save it uncompressed, or with zlib or LZ4"));
        }
    };
    let (count, block_bytes, last_bytes) = (word()?, word()?, word()?);
    ensure!(last_bytes <= block_bytes, Damaged, "its table of blocks is damaged");
    let shortfall = if last_bytes == 0 { 0 } else { block_bytes - last_bytes };
    check_length((u128::from(count) * u128::from(block_bytes)).saturating_sub(shortfall.into()))?;
    let sizes = (0..count).map(|_| word()).collect::<Result<Vec<_>>>()?;
    let stored = sizes.iter().copied().fold(0, u64::saturating_add);
    if stored > source.capacity() || length > stored.saturating_mul(DEFLATE_RATIO) {
        return Err(Fault::truncated());
    }
    let sizes = sizes.into_iter();
    Ok(Blocks { source, sizes, block_bytes, left: length, decompress }.into_samples())
}

struct Blocks {
    source: Source,
    /// The stored sizes of the blocks to come.
    sizes: std::vec::IntoIter<u64>,
    block_bytes: u64,
    left: u64,
    decompress: Decompress,
}

impl Pieces for Blocks {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let stored = self.source.up_to(self.sizes.next().ok_or_else(Fault::truncated)?)?;
        set_length(piece, self.block_bytes.min(self.left))?;
        self.left -= piece.len() as u64;
        ensure!((self.decompress)(&stored, piece)? == piece.len(), Damaged, "a block is too short");
        Ok(())
    }

    fn leaps_quickly(&self) -> bool {
        false
    }
}

/// What base64 text spells, up to the next tag.
pub(super) fn from_base64(text: Input) -> Source {
    let capacity = text.remaining() / 4 * 3;
    let (text, letters, bytes) = (Source::plain(text), Vec::new(), io::Cursor::default());
    Source::decoded(Base64 { text, letters, bytes }, capacity)
}

/// VTK encodes a table and its blocks apart, so padding may come anywhere.
struct Base64 {
    text: Source,
    /// Letters that do not make a group of four yet.
    letters: Vec<u8>,
    bytes: io::Cursor<Vec<u8>>,
}

impl Base64 {
    /// Decodes some more letters, and says whether there were any.
    fn advance(&mut self) -> Result<bool> {
        let buffer = self.text.fill_buf()?;
        let text = buffer.split(|&byte| byte == b'<').next().unwrap_or_default();
        self.letters.extend(text.iter().filter(|byte| !byte.is_ascii_whitespace()));
        let length = text.len();
        self.text.consume(length);
        let (groups, rest) = self.letters.as_chunks::<4>();
        let mut bytes = Vec::new();
        for stream in groups.split_inclusive(|group| group[3] == b'=') {
            STANDARD
                .decode_vec(stream.as_flattened(), &mut bytes)
                .map_err(|error| fault!(Damaged, "its base64 is damaged: {error}"))?;
        }
        (self.letters, self.bytes) = (rest.to_vec(), io::Cursor::new(bytes));
        Ok(length > 0)
    }
}

impl Read for Base64 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.bytes.fill_buf()?.is_empty() && self.advance().map_err(io::Error::other)? {}
        self.bytes.read(buffer)
    }
}
