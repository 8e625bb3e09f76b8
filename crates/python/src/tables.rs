use dartmap::export::Table;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::columns;
use crate::errors::exception;
use crate::map::Map;

#[pymethods]
impl Map {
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
}
