use dartmap_interpixel::Label;
use dartmap_regions::model::Runs;
use dartmap_regions::{RegionId, RegionMap};
use hashbrown::HashSet;

use super::options::CompareOptions;
use crate::{AnalysisError, Objects};

/// Where the two sides of a comparison are in an array.
pub(super) const TRUTH: usize = 0;
pub(super) const FOUND: usize = 1;

/// One side of a [`Comparison`](super::Comparison).
///
/// Objects keep their numbers among all [`Objects`], where the background has some too.
#[derive(Debug)]
pub struct Segmentation<'m> {
    objects: Objects<'m>,
    pub(super) runs: &'m Runs,
    /// For each region from 0. `None` in the background.
    object_of_region: Vec<Option<u32>>,
    /// For each object. 0 in the background.
    pub(super) sizes: Vec<u64>,
    betti: Option<Vec<[usize; 3]>>,
    /// Ascending, the lower first.
    pub(super) touching: Vec<[usize; 2]>,
}

impl<'m> Segmentation<'m> {
    pub(super) fn of(
        side: usize,
        map: &'m dyn RegionMap,
        options: &CompareOptions,
    ) -> Result<Self, AnalysisError> {
        let runs = map.runs()?;
        let mut objects = Objects::of(map, &options.objects)?;
        let (mut betti, mut touching) = (objects.betti_numbers()?, objects.touching());
        if options.by_label && options.objects.connectivity.is_some() {
            let labels = Objects::of(map, &options.objects.clone().with_connectivity(None))?;
            let label_of = |set| labels.of_region(objects.regions(set)[0]).unwrap_or_default();
            betti = betti.map(|of_sets| summed(&of_sets, labels.len(), label_of));
            touching = renumbered(&touching, label_of);
            objects = labels;
        }
        let background: HashSet<Label> = options
            .skip
            .iter()
            .copied()
            .chain([options.background])
            .chain(options.masked[side])
            .collect();
        let size = |object| match background.contains(&objects.label(object)) {
            true => 0,
            false => objects.size(object),
        };
        let sizes: Vec<u64> = (0..objects.len()).map(size).collect();
        let object_of_region = (0..=map.partition().region_count() as u32)
            .map(|region| objects.of_region(RegionId::new(region)))
            .map(|object| object.filter(|&object| sizes[object] > 0).map(|object| object as u32))
            .collect();
        Ok(Self { objects, runs, object_of_region, sizes, betti, touching })
    }

    /// The objects, with their labels, sizes and regions.
    pub fn objects(&self) -> &Objects<'m> {
        &self.objects
    }

    /// The object that a region is part of. `None` in the background, and beyond the last region.
    #[inline]
    pub fn object_of(&self, region: RegionId) -> Option<usize> {
        Some((*self.object_of_region.get(region.index())?)? as usize)
    }

    /// An object's [Betti numbers](Objects::betti_numbers), where they are defined.
    pub fn betti(&self, object: usize) -> Option<[usize; 3]> {
        self.betti.as_ref()?.get(object).copied()
    }

    pub(super) fn has_betti_numbers(&self) -> bool {
        self.betti.is_some()
    }

    pub(super) fn shape(&self) -> &'m [usize] {
        self.objects.map().partition().shape()
    }

    pub(super) fn touch(&self, [a, b]: [usize; 2]) -> bool {
        self.touching.binary_search(&[a.min(b), a.max(b)]).is_ok()
    }
}

/// The Betti numbers of sets that do not touch add up.
fn summed(
    of_sets: &[[usize; 3]],
    labels: usize,
    label_of: impl Fn(usize) -> usize,
) -> Vec<[usize; 3]> {
    let mut sums = vec![[0; 3]; labels];
    for (set, numbers) in of_sets.iter().enumerate() {
        sums[label_of(set)].iter_mut().zip(numbers).for_each(|(sum, number)| *sum += number);
    }
    sums
}

fn renumbered(pairs: &[[usize; 2]], label_of: impl Fn(usize) -> usize) -> Vec<[usize; 2]> {
    let pairs = pairs.iter().map(|pair| pair.map(&label_of));
    let mut pairs: Vec<_> = pairs.map(|[a, b]| [a.min(b), a.max(b)]).collect();
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}
