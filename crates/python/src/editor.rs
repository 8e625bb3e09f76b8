//! The editor that lies over a map.

use std::ops::Deref;

use dartmap::analysis::edit;
use dartmap::{AnyMap, EditError, Label, RegionId};
use numpy::{IntoPyArray, PyReadonlyArrayDyn};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::errors::{DartmapError, InputError, exception};
use crate::map::Map;

/// A map, as the pointer that an editor or a hierarchy keeps.
#[derive(Clone)]
pub struct Source(pub Map);

impl Deref for Source {
    type Target = AnyMap;

    fn deref(&self) -> &AnyMap {
        self.0.core()
    }
}

type Core = edit::Editor<Source>;

/// Edits that lie over a map, which itself never changes. `Map.edit` makes one.
///
/// Regions keep their numbers while it lives, and a refused edit changes nothing.
#[pyclass(module = "dartmap")]
pub struct Editor {
    /// `None` once an edit was stopped halfway.
    core: Option<Core>,
    pub map: Map,
    keeps_topology: bool,
}

#[pymethods]
impl Map {
    /// An editor over the map. With `keep_topology`, it refuses a merge or a relabelling that
    /// would make a new hole, tunnel or cavity.
    #[pyo3(signature = (*, keep_topology = false))]
    fn edit(&self, py: Python<'_>, keep_topology: bool) -> PyResult<Editor> {
        let core = self.run(py, || edit::Editor::new(Source(self.clone())))?;
        let core = Some(core.with_keep_topology(keep_topology));
        Ok(Editor { core, map: self.clone(), keeps_topology: keep_topology })
    }
}

impl Editor {
    pub fn core(&self) -> PyResult<&Core> {
        self.core.as_ref().ok_or_else(stopped_halfway)
    }

    fn core_mut(&mut self) -> PyResult<&mut Core> {
        self.core.as_mut().ok_or_else(stopped_halfway)
    }

    /// Makes an edit on the threads. If that is stopped, what it leaves is dropped.
    fn change<T: Send>(
        &mut self,
        py: Python<'_>,
        edit: impl FnOnce(&mut Core) -> T + Send,
    ) -> PyResult<T> {
        let Self { core: kept, map, .. } = self;
        map.run(py, || {
            let mut core = kept.take().ok_or_else(stopped_halfway)?;
            let outcome = edit(&mut core);
            *kept = Some(core);
            Ok(outcome)
        })?
    }

    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&Core) -> T + Send,
    ) -> PyResult<T> {
        let core = self.core()?;
        self.map.run(py, || question(core))
    }

    /// Handing a merge to the threads would take longer than the merge, unless it reads the runs.
    fn contract(
        &mut self,
        py: Python<'_>,
        edit: impl FnOnce(&mut Core) -> Result<RegionId, EditError> + Send,
    ) -> PyResult<u32> {
        let done =
            if self.keeps_topology { self.change(py, edit)? } else { edit(self.core_mut()?) };
        done.map(RegionId::number).map_err(exception)
    }
}

#[pymethods]
impl Editor {
    /// Has a neighbour absorb a region, which so fuses with its other neighbours of that label too.
    /// Gives the region that results.
    fn merge(&mut self, py: Python<'_>, region: i64, into: i64) -> PyResult<u32> {
        let (region, into) = (id(region)?, id(into)?);
        self.contract(py, |editor| editor.merge(region, into))
    }

    /// Gives a region a label, and gives the region that results. If neighbours have that label,
    /// the lowest of them absorbs it and the others.
    fn relabel(&mut self, py: Python<'_>, region: i64, label: i128) -> PyResult<u32> {
        let (region, label) = (id(region)?, one_label(label)?);
        self.contract(py, |editor| editor.relabel(region, label))
    }

    /// Gives another label to some of a region's pixels, and lists the regions that now hold them.
    ///
    /// `where` is a boolean mask of the image's shape, or of any box if `origin` is the index of
    /// its first pixel. It may also be a function that takes one array of the pixels' indices for
    /// each axis, and gives a boolean for each pixel. `plane` is a point and a normal in array
    /// order, and the pixels whose centres lie on the normal's side move.
    #[pyo3(signature = (region, label, r#where = None, *, origin = None, plane = None))]
    fn split(
        this: &Bound<'_, Self>,
        region: i64,
        label: i128,
        r#where: Option<&Bound<'_, PyAny>>,
        origin: Option<Vec<usize>>,
        plane: Option<[Vec<f64>; 2]>,
    ) -> PyResult<Vec<u32>> {
        let (py, number, label) = (this.py(), id(region)?, one_label(label)?);
        let parts = match (r#where, origin, plane) {
            (Some(function), None, None) if function.is_callable() => {
                // The function may itself use the editor, so nothing is borrowed while it runs.
                let indices = this.try_borrow()?.pixels(py, region)?;
                let answers = booleans(&function.call1(indices)?)?;
                let (answers, editor) = (answers.as_array(), &mut this.try_borrow_mut()?);
                if answers.shape() != [editor.core()?.size(number).map_err(exception)? as usize] {
                    return Err(InputError::new_err("`where` must give a boolean for each pixel"));
                }
                let mut answers = answers.iter();
                let is_moved = |_: &[usize]| answers.next() == Some(&true);
                editor.change(py, |core| core.split(number, label, is_moved))?
            }
            (Some(mask), origin, None) if !mask.is_callable() => {
                let mask = booleans(mask)?;
                let (mask, editor) = (mask.as_array(), &mut this.try_borrow_mut()?);
                editor
                    .change(py, |core| core.split_by_mask(number, label, mask, origin.as_deref()))?
            }
            (None, None, Some([point, normal])) => {
                let editor = &mut this.try_borrow_mut()?;
                editor.change(py, |core| core.split_by_plane(number, label, &point, &normal))?
            }
            _ => Err(PyTypeError::new_err("give a mask (with an origin), a function or a plane"))?,
        };
        parts.map(numbers).map_err(exception)
    }

