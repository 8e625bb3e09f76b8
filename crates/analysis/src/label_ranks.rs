use dartmap_interpixel::Label;
use hashbrown::{HashMap, HashSet};

/// Numbers different labels from 0, ascending. Its size follows their count, and not their values.
#[derive(Clone, Debug)]
pub(crate) struct LabelRanks {
    labels: Vec<Label>,
    ranks: HashMap<Label, u32>,
}

impl LabelRanks {
    pub(crate) fn of(labels: impl Iterator<Item = Label>) -> Self {
        let mut distinct = HashSet::new();
        // Collecting would reserve room for every repeat.
        labels.for_each(|label| _ = distinct.insert(label));
        let mut labels: Vec<Label> = distinct.into_iter().collect();
        labels.sort_unstable();
        Self { ranks: labels.iter().copied().zip(0..).collect(), labels }
    }

    pub(crate) fn len(&self) -> usize {
        self.labels.len()
    }

    /// Panics if the label was not among those given.
    pub(crate) fn rank(&self, label: Label) -> u32 {
        self.ranks[&label]
    }

    pub(crate) fn label(&self, rank: u32) -> Label {
        self.labels[rank as usize]
    }
}
