use dartmap::regions::Side;
use dartmap::{AnyMap, Label, RegionId};
use numpy::{IntoPyArray, PyReadonlyArray2};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PySlice, PyTuple};

use crate::errors::{InputError, exception};
use crate::handles::{Frontier, Region};
use crate::labels;
use crate::map::Map;

#[pymethods]
impl Map {
    /// The region with this number. Region 0 is the infinite one.
    fn region(&self, id: i64) -> PyResult<Region> {
        let region = u32::try_from(id).ok().and_then(|id| self.core().region(RegionId::new(id)));
        let missing = || PyIndexError::new_err(format!("the map has no region {id}"));
        Ok(Region::new(self, region.ok_or_else(missing)?))
    }

    /// The finite regions that have this label, ascending.
    fn regions_with_label(&self, label: i128) -> PyResult<Vec<Region>> {
        let regions = labels::label(Some(label))?
            .into_iter()
            .flat_map(|label| self.core().regions_with_label(label));
        Ok(regions.map(|region| Region::new(self, region)).collect())
    }

    /// The region of the pixel at an array index. Negative indices count from the end. For many
    /// indices, as the rows of an array, it gives an array of the regions' numbers.
    fn region_at<'py>(&self, index: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let py = index.py();
        let numpy = py.import("numpy")?;
        if numpy.call_method1("ndim", (index,))?.extract::<usize>()? != 2 {
            let index: Vec<isize> = index.extract()?;
            let id = self.ask(py, |map| region_at(map, index.iter().copied()))??;
            return Region { map: self.clone(), id }.into_bound_py_any(py);
        }
        let points = numpy.call_method1("asarray", (index,))?;
        let points = points.call_method1("astype", ("intp", "K", "safe"))?;
        let points: PyReadonlyArray2<'_, isize> = points.extract()?;
        let points = points.as_array();
        let numbers = self.ask(py, |map| {
            let ids = points.outer_iter().map(|point| region_at(map, point.iter().copied()));
            ids.map(|id| Ok(i64::from(id?.number()))).collect::<PyResult<Vec<_>>>()
        })??;
        Ok(numbers.into_pyarray(py).into_any())
    }
}

fn region_at(map: &AnyMap, index: impl Iterator<Item = isize> + Clone) -> PyResult<RegionId> {
    let shape = map.shape();
    let resolve = |(axis, at): (usize, isize)| {
        usize::try_from(at).ok().or_else(|| shape.get(axis)?.checked_add_signed(at))
    };
    let missing = || {
        let index: Vec<_> = index.clone().collect();
        PyIndexError::new_err(format!("{index:?} is no index of shape {shape:?}"))
    };
    let at: Vec<usize> =
        index.clone().enumerate().map(resolve).collect::<Option<_>>().ok_or_else(missing)?;
    Ok(map.region_at(&at).map_err(exception)?.ok_or_else(missing)?.id())
}

impl Region {
    fn other(&self, region: dartmap::Region<'_, AnyMap>) -> Self {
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

    fn __repr__(&self) -> String {
        match self.label() {
            Some(label) => format!("<dartmap.Region {} with label {label}>", self.id),
            None => "<dartmap.Region 0, infinite>".to_owned(),
        }
    }
}
