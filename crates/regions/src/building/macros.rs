/// For [builders](crate::building): inside the `impl` block of a [`RegionMap`](crate::RegionMap),
/// defines the methods through which users enter it, so that they need to import no trait.
#[macro_export]
macro_rules! region_map_methods {
    () => {
        /// The finite regions, in order.
        pub fn regions(
            &self,
        ) -> impl ExactSizeIterator<Item = $crate::Region<'_, Self>> + DoubleEndedIterator + Clone {
            $crate::Region::all(self)
        }

        /// One region, the infinite one included. `None` if the map has no such region.
        pub fn region(&self, id: $crate::RegionId) -> Option<$crate::Region<'_, Self>> {
            $crate::Region::new(self, id)
        }

        /// The region of the pixel at an array index. `None` outside the image. It fails only for
        /// a 3D map or a G-map that was built without its surfels.
        pub fn region_at(
            &self,
            index: &[usize],
        ) -> Result<Option<$crate::Region<'_, Self>>, $crate::NoGeometry> {
            Ok($crate::RegionMap::region_of_pixel(self, index)?.and_then(|id| self.region(id)))
        }

        /// The frontiers in order, each seen from the lower of its two regions.
        pub fn frontiers(
            &self,
        ) -> impl ExactSizeIterator<Item = $crate::Frontier<'_, Self>> + DoubleEndedIterator + Clone
        {
            $crate::Frontier::all(self)
        }

        /// One frontier, seen from the lower of its two regions. `None` if there is no such one.
        pub fn frontier(&self, id: $crate::FrontierId) -> Option<$crate::Frontier<'_, Self>> {
            $crate::Frontier::new(self, id)
        }

        /// The vertices in order and then, in 3D, the edges. `None` unless the map is 2D or 3D.
        pub fn junctions(&self) -> Option<Box<dyn Iterator<Item = $crate::Junction> + '_>> {
            $crate::RegionMap::junctions(self)
        }

        /// The label by which the image is seen as framed, if any.
        pub fn outside(&self) -> Option<$crate::interpixel::Label> {
            $crate::RegionMap::partition(self).outside()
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

        /// The label image, painted back from the map. Its `to_array` gives it a type.
        pub fn paint(&self) -> Result<$crate::interpixel::LabelArray, $crate::PaintError> {
            Ok($crate::RegionMap::runs(self)?.paint($crate::RegionMap::partition(self))?)
        }
    };
}

/// For [builders](crate::building): inside the `impl` block of a [`RegionMap`](crate::RegionMap) that
/// has `from_runs`, defines its merges.
#[macro_export]
macro_rules! merge_methods {
    () => {
        /// The map in which a finite region is absorbed by a finite neighbour.
        ///
        /// It takes that one's label, and so fuses with its other neighbours of that label too:
        /// `a b a` becomes `a a a`. Regions and frontiers are numbered afresh, as after every edit.
        pub fn merged(
            &self,
            region: $crate::RegionId,
            into: $crate::RegionId,
        ) -> Result<Self, $crate::EditError> {
            self.rescanned($crate::merging::runs_merged(self, region, into)?)
        }

        /// The map without the frontiers for which `is_absorbed` holds.
        ///
        /// It is asked of each frontier between two finite regions, once from each side, whether
        /// the region across absorbs the one on that side. Regions that are joined so become one,
        /// with the label of the first that was not absorbed, or of the first if all were. They
        /// fuse with their neighbours of that label too. No id survives.
        pub fn merged_where<'m>(
            &'m self,
            is_absorbed: impl FnMut($crate::Frontier<'m, Self>) -> bool,
        ) -> Result<Self, $crate::EditError> {
            self.rescanned($crate::merging::runs_merged_where(self, is_absorbed)?)
        }

        /// The map in which each region of fewer than `size` pixels is absorbed by the finite
        /// neighbour with which it shares most boundary.
        ///
        /// The smallest goes first, and each merge is complete before the next is chosen. Ties go
        /// to the lower number. A region with no finite neighbour stays. No id survives.
        pub fn merged_smaller_than(&self, size: u64) -> Result<Self, $crate::EditError> {
            self.rescanned($crate::merging::runs_merged_smaller_than(self, size)?)
        }

        fn rescanned(
            &self,
            runs: $crate::interpixel::LabelRuns,
        ) -> Result<Self, $crate::EditError> {
            Ok(Self::from_runs(&runs, &$crate::RegionMap::partition(self).options())?)
        }
    };
}
