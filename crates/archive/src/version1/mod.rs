//! The body of version 1: the header, and the deflated rows.

mod rows;

use std::io::BufReader;

use dartmap_interpixel::plumbing::count_fresh_runs;
use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

use crate::budget::Budget;
use crate::content::Content;
use crate::error::{ArchiveError, malformed};
use crate::header::Header;

pub(crate) fn write(content: &Content) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Header::of(content).to_bytes(), Compression::default());
    let written = rows::write(&content.runs, &mut encoder).and_then(|()| encoder.finish());
    written.expect("memory takes every write")
}

pub(crate) fn read(body: &[u8], budget: &Budget) -> Result<Content, ArchiveError> {
    let (header, deflated) = Header::read(body)?;
    let (outside, placement) = (header.outside()?, header.placement()?);

    budget.spend_on_pixels(&header.shape)?;
    let mut inflated = BufReader::new(DeflateDecoder::new(deflated));
    let runs = rows::read(&mut inflated, &header.shape, header.sample_type()?, budget)?;
    if !inflated.into_inner().into_inner().is_empty() {
        return Err(malformed("bytes follow its compressed rows"));
    }
    budget.spend_on_facets(runs.boundary_size())?;
    budget.spend_on_fresh_runs(count_fresh_runs(&runs) as u64)?;
    Ok(Content { runs, outside, placement })
}
