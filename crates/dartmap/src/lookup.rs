//! From a label to its regions, and from regions, frontiers and edges back to the pixel grid.

use crate::interpixel::SampleType;
use crate::map2::PlaneMap;
use crate::regions::{EdgeId, Side};
use crate::top_level::with_plane;
use crate::{AnyMap, Error, Frontier, Label, LabelArray, PaintError, Region, RegionMap};

impl AnyMap {
    /// The finite regions that have a label, ascending.
    pub fn regions_with_label(&self, label: Label) -> impl Iterator<Item = Region<'_, Self>> {
        self.partition().regions_with_label(label).iter().filter_map(|&id| self.region(id))
    }

    /// Whether some pixel has this label, also in region 0.
    pub fn has_label(&self, label: Label) -> bool {
        let pixels = || self.shape().iter().map(|&length| length as u64).product::<u64>();
        let in_regions = || self.regions().map(Region::size).sum::<u64>();
        self.partition().labels().iter().any(|own| own == label)
            || (self.outside() == Some(label) && in_regions() < pixels())
    }

    /// The image of the regions' numbers.
    pub fn paint_numbers(&self) -> Result<LabelArray, PaintError> {
        Ok(self.runs()?.paint_with(SampleType::U32, |region| Some(region.number().into()))?)
    }

    /// The pointels of a frontier, in array order. In 2D they go from end to end, with the side's
    /// region on the right. In 3D they are the corners of its surfels, in scan order. `None` if the
    /// map has no such frontier.
    pub fn frontier_points(&self, side: Side) -> Result<Option<Vec<Vec<usize>>>, Error> {
        Error::check_dimension("the points of frontiers", 2..=3, self.shape())?;
        if Frontier::on(self, side).is_none() {
            return Ok(None);
        }
        if self.shape().len() == 2 {
            return Ok(Some(with_plane!(self.plane()?, map => {
                map.curve(side).pointels().map(|at| vec![at.y as usize, at.x as usize]).collect()
            })));
        }
        let mut corners: Vec<_> =
            self.volume()?.surfels(side)?.flat_map(|one| one.corners()).collect();
        corners.sort_unstable();
        corners.dedup();
        Ok(Some(corners.into_iter().map(Vec::from).collect()))
    }

    /// The pointels of a volume's edge from end to end, as `[z, y, x]`. `None` if the map has no
    /// such edge.
    pub fn edge_points(&self, edge: EdgeId) -> Result<Option<Vec<[usize; 3]>>, Error> {
        Error::check_dimension("the points of edges", 3..=3, self.shape())?;
        Ok(self.volume()?.edge(edge).map(|edge| edge.curve().collect()))
    }
}
