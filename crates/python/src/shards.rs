//! The tasks that make tables of a Dask array without its whole map. Their results pass as bytes,
//! so that a task changes none of its inputs and can be run again.

use std::path::PathBuf;

use dartmap::analysis::{Ground, ObjectOptions};
use dartmap::shards::{Chunk, FirstPixels, OpenMap, OpenTable, ShardFolder};
use dartmap::{Label, Placement, RegionMap, TableKind, TableOptions};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::arrays::{Labels, with_view};
use crate::build::Options;
use crate::errors::{DartmapError, exception, warn_of};
use crate::intensities::Sources;
use crate::labels::labels;
use crate::map::Map;
use crate::tables::{format_of, save};
use crate::{columns, threads};

/// The steps of `write_tables`.
#[pyclass(frozen, module = "dartmap._native")]
pub struct ShardWriter {
    folder: ShardFolder,
    shape: Vec<usize>,
    outside: Option<Label>,
}

#[pymethods]
impl ShardWriter {
    #[new]
    fn new(draft: PathBuf, shape: Vec<usize>, options: &Options, unsigned: bool) -> PyResult<Self> {
        let placement = options.map.placement(shape.len()).map_err(exception)?;
        let folder =
            ShardFolder::of_draft(draft).with_placement(placement).with_unsigned_labels(unsigned);
        Ok(Self { folder, shape, outside: options.map.extract.outside })
    }

    /// Gives the draft.
    #[staticmethod]
    fn create(py: Python<'_>, folder: PathBuf) -> PyResult<PathBuf> {
        Ok(py.detach(|| ShardFolder::create(folder)).map_err(exception)?.draft().to_owned())
    }

    /// A chunk that is no step of its own writes nothing.
    fn scan(
        &self,
        py: Python<'_>,
        step: Option<u64>,
        labels: Labels<'_>,
        spans: Vec<(usize, usize)>,
    ) -> PyResult<Vec<u8>> {
        let chunk = chunk(&self.shape, &spans)?;
        with_view!(labels, view => task(py, || {
            let Some(step) = step else {
                let open = OpenMap::scan_without_closing(&chunk, view, self.outside);
                return pack(&open.map_err(exception)?);
            };
            let (open, shard) = OpenMap::scan(&chunk, view, self.outside).map_err(exception)?;
            self.folder.write(step, shard).map_err(exception)?;
            pack(&open)
        }))
    }

    fn merge(&self, py: Python<'_>, step: u64, parts: Vec<PyBackedBytes>) -> PyResult<Vec<u8>> {
        task(py, || {
            let (open, shard) = OpenMap::merge(unpack_all(&parts)?).map_err(exception)?;
            self.folder.write(step, shard).map_err(exception)?;
            pack(&open)
        })
    }

    fn resolve(&self, py: Python<'_>, step: u64, known: Option<&[u8]>) -> PyResult<Vec<Vec<u8>>> {
        task(py, || {
            let known: FirstPixels = known.map(unpack).transpose()?.unwrap_or_default();
            self.folder.resolve(step, &known).map_err(exception)?.iter().map(pack).collect()
        })
    }

    fn complete(&self, py: Python<'_>) -> PyResult<()> {
        py.detach(|| self.folder.clone().complete()).map_err(exception)
    }
}

#[pyfunction]
pub fn scan_table(
    py: Python<'_>,
    of_objects: bool,
    labels: Labels<'_>,
    shape: Vec<usize>,
    spans: Vec<(usize, usize)>,
    intensity: &Bound<'_, PyAny>,
) -> PyResult<Vec<u8>> {
    let kind = if of_objects { TableKind::Objects } else { TableKind::Contacts };
    let chunk = chunk(&shape, &spans)?;
    let with_margin = chunk.with_margin().iter().map(|span| span.len()).collect();
    Sources::of_shape(py, with_margin, Some(intensity))?.with(|images| {
        with_view!(labels, view => task(py, || {
            pack(&OpenTable::scan(kind, &chunk, view, images).map_err(exception)?)
        }))
    })
}

