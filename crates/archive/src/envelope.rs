//! What lies around the body in every version: a signature, the version and a checksum.

use crate::error::{ArchiveError, cut_short};

pub(crate) const SIGNATURE: [u8; 8] = *b"\x89DMAP\r\n\x1a";

pub(crate) fn seal(version: u32, body: &[u8]) -> Vec<u8> {
    let mut bytes = [&SIGNATURE[..], &version.to_le_bytes(), body].concat();
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// The version and the body.
pub(crate) fn open(bytes: &[u8]) -> Result<(u32, &[u8]), ArchiveError> {
    let rest = bytes.strip_prefix(&SIGNATURE).ok_or(ArchiveError::NotAnArchive)?;
    let (rest, sum) = rest.split_last_chunk().ok_or(ArchiveError::Damaged)?;
    if crc32fast::hash(&bytes[..bytes.len() - sum.len()]).to_le_bytes() != *sum {
        return Err(ArchiveError::Damaged);
    }
    let (version, body) = rest.split_first_chunk().ok_or_else(cut_short)?;
    Ok((u32::from_le_bytes(*version), body))
}
