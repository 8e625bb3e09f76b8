//! A label image with its census, edited pixel by pixel.

use std::collections::BTreeMap;
use std::fmt::Debug;

use dartmap_interpixel::Label;
use dartmap_interpixel::ndarray::{Array, ArrayD, Dimension};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::merging::FromRuns;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::{Census, strategies};
use proptest::prelude::*;

/// A kind of map to test on.
pub trait Subject: FromRuns + PartialEq + Debug {
    fn of(image: &Image) -> Self;
}

impl Subject for Map2 {
    fn of(image: &Image) -> Self {
        let labels = image.labels.view().into_dimensionality().unwrap();
        Self::extract_with(labels, &ExtractOptions::default().with_outside(image.outside)).unwrap()
    }
}

impl Subject for Map3 {
    fn of(image: &Image) -> Self {
        let labels = image.labels.view().into_dimensionality().unwrap();
        Self::extract_with(labels, &ExtractOptions::default().with_outside(image.outside)).unwrap()
    }
}

#[derive(Clone)]
pub struct Image {
    pub labels: ArrayD<u8>,
    pub outside: Option<Label>,
    pub census: Census,
}

impl Debug for Image {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:#} outside {:?}", self.labels, self.outside)
    }
}

impl Image {
    pub fn new<D: Dimension>(labels: Array<u8, D>, outside: Option<Label>) -> Self {
        let labels = labels.into_dyn();
        Self { census: Census::of(&labels, outside), labels, outside }
    }

    pub fn regions(&self) -> std::ops::RangeInclusive<usize> {
        1..=self.census.regions.len()
    }

    pub fn label(&self, region: usize) -> u8 {
        self.census.regions[region - 1].label.to().unwrap()
    }

    pub fn size(&self, region: usize) -> u64 {
        self.census.regions[region - 1].size
    }

    /// The facets that a region shares with each neighbour.
    pub fn contacts(&self, region: usize) -> BTreeMap<usize, u64> {
        let mut contacts = BTreeMap::new();
        for frontier in self.census.frontiers.iter().filter(|one| one.regions.contains(&region)) {
            let other = frontier.regions[0] + frontier.regions[1] - region;
            *contacts.entry(other).or_default() += frontier.facets.iter().sum::<u64>();
        }
        contacts
    }

    pub fn finite_neighbours(&self, region: usize) -> Vec<usize> {
        self.contacts(region).into_keys().filter(|&other| other > 0).collect()
    }

    /// The image in which the pixels take a label if `is_moved` holds of their index and region.
    pub fn painted(&self, label: u8, is_moved: impl Fn(&[usize], usize) -> bool) -> Self {
        let mut labels = self.labels.clone();
        for (index, &region) in self.census.region_image.indexed_iter() {
            if is_moved(index.slice(), region) {
                labels[index] = label;
            }
        }
        Self::new(labels, self.outside)
    }

    pub fn relabelled(&self, region: usize, label: u8) -> Self {
        self.painted(label, |_, at| at == region)
    }

    /// By a recount: how far the Betti numbers of what a region becomes exceed those of its parts.
    pub fn betti_change(&self, region: usize, after: &Self) -> Vec<i64> {
        let pixels = self.census.region_image.iter().zip(&after.census.region_image);
        let holders: BTreeMap<usize, usize> = pixels.map(|(&old, &new)| (old, new)).collect();
        let union = holders[&region];
        let change = |k: usize| {
            let parts = holders.iter().filter(|(_, new)| **new == union);
            let before: usize = parts.map(|(old, _)| self.census.regions[old - 1].betti[k]).sum();
            after.census.regions[union - 1].betti[k] as i64 - before as i64
        };
        (0..self.labels.ndim() - 1).map(|k| if union == 0 { 0 } else { change(k) }).collect()
    }
}

pub fn id(number: usize) -> RegionId {
    RegionId::new(number as u32)
}

pub fn planes() -> impl Strategy<Value = Image> {
    let labels = strategies::images([1..=8, 1..=9]);
    (labels, strategies::outsides()).prop_map(|(labels, outside)| Image::new(labels, outside))
}

pub fn volumes() -> impl Strategy<Value = Image> {
    let labels = strategies::images([1..=5, 2..=5, 3..=5]);
    (labels, strategies::outsides()).prop_map(|(labels, outside)| Image::new(labels, outside))
}
