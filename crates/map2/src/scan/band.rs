use dartmap_regions::ExtractError;
use dartmap_regions::building::{check_count, check_limit};

use super::corners::Corners;
use super::edges::{Darts, Tracer};
use super::faces::Pieces;
use crate::Pointel;
use crate::embedding::Curves;

/// With this many, a band's darts and crossings together still have numbers of 32 bits.
const MOST_CORNERS: u64 = 1 << 29;

/// The map of some rows of pointels, with the edges and faces that its seams cut left open.
pub(crate) struct Band {
    pub(super) darts: Darts,
    pub(super) curves: Curves,
    pub(super) pieces: Pieces,
}

/// Takes the corners of one band after another, in the same memory.
pub(crate) struct BandScanner {
    pub(crate) corners: Corners,
    tracer: Tracer,
}

impl BandScanner {
    pub(crate) fn new(level: usize) -> Self {
        Self { corners: Corners::new(level), tracer: Tracer::default() }
    }

    /// The band of the corners so far. `label` gives the bits of a pixel's label. It is asked in
    /// scan order, and only for pixels that have a linel above them and one to their left.
    pub(crate) fn finish(
        &mut self,
        label: &mut dyn FnMut(Pointel) -> u64,
    ) -> Result<Band, ExtractError> {
        check_limit("corners in one band", self.corners.count() as u64, MOST_CORNERS)?;
        let (corners, openings) = self.corners.finish();
        let (darts, curves) = self.tracer.trace(corners, openings);
        check_count("linels", curves.linel_count())?;
        let pieces = Pieces::find(corners, &self.tracer, &darts, label);
        Ok(Band { darts, curves, pieces })
    }
}
