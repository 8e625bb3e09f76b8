use crate::analysis::ObjectOptions;
use crate::{Error, Label};

/// What a table has a row for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TableKind {
    /// Each finite region.
    Regions,
    /// Each frontier.
    Frontiers,
    /// Each vertex and, in 3D, each edge.
    Junctions,
    /// Each label or, with a connectivity, each connected set of a label.
    Objects,
    /// Each pair of labels that touch.
    Contacts,
}

/// What goes into a table. An option that its kind has no use for is refused.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TableOptions {
    /// For objects and contacts, the connectivity and the axes that wrap.
    pub objects: ObjectOptions,
    /// The labels that are left out of the rows, and out of `neighbours`.
    pub skip: Vec<Label>,
    /// Whether to add the measures of the smooth shapes that the pixels sample.
    pub smooth: bool,
}

impl TableOptions {
    /// Sets [`objects`](Self::objects).
    pub fn with_objects(self, objects: ObjectOptions) -> Self {
        Self { objects, ..self }
    }

    /// Sets [`skip`](Self::skip).
    pub fn with_skip(self, labels: impl IntoIterator<Item = Label>) -> Self {
        Self { skip: labels.into_iter().collect(), ..self }
    }

    /// Sets [`smooth`](Self::smooth).
    pub fn with_smooth(self, smooth: bool) -> Self {
        Self { smooth, ..self }
    }
}

impl TableKind {
    /// Whether the table of a scanned volume needs the map's surfels. Intensities always do.
    pub fn needs_surfels(self, options: &TableOptions) -> bool {
        self == Self::Objects || options.smooth || options.objects != ObjectOptions::default()
    }

    /// Refuses an image of a shape, or options, that the table cannot take. It needs no map, so it
    /// can be asked before one is built.
    pub fn check(
        self,
        shape: &[usize],
        options: &TableOptions,
        has_intensities: bool,
    ) -> Result<(), Error> {
        let unused = |option, output| Err(Error::UnusedOption { option, output });
        if !matches!(self, Self::Objects | Self::Contacts) {
            let output = "regions, frontiers or junctions";
            if options.objects.connectivity.is_some() {
                return unused("connectivity", output);
            } else if !options.objects.periodic.is_empty() {
                return unused("periodic", output);
            }
        }
        if has_intensities && self == Self::Junctions {
            return unused("intensity", "junctions");
        } else if has_intensities && self == Self::Frontiers {
            Error::check_dimension("intensities of frontiers", 2..=3, shape)?;
        }
        if options.smooth {
            Error::check_dimension("smooth measures", 2..=3, shape)?;
        }
        Ok(options.objects.check(shape.len())?)
    }
}
