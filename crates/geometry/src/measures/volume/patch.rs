//! The surfels of a face around one of them.

use glam::DVec3;

use super::links::NO_CUT;
use super::sheet::Sheet;
use crate::measures::fit::{Facet, Fit, Fitter};
use crate::measures::metric::Metric;

/// One patch after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Patch {
    /// The surfels that have been reached, nearest first.
    reached: Vec<u32>,
    /// For each surfel of the sheet.
    is_reached: Vec<bool>,
    fitter: Fitter,
}

impl Patch {
    /// The surface that the sheet has at a pointel of one of its surfels.
    ///
    /// The patch grows along the face and not through space, so a thin plate's far side stays far.
    pub(super) fn fit(&mut self, sheet: &Sheet, seed: usize, pointel: u64, metric: &Metric) -> Fit {
        let origin = sheet.lattice.position(pointel);
        let facet = |index: usize| {
            let square = sheet.squares[index];
            let corner = sheet.lattice.position(square.pointel) - origin;
            let centre = metric.place(corner + (DVec3::ONE - DVec3::AXES[square.axis()]) / 2.0);
            Facet { centre, axis: square.axis(), outward: square.outward() }
        };
        if sheet.squares[seed].is_on_frame {
            return Fit::of_frame(facet(seed), metric);
        }

        let Self { reached, is_reached, fitter } = self;
        reached.drain(..).for_each(|index| is_reached[index as usize] = false);
        is_reached.resize(sheet.squares.len(), false);
        reached.push(seed as u32);
        is_reached[seed] = true;
        let nearest_first = (0..).map_while(|done| {
            let index = *reached.get(done)? as usize;
            for &cut in sheet.links.all()[2 * index..2 * index + 2].as_flattened() {
                if cut != NO_CUT && !std::mem::replace(&mut is_reached[cut as usize / 2], true) {
                    reached.push(cut / 2);
                }
            }
            Some(facet(index))
        });
        fitter.surface(nearest_first, metric)
    }
}
