//! Files and pictures.

use std::path::PathBuf;

use dartmap::export::Slice;
use dartmap::{AnyMap, ExportOptions};
use pyo3::prelude::*;

use crate::errors::{exception, warn};
use crate::labels::selection;
use crate::map::Map;

/// A 2D map with more frontiers than this is not drawn unasked: it would take long, and show little.
const MOST_PREVIEW_FRONTIERS: usize = 100_000;

#[pymethods]
impl Map {
    /// Writes a file, whole or not at all, in the format that its extension names. The keywords
    /// are the flags of `dartmap export`.
    #[pyo3(signature = (
        path, *, region = None, skip = None, simplify = 0.0, darts = None, slice = None,
        labels = false
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn export(
        &self,
        py: Python<'_>,
        path: PathBuf,
        region: Option<u32>,
        skip: Option<&Bound<'_, PyAny>>,
        simplify: f64,
        darts: Option<usize>,
        slice: Option<&str>,
        labels: bool,
    ) -> PyResult<()> {
        let options = ExportOptions::default()
            .with_selection(selection(region, skip)?)
            .with_simplify(simplify)
            .with_darts(darts)
            .with_slice(slice.map(str::parse::<Slice>).transpose().map_err(exception)?)
            .with_labels(labels);
        let notes = self.ask(py, |map| map.export(&path, &options))?.map_err(exception)?;
        warn(py, &path, &notes, 1)
    }

    /// A picture for Jupyter, of the middle slice in 3D. `None` if there is none to draw.
    fn _repr_png_(&self, py: Python<'_>) -> PyResult<Option<Vec<u8>>> {
        self.ask(py, preview)
    }
}

fn preview(map: &AnyMap) -> Option<Vec<u8>> {
    if map.shape().len() == 2 && map.frontiers().len() > MOST_PREVIEW_FRONTIERS {
        return None;
    }
    let mut png = Vec::new();
    map.picture(&ExportOptions::default()).ok()?.write_png(&mut png).ok()?;
    Some(png)
}
