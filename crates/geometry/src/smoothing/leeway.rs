//! What the size of a region allows the shapes around it.

use dartmap_regions::{Region, RegionId, RegionMap};

use super::offsets::REACH;

/// The part of its size that a region may gain or lose.
const SIZE_ERROR: f32 = 0.002;

/// The limits of a region, or the strictest of those of several.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leeway {
    /// The radius of a disc or ball with the same ratio of size to boundary: ½ for one pixel.
    radius: f32,
    /// How much of its size one frontier may sweep.
    pub(crate) swept: f32,
}

impl Leeway {
    pub(crate) const ANY: Self = Self { radius: f32::INFINITY, swept: f32::INFINITY };

    /// For each region from 0.
    pub(crate) fn of_each(map: &impl RegionMap) -> Vec<Self> {
        let partition = map.partition();
        let dimension = partition.shape().len() as f32;
        let ids = (1..=partition.region_count() as u32).map(RegionId::new);
        let finite = ids.filter_map(|id| Region::new(map, id)).map(|region| {
            let size = region.size() as f32;
            Self {
                radius: dimension * size / region.boundary_size() as f32,
                swept: SIZE_ERROR * size / partition.sides_of(region.id()).len() as f32,
            }
        });
        std::iter::once(Self::ANY).chain(finite).collect()
    }

    /// What all of some regions allow.
    pub(crate) fn among(each: &[Self], regions: impl IntoIterator<Item = RegionId>) -> Self {
        regions.into_iter().map(|region| each[region.index()]).fold(Self::ANY, Self::and)
    }

    pub(super) fn and(self, other: Self) -> Self {
        Self { radius: self.radius.min(other.radius), swept: self.swept.min(other.swept) }
    }

    /// How far simplifying may move a frontier, if this much is asked: never so far that a thin
    /// region could be pressed flat.
    pub(crate) fn tolerance(self, pixels: f64) -> f64 {
        pixels.min(f64::from(self.radius) / 3.0)
    }

    /// How far a junction may move along an axis. A speck is all junctions, and has no other
    /// vertex that could give it back its size.
    pub(super) fn junction_reach(self) -> f32 {
        (self.radius - 1.0).clamp(0.0, REACH)
    }
}
