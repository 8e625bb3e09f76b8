//! What lies around each object: its boundary, its neighbours and the frame.

use dartmap_regions::{FrontierId, RegionId};

use super::grouping::Objects;
use crate::facets::Stretch;

impl Objects<'_> {
    /// The pairs of objects that touch under the connectivity, ascending, the lower first.
    pub fn touching(&self) -> Vec<[usize; 2]> {
        let frontiers = self.map.partition().frontier_regions().iter().copied();
        let pair = |[a, b]: [RegionId; 2]| {
            let (a, b) = (self.of_region(a)?, self.of_region(b)?);
            (a != b).then(|| [a.min(b), a.max(b)])
        };
        let mut pairs: Vec<_> = frontiers.chain(self.touches.pairs()).filter_map(pair).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    /// Whether some pixel of an object lies at an end of an axis that does not wrap.
    pub fn touches_frame(&self, object: usize) -> bool {
        self.regions(object).iter().any(|&region| {
            let spans = self.map.measures().spread(region).map(|(span, _)| span);
            let mut axes = spans.zip(self.shape()).zip(&self.touches.wraps);
            axes.any(|((span, &length), &wraps)| !wraps && (span.start == 0 || span.end == length))
        })
    }

    /// For each object, the number of facets on its boundary and their physical measure.
    pub fn boundaries(&self) -> Vec<(u64, f64)> {
        let dimension = self.shape().len();
        let mut facets = vec![0; self.len() * dimension];
        for (frontier, object) in self.frontier_sides() {
            let totals = facets[object * dimension..].iter_mut();
            totals.zip(self.map.measures().facets(frontier)).for_each(|(all, more)| *all += more);
        }
        for (stretch, object) in self.fused_stretches() {
            facets[object * dimension + stretch.axis] -= 2 * stretch.count as u64;
        }
        let totals =
            |facets: &[u64]| (facets.iter().sum(), self.map.partition().measure_of(facets));
        facets.chunks(dimension).map(totals).collect()
    }

    /// For each object, the sum of another measure of its frontiers, such as their smooth one. The
    /// part of the frame over which it wraps is taken off.
    #[doc(hidden)]
    pub fn sum_boundary_measures(&self, of_frontier: impl Fn(FrontierId) -> f64) -> Vec<f64> {
        let (mut sums, placement) = (vec![0.0; self.len()], self.map.partition().placement());
        self.frontier_sides().for_each(|(frontier, object)| sums[object] += of_frontier(frontier));
        for (stretch, object) in self.fused_stretches() {
            let facet = placement.facet_measure(self.shape().len(), stretch.axis);
            sums[object] = (sums[object] - 2.0 * stretch.count as f64 * facet).max(0.0);
        }
        sums
    }

    /// Each frontier, with each object that it bounds.
    fn frontier_sides(&self) -> impl Iterator<Item = (FrontierId, usize)> + '_ {
        let frontiers = (0..).map(FrontierId::new).zip(self.map.partition().frontier_regions());
        let sides = frontiers.flat_map(|(frontier, regions)| regions.map(|on| (frontier, on)));
        sides.filter_map(|(frontier, region)| Some((frontier, self.of_region(region)?)))
    }

    /// The facets over which an object wraps. The map has each twice, at both ends of the axis.
    fn fused_stretches(&self) -> impl Iterator<Item = (&Stretch, usize)> {
        self.touches.wrapping.iter().filter_map(|stretch| {
            let [before, after] = stretch.regions.map(|region| self.of_region(region));
            Some((stretch, before.filter(|_| before == after)?))
        })
    }
}
