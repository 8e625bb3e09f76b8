//! Merges and splits. Each gives a new map, scanned from the edited runs.

use dartmap_interpixel::{Label, LabelRuns};
use dartmap_regions::merging::{FromRuns, check_split, finite_label, widened_type};
use dartmap_regions::{EditError, ExtractError, ExtractOptions, RegionId, RegionMap};

use crate::Map2;

impl FromRuns for Map2 {
    fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        Self::from_runs(runs, options)
    }
}

impl Map2 {
    dartmap_regions::merge_methods!();

    /// The map in which the pixels `[y, x]` of a finite region for which `is_moved` holds take
    /// another label. It must hold for some of them, and not for all.
    ///
    /// Either part can fall into several regions, and the moved one fuses with its neighbours of
    /// that label. The sample type widens if the label needs it. No id survives.
    ///
    /// ```
    /// use dartmap_map2::ndarray::array;
    /// use dartmap_map2::Map2;
    /// use dartmap_map2::regions::RegionId;
    ///
    /// let map = Map2::extract(array![[1, 2], [3, 3]].view())?;
    /// let split = map.split(RegionId::new(3), 4.into(), |[_, x]| x >= 1)?;
    /// assert_eq!(split, Map2::extract(array![[1, 2], [3, 4]].view())?);
    /// assert_eq!(split.merged(RegionId::new(4), RegionId::new(3))?, map);
    /// # Ok::<(), dartmap_map2::regions::EditError>(())
    /// ```
    pub fn split(
        &self,
        region: RegionId,
        label: Label,
        mut is_moved: impl FnMut([usize; 2]) -> bool,
    ) -> Result<Self, EditError> {
        let (partition, labels, runs) = (&self.partition, self.partition.labels(), self.runs()?);
        let old = finite_label(labels, region)?;
        let (width, outside) = (self.shape()[1], partition.outside().unwrap_or_default());
        let sample_type = widened_type(labels, partition.outside(), label)?;

        let mut seen = [false; 2];
        let edited = LabelRuns::from_rows(self.shape(), sample_type, |y, row| {
            for (xs, id) in runs.row(y) {
                row.push((xs.start, outside));
                if id != region {
                    row.push((xs.end, finite_label(labels, id)?));
                    continue;
                }
                for x in xs {
                    let part = usize::from(is_moved([y, x]));
                    seen[part] = true;
                    row.push((x + 1, [old, label][part]));
                }
            }
            row.push((width, outside));
            Ok::<_, EditError>(())
        })?;
        let [some_stay, some_move] = seen;
        check_split(region, some_move && label != old, some_stay)?;
        Ok(Self::from_runs(&edited, &partition.options())?)
    }
}
