//! The intensities that rules merge by, pooled as groups join.

use dartmap_interpixel::StreamError;
use dartmap_regions::merging::Join;
use dartmap_regions::model::Runs;
use dartmap_regions::{EditError, RegionId, RegionMap};
use hashbrown::HashMap;

use super::error::{MergeError, unsuitable};
use crate::AnalysisError;
use crate::facets::Image;
use crate::intensity::{Intensities, Statistics, in_regions, on_facets};

/// Either kind is empty if the rule does not need it.
#[derive(Default)]
pub(super) struct Pools {
    /// For each group from 0.
    regions: Vec<Statistics>,
    contacts: Vec<Statistics>,
    /// For each pair of finite groups, the lower first, its place in `contacts`.
    places: HashMap<[RegionId; 2], usize>,
}

impl Pools {
    pub fn of_contacts(
        map: &dyn RegionMap,
        image: &mut dyn Intensities,
    ) -> Result<Self, MergeError> {
        check_one_channel(image)?;
        let partition = map.partition();
        let mut places = HashMap::with_capacity(partition.frontier_count());
        for &[a, b] in partition.frontier_regions() {
            let next = places.len();
            places.entry(ordered(a, b)).or_insert(next);
        }
        let no_wraps = vec![false; partition.shape().len()];
        let labels = Image::of(map).map_err(AnalysisError::from)?;
        let mut channels = on_facets(labels, image, &no_wraps, places.len(), |stretch| {
            places.get(&ordered(stretch.regions[0], stretch.regions[1])).copied()
        })?;
        Ok(Self { regions: Vec::new(), contacts: channels.swap_remove(0), places })
    }

    pub fn of_regions_and_contacts(
        map: &dyn RegionMap,
        image: &mut dyn Intensities,
    ) -> Result<Self, MergeError> {
        let regions = vec![Statistics::default(); map.partition().region_count() + 1];
        let runs = map.runs().map_err(EditError::from)?;
        let mut tapped = Tapped { image, runs, next_row: 0, regions };
        let contacts = Self::of_contacts(map, &mut tapped)?;
        Ok(Self { regions: tapped.regions, ..contacts })
    }

    pub fn region_means(&self, [a, b]: [RegionId; 2]) -> Option<[f64; 2]> {
        Some([self.regions.get(a.index())?.mean(), self.regions.get(b.index())?.mean()])
    }

    pub fn contact_mean(&self, [a, b]: [RegionId; 2]) -> Option<f64> {
        self.places.get(&ordered(a, b)).map(|&place| self.contacts[place].mean())
    }

    /// Takes the finite neighbours of the group that went.
    pub fn pool(&mut self, Join { kept, gone, .. }: Join, neighbours: &[RegionId]) {
        if let Some(&theirs) = self.regions.get(gone.index()) {
            self.regions[kept.index()] = self.regions[kept.index()].pooled(&theirs);
        }
        for &other in neighbours.iter().filter(|&&other| other != kept) {
            let Some(moved) = self.places.remove(&ordered(gone, other)) else { continue };
            let place = *self.places.entry(ordered(kept, other)).or_insert(moved);
            if place != moved {
                self.contacts[place] = self.contacts[place].pooled(&self.contacts[moved]);
            }
        }
    }
}

/// For each region from 0.
pub(super) fn region_statistics(
    map: &dyn RegionMap,
    image: &mut dyn Intensities,
) -> Result<Vec<Statistics>, MergeError> {
    check_one_channel(image)?;
    Ok(in_regions(map, image)?.swap_remove(0))
}

fn ordered(a: RegionId, b: RegionId) -> [RegionId; 2] {
    [a.min(b), a.max(b)]
}

fn check_one_channel(image: &dyn Intensities) -> Result<(), EditError> {
    match image.channels() {
        1 => Ok(()),
        found => Err(unsuitable(format!("merging takes intensities of one channel, not {found}"))),
    }
}

/// An image can be read only once, so the regions take their values as the rows go by.
struct Tapped<'a> {
    image: &'a mut dyn Intensities,
    runs: &'a Runs,
    next_row: usize,
    regions: Vec<Statistics>,
}

impl Intensities for Tapped<'_> {
    fn shape(&self) -> &[usize] {
        self.image.shape()
    }

    fn channels(&self) -> usize {
        self.image.channels()
    }

    fn read_row(&mut self, values: &mut [f64]) -> Result<(), StreamError> {
        self.image.read_row(values)?;
        for (xs, region) in self.runs.row(self.next_row) {
            self.regions[region.index()].add_all(&values[xs]);
        }
        self.next_row += 1;
        Ok(())
    }
}
