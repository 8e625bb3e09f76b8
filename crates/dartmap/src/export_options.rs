use crate::Error;
use crate::export::{PolygonOptions, Selection, Slice};

/// What goes into an exported file. An option that the format has no use for is refused.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The regions to keep.
    pub selection: Selection,
    /// For polygons and pictures, how far in pixels a border may move to lose vertices.
    pub simplify: f64,
    /// For a picture of a small 2D image, the level whose darts are drawn.
    pub darts: Option<usize>,
    /// For a picture of a volume, the slice. The default is the middle one across z.
    pub slice: Option<Slice>,
    /// Whether to write the labels to a `.png`, which is otherwise a picture.
    pub labels: bool,
}

impl ExportOptions {
    /// Sets [`selection`](Self::selection).
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets [`simplify`](Self::simplify).
    pub fn with_simplify(self, pixels: f64) -> Self {
        Self { simplify: pixels, ..self }
    }

    /// Sets [`darts`](Self::darts).
    pub fn with_darts(self, level: Option<usize>) -> Self {
        Self { darts: level, ..self }
    }

    /// Sets [`slice`](Self::slice).
    pub fn with_slice(self, slice: Option<Slice>) -> Self {
        Self { slice, ..self }
    }

    /// Sets [`labels`](Self::labels).
    pub fn with_labels(self, labels: bool) -> Self {
        Self { labels, ..self }
    }

    pub(crate) fn polygon_options(&self) -> PolygonOptions {
        let options = PolygonOptions::default().with_selection(self.selection.clone());
        options.with_simplify(self.simplify)
    }

    /// Refuses the options that are set and not among those `taken`.
    pub(crate) fn allow(&self, output: &'static str, taken: &[&str]) -> Result<(), Error> {
        let options = [
            ("region", self.selection.region.is_some()),
            ("skip", !self.selection.skip.is_empty()),
            ("simplify", self.simplify != 0.0),
            ("darts", self.darts.is_some()),
            ("slice", self.slice.is_some()),
            ("labels", self.labels),
        ];
        let unused = options.into_iter().find(|(name, is_set)| *is_set && !taken.contains(name));
        unused.map_or(Ok(()), |(option, _)| Err(Error::UnusedOption { option, output }))
    }

    pub(crate) fn check_picture(&self, shape: &[usize]) -> Result<(), Error> {
        if self.darts.is_some() {
            Error::check_dimension("pictures of darts", 2..=2, shape)?;
            return self.allow("pictures of darts", &["region", "skip", "darts"]);
        }
        Error::check_dimension("pictures", 2..=3, shape)?;
        if shape.len() == 2 {
            return self.allow("pictures of a 2D image", &["region", "skip", "simplify"]);
        }
        self.allow("pictures", &["region", "skip", "simplify", "slice"])
    }
}
