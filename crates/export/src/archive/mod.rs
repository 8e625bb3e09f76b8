//! The `.dmap` archive, as `docs/archive.md` specifies it.
//!
//! It holds what a map is a function of: the runs of its image, its outside label and its
//! placement. The map is scanned from the runs on load. So the format does not depend on how maps
//! are laid out, and no file can give a map that breaks an axiom.

mod error;
mod header;
mod rows;

use std::io::{self, BufReader, Write};

use dartmap_interpixel::plumbing::count_fresh_runs;
use dartmap_interpixel::{Label, LabelRuns, Placement};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::plumbing::label_runs;
use dartmap_regions::{ExtractError, ExtractOptions, RegionMap};
use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

pub use error::ArchiveError;
use error::malformed;
use header::Header;

const VERSION: u32 = 1;

/// A 2D or 3D map in the form in which it is saved.
///
/// ```
/// use dartmap_export::Archive;
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(ndarray::array![[1_u8, 2], [3, 3]].view())?;
/// let bytes = Archive::of(&map)?.to_bytes();
/// assert_eq!(Archive::from_bytes(&bytes, 1 << 30)?.to_map2()?, map);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Archive {
    runs: LabelRuns,
    outside: Option<Label>,
    placement: Placement,
}

impl Archive {
    /// The first bytes of every archive.
    pub const SIGNATURE: [u8; 8] = *b"\x89DMAP\r\n\x1a";

    /// The archive of a 2D or 3D map in any encoding. It needs the map's geometry.
    pub fn of<M: RegionMap + ?Sized>(map: &M) -> Result<Self, ArchiveError> {
        let partition = map.partition();
        check_dimension(partition.shape())?;
        let runs = label_runs::<_, ArchiveError>(map)?;
        Ok(Self { runs, outside: partition.outside(), placement: partition.placement().clone() })
    }

    /// The content of a `.dmap` file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let encode = || -> io::Result<Vec<u8>> {
            let header = serde_json::to_vec(&Header::of(self))?;
            let numbers = [u64::from(VERSION), header.len() as u64].map(u64::to_le_bytes);
            let start = [&Self::SIGNATURE[..], &numbers[0][..4], &numbers[1], &header].concat();
            let mut encoder = DeflateEncoder::new(start, Compression::default());
            rows::write(&self.runs, &mut encoder)?;
            let mut bytes = encoder.finish()?;
            bytes.write_all(&crc32fast::hash(&bytes).to_le_bytes())?;
            Ok(bytes)
        };
        encode().expect("memory takes every write")
    }

    /// Reads and checks the content of a `.dmap` file of any version so far.
    ///
    /// A few bytes can describe a vast image, so one whose map is estimated at more than
    /// `memory_limit` bytes is refused before that is built.
    pub fn from_bytes(bytes: &[u8], memory_limit: u64) -> Result<Self, ArchiveError> {
        let rest = bytes.strip_prefix(&Self::SIGNATURE).ok_or(ArchiveError::NotAnArchive)?;
        let (rest, sum) = rest.split_last_chunk().ok_or(ArchiveError::Damaged)?;
        if crc32fast::hash(&bytes[..bytes.len() - sum.len()]).to_le_bytes() != *sum {
            return Err(ArchiveError::Damaged);
        }
        let cut_short = || malformed("it ends within its header");
        let (version, rest) = rest.split_first_chunk().ok_or_else(cut_short)?;
        if u32::from_le_bytes(*version) != VERSION {
            return Err(ArchiveError::Version { found: u32::from_le_bytes(*version) });
        }
        let (length, rest) = rest.split_first_chunk().ok_or_else(cut_short)?;
        let length = usize::try_from(u64::from_le_bytes(*length)).map_err(|_| cut_short())?;
        let (header, body) = rest.split_at_checked(length).ok_or_else(cut_short)?;
        let header: Header = serde_json::from_slice(header).map_err(malformed)?;
        check_dimension(&header.shape)?;
        let (outside, placement) = (header.outside()?, header.placement()?);

        let mut budget = Budget { needed: 0, available: memory_limit };
        let pixels = header.shape.iter().fold(1_u64, |count, &n| count.saturating_mul(n as u64));
        budget.spend(pixels / PIXELS_PER_BYTE, 1)?;
        let mut inflated = BufReader::new(DeflateDecoder::new(body));
        let runs = rows::read(&mut inflated, &header.shape, header.sample_type()?, &mut budget)?;
        if !inflated.into_inner().into_inner().is_empty() {
            return Err(malformed("bytes follow its compressed rows"));
        }
        budget.spend(runs.boundary_size(), BYTES_PER_FACET)?;
        budget.spend(count_fresh_runs(&runs) as u64, BYTES_PER_FRESH_RUN)?;
        Ok(Self { runs, outside, placement })
    }

    /// The label image.
    pub fn runs(&self) -> &LabelRuns {
        &self.runs
    }

    /// Where the image lies in space.
    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    /// The outside label and the placement of the map that was saved.
    pub fn options(&self) -> ExtractOptions {
        ExtractOptions::default().with_outside(self.outside).with_placement(self.placement.clone())
    }

    /// The map that was saved, if it is 2D.
    pub fn to_map2(&self) -> Result<Map2, ExtractError> {
        Map2::from_runs(&self.runs, &self.options())
    }

    /// The map that was saved, if it is 3D.
    pub fn to_map3(&self) -> Result<Map3, ExtractError> {
        Map3::from_runs(&self.runs, &self.options())
    }
}

fn check_dimension(shape: &[usize]) -> Result<(), ArchiveError> {
    if let 2 | 3 = shape.len() {
        Ok(())
    } else {
        Err(ArchiveError::Dimension { found: shape.len() })
    }
}

// About what building a map takes. Pixels take next to none, but counting them bounds the time.
const PIXELS_PER_BYTE: u64 = 16;
const BYTES_PER_RUN: u64 = 48;
const BYTES_PER_FACET: u64 = 16;
const BYTES_PER_FRESH_RUN: u64 = 512;

struct Budget {
    needed: u64,
    available: u64,
}

impl Budget {
    fn spend(&mut self, count: u64, bytes_each: u64) -> Result<(), ArchiveError> {
        self.needed = self.needed.saturating_add(count.saturating_mul(bytes_each));
        let Self { needed, available } = *self;
        if needed <= available { Ok(()) } else { Err(ArchiveError::TooLarge { needed, available }) }
    }
}
