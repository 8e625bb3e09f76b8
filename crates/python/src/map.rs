use std::path::PathBuf;
use std::sync::Arc;

use dartmap::export::{Info, PolygonOptions, Slice, Table};
use dartmap::interpixel::with_labels;
use dartmap::{AnyMap, ExportOptions, FrontierId, RegionId};
use numpy::IntoPyArray;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyTuple};

use crate::errors::{exception, warn};
use crate::frontier::Frontier;
use crate::polygons::Polygons;
use crate::region::Region;
use crate::{columns, outputs, pickle, threads};

/// The topological map of a label image. `extract` and `read` make one, and it never changes.
#[pyclass(frozen, module = "dartmap")]
#[derive(Clone)]
pub struct Map(Arc<Shared>);

struct Shared {
    core: AnyMap,
    /// What a map without surfels was finished from, which is all that it can be pickled as.
    partial: Option<Py<PyBytes>>,
}

impl From<AnyMap> for Map {
    fn from(map: AnyMap) -> Self {
        Self::new(map, None)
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
    pub fn new(core: AnyMap, partial: Option<Py<PyBytes>>) -> Self {
        Self(Arc::new(Shared { core, partial }))
    }

    pub fn core(&self) -> &AnyMap {
        &self.0.core
    }

    /// Asks something of the map that may take long, with the GIL released.
    pub fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&AnyMap) -> T + Send,
    ) -> PyResult<T> {
        threads::run(py, None, || question(self.core()))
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

    /// A dict of NumPy columns, with a row for each finite region.
    fn regions<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        columns::to_dict(py, self.ask(py, |map| Table::regions(map).columns())?)
    }

    /// A dict of NumPy columns, with a row for each frontier.
    fn frontiers<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        columns::to_dict(py, self.ask(py, |map| Table::frontiers(map).columns())?)
    }

    /// A dict of NumPy columns, with a row for each vertex and, in 3D, each edge.
    fn junctions<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let table = self.ask(py, |map| Table::junctions(map).map(|table| table.columns()))?;
        columns::to_dict(py, table.map_err(exception)?)
    }

    /// The region with this number. Region 0 is the infinite one.
    fn region(&self, id: i64) -> PyResult<Region> {
        let region = u32::try_from(id).ok().and_then(|id| self.core().region(RegionId::new(id)));
        let missing = || PyIndexError::new_err(format!("the map has no region {id}"));
        Ok(Region::new(self, region.ok_or_else(missing)?))
    }

    /// The frontier with this number, seen from the lower of its two regions.
    fn frontier(&self, id: i64) -> PyResult<Frontier> {
        let frontier =
            u32::try_from(id).ok().and_then(|id| self.core().frontier(FrontierId::new(id)));
        let missing = || PyIndexError::new_err(format!("the map has no frontier {id}"));
        Ok(Frontier::new(self, frontier.ok_or_else(missing)?.side()))
    }

    /// The region of the pixel at an array index. Negative indices count from the end.
    fn region_at(&self, py: Python<'_>, index: Vec<isize>) -> PyResult<Region> {
        let shape = self.core().shape();
        let resolve = |(axis, &at): (usize, &isize)| {
            usize::try_from(at).ok().or_else(|| shape.get(axis)?.checked_add_signed(at))
        };
        let missing = || PyIndexError::new_err(format!("{index:?} is no index of shape {shape:?}"));
        let at: Vec<usize> =
            index.iter().enumerate().map(resolve).collect::<Option<_>>().ok_or_else(missing)?;
        let region =
            self.ask(py, |map| map.region_at(&at).map(|found| found.map(|one| one.id())))?;
        self.region(region.map_err(exception)?.ok_or_else(missing)?.number().into())
    }

    /// The label image, painted back from the map.
    pub fn paint<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let image = self.ask(py, AnyMap::paint)?.map_err(exception)?;
        Ok(with_labels!(image, typed => typed.into_pyarray(py).into_any()))
    }

    /// The darts as canonical text, as `dartmap dump` prints them.
    #[pyo3(signature = (*, level = None, method = "scan"))]
    fn dump(&self, py: Python<'_>, level: Option<usize>, method: &str) -> PyResult<String> {
        outputs::dump(py, self, level, method.parse().map_err(exception)?)
    }

    /// Raises `DartmapError` unless the map obeys its axioms and agrees with itself.
    fn validate(&self, py: Python<'_>) -> PyResult<()> {
        self.ask(py, AnyMap::validate)?.map_err(exception)
    }

    /// A `networkx.MultiGraph` with a node for each region from 0, and an edge for each frontier.
    fn to_networkx<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        this.py().import("dartmap._graph")?.call_method1("to_networkx", (this,))
    }

    /// The polygons of a 2D map in world coordinates, without the labels in `skip`. With
    /// `simplify`, each frontier moves by at most that many pixels, and they still tile the image.
    #[pyo3(signature = (*, region = None, skip = None, simplify = 0.0))]
    fn polygons(
        &self,
        py: Python<'_>,
        region: Option<u32>,
        skip: Option<&Bound<'_, PyAny>>,
        simplify: f64,
    ) -> PyResult<Polygons> {
        let options = PolygonOptions::default().with_selection(outputs::selection(region, skip)?);
        let polygons = self.ask(py, |map| map.polygons(&options.with_simplify(simplify)))?;
        polygons.map(Polygons::from).map_err(exception)
    }

    /// Writes a file, whole or not at all, in the format that its extension names. The keywords
    /// are the flags of `dartmap export`.
    #[pyo3(signature = (
        path, *, region = None, skip = None, simplify = 0.0, darts = None, slice = None,
        labels = false
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn export(
        &self,
        py: Python<'_>,
        path: PathBuf,
        region: Option<u32>,
        skip: Option<&Bound<'_, PyAny>>,
        simplify: f64,
        darts: Option<usize>,
        slice: Option<&str>,
        labels: bool,
    ) -> PyResult<()> {
        let options = ExportOptions::default()
            .with_selection(outputs::selection(region, skip)?)
            .with_simplify(simplify)
            .with_darts(darts)
            .with_slice(slice.map(str::parse::<Slice>).transpose().map_err(exception)?)
            .with_labels(labels);
        let notes = self.ask(py, |map| map.export(&path, &options))?.map_err(exception)?;
        warn(py, &path, &notes, 1)
    }

    /// A picture for Jupyter, of the middle slice in 3D. `None` if there is none to draw.
    fn _repr_png_(&self, py: Python<'_>) -> PyResult<Option<Vec<u8>>> {
        self.ask(py, outputs::preview)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<pickle::Recipe<'py>> {
        pickle::reduce(py, self, self.0.partial.as_ref())
    }

    fn __repr__(&self) -> String {
        let (regions, frontiers) = (self.core().regions().len(), self.core().frontiers().len());
        format!(
            "<dartmap.Map of shape {:?}: {regions} regions, {frontiers} frontiers>",
            self.core().shape()
        )
    }
}