#[pyfunction]
pub fn merge_tables(py: Python<'_>, parts: Vec<PyBackedBytes>) -> PyResult<Vec<u8>> {
    task(py, || pack(&OpenTable::merge(unpack_all(&parts)?).map_err(exception)?))
}

/// How the last merge's result is to become a table.
#[pyclass(frozen, module = "dartmap._native")]
pub struct TableRequest {
    placement: Placement,
    skip: Vec<Label>,
    output: Option<PathBuf>,
}

#[pymethods]
impl TableRequest {
    #[new]
    fn new(
        dimension: usize,
        options: &Options,
        skip: Option<&Bound<'_, PyAny>>,
        output: Option<PathBuf>,
    ) -> PyResult<Self> {
        output.as_deref().map(format_of).transpose()?;
        let placement = options.map.placement(dimension).map_err(exception)?;
        Ok(Self { placement, skip: labels(skip)?, output })
    }

    fn finish<'py>(&self, py: Python<'py>, whole: &[u8]) -> PyResult<Bound<'py, PyDict>> {
        let (columns, notes) = threads::run(py, None, || {
            let table = unpack::<OpenTable>(whole)?.to_table(&self.placement, &self.skip);
            let table = table.map_err(exception)?;
            self.output.iter().try_for_each(|path| save(&table, path))?;
            Ok::<_, PyErr>((table.columns(), table.notes().to_vec()))
        })??;
        notes.into_iter().try_for_each(|note| warn_of(py, note, 1))?;
        columns::to_dict(py, columns)
    }
}

/// Has a map remember the Dask array that it was made from.
#[pyfunction]
pub fn keep_chunks(map: &Map, chunks: Py<PyAny>) {
    _ = map.origin().chunks.set(chunks);
}

impl Map {
    /// The table from another pass over the map's Dask array, if it has one that can give it, and
    /// if the map itself would need surfels that it lacks, or all of some lazy intensities at once.
    pub fn table_of_chunks<'py>(
        &self,
        py: Python<'py>,
        kind: TableKind,
        options: &TableOptions,
        intensity: Option<&Bound<'py, PyAny>>,
        output: &Option<PathBuf>,
    ) -> PyResult<Option<Bound<'py, PyDict>>> {
        let map = self.core();
        let is_by_label = matches!(kind, TableKind::Objects | TableKind::Contacts)
            && options.objects == ObjectOptions::default()
            && !options.smooth;
        let is_plain = map.outside().is_none() && Ground::of(map.partition()).is_none();
        let Some(chunks) = self.origin().chunks.get().filter(|_| is_by_label && is_plain) else {
            return Ok(None);
        };
        let arguments = (kind == TableKind::Objects, intensity, self.origin().partial.is_none());
        let whole = chunks.bind(py).call_method1("sum_for_map", arguments)?;
        let (placement, skip) = (map.placement().clone(), options.skip.clone());
        let request = TableRequest { placement, skip, output: output.clone() };
        whole.extract::<Option<&[u8]>>()?.map(|whole| request.finish(py, whole)).transpose()
    }
}

fn chunk(shape: &[usize], spans: &[(usize, usize)]) -> PyResult<Chunk> {
    let pixels: Vec<_> = spans.iter().map(|&(start, end)| start..end).collect();
    Chunk::new(shape, &pixels).map_err(exception)
}

/// Dask runs a task on each of its own threads.
fn task<T: Send>(py: Python<'_>, work: impl FnOnce() -> PyResult<T> + Send) -> PyResult<T> {
    threads::run(py, Some(1), work)?
}

fn pack(value: &impl Serialize) -> PyResult<Vec<u8>> {
    postcard::to_allocvec(value).map_err(|error| DartmapError::new_err(error.to_string()))
}

fn unpack<T: DeserializeOwned>(bytes: &[u8]) -> PyResult<T> {
    let cause = "a task's result is malformed: do all workers have this release of dartmap?";
    postcard::from_bytes(bytes).map_err(|_| DartmapError::new_err(cause))
}

fn unpack_all<T: DeserializeOwned>(parts: &[PyBackedBytes]) -> PyResult<Vec<T>> {
    parts.iter().map(|part| unpack(part)).collect()
}
