//! The body of version 1: the length of a header, that header, and the deflated rows.

mod header;
mod rows;

use std::io::{self, BufReader};

use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

use self::header::Header;
use crate::budget::Budget;
use crate::content::{Content, check_dimension};
use crate::error::{ArchiveError, cut_short, malformed};

pub(crate) fn write(content: &Content) -> Vec<u8> {
    let encode = || -> io::Result<Vec<u8>> {
        let header = serde_json::to_vec(&Header::of(content))?;
        let start = [&(header.len() as u64).to_le_bytes()[..], &header].concat();
        let mut encoder = DeflateEncoder::new(start, Compression::default());
        rows::write(&content.runs, &mut encoder)?;
        encoder.finish()
    };
    encode().expect("memory takes every write")
}

pub(crate) fn read(body: &[u8], budget: &mut Budget) -> Result<Content, ArchiveError> {
    let (length, rest) = body.split_first_chunk().ok_or_else(cut_short)?;
    let length = usize::try_from(u64::from_le_bytes(*length)).map_err(|_| cut_short())?;
    let (header, deflated) = rest.split_at_checked(length).ok_or_else(cut_short)?;
    let header: Header = serde_json::from_slice(header).map_err(malformed)?;
    check_dimension(&header.shape)?;
    let (outside, placement) = (header.outside()?, header.placement()?);

    budget.spend_on_pixels(&header.shape)?;
    let mut inflated = BufReader::new(DeflateDecoder::new(deflated));
    let runs = rows::read(&mut inflated, &header.shape, header.sample_type()?, budget)?;
    if !inflated.into_inner().into_inner().is_empty() {
        return Err(malformed("bytes follow its compressed rows"));
    }
    Ok(Content { runs, outside, placement })
}
