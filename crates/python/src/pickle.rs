//! A map is pickled as what it can be built from again: its archive, its labels beyond 3D, or the
//! partial result that a Dask array gave. Saved pickles call the `from_*` functions, so those keep
//! their names and their arguments.

use dartmap::archive::Archive;
use dartmap::{AnyMap, ExtractOptions, Label, MapOptions};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::arrays::Labels;
use crate::build::{Options, extract};
use crate::errors::exception;
use crate::labels::label;
use crate::limits::Limits;
use crate::map::{Map, Origin};
use crate::placement::{self, Placed};
use crate::threads;

#[pymethods]
impl Map {
    /// A function, and the arguments for which it gives the map.
    fn __reduce__<'py>(
        this: &Bound<'py, Self>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let (py, map) = (this.py(), this.get());
        let function = |name| py.import("dartmap._native")?.getattr(name);
        let dimension = map.core().shape().len();
        let placed = placement::to_values(map.core().placement(), dimension);
        let masked = map.origin().masked.map(Label::value);
        if let Some(partial) = &map.origin().partial {
            let arguments = (partial, placed.0.clone(), placed).into_pyobject(py)?;
            return Ok((function("from_partial")?, arguments));
        }
        if dimension > 3 {
            let outside = map.core().outside().map(Label::value);
            let arguments = (Self::paint(this, None, None)?, outside, placed, masked);
            return Ok((function("from_labels")?, arguments.into_pyobject(py)?));
        }
        let bytes = map.ask(py, |map| Archive::of(map).map(|archive| archive.to_bytes()))?;
        let bytes =
            bytes.map_err(|cause| PyTypeError::new_err(format!("cannot pickle: {cause}")))?;
        Ok((function("from_archive")?, (bytes, masked).into_pyobject(py)?))
    }
}

#[pyfunction]
#[pyo3(signature = (bytes, masked = None))]
pub fn from_archive(py: Python<'_>, bytes: &[u8], masked: Option<i128>) -> PyResult<Map> {
    let build = || {
        // A pickle can do anything, so there is no point in limiting what this one may take.
        let archive = Archive::from_bytes(bytes, u64::MAX).map_err(exception)?;
        AnyMap::from_runs(archive.runs(), &archive.options()).map_err(exception)
    };
    let origin = Origin { masked: label(masked)?, ..Origin::default() };
    Ok(Map::new(threads::run(py, None, build)??, origin))
}

#[pyfunction]
#[pyo3(signature = (partial, spacing, placed = None))]
pub fn from_partial(
    py: Python<'_>,
    partial: Bound<'_, PyBytes>,
    spacing: Vec<f64>,
    placed: Option<Placed>,
) -> PyResult<Map> {
    let placement =
        placement::from_values(placed.unwrap_or((spacing, None, None, None, None, None)))?;
    let extract = ExtractOptions::default().with_keep_surfels(false).with_placement(placement);
    crate::blocks::finish(py, partial, &options(extract, None))
}

#[pyfunction]
#[pyo3(signature = (labels, outside, placed, masked = None))]
pub fn from_labels(
    py: Python<'_>,
    labels: Labels<'_>,
    outside: Option<i128>,
    placed: Placed,
    masked: Option<i128>,
) -> PyResult<Map> {
    let framed = ExtractOptions::default().with_outside(label(outside)?);
    let placed = framed.with_placement(placement::from_values(placed)?);
    extract(py, labels, &options(placed, label(masked)?))
}

fn options(extract: ExtractOptions, masked: Option<Label>) -> Options {
    Options {
        map: MapOptions::default().with_extract(extract),
        threads: None,
        limits: Limits::default(),
        masked,
        periodic: None,
    }
}
