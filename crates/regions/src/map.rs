use crate::model::{Measures, Partition, Runs};
use crate::{FrontierId, Junction, NoGeometry, RegionId, Side, Summary};

/// The topological map of a label image, in any dimension and any encoding.
///
/// Tables and exports are written against this trait. To navigate, use the map's
/// [`Region`](crate::Region) and [`Frontier`](crate::Frontier) handles, which only ever pass it
/// ids of its own.
pub trait RegionMap {
    /// The regions, their frontiers and their inclusion.
    fn partition(&self) -> &Partition;

    /// The sizes of regions and frontiers. They may be counted on first use.
    fn measures(&self) -> &Measures;

    /// The region of every pixel. It may be built on first use.
    fn runs(&self) -> Result<&Runs, NoGeometry>;

    /// The region of the pixel at an array index. `None` outside the image. A map may find it
    /// without building its runs.
    fn region_of_pixel(&self, index: &[usize]) -> Result<Option<RegionId>, NoGeometry> {
        Ok(self.runs()?.region_at(index))
    }

    /// The map's counts.
    fn summary(&self) -> Summary;

    /// The vertices in order and then, in 3D, the edges. `None` if the map does not list them.
    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        None
    }

    /// A region's Betti number of degree `k`, for `0 < k < dimension`, if the map knows it.
    fn betti(&self, _region: RegionId, _k: usize) -> Option<usize> {
        None
    }

    /// In 3D, the number of a frontier's borders, and its genus.
    fn borders_and_genus(&self, _frontier: FrontierId) -> Option<(usize, usize)> {
        None
    }
}

/// A map that sorts a region's frontiers into boundaries: cycles in 2D, shells in 3D.
pub trait Bounded: RegionMap {
    /// The region's sides of the frontiers around it, clockwise in 2D. Region 0 has none.
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side>;

    /// The same for each boundary that lies inside the region.
    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>>;
}
