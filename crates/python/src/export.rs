//! Files and pictures.

use std::path::PathBuf;

use dartmap::export::Slice;
use dartmap::{AnyMap, ExportFormat, ExportOptions};
use numpy::{PyReadonlyArrayDyn, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::errors::{InputError, exception, warn};
use crate::intensities::Sources;
use crate::labels::selection;
use crate::map::Map;
use crate::polygons::kept_labels;

/// A 2D map with more frontiers than this is not drawn unasked: it would take long, and show little.
const MOST_PREVIEW_FRONTIERS: usize = 100_000;

#[pymethods]
impl Map {
    /// Writes a file, whole or not at all, in the format that its extension names. The keywords
    /// are the flags of `dartmap export`. `colour_by` is a column's name, or a value for each
    /// finite region.
    #[pyo3(signature = (
        path, *, region = None, label = None, skip = None, smooth = false, simplify = 0.0,
        colour_by = None, intensity = None, connectivity = None, periodic = None, darts = None,
        slice = None, labels = false, numbers = false
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn export(
        &self,
        py: Python<'_>,
        path: PathBuf,
        region: Option<u32>,
        label: Option<&Bound<'_, PyAny>>,
        skip: Option<&Bound<'_, PyAny>>,
        smooth: bool,
        simplify: f64,
        colour_by: Option<&Bound<'_, PyAny>>,
        intensity: Option<&Bound<'_, PyAny>>,
        connectivity: Option<usize>,
        periodic: Option<&Bound<'_, PyAny>>,
        darts: Option<usize>,
        slice: Option<&str>,
        labels: bool,
        numbers: bool,
    ) -> PyResult<()> {
        let mut options = colouring(colour_by)?
            .with_selection(selection(region, skip)?.with_label(kept_labels(label)?))
            .with_objects(self.object_options(connectivity, periodic)?)
            .with_smooth(smooth)
            .with_simplify(simplify)
            .with_darts(darts)
            .with_slice(slice.map(str::parse::<Slice>).transpose().map_err(exception)?)
            .with_labels(labels)
            .with_numbers(numbers)
            .with_metadata(self.metadata().clone());
        // Masked pixels are left out wherever a format can leave any out.
        let (format, mut masking) = (ExportFormat::of(&path, &options), options.clone());
        masking.selection.skip = self.skipped(None)?;
        if format.map_err(exception)?.check(self.core().shape(), &masking).is_ok() {
            options.selection.skip.append(&mut masking.selection.skip);
        }
        let notes = Sources::new(py, self, intensity)?.with(|images| {
            self.ask(py, |map| map.export_with(&path, &options, images))?.map_err(exception)
        })?;
        warn(py, &path, &notes, 1)
    }

    /// A picture for Jupyter, of the middle slice in 3D. `None` if there is none to draw.
    fn _repr_png_(&self, py: Python<'_>) -> PyResult<Option<Vec<u8>>> {
        let options = ExportOptions::default().with_selection(self.selection(None, None)?);
        self.ask(py, |map| preview(map, &options))
    }
}

/// The options that colour by a column's name, or by anything that NumPy takes as numbers.
fn colouring(colour_by: Option<&Bound<'_, PyAny>>) -> PyResult<ExportOptions> {
    let Some(given) = colour_by else { return Ok(ExportOptions::default()) };
    if let Ok(column) = given.extract::<String>() {
        return Ok(ExportOptions::default().with_colour_by(Some(column)));
    }
    let masked = given.py().import("numpy.ma")?.call_method1("asarray", (given, "float64"))?;
    let values: PyReadonlyArrayDyn<'_, f64> =
        masked.call_method1("filled", (f64::NAN,))?.extract()?;
    if values.ndim() != 1 {
        let shape = values.shape();
        let cause = format!("colour_by needs one value for each region, but has shape {shape:?}");
        return Err(InputError::new_err(cause));
    }
    // A pandas series has a name for the legend.
    let name = given.getattr("name").and_then(|name| name.extract::<String>()).ok();
    let values = values.as_array().iter().copied().collect();
    Ok(ExportOptions::default().with_colour_by(name).with_colour_values(Some(values)))
}

fn preview(map: &AnyMap, options: &ExportOptions) -> Option<Vec<u8>> {
    if map.shape().len() == 2 && map.frontiers().len() > MOST_PREVIEW_FRONTIERS {
        return None;
    }
    let mut png = Vec::new();
    map.picture(options).ok()?.write_png(&mut png).ok()?;
    Some(png)
}
