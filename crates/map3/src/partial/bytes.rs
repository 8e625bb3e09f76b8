//! A partial map as bytes: a tag with a version, its fields in postcard's encoding, and a CRC-32.
//!
//! Users store these bytes. A change to any field needs a new tag, and a reader for the old one.

use dartmap_interpixel::SampleType::{self, I8, I16, I32, I64, U8, U16, U32, U64};
use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::inconsistent;
use serde::{Deserialize, Serialize};

use super::{PartialMap, Terms};
use crate::block::{Block, BlockFields};

const TAG: &[u8] = b"dartmap partial 1\n";
const SAMPLE_TYPES: [SampleType; 8] = [U8, U16, U32, U64, I8, I16, I32, I64];

#[derive(Serialize, Deserialize)]
struct StoredBlock(#[serde(with = "BlockFields")] Block);

impl PartialMap {
    /// The result as bytes, to send to another process or machine.
    pub fn to_bytes(&self) -> Vec<u8> {
        let Terms { grid, sample_type, outside, keep_surfels } = self.terms;
        let sample_type = SAMPLE_TYPES.iter().position(|&known| known == sample_type).unwrap_or(0);
        let blocks: Vec<_> = self.blocks.iter().cloned().map(StoredBlock).collect();
        let fields = (
            (grid, sample_type, outside.map(|label| label.value()), keep_surfels),
            (&blocks, &self.pieces, &self.sets, &self.seam, &self.adrift),
            (&self.walls, &self.joints, &self.heads, &self.pinches, &self.patches),
        );
        let mut bytes =
            postcard::to_extend(&fields, TAG.to_vec()).expect("numbers and lists always encode");
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    /// The result that [`to_bytes`](Self::to_bytes) wrote. Damaged bytes are refused, but
    /// forged ones with a right checksum are not noticed: take them only from a trusted source.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ExtractError> {
        let refuse = |cause: &str| inconsistent(format!("the partial map {cause}"));
        if !bytes.starts_with(TAG) {
            return Err(refuse("does not start with the tag of a known version"));
        }
        match bytes.split_last_chunk() {
            Some((body, sum)) if crc32fast::hash(body).to_le_bytes() == *sum => {
                body.get(TAG.len()..).and_then(Self::decode).ok_or_else(|| refuse("is malformed"))
            }
            _ => Err(refuse("is cut short or damaged: its checksum differs")),
        }
    }

    fn decode(body: &[u8]) -> Option<Self> {
        let (terms, (blocks, pieces, sets, seam, adrift), (walls, joints, heads, pinches, patches)) =
            postcard::from_bytes(body).ok()?;
        let (grid, sample_type, outside, keep_surfels): (_, usize, Option<i128>, _) = terms;
        let outside = outside.map(TryInto::try_into).transpose().ok()?;
        let terms =
            Terms { grid, sample_type: *SAMPLE_TYPES.get(sample_type)?, outside, keep_surfels };
        Some(Self {
            terms,
            blocks: Vec::into_iter(blocks).map(|StoredBlock(block)| block).collect(),
            pieces,
            sets,
            seam,
            adrift,
            walls,
            joints,
            heads,
            pinches,
            patches,
        })
    }
}