    /// Takes back the latest edit. False if none is left.
    fn undo(&mut self) -> PyResult<bool> {
        Ok(self.core_mut()?.undo())
    }

    /// Makes the edit again that was last undone. False if there is none.
    fn redo(&mut self) -> PyResult<bool> {
        Ok(self.core_mut()?.redo())
    }

    /// The region that now holds an old one.
    fn find(&self, region: i64) -> PyResult<u32> {
        self.core()?.find(id(region)?).map(RegionId::number).map_err(exception)
    }

    /// The finite regions that there are now, ascending.
    fn regions(&self) -> PyResult<Vec<u32>> {
        Ok(numbers(self.core()?.regions()))
    }

    /// A finite region's label.
    fn label(&self, region: i64) -> PyResult<i128> {
        self.core()?.label(id(region)?).map(Label::value).map_err(exception)
    }

    /// A region's number of pixels.
    fn size(&self, region: i64) -> PyResult<u64> {
        self.core()?.size(id(region)?).map_err(exception)
    }

    /// The regions that share facets with one, ascending, region 0 included.
    fn neighbours(&self, region: i64) -> PyResult<Vec<u32>> {
        self.core()?.neighbours(id(region)?).map(numbers).map_err(exception)
    }

    /// A dict from each neighbour to the number of linels or surfels that it shares.
    fn contacts<'py>(&self, py: Python<'py>, region: i64) -> PyResult<Bound<'py, PyDict>> {
        let (contacts, sizes) = (self.core()?.contacts(id(region)?), PyDict::new(py));
        for (other, size) in contacts.map_err(exception)? {
            sizes.set_item(other.number(), size)?;
        }
        Ok(sizes)
    }

    /// The indices of a region's pixels, as `numpy.nonzero` gives them.
    fn pixels<'py>(&self, py: Python<'py>, region: i64) -> PyResult<Bound<'py, PyTuple>> {
        let region = id(region)?;
        let axes = self.ask(py, |core| core.pixels(region))?.map_err(exception)?;
        let signed =
            |axis: Vec<usize>| axis.into_iter().map(usize::cast_signed).collect::<Vec<_>>();
        PyTuple::new(py, axes.into_iter().map(|axis| signed(axis).into_pyarray(py)))
    }

    /// How many more holes, or tunnels and cavities, a merge's result would have than its parts.
    fn betti_change<'py>(
        &self,
        py: Python<'py>,
        region: i64,
        into: i64,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let (region, into) = (id(region)?, id(into)?);
        let change = self.ask(py, |core| core.betti_change(region, into))?;
        PyTuple::new(py, change.map_err(exception)?)
    }

    /// The map of the edited image. It is numbered afresh, as any map is.
    fn to_map(&self, py: Python<'_>) -> PyResult<Map> {
        let core = self.ask(py, |core| core.to_map())?.map_err(exception)?;
        Ok(self.map.derived(core))
    }

    fn __repr__(&self) -> String {
        let Some(core) = &self.core else { return "<dartmap.Editor, stopped halfway>".into() };
        let (shape, regions) = (core.shape(), core.regions().len());
        format!("<dartmap.Editor of shape {shape:?}: {regions} regions>")
    }
}

fn stopped_halfway() -> PyErr {
    DartmapError::new_err(
        "an edit of this editor was stopped halfway\nhint: start anew with edit()",
    )
}

fn id(region: i64) -> PyResult<RegionId> {
    let missing = |_| InputError::new_err(format!("the map has no region {region}"));
    u32::try_from(region).map(RegionId::new).map_err(missing)
}

fn numbers(regions: Vec<RegionId>) -> Vec<u32> {
    regions.into_iter().map(RegionId::number).collect()
}

fn one_label(value: i128) -> PyResult<Label> {
    Label::try_from(value).map_err(|error| InputError::new_err(error.to_string()))
}

/// Any array of booleans, borrowed as it is.
fn booleans<'py>(values: &Bound<'py, PyAny>) -> PyResult<PyReadonlyArrayDyn<'py, bool>> {
    let numpy = values.py().import("numpy")?;
    let array = numpy.call_method1("asarray", (values,))?;
    if !array.getattr("dtype")?.eq("bool")? {
        return Err(PyTypeError::new_err("a mask, or the answers of a function, must be booleans"));
    }
    array.extract()
}
