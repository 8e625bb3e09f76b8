use crate::Error;
use crate::analysis::ObjectOptions;
use crate::export::{PolygonOptions, Selection, Slice};

/// Options that formats take together.
pub(crate) const SELECTING: &[&str] = &["region", "label", "skip"];
pub(crate) const SHAPING: &[&str] = &["smooth", "simplify"];
pub(crate) const GROUPING: &[&str] = &["connectivity", "periodic"];

pub(crate) const UNCOLOURED: &str = "pictures that are not coloured by a column";

/// What goes into an exported file. An option that the format has no use for is refused.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The regions to keep.
    pub selection: Selection,
    /// For polygons, pictures and meshes, whether to give the shape that the pixels sample, and not
    /// their staircase.
    pub smooth: bool,
    /// For the same, how far in pixels a border may move to lose vertices.
    pub simplify: f64,
    /// For a picture of a small 2D image, the level whose darts are drawn.
    pub darts: Option<usize>,
    /// For a picture of a volume, the slice. The default is the middle one across z.
    pub slice: Option<Slice>,
    /// Whether to write the labels to a `.png`, which is otherwise a picture.
    pub labels: bool,
    /// For a label file, whether each pixel gets its region's number in place of its label.
    pub numbers: bool,
    /// For a picture, the column that gives regions their colours: one of the table of regions, or
    /// else of objects.
    pub colour_by: Option<String>,
    /// A value for each finite region, in place of that column, which then only names the legend.
    pub colour_values: Option<Vec<f64>>,
    /// If these differ from the default, `numbers` are those of objects, and `colour_by` is first
    /// sought among their columns.
    pub objects: ObjectOptions,
    /// What the labels' own file said beside them. A format keeps what it can of that.
    #[cfg(feature = "io")]
    pub metadata: crate::io::Metadata,
}

impl ExportOptions {
    /// Sets [`selection`](Self::selection).
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets [`smooth`](Self::smooth).
    pub fn with_smooth(self, smooth: bool) -> Self {
        Self { smooth, ..self }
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

    /// Sets [`numbers`](Self::numbers).
    pub fn with_numbers(self, numbers: bool) -> Self {
        Self { numbers, ..self }
    }

    /// Sets [`colour_by`](Self::colour_by).
    pub fn with_colour_by(self, column: Option<String>) -> Self {
        Self { colour_by: column, ..self }
    }

    /// Sets [`colour_values`](Self::colour_values).
    pub fn with_colour_values(self, values: Option<Vec<f64>>) -> Self {
        Self { colour_values: values, ..self }
    }

    /// Sets [`objects`](Self::objects).
    pub fn with_objects(self, objects: ObjectOptions) -> Self {
        Self { objects, ..self }
    }

    /// Sets [`metadata`](Self::metadata).
    #[cfg(feature = "io")]
    pub fn with_metadata(self, metadata: crate::io::Metadata) -> Self {
        Self { metadata, ..self }
    }

    pub(crate) fn polygon_options(&self) -> PolygonOptions {
        let options = PolygonOptions::default().with_selection(self.selection.clone());
        options.with_smooth(self.smooth).with_simplify(self.simplify)
    }

    /// Refuses the options that are set and in none of the lists of those `taken`.
    pub(crate) fn allow(&self, output: &'static str, taken: &[&[&str]]) -> Result<(), Error> {
        let options = [
            ("region", self.selection.region.is_some()),
            ("label", self.selection.label.is_some()),
            ("skip", !self.selection.skip.is_empty()),
            ("smooth", self.smooth),
            ("simplify", self.simplify != 0.0),
            ("darts", self.darts.is_some()),
            ("slice", self.slice.is_some()),
            ("labels", self.labels),
            ("numbers", self.numbers),
            ("colour_by", self.colour_by.is_some() || self.colour_values.is_some()),
            ("connectivity", self.objects.connectivity.is_some()),
            ("periodic", !self.objects.periodic.is_empty()),
        ];
        let is_taken = |name| taken.iter().any(|list| list.contains(&name));
        let unused = options.into_iter().find(|&(name, is_set)| is_set && !is_taken(name));
        unused.map_or(Ok(()), |(option, _)| Err(Error::UnusedOption { option, output }))
    }

    pub(crate) fn check_picture(&self, shape: &[usize]) -> Result<(), Error> {
        if self.darts.is_some() {
            Error::check_dimension("pictures of darts", 2..=2, shape)?;
            return self.allow("pictures of darts", &[SELECTING, &["darts"]]);
        }
        Error::check_dimension("pictures", 2..=3, shape)?;
        let output = if shape.len() == 2 { "pictures of a 2D image" } else { "pictures" };
        let slicing: &[_] = if shape.len() == 2 { &[] } else { &["slice"] };
        self.allow(output, &[SELECTING, SHAPING, GROUPING, &["colour_by"], slicing])?;
        if !self.colours_by_column() {
            self.allow(UNCOLOURED, &[SELECTING, SHAPING, &["colour_by", "slice"]])?;
        }
        Ok(self.objects.check(shape.len())?)
    }

    pub(crate) fn colours_by_column(&self) -> bool {
        self.colour_by.is_some() && self.colour_values.is_none()
    }
}
