//! A partial map as bytes: a tag with a version, its fields in postcard's encoding, and a CRC-32.
//!
//! Users store these bytes. Each version has types of its own, which never change, so that the
//! scan's structures can.

mod records;
mod version_1;
mod version_2;

use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

use super::partial_map::PartialMap;

/// Takes the fields after a tag. `None` if they are malformed.
type Reader = fn(&[u8]) -> Option<PartialMap>;

const VERSIONS: [(&[u8], Reader); 2] =
    [(version_1::TAG, version_1::read), (version_2::TAG, version_2::read)];

impl PartialMap {
    /// The result as bytes, to send to another process or machine.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = version_2::write(self);
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    /// The result that [`to_bytes`](Self::to_bytes) wrote, in any release. Damaged bytes are refused, but
    /// forged ones with a right checksum are not noticed: take them only from a trusted source.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ExtractError> {
        let refuse = |cause: &str| inconsistent(format!("the partial map {cause}"));
        let Some((tag, read)) = VERSIONS.into_iter().find(|(tag, _)| bytes.starts_with(tag)) else {
            return Err(refuse("does not start with the tag of a known version"));
        };
        match bytes.split_last_chunk() {
            Some((body, sum)) if crc32fast::hash(body).to_le_bytes() == *sum => {
                body.strip_prefix(tag).and_then(read).ok_or_else(|| refuse("is malformed"))
            }
            _ => Err(refuse("is cut short or damaged: its checksum differs")),
        }
    }
}
