//! From a map back to an image.

use dartmap::interpixel::with_labels;
use dartmap::{AnyMap, Label, LabelArray, RegionMap};
use numpy::IntoPyArray;
use pyo3::prelude::*;

use crate::errors::exception;
use crate::map::Map;

#[pymethods]
impl Map {
    /// The label image, painted back from the map, or else the image of other `values`: the name
    /// of a column of `regions()` or else of `objects()`, an array with a value for each finite
    /// region, or a mapping from labels to values. A pixel without a value has `fill`, by default
    /// NaN among floats and 0 among integers.
    #[pyo3(signature = (values = None, *, fill = None))]
    pub fn paint<'py>(
        this: &Bound<'py, Self>,
        values: Option<&Bound<'py, PyAny>>,
        fill: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = this.py();
        let Some(values) = values else {
            return Ok(array(py, this.get().ask(py, AnyMap::paint)?.map_err(exception)?));
        };
        let numbers = array(py, this.get().ask(py, AnyMap::paint_numbers)?.map_err(exception)?);
        py.import("dartmap._paint")?.call_method1("paint", (this, numbers, values, fill))
    }
}

fn array(py: Python<'_>, image: LabelArray) -> Bound<'_, PyAny> {
    with_labels!(image, typed => typed.into_pyarray(py).into_any())
}

/// The label of each finite region, those of masked pixels too.
#[pyfunction]
pub fn region_labels(map: &Map) -> Vec<i128> {
    map.core().partition().labels().iter().map(Label::value).collect()
}
