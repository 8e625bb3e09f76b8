//! The block scan and its merge, for Dask. Partial results pass as bytes, so that a task changes
//! none of its inputs and can be run again.

use dartmap::map3::{Block, PartialMap};
use dartmap::{AnyMap, Error, ExtractError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyBytes;

use crate::arrays::{Labels, with_view};
use crate::build::Options;
use crate::errors::{InputError, exception};
use crate::map::{Map, Origin};
use crate::threads;

/// Scans the box `spans` of a volume, whose labels come with a margin of one voxel before them.
#[pyfunction]
pub fn scan(
    py: Python<'_>,
    labels: Labels<'_>,
    shape: [usize; 3],
    spans: [(usize, usize); 3],
    options: &Options,
) -> PyResult<Vec<u8>> {
    let block = Block::new(shape, spans.map(|(start, end)| start..end)).map_err(exception)?;
    let not_3d = |_| InputError::new_err("a chunk of the volume does not have three axes");
    let bytes = with_view!(labels, view => {
        let view = view.into_dimensionality().map_err(not_3d)?;
        let scan = || PartialMap::scan(&block, view, &options.map.extract);
        threads::run(py, options.threads, || scan().map(|partial| partial.to_bytes()))?
    });
    bytes.map_err(exception)
}

#[pyfunction]
pub fn merge(
    py: Python<'_>,
    first: PyBackedBytes,
    others: Vec<PyBackedBytes>,
) -> PyResult<Vec<u8>> {
    let merge = || {
        let mut merged = PartialMap::from_bytes(&first)?;
        for other in &others {
            merged = merged.merge(PartialMap::from_bytes(other)?)?;
        }
        Ok::<_, ExtractError>(merged.to_bytes())
    };
    threads::run(py, Some(1), merge)?.map_err(exception)
}

#[pyfunction]
pub fn finish(py: Python<'_>, partial: Bound<'_, PyBytes>, options: &Options) -> PyResult<Map> {
    let bytes = partial.as_bytes();
    let finish = || {
        let mut map = PartialMap::from_bytes(bytes)?.finish()?;
        map.set_placement(options.map.placement(3)?);
        Ok::<_, Error>(AnyMap::Map3(map))
    };
    let map = options.run(py, finish)?.map_err(exception)?;
    let partial = (!options.map.extract.keep_surfels).then(|| partial.unbind());
    Ok(Map::new(map, Origin { partial, ..options.origin() }))
}
