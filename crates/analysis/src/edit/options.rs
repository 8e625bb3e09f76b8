//! Which regions to merge, and which to leave.

use std::str::FromStr;

use dartmap_interpixel::Label;
use dartmap_regions::EditError;

use super::error::unsuitable;

/// The order in which a [`Hierarchy`](super::Hierarchy) merges, and what its heights are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MergeBy {
    /// The mean intensity of a contact: over its facets, of the mean of a facet's two pixels.
    Contact,
    /// The difference between the mean intensities of two regions.
    Mean,
    /// A region's number of pixels. It goes to the neighbour with which it shares most boundary.
    Size,
}

impl FromStr for MergeBy {
    type Err = EditError;

    fn from_str(name: &str) -> Result<Self, EditError> {
        match name {
            "contact" => Ok(Self::Contact),
            "mean" => Ok(Self::Mean),
            "size" => Ok(Self::Size),
            _ => {
                Err(unsuitable(format!("merges go by contact, mean or size, and not by {name:?}")))
            }
        }
    }
}

/// The rules of [`merge`](super::merge()). The default merges nothing.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MergeOptions {
    /// What orders the hierarchy. By default it is contacts if there are intensities, or else size.
    pub by: Option<MergeBy>,
    /// Stops the hierarchy at the first merge that is not below this height.
    pub below: Option<f64>,
    /// Stops the hierarchy once no more than this many finite regions are left.
    pub regions: Option<usize>,
    /// Merges the regions of fewer pixels than this.
    pub smaller_than: Option<u64>,
    /// Merges the regions of less physical area or volume than this. Where a raster has a
    /// [`Ground`](crate::Ground), that is in square metres on it.
    pub measure_below: Option<f64>,
    /// For those two, sizes are those of objects so connected: 4 or 8, or 6, 18 or 26.
    pub connectivity: Option<usize>,
    /// For those two, small regions take this label, and not a neighbour's.
    pub into: Option<Label>,
    /// Each region of these labels that a finite region encloses takes that region's label.
    pub fill: Vec<Label>,
    /// The pixels of these labels never change, and their regions never absorb.
    pub keep: Vec<Label>,
    /// Refuses a merge whose result has more holes, tunnels or cavities than its parts together.
    pub keep_topology: bool,
}

impl MergeOptions {
    /// Sets [`by`](Self::by).
    pub fn with_by(self, by: Option<MergeBy>) -> Self {
        Self { by, ..self }
    }

    /// Sets [`below`](Self::below).
    pub fn with_below(self, below: Option<f64>) -> Self {
        Self { below, ..self }
    }

    /// Sets [`regions`](Self::regions).
    pub fn with_regions(self, regions: Option<usize>) -> Self {
        Self { regions, ..self }
    }

    /// Sets [`smaller_than`](Self::smaller_than).
    pub fn with_smaller_than(self, smaller_than: Option<u64>) -> Self {
        Self { smaller_than, ..self }
    }

    /// Sets [`measure_below`](Self::measure_below).
    pub fn with_measure_below(self, measure_below: Option<f64>) -> Self {
        Self { measure_below, ..self }
    }

    /// Sets [`connectivity`](Self::connectivity).
    pub fn with_connectivity(self, connectivity: Option<usize>) -> Self {
        Self { connectivity, ..self }
    }

    /// Sets [`into`](Self::into).
    pub fn with_into(self, into: Option<Label>) -> Self {
        Self { into, ..self }
    }

    /// Sets [`fill`](Self::fill).
    pub fn with_fill(self, labels: impl IntoIterator<Item = Label>) -> Self {
        Self { fill: labels.into_iter().collect(), ..self }
    }

    /// Sets [`keep`](Self::keep).
    pub fn with_keep(self, labels: impl IntoIterator<Item = Label>) -> Self {
        Self { keep: labels.into_iter().collect(), ..self }
    }

    /// Sets [`keep_topology`](Self::keep_topology).
    pub fn with_keep_topology(self, keep_topology: bool) -> Self {
        Self { keep_topology, ..self }
    }

    pub(super) fn cuts_a_hierarchy(&self) -> bool {
        self.below.is_some() || self.regions.is_some()
    }

    pub(super) fn merges_small_regions(&self) -> bool {
        self.smaller_than.is_some() || self.measure_below.is_some()
    }

    /// Refuses options that contradict each other, or that would have no effect.
    pub(super) fn check(&self) -> Result<(), EditError> {
        if [self.below, self.measure_below].into_iter().flatten().any(f64::is_nan) {
            return Err(unsuitable("a threshold must be a number, and not NaN"));
        }
        if (self.into.is_some() || self.connectivity.is_some()) && !self.merges_small_regions() {
            let cause = "`into` and `connectivity` are about small regions, but no size is given";
            return Err(unsuitable(cause));
        }
        match self.fill.iter().find(|label| self.keep.contains(label)) {
            Some(label) => Err(unsuitable(format!("label {label} cannot be both filled and kept"))),
            None => Ok(()),
        }
    }
}
