use std::sync::Arc;

use dartmap::export::{self, PolygonOptions};
use numpy::PyArray2;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyList};

use crate::arrays::rows;
use crate::errors::exception;
use crate::labels::selection;
use crate::map::Map;

#[pymethods]
impl Map {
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
        let options = PolygonOptions::default().with_selection(selection(region, skip)?);
        let polygons = self.ask(py, |map| map.polygons(&options.with_simplify(simplify)))?;
        polygons.map(Polygons::from).map_err(exception)
    }
}

/// The polygons of a 2D map, in the order of their regions.
#[pyclass(frozen, sequence, module = "dartmap")]
pub struct Polygons(Arc<export::Polygons>);

/// The valid polygon of one region, in world coordinates.
#[pyclass(frozen, module = "dartmap")]
pub struct Polygon {
    all: Arc<export::Polygons>,
    index: usize,
}

impl From<export::Polygons> for Polygons {
    fn from(polygons: export::Polygons) -> Self {
        Self(Arc::new(polygons))
    }
}

impl Polygons {
    fn each(&self) -> impl ExactSizeIterator<Item = Polygon> {
        (0..self.0.len()).map(|index| Polygon { all: self.0.clone(), index })
    }
}

#[pymethods]
impl Polygons {
    /// The coordinates' reference system, if it is known: `EPSG:` and a code, or a PROJ string.
    #[getter]
    fn crs(&self) -> Option<&str> {
        self.0.crs()
    }

    /// A feature collection, with the properties `region` and `label`.
    #[getter]
    fn __geo_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let features = self.each().map(|polygon| polygon.feature(py));
        let collection = typed(py, "FeatureCollection")?;
        collection.set_item("features", features.collect::<PyResult<Vec<_>>>()?)?;
        Ok(collection)
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __getitem__(&self, index: isize) -> PyResult<Polygon> {
        let place = usize::try_from(index).ok().or(self.0.len().checked_add_signed(index));
        let place = place.filter(|&place| place < self.0.len());
        let missing = || PyIndexError::new_err(format!("there is no polygon at {index}"));
        Ok(Polygon { all: self.0.clone(), index: place.ok_or_else(missing)? })
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        PyList::new(py, self.each())?.try_iter()
    }

    fn __repr__(&self) -> String {
        format!("<dartmap.Polygons of {} regions>", self.0.len())
    }
}

impl Polygon {
    fn view(&self) -> export::Polygon<'_> {
        self.all.get(self.index).expect("the index was checked")
    }

    fn feature<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let (feature, properties) = (typed(py, "Feature")?, PyDict::new(py));
        properties.set_item("region", self.region())?;
        properties.set_item("label", self.label())?;
        feature.set_item("properties", properties)?;
        feature.set_item("geometry", self.__geo_interface__(py)?)?;
        Ok(feature)
    }
}

#[pymethods]
impl Polygon {
    /// The number of the region that it outlines.
    #[getter]
    fn region(&self) -> u32 {
        self.view().region().number()
    }

    /// The region's label.
    #[getter]
    fn label(&self) -> i128 {
        self.view().label().value()
    }

    /// The shell and then the holes, each an array of `(X, Y)` that ends where it starts.
    #[getter]
    fn rings<'py>(&self, py: Python<'py>) -> Vec<Bound<'py, PyArray2<f64>>> {
        self.view().rings().map(|ring| rows(py, ring.coordinates().collect())).collect()
    }

    /// The geometry, as Shapely and others take it.
    #[getter]
    fn __geo_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let points = |ring: export::Ring<'_>| ring.coordinates().map(|[x, y]| (x, y)).collect();
        let rings: Vec<Vec<(f64, f64)>> = self.view().rings().map(points).collect();
        let geometry = typed(py, "Polygon")?;
        geometry.set_item("coordinates", rings)?;
        Ok(geometry)
    }

    fn __repr__(&self) -> String {
        format!("<dartmap.Polygon of region {} with label {}>", self.region(), self.label())
    }
}

fn typed<'py>(py: Python<'py>, kind: &str) -> PyResult<Bound<'py, PyDict>> {
    let object = PyDict::new(py);
    object.set_item("type", kind)?;
    Ok(object)
}
