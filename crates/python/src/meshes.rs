use numpy::PyArray2;
use pyo3::prelude::*;

use crate::arrays::rows;
use crate::errors::exception;
use crate::handles::Region;

type MeshArrays<'py> = (Bound<'py, PyArray2<f64>>, Bound<'py, PyArray2<u32>>);

#[pymethods]
impl Region {
    /// In 3D, its closed surface: the world's `(X, Y, Z)` of each vertex, and the vertices of
    /// each triangle, anticlockwise when seen from outside.
    fn mesh<'py>(&self, py: Python<'py>) -> PyResult<MeshArrays<'py>> {
        let mesh = self.map.ask(py, |map| map.mesh(self.id))?.map_err(exception)?;
        let (vertices, triangles) = mesh.into_arrays();
        Ok((rows(py, vertices), rows(py, triangles)))
    }
}
