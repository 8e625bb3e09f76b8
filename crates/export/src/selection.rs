use dartmap_interpixel::Label;
use dartmap_regions::{Partition, RegionId};

use crate::ExportError;

/// Which regions go into an output. By default, every finite one does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    only: Option<RegionId>,
    /// Ascending.
    skipped: Vec<Label>,
}

impl Selection {
    /// Keeps one region alone, or with `None` any.
    pub fn only(self, region: Option<RegionId>) -> Self {
        Self { only: region, ..self }
    }

    /// Also leaves out the regions that have one of these labels.
    pub fn skip(mut self, labels: impl IntoIterator<Item = Label>) -> Self {
        self.skipped.extend(labels);
        self.skipped.sort_unstable();
        self
    }

    /// The one region that is kept, if there is such.
    pub fn region(&self) -> Option<RegionId> {
        self.only
    }

    /// The labels that are left out, ascending.
    pub fn skipped(&self) -> &[Label] {
        &self.skipped
    }

    /// For each region from 0, whether it is kept. Region 0 never is.
    pub fn mask(&self, partition: &Partition) -> Result<Vec<bool>, ExportError> {
        let count = partition.region_count();
        if let Some(region) = self.only.filter(|region| !(1..=count).contains(&region.index())) {
            return Err(ExportError::NoSuchRegion { region, count });
        }
        let kept = partition.labels().iter().zip(1..).map(|(label, region)| {
            self.only.is_none_or(|only| only.index() == region)
                && self.skipped.binary_search(&label).is_err()
        });
        Ok(std::iter::once(false).chain(kept).collect())
    }
}
