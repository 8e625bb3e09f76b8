use std::sync::{Arc, Mutex, OnceLock};

use dartmap::export::Info;
use dartmap::geometry::{Shaping, Surfaces};
use dartmap::io::Metadata;
use dartmap::{AnyMap, Label};
use dartmap_allocator::give_back_soon;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::errors::exception;
use crate::junction_index::JunctionIndex;
use crate::limits::Limits;
use crate::threads;

/// The topological map of a label image. `extract` and `read` make one, and it never changes.
#[pyclass(frozen, module = "dartmap")]
#[derive(Clone)]
pub struct Map(Arc<Shared>);

struct Shared {
    core: AnyMap,
    origin: Origin,
    junctions: OnceLock<JunctionIndex>,
    surfaces: LastSurfaces,
}

impl Drop for Shared {
    fn drop(&mut self) {
        give_back_soon();
    }
}

/// The surfaces as they were last shaped, so that asking for each region's mesh shapes the volume
/// once.
type LastSurfaces = Mutex<Option<(Shaping, Arc<Surfaces>)>>;

/// What a map keeps of the input that it was made from.
#[derive(Default)]
pub struct Origin {
    /// What a map without surfels was finished from, which is all that it can be pickled as.
    pub partial: Option<Py<PyBytes>>,
    /// The Dask array, if it was one. The tables that need pixels read it again.
    pub chunks: OnceLock<Py<PyAny>>,
    /// What its file said beside the labels.
    pub metadata: Metadata,
    /// The label of an array's masked pixels, which every output skips.
    pub masked: Option<Label>,
    /// The threads that it was given, which also answer what is asked of it.
    pub threads: Option<usize>,
    pub limits: Limits,
}

impl From<AnyMap> for Map {
    fn from(map: AnyMap) -> Self {
        Self::new(map, Origin::default())
    }
}

impl PartialEq for Map {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::hash::Hash for Map {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl Map {
    pub fn new(core: AnyMap, origin: Origin) -> Self {
        give_back_soon();
        Self(Arc::new(Shared {
            core,
            origin,
            junctions: OnceLock::new(),
            surfaces: Mutex::default(),
        }))
    }

    /// Another map of the same input, such as an edited one.
    pub fn derived(&self, core: AnyMap) -> Self {
        let (metadata, &Origin { masked, threads, limits, .. }) =
            (self.metadata().clone(), self.origin());
        Self::new(core, Origin { metadata, masked, threads, limits, ..Origin::default() })
    }

    pub fn core(&self) -> &AnyMap {
        &self.0.core
    }

    pub fn last_surfaces(&self) -> &LastSurfaces {
        &self.0.surfaces
    }

    pub fn origin(&self) -> &Origin {
        &self.0.origin
    }

    pub fn metadata(&self) -> &Metadata {
        &self.origin().metadata
    }

    pub fn junction_index(&self) -> &JunctionIndex {
        self.0.junctions.get_or_init(|| JunctionIndex::of(self.core()))
    }

    /// Builds that index where the work can be stopped, unless it is there.
    pub fn index_junctions(&self, py: Python<'_>) -> PyResult<()> {
        match self.0.junctions.get() {
            Some(_) => Ok(()),
            None => self.run(py, || _ = self.junction_index()),
        }
    }

    /// Asks something of the map that may take long, with the GIL released.
    pub fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&AnyMap) -> T + Send,
    ) -> PyResult<T> {
        self.run(py, || question(self.core()))
    }

    /// Runs other work on the map's threads, and within its limits.
    pub fn run<T: Send>(&self, py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
        threads::run_within(py, self.origin().threads, self.origin().limits, work)
    }
}

#[pymethods]
impl Map {
    /// The length of each axis of the image.
    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.core().shape())
    }

    /// The size of a pixel along each axis, in array order.
    #[getter]
    fn spacing<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.core().placement().spacing(self.core().shape().len()))
    }

    /// The map's counts and placement, as `dartmap info --json` prints them.
    fn summary<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let mut json = Vec::new();
        self.ask(py, |map| Info::of(map).write_json(&mut json))??;
        py.import("json")?.call_method1("loads", (json,))
    }

    /// Raises `DartmapError` unless the map obeys its axioms and agrees with itself.
    fn validate(&self, py: Python<'_>) -> PyResult<()> {
        self.ask(py, AnyMap::validate)?.map_err(exception)
    }

    /// A `networkx.MultiGraph` with a node for each region from 0, and an edge for each frontier.
    fn to_networkx<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        this.py().import("dartmap._graph")?.call_method1("to_networkx", (this,))
    }

    fn __repr__(&self) -> String {
        let (regions, frontiers) = (self.core().regions().len(), self.core().frontiers().len());
        format!(
            "<dartmap.Map of shape {:?}: {regions} regions, {frontiers} frontiers>",
            self.core().shape()
        )
    }
}
