//! Puts the curves of all bands end to end.

use dartmap_regions::{ExtractError, Side, watch};

use super::chains::{BandDart, Batch, Numbering};
use crate::embedding::{Curves, StepTable};

pub(super) fn join(bands: Vec<Curves>, numbering: &Numbering) -> Result<Curves, ExtractError> {
    let mut starts = Vec::with_capacity(numbering.edge_count);
    let mut steps = StepTable::with_capacity(numbering.edge_count);
    steps.reserve_steps(bands.iter().map(Curves::linel_count).sum());
    for Batch { band, whole, chain } in &numbering.batches {
        watch::checkpoint();
        starts.extend_from_slice(&bands[*band].starts[whole.clone()]);
        steps.add_curves(&bands[*band].steps, whole.clone());

        let Some(chain) = chain else { continue };
        let [first, others @ ..] = numbering.links(chain) else { continue };
        let curve = bands[first.band].of(Side::new(first.dart));
        // A closed edge starts at its first pointel, which lies within its head.
        let (start, passed) = match chain.is_closed {
            true => curve.pointels().zip(0..).min().unwrap_or_default(),
            false => (curve.start(), 0),
        };
        let mut add = |link: &BandDart, from: usize, to: usize| {
            steps.add_part(&bands[link.band].steps, Side::new(link.dart), from..to);
        };
        add(first, passed, usize::MAX);
        // Two links both have the linel that crosses their seam.
        others.iter().for_each(|link| add(link, 1, usize::MAX));
        add(first, 1, passed);
        steps.end_curve();
        starts.push(start);
    }
    Curves::new(starts, steps)
}
