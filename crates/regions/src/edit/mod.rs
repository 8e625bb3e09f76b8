//! What the edits of every map share: which regions merge, and the runs that result.
//!
//! Users call the methods that [`merge_methods!`](crate::merge_methods) gives a map. Each works out
//! a new label for every region here, and scans the relabelled runs. So no pixel is painted, and
//! the result is the very map that the edited image would give.

mod merge;

use dartmap_interpixel::{BadRuns, Label, LabelRuns};

use crate::{ExtractError, ExtractOptions, Labels, NoGeometry, Partition, RegionId, RegionMap};
pub use merge::{merge_pair, merge_smaller_than, merge_where};

/// Why a map was not edited.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The id is 0, or beyond the last region.
    #[error("the map has no finite region {0}")]
    NoSuchRegion(RegionId),
    /// Only neighbours can merge.
    #[error("regions {0} and {1} share no frontier")]
    NotAdjacent(RegionId, RegionId),
    /// A split would leave the region as it is, or move all of it.
    #[error("region {0} is not split: give some of its pixels, but not all, another label")]
    NotSplit(RegionId),
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The edited labels make no image.
    #[error(transparent)]
    Runs(#[from] BadRuns),
    /// The edited map could not be built.
    #[error(transparent)]
    Extract(#[from] ExtractError),
}

/// The image of a map, with these labels for its regions from 1.
pub fn relabelled_runs<M, E>(map: &M, labels: &Labels) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    let (partition, runs) = (map.partition(), map.runs()?);
    let width = partition.shape().last().copied().unwrap_or(0);
    // Without an outside label, the runs of region 0 are all empty.
    let outside = partition.outside().unwrap_or_default();
    LabelRuns::from_rows(partition.shape(), labels.sample_type(), |number, row| {
        for (xs, region) in runs.row(number) {
            let label = labels.get(region.index() - 1).ok_or(BadRuns::Row(number))?;
            row.extend([(xs.start, outside), (xs.end, label)]);
        }
        row.push((width, outside));
        Ok(())
    })
}

/// The outside label and the placement that an edited map keeps.
pub fn kept_options(partition: &Partition) -> ExtractOptions {
    let placement = partition.placement().clone();
    ExtractOptions::default().with_outside(partition.outside()).with_placement(placement)
}

/// A region's label, if it is a finite region of this map.
pub fn finite_label(partition: &Partition, region: RegionId) -> Result<Label, EditError> {
    partition.label(region).ok_or(EditError::NoSuchRegion(region))
}

/// Inside the `impl` block of a [`RegionMap`] that has `from_runs`, defines its merges.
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
            self.relabelled(&$crate::edit::merge_pair(self, region, into)?)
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
            self.relabelled(&$crate::edit::merge_where(self, is_absorbed))
        }

        /// The map in which each region of fewer than `size` pixels is absorbed by the finite
        /// neighbour with which it shares most boundary.
        ///
        /// The smallest goes first, and each merge is complete before the next is chosen. Ties go
        /// to the lower number. A region with no finite neighbour stays. No id survives.
        pub fn merged_smaller_than(&self, size: u64) -> Result<Self, $crate::EditError> {
            self.relabelled(&$crate::edit::merge_smaller_than(self, size))
        }

        fn relabelled(&self, labels: &$crate::Labels) -> Result<Self, $crate::EditError> {
            let runs = $crate::edit::relabelled_runs::<_, $crate::EditError>(self, labels)?;
            let options = $crate::edit::kept_options($crate::RegionMap::partition(self));
            Ok(Self::from_runs(&runs, &options)?)
        }
    };
}
