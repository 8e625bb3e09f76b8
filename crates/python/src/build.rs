//! Maps of arrays and files.

use std::path::PathBuf;

use dartmap::io::ReadOptions;
use dartmap::{AnyMap, ExtractOptions, MapFile, MapOptions};
use pyo3::prelude::*;

use crate::arrays::{Labels, with_view};
use crate::errors::{InputError, exception, of_file, warn};
use crate::labels::label;
use crate::map::Map;
use crate::threads;

const MOST_THREADS: i64 = 1024;

/// The keyword arguments that every way to a map takes.
#[pyclass(frozen, module = "dartmap._native")]
pub struct Options {
    pub map: MapOptions,
    pub threads: Option<usize>,
}

#[pymethods]
impl Options {
    #[new]
    fn new(
        spacing: Option<Vec<f64>>,
        outside: Option<i128>,
        keep_surfels: bool,
        threads: Option<i64>,
    ) -> PyResult<Self> {
        if threads.is_some_and(|count| !(1..=MOST_THREADS).contains(&count)) {
            return Err(InputError::new_err(format!("threads must be from 1 to {MOST_THREADS}")));
        }
        let extract =
            ExtractOptions::default().with_outside(label(outside)?).with_keep_surfels(keep_surfels);
        let map = MapOptions::default().with_extract(extract).with_spacing(spacing);
        Ok(Self { map, threads: threads.map(|count| count as usize) })
    }
}

#[pyfunction]
pub fn extract(py: Python<'_>, labels: Labels<'_>, options: &Options) -> PyResult<Map> {
    let map = with_view!(labels, view => {
        threads::run(py, options.threads, || AnyMap::extract_with(view, &options.map))?
    });
    map.map(Map::from).map_err(exception)
}

#[pyfunction]
pub fn read(
    py: Python<'_>,
    path: PathBuf,
    options: &Options,
    round: bool,
    nan_as: Option<i128>,
    channel: Option<usize>,
    frame: Option<usize>,
) -> PyResult<Map> {
    let reading = ReadOptions::default()
        .with_round(round)
        .with_nan_as(label(nan_as)?)
        .with_channel(channel)
        .with_frame(frame);
    let failed = |error| of_file(&path, error);
    let file =
        threads::run(py, options.threads, || MapFile::open(&path, &reading))?.map_err(failed)?;
    warn(py, &path, file.notes(), 2)?;
    threads::run(py, options.threads, || file.into_map(&options.map))?
        .map(Map::from)
        .map_err(failed)
}
