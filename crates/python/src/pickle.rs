//! A map is pickled as what it can be built from again: its archive, its labels beyond 3D, or the
//! partial result that a Dask array gave. Saved pickles call the `from_*` functions, so those keep
//! their names and their arguments.

use dartmap::export::Archive;
use dartmap::{AnyMap, ExtractOptions, Label, MapOptions, Placement};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::arrays::Labels;
use crate::build::{Options, extract};
use crate::errors::exception;
use crate::labels::label;
use crate::map::Map;
use crate::threads;

/// A function, and the arguments for which it gives the map.
type Recipe<'py> = (Bound<'py, PyAny>, Bound<'py, PyTuple>);

/// A placement's spacing, affine, unit, EPSG code, PROJ string and nodata label.
type Placed =
    (Vec<f64>, Option<[[f64; 4]; 3]>, Option<String>, Option<u32>, Option<String>, Option<i128>);

#[pymethods]
impl Map {
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Recipe<'py>> {
        reduce(py, self)
    }
}

fn reduce<'py>(py: Python<'py>, map: &Map) -> PyResult<Recipe<'py>> {
    let function = |name| py.import("dartmap._native")?.getattr(name);
    let (placement, dimension) = (map.core().placement(), map.core().shape().len());
    if let Some(partial) = map.partial() {
        let arguments = (partial, placement.spacing(dimension)).into_pyobject(py)?;
        return Ok((function("from_partial")?, arguments));
    }
    if dimension > 3 {
        let placed: Placed = (
            placement.spacing(dimension),
            placement.has_affine().then(|| placement.affine()),
            placement.unit().map(str::to_owned),
            placement.epsg(),
            placement.proj().map(str::to_owned),
            placement.nodata().map(Label::value),
        );
        let outside = map.core().outside().map(Label::value);
        return Ok((
            function("from_labels")?,
            (map.paint(py)?, outside, placed).into_pyobject(py)?,
        ));
    }
    let bytes = map.ask(py, |map| Archive::of(map).map(|archive| archive.to_bytes()))?;
    let bytes = bytes.map_err(|cause| PyTypeError::new_err(format!("cannot pickle: {cause}")))?;
    Ok((function("from_archive")?, (bytes,).into_pyobject(py)?))
}

#[pyfunction]
pub fn from_archive(py: Python<'_>, bytes: &[u8]) -> PyResult<Map> {
    let build = || {
        // A pickle can do anything, so there is no point in limiting what this one may take.
        let archive = Archive::from_bytes(bytes, u64::MAX).map_err(exception)?;
        AnyMap::from_runs(archive.runs(), &archive.options()).map(Map::from).map_err(exception)
    };
    threads::run(py, None, build)?
}

#[pyfunction]
pub fn from_partial(
    py: Python<'_>,
    partial: Bound<'_, PyBytes>,
    spacing: Vec<f64>,
) -> PyResult<Map> {
    let map =
        MapOptions::default().with_extract(ExtractOptions::default().with_keep_surfels(false));
    crate::blocks::finish(
        py,
        partial,
        &Options { map: map.with_spacing(Some(spacing)), threads: None },
    )
}

#[pyfunction]
pub fn from_labels(
    py: Python<'_>,
    labels: Labels<'_>,
    outside: Option<i128>,
    placed: Placed,
) -> PyResult<Map> {
    let (spacing, affine, unit, epsg, proj, nodata) = placed;
    let mut placement =
        affine.map_or(Ok(Placement::default()), Placement::from_affine).map_err(exception)?;
    // Scaling an affine to the spacing that it has could change its last digits.
    if placement.spacing(spacing.len()) != spacing {
        placement = placement.with_spacing(&spacing).map_err(exception)?;
    }
    let placement = unit.into_iter().fold(placement, Placement::with_unit);
    let placement = epsg.into_iter().fold(placement, Placement::with_epsg);
    let placement = proj.into_iter().fold(placement, Placement::with_proj);
    let placement = label(nodata)?.into_iter().fold(placement, Placement::with_nodata);
    let options = ExtractOptions::default().with_outside(label(outside)?).with_placement(placement);
    extract(
        py,
        labels,
        &Options { map: MapOptions::default().with_extract(options), threads: None },
    )
}
