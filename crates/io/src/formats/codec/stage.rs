//! One stage between a chunk of Zarr or HDF5 and its stored bytes.
//!
//! Each is told the most bytes that it may make, so no header inside a chunk can ask for more.

#[cfg(feature = "hdf5")]
use super::lz;
use super::{blosc, libraries, shuffle};
use crate::error::{Result, ensure};
use crate::samples::zeroed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Codec {
    Blosc,
    Zlib,
    Zstd,
    /// Groups the first bytes of samples of this width, then their second bytes, and so on.
    Shuffle(usize),
    #[cfg(feature = "hdf5")]
    Lzf,
    #[cfg(feature = "zarr")]
    Gzip,
    /// One block, after its length in four bytes.
    #[cfg(feature = "zarr")]
    Lz4,
    #[cfg(feature = "zarr")]
    Crc32c,
}

impl Codec {
    pub fn decode(self, bytes: Vec<u8>, most: u64) -> Result<Vec<u8>> {
        let into_new = |decode: libraries::Decompress| {
            let mut out = zeroed(most)?;
            let length = decode(&bytes, &mut out)?;
            out.truncate(length);
            Ok(out)
        };
        match self {
            Self::Blosc => into_new(blosc::decode),
            Self::Zlib => into_new(libraries::zlib),
            Self::Zstd => into_new(libraries::zstd),
            Self::Shuffle(width) => {
                let mut out = zeroed(bytes.len() as u64)?;
                shuffle::unshuffle_bytes(&bytes, width, &mut out);
                Ok(out)
            }
            #[cfg(feature = "hdf5")]
            Self::Lzf => into_new(lz::lzf),
            #[cfg(feature = "zarr")]
            Self::Gzip => into_new(libraries::gzip),
            #[cfg(feature = "zarr")]
            Self::Lz4 => {
                into_new(|bytes, out| libraries::lz4(bytes.get(4..).unwrap_or_default(), out))
            }
            #[cfg(feature = "zarr")]
            Self::Crc32c => without_crc32c(bytes),
        }
    }
}

/// The most bytes that any stage between a chunk of this size and its stored form may have.
pub(crate) fn bound(chunk_bytes: u64) -> u64 {
    chunk_bytes + chunk_bytes / 8 + 4096
}

/// Refuses a chunk that has decoded to another size than its shape gives.
pub(crate) fn check_length(chunk: &[u8], expected: u64) -> Result<()> {
    let found = chunk.len() as u64;
    ensure!(found == expected, Damaged, "it holds {found} bytes, and its shape needs {expected}");
    Ok(())
}

#[cfg(feature = "zarr")]
fn without_crc32c(mut bytes: Vec<u8>) -> Result<Vec<u8>> {
    let checksum = bytes.split_off(bytes.len().saturating_sub(4));
    ensure!(
        checksum == crc32c::crc32c(&bytes).to_le_bytes(),
        Damaged,
        "its CRC-32C checksum is wrong"
    );
    Ok(bytes)
}
