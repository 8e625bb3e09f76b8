use std::sync::Arc;

use dartmap::Label;
use dartmap::export::{self, PolygonOptions, Property};
use numpy::PyArray2;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyList, PyString};

use crate::arrays::rows;
use crate::errors::{exception, warn_of};
use crate::intensities::Sources;
use crate::labels::labels;
use crate::limits::{make_each, with_gil_held};
use crate::map::Map;

#[pymethods]
impl Map {
    /// The polygons of a 2D map in world coordinates, with the columns of `regions`. They tile the
    /// image, also with `smooth`, and with `simplify`, which is a distance in pixels.
    #[pyo3(signature = (
        *, region = None, label = None, skip = None, smooth = false, simplify = 0.0, intensity = None
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn polygons(
        &self,
        py: Python<'_>,
        region: Option<u32>,
        label: Option<&Bound<'_, PyAny>>,
        skip: Option<&Bound<'_, PyAny>>,
        smooth: bool,
        simplify: f64,
        intensity: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Polygons> {
        let options = PolygonOptions::default()
            .with_selection(self.selection(region, skip)?.with_label(kept_labels(label)?))
            .with_smooth(smooth)
            .with_simplify(simplify);
        let (polygons, notes) = Sources::new(py, self, intensity)?.with(|images| {
            self.ask(py, |map| map.polygons_with(&options, images))?.map_err(exception)
        })?;
        notes.into_iter().try_for_each(|note| warn_of(py, note, 1))?;
        Ok(polygons.into())
    }
}

/// `None` keeps every label, and an empty list none.
pub fn kept_labels(label: Option<&Bound<'_, PyAny>>) -> PyResult<Option<Vec<Label>>> {
    label.map(|given| labels(Some(given))).transpose()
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

    /// A feature collection, with each polygon's properties.
    #[getter]
    fn __geo_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let features = with_gil_held(|| make_each(py, self.each(), |one| one.feature(py)))?;
        let collection = typed(py, "FeatureCollection")?;
        collection.set_item("features", features)?;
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
        let feature = typed(py, "Feature")?;
        feature.set_item("properties", self.properties(py)?)?;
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

    /// Its row of the table of regions, with `None` in an empty cell.
    #[getter]
    fn properties<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let row = PyDict::new(py);
        for (name, property) in self.all.properties(self.view()) {
            let name = PyString::intern(py, name);
            match property {
                Property::Integer(value) => row.set_item(name, value),
                Property::Real(value) => row.set_item(name, value),
                _ => row.set_item(name, py.None()),
            }?;
        }
        Ok(row)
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
