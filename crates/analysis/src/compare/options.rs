use dartmap_interpixel::Label;

use crate::{AnalysisError, ObjectOptions};

/// What the objects of two segmentations are, and how they are paired.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompareOptions {
    /// What makes an object, and what makes two of them touch.
    pub objects: ObjectOptions,
    /// The label that is no object. Region 0 is background too.
    pub background: Label,
    /// More labels that count as background.
    pub skip: Vec<Label>,
    /// For the true side and the found one, a label that is background there alone, such as that
    /// of its masked pixels.
    pub masked: [Option<Label>; 2],
    /// Whether equal labels match, however little they overlap. Objects are then whole labels, and
    /// a connectivity decides only their Betti numbers and contacts.
    pub by_label: bool,
    /// Objects of fewer pixels are ignored unless they match one that is large enough, and so are
    /// lost or gained contacts of fewer facets.
    pub min_size: u64,
}

impl CompareOptions {
    /// Sets [`objects`](Self::objects).
    pub fn with_objects(self, objects: ObjectOptions) -> Self {
        Self { objects, ..self }
    }

    /// Sets [`background`](Self::background).
    pub fn with_background(self, background: Label) -> Self {
        Self { background, ..self }
    }

    /// Sets [`skip`](Self::skip).
    pub fn with_skip(self, labels: impl IntoIterator<Item = Label>) -> Self {
        Self { skip: labels.into_iter().collect(), ..self }
    }

    /// Sets [`masked`](Self::masked).
    pub fn with_masked(self, masked: [Option<Label>; 2]) -> Self {
        Self { masked, ..self }
    }

    /// Sets [`by_label`](Self::by_label).
    pub fn with_by_label(self, by_label: bool) -> Self {
        Self { by_label, ..self }
    }

    /// Sets [`min_size`](Self::min_size).
    pub fn with_min_size(self, min_size: u64) -> Self {
        Self { min_size, ..self }
    }

    /// Refuses images of these shapes if they cannot be compared in this way. It needs no maps, so
    /// it can be asked before they are built.
    pub fn check(&self, truth: &[usize], found: &[usize]) -> Result<(), AnalysisError> {
        if truth != found {
            let (truth, found) = (truth.to_vec(), found.to_vec());
            return Err(AnalysisError::ComparedShapes { truth, found });
        }
        self.objects.check(truth.len())
    }
}
