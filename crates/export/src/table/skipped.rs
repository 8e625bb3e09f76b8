use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_regions::model::Partition;

/// The labels that a table leaves out.
#[derive(Clone)]
pub(super) struct Skipped(Vec<Label>);

impl Skipped {
    pub(super) fn new(labels: &[Label]) -> Self {
        let mut labels = labels.to_vec();
        labels.sort_unstable();
        Self(labels)
    }

    pub(super) fn has(&self, label: Label) -> bool {
        self.0.binary_search(&label).is_ok()
    }

    /// Region 0 is left out with the outside label.
    #[inline]
    pub(super) fn has_region(&self, partition: &Partition, region: RegionId) -> bool {
        let label = || partition.label(region).or(partition.outside());
        !self.0.is_empty() && label().is_some_and(|label| self.has(label))
    }

    /// For each row, whether it is kept. `None` if no label is left out.
    pub(super) fn kept<R>(
        &self,
        rows: impl Iterator<Item = R>,
        is_skipped: impl Fn(R) -> bool,
    ) -> Option<Vec<bool>> {
        (!self.0.is_empty()).then(|| rows.map(|row| !is_skipped(row)).collect())
    }
}
