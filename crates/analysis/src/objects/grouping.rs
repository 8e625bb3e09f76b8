use std::fmt;

use dartmap_interpixel::Label;
use dartmap_regions::containers::{Groups, UnionFind};
use dartmap_regions::model::Partition;
use dartmap_regions::{RegionId, RegionMap};

use crate::intensity::Statistics;
use crate::label_ranks::LabelRanks;
use crate::touches::Touches;
use crate::{AnalysisError, ObjectOptions};

/// The objects of a map, numbered from 0: its labels ascending or, with a connectivity, its
/// connected sets in scan order of their first pixels.
///
/// Region 0 is in no object. Methods panic on a number beyond the last object.
pub struct Objects<'m> {
    pub(super) map: &'m dyn RegionMap,
    pub(super) touches: Touches,
    /// For each region from 1.
    object_of_region: Vec<u32>,
    members: Groups<RegionId>,
}

impl<'m> Objects<'m> {
    /// Sorts a map's regions into objects.
    pub fn of(map: &'m dyn RegionMap, options: &ObjectOptions) -> Result<Self, AnalysisError> {
        let touches = Touches::of(map, options)?;
        let (object_of_region, count) = match options.connectivity {
            None => by_label(map.partition()),
            Some(_) => by_connection(map.partition(), &touches),
        };
        let members = object_of_region.iter().zip(1..);
        let members = members.map(|(&object, region)| (object as usize, RegionId::new(region)));
        Ok(Self { map, touches, members: Groups::collect(count, members), object_of_region })
    }

    /// The map whose regions they are made of.
    pub fn map(&self) -> &'m dyn RegionMap {
        self.map
    }

    /// The number of objects.
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether there is no object.
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// The object that a region is part of. `None` for region 0, and beyond the last region.
    #[inline]
    pub fn of_region(&self, region: RegionId) -> Option<usize> {
        Some(*self.object_of_region.get(region.index().checked_sub(1)?)? as usize)
    }

    /// An object's regions, ascending.
    pub fn regions(&self, object: usize) -> &[RegionId] {
        self.members.get(object)
    }

    /// An object's label.
    pub fn label(&self, object: usize) -> Label {
        self.map.partition().label(self.regions(object)[0]).unwrap_or_default()
    }

    /// The number of an object's pixels.
    pub fn size(&self, object: usize) -> u64 {
        let measures = self.map.measures();
        self.regions(object).iter().map(|&region| measures.size(region)).sum()
    }

    /// The statistics of each object, from those of each region from 0.
    pub fn pool(&self, of_regions: &[Statistics]) -> Vec<Statistics> {
        let pooled = |object| {
            let parts = self.regions(object).iter().map(|region| &of_regions[region.index()]);
            parts.fold(Statistics::default(), Statistics::pooled)
        };
        (0..self.len()).map(pooled).collect()
    }

    pub(super) fn shape(&self) -> &'m [usize] {
        self.map.partition().shape()
    }
}

fn by_label(partition: &Partition) -> (Vec<u32>, usize) {
    let ranks = LabelRanks::of(partition.labels().iter());
    (partition.labels().iter().map(|label| ranks.rank(label)).collect(), ranks.len())
}

/// Regions are in scan order of their first pixels, and sets in order of their least regions.
fn by_connection(partition: &Partition, touches: &Touches) -> (Vec<u32>, usize) {
    let mut sets = UnionFind::new(partition.region_count() as u32);
    for [a, b] in touches.pairs() {
        if partition.label(a).is_some() && partition.label(a) == partition.label(b) {
            sets.union(a.number() - 1, b.number() - 1);
        }
    }
    let (objects, count) = sets.into_sets();
    (objects, count as usize)
}

impl fmt::Debug for Objects<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.len()).map(|object| self.regions(object))).finish()
    }
}
