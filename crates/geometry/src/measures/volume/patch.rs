//! The surfels of a face around one of them.

use super::sheet::{NO_CUT, Sheet};
use crate::measures::fit::{Facet, Fit};
use crate::measures::metric::Metric;
use crate::measures::reach::{Neighbourhood, fit_near};
use crate::measures::vector::Vector;

/// One patch after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Patch {
    /// The surfels that have been reached, nearest first.
    reached: Vec<u32>,
    facets: Vec<Facet>,
    /// For each surfel of the sheet.
    is_reached: Vec<bool>,
}

impl Patch {
    /// The surface that the sheet has at a pointel of one of its surfels.
    pub(super) fn fit(
        &mut self,
        sheet: &Sheet,
        seed: usize,
        origin: Vector,
        metric: &Metric,
    ) -> Fit {
        for square in self.reached.drain(..) {
            self.is_reached[square as usize] = false;
        }
        self.is_reached.resize(sheet.squares.len(), false);
        self.facets.clear();
        self.reached.push(seed as u32);
        self.is_reached[seed] = true;
        let mut growing = Growing { patch: self, sheet, origin, metric };
        match sheet.squares[seed].is_on_frame {
            true => Fit::of_frame(growing.nearest(1)[0], metric),
            false => fit_near(&mut growing, metric),
        }
    }
}

/// Grows along the face and not through space, so the far side of a thin plate stays far.
struct Growing<'g> {
    patch: &'g mut Patch,
    sheet: &'g Sheet,
    origin: Vector,
    metric: &'g Metric,
}

impl Neighbourhood for Growing<'_> {
    const DIMENSION: usize = 3;

    fn nearest(&mut self, count: usize) -> &[Facet] {
        let Patch { reached, facets, is_reached } = &mut *self.patch;
        while facets.len() < count.min(reached.len()) {
            let index = reached[facets.len()] as usize;
            let square = self.sheet.squares[index];
            let middle = (Vector([1.0; 3]) - Vector::AXES[square.axis()]) * 0.5;
            let centre = self.sheet.lattice.position(square.pointel) - self.origin + middle;
            facets.push(Facet {
                centre: self.metric.place(centre),
                axis: square.axis(),
                outward: square.outward(),
            });
            for &cut in self.sheet.links[2 * index..2 * index + 2].as_flattened() {
                if cut != NO_CUT && !std::mem::replace(&mut is_reached[cut as usize / 2], true) {
                    reached.push(cut / 2);
                }
            }
        }
        &facets[..count.min(facets.len())]
    }
}
