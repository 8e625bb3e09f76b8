use dartmap_map2::PlaneMap;

use super::drawing::Picture;
use super::sheet::{Scale, Sheet};
use crate::{ExportError, PolygonOptions};

impl Picture {
    /// The regions, frontiers and junctions of a 2D map, with y down and pixels as oblong as their
    /// spacing.
    pub fn of_regions(map: &impl PlaneMap, options: &PolygonOptions) -> Result<Self, ExportError> {
        let scale = Scale::fitting(map.partition());
        Ok(Sheet::new(map, map.partition(), &|region| region, options, scale)?.plain_picture())
    }
}
