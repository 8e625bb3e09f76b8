//! The pairs of labels that touch, summed from the frontiers.

use dartmap_interpixel::Label;
use dartmap_regions::{FrontierId, RegionId, RegionMap};
use hashbrown::HashMap;

use crate::facets::Image;
use crate::intensity::{Intensities, Statistics, on_facets};
use crate::label_ranks::LabelRanks;
use crate::touches::Touches;
use crate::{AnalysisError, Ground, ObjectOptions};

/// The pairs of labels that touch, numbered from 0: ascending, the smaller label first.
///
/// The frame is no contact, unless the map has an outside label. Then region 0 has that label.
/// Methods panic on a number beyond the last contact.
pub struct Contacts<'m> {
    map: &'m dyn RegionMap,
    touches: Touches,
    labels: LabelRanks,
    /// For each region from 0.
    rank_of_region: Vec<Option<u32>>,
    /// For each contact, the ranks of its labels.
    pairs: Vec<[u32; 2]>,
    number_of_pair: HashMap<[u32; 2], usize>,
    /// For each contact.
    frontier_counts: Vec<usize>,
    /// For each contact, its facets across each axis.
    facets: Vec<u64>,
}

impl<'m> Contacts<'m> {
    /// The contacts of a map. With a connectivity, labels that touch only along an edge or at a
    /// corner are in contact too, with size 0.
    pub fn of(map: &'m dyn RegionMap, options: &ObjectOptions) -> Result<Self, AnalysisError> {
        let partition = map.partition();
        let labels = LabelRanks::of(partition.labels().iter().chain(partition.outside()));
        let of_regions =
            [partition.outside()].into_iter().chain(partition.labels().iter().map(Some));
        let mut contacts = Self {
            map,
            touches: Touches::of(map, options)?,
            rank_of_region: of_regions.map(|label| Some(labels.rank(label?))).collect(),
            labels,
            pairs: Vec::new(),
            number_of_pair: HashMap::new(),
            frontier_counts: Vec::new(),
            facets: Vec::new(),
        };
        contacts.number_the_pairs();
        contacts.count_facets();
        Ok(contacts)
    }

    fn number_the_pairs(&mut self) {
        let frontiers = self.map.partition().frontier_regions().iter().copied();
        let touching = frontiers.chain(self.touches.pairs());
        self.pairs = touching.filter_map(|regions| self.pair_of(regions)).collect();
        self.pairs.sort_unstable();
        self.pairs.dedup();
        self.number_of_pair = self.pairs.iter().copied().zip(0..).collect();
    }

    fn count_facets(&mut self) {
        let dimension = self.dimension();
        let (mut frontiers, mut facets) = (vec![0; self.len()], vec![0; self.len() * dimension]);
        for (frontier, contact) in self.frontiers() {
            frontiers[contact] += 1;
            let totals = facets[contact * dimension..].iter_mut();
            totals.zip(self.map.measures().facets(frontier)).for_each(|(all, more)| *all += more);
        }
        for stretch in &self.touches.wrapping {
            if let Some(contact) = self.between(stretch.regions) {
                facets[contact * dimension + stretch.axis] += stretch.count as u64;
            }
        }
        (self.frontier_counts, self.facets) = (frontiers, facets);
    }

    /// The number of contacts.
    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether no two labels touch.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// A contact's two labels, the smaller first.
    pub fn labels(&self, contact: usize) -> [Label; 2] {
        self.pairs[contact].map(|rank| self.labels.label(rank))
    }

    /// The number of a contact's frontiers. `None` where an axis wraps, since the map's own
    /// frontiers end at the frame.
    pub fn frontier_count(&self, contact: usize) -> Option<usize> {
        (!self.touches.is_periodic()).then(|| self.frontier_counts[contact])
    }

    /// The number of a contact's facets.
    pub fn size(&self, contact: usize) -> u64 {
        self.facets_of(contact).iter().sum()
    }

    /// A contact's physical length or area.
    pub fn measure(&self, contact: usize) -> f64 {
        self.map.partition().measure_of(self.facets_of(contact))
    }

    /// Each frontier that is part of a contact, with that contact.
    pub fn frontiers(&self) -> impl Iterator<Item = (FrontierId, usize)> + '_ {
        let all = (0..).map(FrontierId::new).zip(self.map.partition().frontier_regions());
        all.filter_map(|(frontier, &regions)| Some((frontier, self.between(regions)?)))
    }

    /// For each contact, the sum of another measure of its frontiers, such as their smooth one.
    /// Its facets at the ends of an axis that wraps count as they are, or on the ground.
    #[doc(hidden)]
    pub fn sum_measures(
        &self,
        of_frontier: impl Fn(FrontierId) -> f64,
        ground: Option<&Ground>,
    ) -> Vec<f64> {
        let mut sums = vec![0.0; self.len()];
        self.frontiers().for_each(|(frontier, contact)| sums[contact] += of_frontier(frontier));
        let placement = self.map.partition().placement();
        for stretch in &self.touches.wrapping {
            let Some(contact) = self.between(stretch.regions) else { continue };
            let (y, x) = stretch.pixels[1];
            sums[contact] += match ground {
                Some(ground) => {
                    (x..x + stretch.count).map(|x| ground.length(stretch.axis, [y, x])).sum()
                }
                None => {
                    stretch.count as f64 * placement.facet_measure(self.dimension(), stretch.axis)
                }
            };
        }
        sums
    }

    /// For each contact, the mean curvature of its frontiers, positive where the smaller label
    /// bulges, or NaN if it has none. `of_frontier` gives a curvature that is positive where the
    /// lower region bulges, and its weight.
    #[doc(hidden)]
    pub fn mean_curvatures(&self, of_frontier: impl Fn(FrontierId) -> (f64, f64)) -> Vec<f64> {
        let mut sums = vec![(0.0, 0.0); self.len()];
        for (frontier, contact) in self.frontiers() {
            let [a, b] = self.map.partition().frontier_regions()[frontier.index()];
            let is_in_order = self.rank_of_region[a.min(b).index()] == Some(self.pairs[contact][0]);
            let (curvature, weight) = of_frontier(frontier);
            sums[contact].0 += weight * if is_in_order { curvature } else { -curvature };
            sums[contact].1 += weight;
        }
        sums.into_iter().map(|(sum, weight)| sum / weight).collect()
    }

    /// For each channel and each contact, the statistics over its facets of the mean of a facet's
    /// two pixels.
    pub fn intensities(
        &self,
        image: &mut dyn Intensities,
    ) -> Result<Vec<Vec<Statistics>>, AnalysisError> {
        let (labels, wraps) = (Image::of(self.map)?, &self.touches.wraps);
        on_facets(labels, image, wraps, self.len(), |stretch| self.between(stretch.regions))
    }

    fn pair_of(&self, regions: [RegionId; 2]) -> Option<[u32; 2]> {
        let [a, b] = regions.map(|region| self.rank_of_region[region.index()]);
        let (a, b) = (a?, b?);
        (a != b).then(|| [a.min(b), a.max(b)])
    }

    fn between(&self, regions: [RegionId; 2]) -> Option<usize> {
        self.number_of_pair.get(&self.pair_of(regions)?).copied()
    }

    fn facets_of(&self, contact: usize) -> &[u64] {
        &self.facets[contact * self.dimension()..][..self.dimension()]
    }

    fn dimension(&self) -> usize {
        self.touches.wraps.len()
    }
}

impl std::fmt::Debug for Contacts<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries((0..self.len()).map(|contact| self.labels(contact))).finish()
    }
}
