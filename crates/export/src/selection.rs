use dartmap_interpixel::Label;
use dartmap_regions::model::Partition;
use dartmap_regions::{RegionId, RegionMap};

use crate::ExportError;

/// Which regions go into an output. By default, every finite one does.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Selection {
    /// The one region to keep, or with `None` any.
    pub region: Option<RegionId>,
    /// The labels whose regions are kept, or with `None` any.
    pub label: Option<Vec<Label>>,
    /// The labels whose regions are left out.
    pub skip: Vec<Label>,
}

impl Selection {
    /// Sets [`region`](Self::region).
    pub fn with_region(self, region: Option<RegionId>) -> Self {
        Self { region, ..self }
    }

    /// Sets [`label`](Self::label).
    pub fn with_label(self, labels: Option<Vec<Label>>) -> Self {
        Self { label: labels, ..self }
    }

    /// Sets [`skip`](Self::skip).
    pub fn with_skip(self, labels: impl IntoIterator<Item = Label>) -> Self {
        Self { skip: labels.into_iter().collect(), ..self }
    }

    /// The regions of a map that are kept, ascending.
    pub fn regions(&self, map: &(impl RegionMap + ?Sized)) -> Result<Vec<RegionId>, ExportError> {
        let all = (0..).map(RegionId::new).zip(self.mask(map.partition())?);
        Ok(all.filter_map(|(region, is_kept)| is_kept.then_some(region)).collect())
    }

    /// For each region from 0, whether it is kept. Region 0 never is.
    pub(crate) fn mask(&self, partition: &Partition) -> Result<Vec<bool>, ExportError> {
        let count = partition.region_count();
        if let Some(region) = self.region.filter(|region| !(1..=count).contains(&region.index())) {
            return Err(ExportError::NoSuchRegion { region, count });
        }
        let (wanted, skipped) = (self.label.as_deref().map(sorted), sorted(&self.skip));
        let kept = partition.labels().iter().zip(1..).map(|(label, region)| {
            self.region.is_none_or(|only| only.index() == region)
                && wanted.as_ref().is_none_or(|wanted| wanted.binary_search(&label).is_ok())
                && skipped.binary_search(&label).is_err()
        });
        Ok(std::iter::once(false).chain(kept).collect())
    }
}

fn sorted(labels: &[Label]) -> Vec<Label> {
    let mut labels = labels.to_vec();
    labels.sort_unstable();
    labels
}
