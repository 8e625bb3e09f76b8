//! What is summed of one label, and of one pair of labels.

use serde::{Deserialize, Serialize};

use super::pixel_sums::PixelSums;
use crate::Spread;
use crate::intensity::Statistics;

/// All pixels of one label. What has an entry for each axis has three, the last being 0 in 2D.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ObjectTotals {
    pub(super) pixels: PixelSums,
    pub(super) facets: [u64; 3],
    pub(super) pieces: u64,
    pub(super) cavities: u64,
    pub(super) euler: i64,
    /// For each channel, or for none if no pixel has been added.
    pub(super) intensities: Vec<Statistics>,
}

impl ObjectTotals {
    /// The number of its pixels.
    pub fn size(&self) -> u64 {
        self.pixels.size
    }

    /// The number of facets on its boundary across each axis of the image.
    pub fn facets(&self, dimension: usize) -> &[u64] {
        &self.facets[..dimension]
    }

    /// Its box, its centroid and its covariance.
    pub fn spread(&self, dimension: usize) -> Spread {
        self.pixels.spread(dimension)
    }

    /// Its pieces, its holes (2D) or tunnels (3D), and its cavities, which are 0 in 2D.
    pub fn betti_numbers(&self) -> [usize; 3] {
        let loops = (self.pieces + self.cavities).saturating_sub_signed(self.euler);
        [self.pieces, loops, self.cavities].map(|count| count as usize)
    }

    /// The statistics of one channel in its pixels.
    pub fn intensities(&self, channel: usize) -> Statistics {
        self.intensities.get(channel).copied().unwrap_or_default()
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.pixels.add(&other.pixels);
        add_facets(&mut self.facets, &other.facets);
        self.pieces += other.pieces;
        self.cavities += other.cavities;
        self.euler += other.euler;
        pool(&mut self.intensities, &other.intensities);
    }
}

/// All frontiers between two labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ContactTotals {
    pub(super) frontiers: u64,
    pub(super) facets: [u64; 3],
    pub(super) intensities: Vec<Statistics>,
}

impl ContactTotals {
    /// The number of its frontiers.
    pub fn frontier_count(&self) -> u64 {
        self.frontiers
    }

    /// The number of its facets across each axis of the image.
    pub fn facets(&self, dimension: usize) -> &[u64] {
        &self.facets[..dimension]
    }

    /// The statistics of one channel over its facets, of the mean of a facet's two pixels.
    pub fn intensities(&self, channel: usize) -> Statistics {
        self.intensities.get(channel).copied().unwrap_or_default()
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.frontiers += other.frontiers;
        add_facets(&mut self.facets, &other.facets);
        pool(&mut self.intensities, &other.intensities);
    }
}

pub(super) fn add_facets(totals: &mut [u64; 3], more: &[u64]) {
    totals.iter_mut().zip(more).for_each(|(total, more)| *total += more);
}

fn pool(channels: &mut Vec<Statistics>, more: &[Statistics]) {
    if channels.len() < more.len() {
        channels.reserve_exact(more.len() - channels.len());
        channels.resize(more.len(), Statistics::default());
    }
    channels.iter_mut().zip(more).for_each(|(all, more)| *all = all.pooled(more));
}
