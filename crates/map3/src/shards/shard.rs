use dartmap_interpixel::Label;
use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;
use serde::{Deserialize, Serialize};

use super::image::Image;
use super::rows::{ClosedFrontier, ClosedRegion, Fate};

/// The regions and the frontiers that closed in one scan or one merge.
#[derive(Clone, Debug)]
pub struct Shard {
    shape: Vec<usize>,
    regions: Vec<ClosedRegion>,
    frontiers: Vec<ClosedFrontier>,
    waiting: Waiting,
}

/// The part of a [`Shard`] that waits for the first pixels of regions that were still open.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Waiting {
    open_shells: usize,
    frontiers: Vec<ClosedFrontier>,
    /// For each open map that was merged, what became of its shells.
    of_parts: Vec<Vec<Fate>>,
}

/// The first pixels of the regions that one step left open. The last step leaves none, which is
/// the default.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct FirstPixels(Vec<Fate>);

impl Shard {
    pub(super) fn new(
        image: &Image,
        mut regions: Vec<ClosedRegion>,
        mut frontiers: Vec<ClosedFrontier>,
        open_shells: usize,
        of_parts: Vec<Vec<Fate>>,
    ) -> Self {
        regions.sort_by_cached_key(ClosedRegion::first_pixel);
        frontiers.sort_by_cached_key(ClosedFrontier::first_facet);
        let waits = |frontier: &mut ClosedFrontier| frontier.regions[1].open().is_some();
        let waiting =
            Waiting { open_shells, frontiers: frontiers.extract_if(.., waits).collect(), of_parts };
        Self { shape: image.shape.clone(), regions, frontiers, waiting }
    }

    /// The shape of the whole image.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The regions, in scan order.
    pub fn regions(&self) -> &[ClosedRegion] {
        &self.regions
    }

    /// The frontiers that do not wait, in scan order.
    pub fn frontiers(&self) -> &[ClosedFrontier] {
        &self.frontiers
    }

    /// The labels and the facets of every frontier, those that wait too.
    #[doc(hidden)]
    pub fn labelled_facets(&self) -> impl Iterator<Item = ([Option<Label>; 2], &[u64])> {
        let all = self.frontiers.iter().chain(&self.waiting.frontiers);
        all.map(|frontier| (frontier.labels(), frontier.facets()))
    }

    /// What must be kept until the last step is done.
    pub fn into_waiting(self) -> Waiting {
        self.waiting
    }
}

impl Waiting {
    /// The frontiers that waited, in scan order, and the first pixels for each open map that was
    /// merged, in the order in which they were given.
    pub fn resolve(
        self,
        known: &FirstPixels,
    ) -> Result<(Vec<ClosedFrontier>, Vec<FirstPixels>), ExtractError> {
        if known.0.len() != self.open_shells {
            return Err(inconsistent("the first pixels are those of another step's regions"));
        }
        let resolved = |fate: Fate| fate.open().map_or(fate, |shell| known.0[shell as usize]);
        let mut frontiers = self.frontiers;
        for frontier in &mut frontiers {
            frontier.regions = frontier.regions.map(resolved);
            frontier.put_lower_region_first();
        }
        let of_part = |fates: Vec<Fate>| FirstPixels(fates.into_iter().map(resolved).collect());
        Ok((frontiers, self.of_parts.into_iter().map(of_part).collect()))
    }
}
