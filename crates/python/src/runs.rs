//! The map of a 2D image whose chunks Dask has reduced to runs.

use dartmap::interpixel::{BadRuns, LabelRuns, Sample};
use dartmap::ndarray::ArrayViewD;
use dartmap::{AnyMap, Error};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::arrays::{Labels, with_view};
use crate::build::Options;
use crate::errors::{InputError, exception};
use crate::map::Map;

/// Takes, in scan order, where each run ends along its row, and its label.
#[pyfunction]
pub fn extract_runs(
    py: Python<'_>,
    shape: [usize; 2],
    ends: PyReadonlyArray1<'_, u32>,
    labels: Labels<'_>,
    options: &Options,
) -> PyResult<Map> {
    let ends = ends.as_slice()?;
    let runs = with_view!(labels, view => {
        options.run(py, || gather(shape, ends, view))?
    });
    let runs = runs.map_err(|error| InputError::new_err(error.to_string()))?;
    let scan = || {
        let placed = options.map.extract.clone().with_placement(options.map.placement(2)?);
        Ok::<_, Error>(AnyMap::from_runs(&runs, &placed)?)
    };
    let map = options.run(py, scan)?.map_err(exception)?;
    Ok(Map::new(map, options.origin()))
}

fn gather<T: Sample>(
    shape: [usize; 2],
    ends: &[u32],
    labels: ArrayViewD<'_, T>,
) -> Result<LabelRuns, BadRuns> {
    let mut rows = ends.split_inclusive(|&end| end as usize == shape[1]);
    let mut labels = labels.iter().map(|&label| label.into());
    LabelRuns::from_rows(&shape, T::TYPE, |_, row| {
        let ends = rows.next().unwrap_or_default();
        row.extend(ends.iter().map(|&end| end as usize).zip(&mut labels));
        Ok(())
    })
}
