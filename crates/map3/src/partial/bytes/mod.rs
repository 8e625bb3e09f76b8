//! A partial map as bytes: a tag with a version, its fields in postcard's encoding, and a CRC-32.
//!
//! Users store these bytes. Each version has types of its own, which never change, so that the
//! scan's structures can.

mod version_1;

use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

use super::partial_map::PartialMap;

impl PartialMap {
    /// The result as bytes, to send to another process or machine.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = postcard::to_extend(&version_1::Stored::of(self), version_1::TAG.to_vec())
            .expect("numbers and lists always encode");
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    /// The result that [`to_bytes`](Self::to_bytes) wrote. Damaged bytes are refused, but
    /// forged ones with a right checksum are not noticed: take them only from a trusted source.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ExtractError> {
        let refuse = |cause: &str| inconsistent(format!("the partial map {cause}"));
        if !bytes.starts_with(version_1::TAG) {
            return Err(refuse("does not start with the tag of a known version"));
        }
        match bytes.split_last_chunk() {
            Some((body, sum)) if crc32fast::hash(body).to_le_bytes() == *sum => {
                let fields = body.strip_prefix(version_1::TAG);
                fields.and_then(version_1::read).ok_or_else(|| refuse("is malformed"))
            }
            _ => Err(refuse("is cut short or damaged: its checksum differs")),
        }
    }
}
