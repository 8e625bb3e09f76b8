use dartmap::regions::Side;
use dartmap::{AnyMap, Label, RegionId};
use pyo3::prelude::*;
use pyo3::types::{PySlice, PyTuple};

use crate::errors::InputError;
use crate::frontier::Frontier;
use crate::map::Map;
use crate::outputs;

type Handle<'m> = dartmap::Region<'m, AnyMap>;

/// A connected set of pixels with one label, or the infinite region around the image.
#[pyclass(frozen, eq, hash, module = "dartmap")]
#[derive(PartialEq, Hash)]
pub struct Region {
    map: Map,
    id: RegionId,
}

impl Region {
    pub fn new(map: &Map, region: Handle<'_>) -> Self {
        Self { map: map.clone(), id: region.id() }
    }

    fn handle(&self) -> Handle<'_> {
        self.map.core().region(self.id).expect("a region is made from a handle of its map")
    }

    fn other(&self, region: Handle<'_>) -> Self {
        Self::new(&self.map, region)
    }

    fn seen(&self, sides: impl IntoIterator<Item = Side>) -> Vec<Frontier> {
        sides.into_iter().map(|side| Frontier::new(&self.map, side)).collect()
    }
}

fn no_boundaries() -> PyErr {
    InputError::new_err("this map does not sort frontiers into boundaries: use frontiers()")
}

#[pymethods]
impl Region {
    /// The region's number.
    #[getter]
    fn id(&self) -> u32 {
        self.id.number()
    }

    /// Whether this is region 0, around the image.
    #[getter]
    fn is_infinite(&self) -> bool {
        self.handle().is_infinite()
    }

    /// The label of its pixels. `None` for region 0.
    #[getter]
    fn label(&self) -> Option<i128> {
        self.handle().label().map(Label::value)
    }

    /// The number of its pixels.
    #[getter]
    fn size(&self) -> u64 {
        self.handle().size()
    }

    /// Its physical area or volume.
    #[getter]
    fn measure(&self) -> f64 {
        self.handle().measure()
    }

    /// The number of facets on all of its boundaries.
    #[getter]
    fn boundary_size(&self) -> u64 {
        self.handle().boundary_size()
    }

    /// The physical length or area of all of its boundaries.
    #[getter]
    fn boundary_measure(&self) -> f64 {
        self.handle().boundary_measure()
    }

    /// A slice for each axis, to index the image with. `None` for region 0.
    #[getter]
    fn bounding_box<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyTuple>>> {
        let Some(spans) = self.handle().bounding_box() else { return Ok(None) };
        let slices =
            spans.iter().map(|span| py.get_type::<PySlice>().call1((span.start, span.end)));
        PyTuple::new(py, slices.collect::<PyResult<Vec<_>>>()?).map(Some)
    }

    /// The mean of its pixels' centres in array order, pixel `i` having its centre at `i + 0.5`.
    #[getter]
    fn centroid<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyTuple>>> {
        self.handle().centroid().map(|centre| PyTuple::new(py, centre)).transpose()
    }

    /// In 2D, the number of its holes.
    #[getter]
    fn holes(&self) -> Option<usize> {
        self.handle().holes()
    }

    /// In 3D, the number of its tunnels.
    #[getter]
    fn tunnels(&self) -> Option<usize> {
        self.handle().tunnels()
    }

    /// In 3D, the number of its cavities.
    #[getter]
    fn cavities(&self) -> Option<usize> {
        self.handle().cavities()
    }

    /// Its parent in the inclusion tree. `None` for region 0.
    #[getter]
    fn parent(&self) -> Option<Self> {
        self.handle().parent().map(|region| self.other(region))
    }

    /// The nearest region that every face-connected path to region 0 must cross.
    #[getter]
    fn enclosed_by(&self) -> Option<Self> {
        self.handle().enclosed_by().map(|region| self.other(region))
    }

    /// The regions whose parent this is, ascending.
    fn children(&self) -> Vec<Self> {
        self.handle().children().map(|region| self.other(region)).collect()
    }

    /// The regions that share a frontier with it, ascending and each once, region 0 included.
    fn neighbours(&self) -> Vec<Self> {
        self.handle().neighbours().map(|region| self.other(region)).collect()
    }

    /// All of its frontiers, seen from it, ordered by the region across.
    fn frontiers(&self) -> Vec<Frontier> {
        self.seen(self.handle().frontiers().map(|frontier| frontier.side()))
    }

    /// The frontiers that it shares with another region. There can be many.
    fn frontiers_with(&self, other: &Self) -> PyResult<Vec<Frontier>> {
        if self.map != other.map {
            return Err(InputError::new_err("the two regions are of different maps"));
        }
        Ok(self.seen(self.handle().frontiers_with(other.id).map(|frontier| frontier.side())))
    }

    /// The frontiers around it, seen from it: clockwise in 2D, ascending in 3D.
    fn outer_boundary(&self) -> PyResult<Vec<Frontier>> {
        Ok(self.seen(self.map.core().outer_sides(self.id).ok_or_else(no_boundaries)?))
    }

    /// The boundaries inside it, one for each connected group of its children.
    fn inner_boundaries(&self) -> PyResult<Vec<Vec<Frontier>>> {
        let boundaries = self.map.core().inner_sides(self.id).ok_or_else(no_boundaries)?;
        Ok(boundaries.into_iter().map(|sides| self.seen(sides)).collect())
    }

    /// In 3D, its closed surface: the world's `(X, Y, Z)` of each vertex, and the vertices of
    /// each triangle, anticlockwise when seen from outside.
    fn mesh<'py>(&self, py: Python<'py>) -> PyResult<outputs::MeshArrays<'py>> {
        outputs::mesh(py, &self.map, self.id)
    }

    fn __repr__(&self) -> String {
        match self.label() {
            Some(label) => format!("<dartmap.Region {} with label {label}>", self.id),
            None => "<dartmap.Region 0, infinite>".to_owned(),
        }
    }
}
