//! Maps of arrays and files.

use std::path::PathBuf;

use dartmap::analysis::Growth;
use dartmap::io::ReadOptions;
use dartmap::{AnyMap, ExtractOptions, Label, MapFile, MapOptions, watch};
use pyo3::prelude::*;

use crate::arrays::{Labels, array_axes, with_view};
use crate::errors::{InputError, exception, of_file, warn, warn_of};
use crate::labels::label;
use crate::limits::Limits;
use crate::map::{Map, Origin};
use crate::placement::{self, Placed};
use crate::threads;

const MOST_THREADS: i64 = 1024;

/// The keyword arguments that every way to a map takes.
#[pyclass(frozen, module = "dartmap._native")]
pub struct Options {
    pub map: MapOptions,
    pub threads: Option<usize>,
    pub limits: Limits,
    /// The label that an array's masked pixels were given.
    pub masked: Option<Label>,
    /// The axes across whose ends labels grow.
    pub periodic: Option<Py<PyAny>>,
}

#[pymethods]
impl Options {
    #[new]
    #[pyo3(signature = (
        spacing, outside, keep_surfels, threads, *, grow = None, background = 0, placed = None,
        masked = None, memory_limit = None, progress = false, periodic = None
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn new(
        spacing: Option<Vec<f64>>,
        outside: Option<i128>,
        keep_surfels: bool,
        threads: Option<i64>,
        grow: Option<f64>,
        background: i128,
        placed: Option<Placed>,
        masked: Option<i128>,
        memory_limit: Option<&Bound<'_, PyAny>>,
        progress: bool,
        periodic: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        if threads.is_some_and(|count| !(1..=MOST_THREADS).contains(&count)) {
            return Err(InputError::new_err(format!("threads must be from 1 to {MOST_THREADS}")));
        }
        let extract = ExtractOptions::default()
            .with_outside(label(outside)?)
            .with_keep_surfels(keep_surfels)
            .with_placement(placed.map(placement::from_values).transpose()?.unwrap_or_default());
        if periodic.is_some() && grow.is_none() {
            return Err(InputError::new_err(
                "grow_periodic needs grow\nhint: objects() and contacts() take periodic",
            ));
        }
        let background = label(Some(background))?.unwrap_or_default();
        let growth = grow.map(|distance| Growth::by(distance).with_background(background));
        let map =
            MapOptions::default().with_extract(extract).with_spacing(spacing).with_grow(growth);
        let (threads, masked) = (threads.map(|count| count as usize), label(masked)?);
        Ok(Self { map, threads, limits: Limits::new(memory_limit, progress)?, masked, periodic })
    }
}

impl Options {
    pub fn run<T: Send>(&self, py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
        threads::run_within(py, self.threads, self.limits, work)
    }

    /// The options for an image with this many axes.
    fn mapping(&self, py: Python<'_>, dimension: usize) -> PyResult<MapOptions> {
        let periodic = array_axes(self.periodic.as_ref().map(|axes| axes.bind(py)), dimension)?;
        let growth = self.map.grow.clone().map(|growth| growth.with_periodic(periodic));
        Ok(self.map.clone().with_grow(growth))
    }

    /// What a map keeps of these.
    pub fn origin(&self) -> Origin {
        let Self { masked, threads, limits, .. } = *self;
        Origin { masked, threads, limits, ..Origin::default() }
    }
}

#[pyfunction]
pub fn extract(py: Python<'_>, labels: Labels<'_>, options: &Options) -> PyResult<Map> {
    let map = with_view!(labels, view => {
        let mapping = options.mapping(py, view.ndim())?;
        options.run(py, || AnyMap::extract_with(view, &mapping))?
    });
    let map = map.map_err(exception)?;
    warn_of_absent_outside(py, &map)?;
    Ok(Map::new(map, options.origin()))
}

#[pyfunction]
#[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
pub fn read(
    py: Python<'_>,
    path: PathBuf,
    options: &Options,
    round: bool,
    nan_as: Option<i128>,
    channel: Option<usize>,
    frame: Option<usize>,
    axes: Option<String>,
    dataset: Option<String>,
) -> PyResult<Map> {
    let reading = ReadOptions::default()
        .with_round(round)
        .with_nan_as(label(nan_as)?)
        .with_channel(channel)
        .with_frame(frame)
        .with_axes(axes)
        .with_dataset(dataset);
    let failed = |error| of_file(&path, error);
    let open = || MapFile::open_within(&path, &reading, watch::room(u64::MAX));
    let file = options.run(py, open)?.map_err(failed)?;
    warn(py, &path, file.notes(), 2)?;
    let origin = Origin { metadata: file.metadata(), ..options.origin() };
    let mapping = options.mapping(py, file.shape().len())?;
    let map = options.run(py, || file.into_map(&mapping))?.map_err(failed)?;
    warn_of_absent_outside(py, &map)?;
    Ok(Map::new(map, origin))
}

/// Such a label is most often a typing error.
fn warn_of_absent_outside(py: Python<'_>, map: &AnyMap) -> PyResult<()> {
    let absent = map.outside().filter(|&label| !map.shape().contains(&0) && !map.has_label(label));
    absent.map_or(Ok(()), |label| warn_of(py, format!("no pixel has the outside label {label}"), 2))
}
