use crate::{FrontierId, Junction, Measures, NoGeometry, Partition, RegionId, Runs, Side, Summary};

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

/// Inside the `impl` block of a [`RegionMap`], defines the methods through which users enter it,
/// so that they need to import no trait.
#[macro_export]
macro_rules! region_map_methods {
    () => {
        /// The finite regions, in order.
        pub fn regions(&self) -> impl ExactSizeIterator<Item = $crate::Region<'_, Self>> {
            $crate::Region::all(self)
        }

        /// One region, the infinite one included. `None` if the map has no such region.
        pub fn region(&self, id: $crate::RegionId) -> Option<$crate::Region<'_, Self>> {
            $crate::Region::new(self, id)
        }

        /// The region of the pixel at an array index. `None` outside the image.
        pub fn region_at(
            &self,
            index: &[usize],
        ) -> Result<Option<$crate::Region<'_, Self>>, $crate::NoGeometry> {
            Ok($crate::RegionMap::runs(self)?.region_at(index).and_then(|id| self.region(id)))
        }

        /// The frontiers in order, each seen from the lower of its two regions.
        pub fn frontiers(&self) -> impl ExactSizeIterator<Item = $crate::Frontier<'_, Self>> {
            $crate::Frontier::all(self)
        }

        /// One frontier, seen from the lower of its two regions. `None` if there is no such one.
        pub fn frontier(&self, id: $crate::FrontierId) -> Option<$crate::Frontier<'_, Self>> {
            $crate::Frontier::new(self, id)
        }

        /// The length of each axis of the image, slowest first.
        pub fn shape(&self) -> &[usize] {
            $crate::RegionMap::partition(self).shape()
        }

        /// Where the image lies in space.
        pub fn placement(&self) -> &$crate::interpixel::Placement {
            $crate::RegionMap::partition(self).placement()
        }

        /// The map's counts.
        pub fn summary(&self) -> $crate::Summary {
            $crate::RegionMap::summary(self)
        }

        /// The label image, painted back from the map.
        pub fn paint(&self) -> Result<$crate::interpixel::LabelArray, $crate::NoGeometry> {
            Ok($crate::RegionMap::runs(self)?.paint($crate::RegionMap::partition(self)))
        }
    };
}
