//! Merges and splits. Each gives a new map, scanned from the edited runs.

use dartmap_interpixel::{BadRuns, Label, LabelRuns};
use dartmap_regions::edit::{finite_label, kept_options};
use dartmap_regions::{EditError, ExtractError, ExtractOptions, Labels, RegionId, RegionMap};

use crate::Map2;

impl Map2 {
    /// The map of an image that is given as runs.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        let &[height, width] = runs.shape() else {
            return Err(ExtractError::Dimension { found: runs.shape().len(), expected: "2" });
        };
        ExtractError::check_count("runs", runs.labels().len())?;
        let labels = Labels::new(runs.sample_type(), runs.labels()).expect("runs fit their type");
        let rows = (0..runs.row_count()).scan(1, |next, y| {
            let first = *next;
            *next += runs.row(y).len() as u32;
            Some(runs.row(y).zip(first..).map(|((xs, _), id)| (xs, RegionId::new(id))))
        });
        Self::from_rows([height, width], &labels, rows, options)
    }

    dartmap_regions::merge_methods!();

    /// The map in which the pixels `[y, x]` of a finite region for which `is_moved` holds take
    /// another label. It must hold for some of them, and not for all.
    ///
    /// Either part can fall into several regions, and the moved one fuses with its neighbours of
    /// that label. The sample type widens if the label needs it. No id survives.
    ///
    /// ```
    /// use dartmap_interpixel::ndarray::array;
    /// use dartmap_map2::Map2;
    /// use dartmap_regions::RegionId;
    ///
    /// let map = Map2::extract(array![[1, 2], [3, 3]].view())?;
    /// let split = map.split(RegionId::new(3), 4.into(), |[_, x]| x >= 1)?;
    /// assert_eq!(split, Map2::extract(array![[1, 2], [3, 4]].view())?);
    /// assert_eq!(split.merged(RegionId::new(4), RegionId::new(3))?, map);
    /// # Ok::<(), dartmap_regions::EditError>(())
    /// ```
    pub fn split(
        &self,
        region: RegionId,
        label: Label,
        mut is_moved: impl FnMut([usize; 2]) -> bool,
    ) -> Result<Self, EditError> {
        let (partition, runs) = (&self.partition, self.runs()?);
        let old = finite_label(partition, region)?;
        let (width, outside) = (self.shape()[1], partition.outside().unwrap_or_default());

        let mut used: Vec<Label> = partition.labels().iter().chain([label]).collect();
        let sample_type = partition.labels().sample_type();
        used.extend(Some(outside).filter(|&outside| sample_type.holds(outside)));
        let used = Labels::new(sample_type, used.into_iter()).ok_or(BadRuns::Label(label))?;

        let mut seen = [false; 2];
        let edited = LabelRuns::from_rows(self.shape(), used.sample_type(), |y, row| {
            for (xs, id) in runs.row(y) {
                row.push((xs.start, outside));
                if id != region {
                    row.push((xs.end, finite_label(partition, id)?));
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
        if label == old || seen != [true; 2] {
            return Err(EditError::NotSplit(region));
        }
        Ok(Self::from_runs(&edited, &kept_options(partition))?)
    }
}
