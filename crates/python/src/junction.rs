use dartmap::regions::{EdgeId, JunctionKind};
use numpy::PyArray2;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arrays::indices;
use crate::errors::{InputError, exception};
use crate::handles::Region;
use crate::map::Map;

/// A place where frontiers meet: a vertex or, in 3D, an edge.
#[pyclass(frozen, eq, hash, module = "dartmap")]
#[derive(PartialEq, Hash)]
pub struct Junction {
    map: Map,
    row: usize,
}

impl Junction {
    fn record(&self) -> &dartmap::regions::Junction {
        &self.map.junction_index().all[self.row]
    }
}

fn check_listed(py: Python<'_>, map: &Map) -> PyResult<()> {
    let dimension = map.core().shape().len();
    let cause = || format!("the map of this {dimension}D image lists no junctions");
    map.core().junctions().map(drop).ok_or_else(|| InputError::new_err(cause()))?;
    map.index_junctions(py)
}

#[pymethods]
impl Map {
    /// The junction in this row of `junctions()`.
    fn junction(&self, py: Python<'_>, row: i64) -> PyResult<Junction> {
        check_listed(py, self)?;
        let found = usize::try_from(row).ok().filter(|&row| row < self.junction_index().all.len());
        let missing = || PyIndexError::new_err(format!("the map has no junction in row {row}"));
        Ok(Junction { map: self.clone(), row: found.ok_or_else(missing)? })
    }
}

#[pymethods]
impl Region {
    /// The vertices and then the edges that it lies around, each once.
    fn junctions(&self, py: Python<'_>) -> PyResult<Vec<Junction>> {
        check_listed(py, &self.map)?;
        let rows = self.map.junction_index().of_region.get(self.id.index()).iter();
        Ok(rows.map(|&row| Junction { map: self.map.clone(), row }).collect())
    }
}

#[pymethods]
impl Junction {
    /// `"vertex"` or `"edge"`.
    #[getter]
    fn kind(&self) -> &'static str {
        if self.record().kind == JunctionKind::Vertex { "vertex" } else { "edge" }
    }

    /// Its number among the junctions of its kind.
    #[getter]
    fn id(&self) -> u32 {
        self.record().id
    }

    /// Its first pointel in scan order, as an array index.
    #[getter]
    fn pointel<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, &self.record().pointel)
    }

    /// Its length in linels.
    #[getter]
    fn size(&self) -> u64 {
        self.record().size
    }

    /// The regions around it: in cyclic order around a 2D vertex or an edge, where one can come up
    /// twice, and ascending at a 3D vertex.
    fn regions(&self) -> Vec<Region> {
        self.record().regions.iter().map(|&id| Region { map: self.map.clone(), id }).collect()
    }

    /// Its pointels from end to end, as rows of array indices. A vertex has one.
    fn points<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyArray2<i64>>> {
        let junction = self.record();
        if junction.kind == JunctionKind::Vertex {
            return indices(py, &[&junction.pointel]);
        }
        let points = self.map.core().edge_points(EdgeId::new(junction.id)).map_err(exception)?;
        indices(py, &points.unwrap_or_default())
    }

    fn __repr__(&self) -> String {
        format!("<dartmap.Junction: {} {} at {:?}>", self.kind(), self.id(), self.record().pointel)
    }
}
