use dartmap::FrontierId;
use numpy::PyArray2;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

use crate::arrays::indices;
use crate::errors::exception;
use crate::handles::{Frontier, Region};
use crate::map::Map;

#[pymethods]
impl Map {
    /// The frontier with this number, seen from the lower of its two regions.
    fn frontier(&self, id: i64) -> PyResult<Frontier> {
        let frontier =
            u32::try_from(id).ok().and_then(|id| self.core().frontier(FrontierId::new(id)));
        let missing = || PyIndexError::new_err(format!("the map has no frontier {id}"));
        Ok(Frontier::new(self, frontier.ok_or_else(missing)?.side()))
    }
}

#[pymethods]
impl Frontier {
    /// The frontier's number, the same from both sides.
    #[getter]
    fn id(&self) -> u32 {
        self.side.frontier().number()
    }

    /// The region from which it is seen.
    #[getter]
    fn region(&self) -> Region {
        Region::new(&self.map, self.handle().region())
    }

    /// The region on its other side.
    #[getter]
    fn across(&self) -> Region {
        Region::new(&self.map, self.handle().across())
    }

    /// The same frontier, seen from the other side.
    #[getter]
    fn opposite(&self) -> Self {
        Self::new(&self.map, self.side.opposite())
    }

    /// Whether it touches no junction.
    #[getter]
    fn is_closed(&self) -> bool {
        self.handle().is_closed()
    }

    /// The number of its linels, surfels or facets.
    #[getter]
    fn size(&self) -> u64 {
        self.handle().size()
    }

    /// Its physical length or area.
    #[getter]
    fn measure(&self) -> f64 {
        self.handle().measure()
    }

    /// In 3D, the number of its borders.
    #[getter]
    fn borders(&self) -> Option<usize> {
        self.handle().borders()
    }

    /// In 3D, the number of its handles.
    #[getter]
    fn genus(&self) -> Option<usize> {
        self.handle().genus()
    }

    /// Its pointels, as rows of array indices. In 2D they go from end to end, with its region on
    /// the right. In 3D they are the corners of its surfels, in scan order.
    fn points<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyArray2<i64>>> {
        let points = self.map.ask(py, |map| map.frontier_points(self.side))?.map_err(exception)?;
        indices(py, &points.unwrap_or_default())
    }

    fn __repr__(&self) -> String {
        let (from, to) = (self.handle().region().id(), self.handle().across().id());
        format!("<dartmap.Frontier {} from region {from} to {to}>", self.id())
    }
}
