//! Blosc 1: a header of 16 bytes, the offset of each block, and the blocks.
//!
//! A block is shuffled, may be split into one stream for each byte of a sample, and each stream is
//! compressed by the codec that the header names.

use super::libraries::{self, Decompress, damaged};
use super::{lz, shuffle};
use crate::error::{Fault, Result, ensure, fault};
use crate::samples::zeroed;

const HEADER_BYTES: usize = 16;
const BYTES_SHUFFLED: u8 = 1;
const NOT_COMPRESSED: u8 = 2;
const BITS_SHUFFLED: u8 = 4;
const NOT_SPLIT: u8 = 16;
/// A block is split only if its samples are this narrow, and this many.
const WIDEST_SPLIT: usize = 16;
const SHORTEST_STREAM: usize = 128;

type Unshuffle = fn(&[u8], usize, &mut [u8]);

fn cut() -> Fault {
    damaged("Blosc", "it ends too soon")
}

fn number_at(bytes: &[u8], at: usize) -> Result<usize> {
    let word = bytes.get(at..).and_then(<[u8]>::first_chunk).ok_or_else(cut)?;
    Ok(u32::from_le_bytes(*word) as usize)
}

pub(super) fn decode(bytes: &[u8], out: &mut [u8]) -> Result<usize> {
    let &[version, _, flags, width, ..] = bytes else { return Err(cut()) };
    let (length, block_bytes) = (number_at(bytes, 4)?, number_at(bytes, 8)?);
    let bytes = bytes.get(..number_at(bytes, 12)?).ok_or_else(cut)?;
    ensure!(matches!(version, 1 | 2), Unsupported, "Blosc format {version} is not supported");
    let too_long = || damaged("Blosc", format_args!("its header claims {length} bytes"));
    let out = out.get_mut(..length).ok_or_else(too_long)?;
    if flags & NOT_COMPRESSED != 0 {
        out.copy_from_slice(bytes.get(HEADER_BYTES..HEADER_BYTES + length).ok_or_else(cut)?);
        return Ok(length);
    }
    let width = usize::from(width);
    if width == 0 || block_bytes == 0 {
        return Err(damaged("Blosc", "its header gives a size of 0"));
    }
    let decompress = decompressor(flags >> 5)?;
    let unshuffle: Option<Unshuffle> = match flags {
        _ if flags & BYTES_SHUFFLED != 0 && width > 1 => Some(shuffle::unshuffle_bytes),
        _ if flags & BITS_SHUFFLED != 0 => Some(shuffle::unshuffle_bits),
        _ => None,
    };
    let splits =
        flags & NOT_SPLIT == 0 && width <= WIDEST_SPLIT && block_bytes / width >= SHORTEST_STREAM;
    let mut shuffled = zeroed(unshuffle.map_or(0, |_| block_bytes.min(length) as u64))?;
    for (number, block) in out.chunks_mut(block_bytes).enumerate() {
        let stored = bytes.get(number_at(bytes, HEADER_BYTES + 4 * number)?..).ok_or_else(cut)?;
        let streams = if splits && block.len() == block_bytes { width } else { 1 };
        match unshuffle {
            None => decode_streams(stored, streams, decompress, block)?,
            Some(unshuffle) => {
                let shuffled = &mut shuffled[..block.len()];
                decode_streams(stored, streams, decompress, shuffled)?;
                unshuffle(shuffled, width, block);
            }
        }
    }
    Ok(length)
}

fn decompressor(code: u8) -> Result<Decompress> {
    Ok(match code {
        0 => lz::blosclz,
        1 => libraries::lz4,
        2 => libraries::snappy,
        3 => libraries::zlib,
        4 => libraries::zstd,
        _ => return Err(fault!(Unsupported, "Blosc's codec {code} is not supported")),
    })
}

/// Each stream follows its stored length. One that compression did not shorten is stored as it is.
fn decode_streams(
    mut stored: &[u8],
    streams: usize,
    decompress: Decompress,
    block: &mut [u8],
) -> Result<()> {
    if !block.len().is_multiple_of(streams) {
        return Err(damaged("Blosc", "a block does not hold whole samples"));
    }
    for stream in block.chunks_exact_mut(block.len() / streams) {
        let length = number_at(stored, 0)?;
        let data = &stored.split_off(..4 + length).ok_or_else(cut)?[4..];
        if data.len() == stream.len() {
            stream.copy_from_slice(data);
        } else if decompress(data, stream)? != stream.len() {
            return Err(damaged("Blosc", "a block is too short"));
        }
    }
    Ok(())
}
