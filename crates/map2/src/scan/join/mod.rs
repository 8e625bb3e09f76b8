//! Joins the bands of an image into its map.
//!
//! [`chains`] finds the edges that seams cut, at a cost that follows the seams. The map's tables
//! are then copied from the bands', side by side.

mod chains;
mod curves;
mod regions;

use dartmap_interpixel::SampleType;
use dartmap_regions::building::check_limit;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::band::Band;
use crate::Map2;
use chains::Numbering;

pub(crate) const MOST_DARTS: u64 = (1 << 31) - 2;

/// Takes all the bands, from the top down.
pub(crate) fn join(
    bands: Vec<Band>,
    shape: [usize; 2],
    sample_type: SampleType,
    options: &ExtractOptions,
) -> Result<Map2, ExtractError> {
    check_limit("darts", bands.iter().map(|band| band.darts.next.len() as u64).sum(), MOST_DARTS)?;
    let (darts, curves, pieces): (Vec<_>, Vec<_>, Vec<_>) =
        bands.into_iter().map(|band| (band.darts, band.curves, band.pieces)).collect();
    let numbering = Numbering::new(&darts);

    let edges = || (curves::join(curves, &numbering), numbering.next(&darts));
    let regions = || regions::join(pieces, &darts, &numbering, sample_type);
    // A small image starts no thread.
    let ((curves, next), regions) =
        if darts.len() > 1 { rayon::join(edges, regions) } else { (edges(), regions()) };
    Ok(Map2::assemble(shape, next, curves?, regions, options))
}
