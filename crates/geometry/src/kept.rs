//! The regions that a caller wants shapes of.

use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_regions::model::Partition;

use crate::GeometryError;

/// A region's label, if it is a finite region of the map.
pub(crate) fn label_of(partition: &Partition, region: RegionId) -> Result<Label, GeometryError> {
    let count = partition.region_count();
    partition.label(region).ok_or(GeometryError::NoSuchRegion { region, count })
}

/// For each region from 0, whether it is among these finite ones.
pub(crate) fn mask(partition: &Partition, kept: &[RegionId]) -> Result<Vec<bool>, GeometryError> {
    let mut is_kept = vec![false; partition.region_count() + 1];
    for &region in kept {
        label_of(partition, region)?;
        is_kept[region.index()] = true;
    }
    Ok(is_kept)
}
