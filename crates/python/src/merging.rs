//! The rules of merging, and hierarchies.

use dartmap::analysis::edit::{self, MergeOptions};
use dartmap::analysis::intensity::Intensities;
use numpy::ndarray::Array2;
use numpy::{IntoPyArray, PyArray1, PyArray2};
use pyo3::prelude::*;

use crate::editor::{Editor, Source};
use crate::errors::{InputError, exception};
use crate::intensities::Sources;
use crate::labels::{label, labels};
use crate::map::Map;

/// A map's regions, merged pair by pair: a pyramid in which each level is a full map.
#[pyclass(frozen, module = "dartmap")]
pub struct Hierarchy {
    core: edit::Hierarchy<Source>,
    map: Map,
}

#[pymethods]
impl Map {
    /// The map after merges by rule. The keywords are the flags of `dartmap merge`.
    #[pyo3(signature = (
        *, smaller_than = None, measure_below = None, connectivity = None, into = None,
        fill = None, intensity = None, by = None, below = None, regions = None, keep = None,
        keep_topology = false
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn merge(
        &self,
        py: Python<'_>,
        smaller_than: Option<u64>,
        measure_below: Option<f64>,
        connectivity: Option<usize>,
        into: Option<i128>,
        fill: Option<&Bound<'_, PyAny>>,
        intensity: Option<&Bound<'_, PyAny>>,
        by: Option<&str>,
        below: Option<f64>,
        regions: Option<usize>,
        keep: Option<&Bound<'_, PyAny>>,
        keep_topology: bool,
    ) -> PyResult<Map> {
        let options = options(self, by, keep, keep_topology)?
            .with_smaller_than(smaller_than)
            .with_measure_below(measure_below)
            .with_connectivity(connectivity)
            .with_into(label(into)?)
            .with_fill(labels(fill)?)
            .with_below(below)
            .with_regions(regions);
        let merged =
            with_intensity(py, self, intensity, |image| self.core().merge(&options, image))?;
        Ok(self.derived(merged.map_err(exception)?))
    }

    /// The hierarchy of all merges, `by` "contact", "mean" or "size". The default is by contact if
    /// there is an intensity image, and otherwise by size.
    #[pyo3(signature = (intensity = None, *, by = None, keep = None, keep_topology = false))]
    fn hierarchy(
        &self,
        py: Python<'_>,
        intensity: Option<&Bound<'_, PyAny>>,
        by: Option<&str>,
        keep: Option<&Bound<'_, PyAny>>,
        keep_topology: bool,
    ) -> PyResult<Hierarchy> {
        let options = options(self, by, keep, keep_topology)?;
        let core = with_intensity(py, self, intensity, |image| {
            edit::Hierarchy::of(Source(self.clone()), &options, image)
        })?;
        Ok(Hierarchy { core: core.map_err(exception)?, map: self.clone() })
    }
}

#[pymethods]
impl Editor {
    /// The edits so far as a hierarchy, the k-th of them at height k. It is refused after a split.
    fn hierarchy(&self) -> PyResult<Hierarchy> {
        Ok(Hierarchy { core: self.core()?.hierarchy().map_err(exception)?, map: self.map.clone() })
    }
}

#[pymethods]
impl Hierarchy {
    /// The map after the merges `below` a height, and until no more than this many `regions` are
    /// left. With neither, all merges are made.
    #[pyo3(signature = (*, below = None, regions = None))]
    fn cut(&self, py: Python<'_>, below: Option<f64>, regions: Option<usize>) -> PyResult<Map> {
        let level = self.map.run(py, || self.core.cut(below, regions))?;
        Ok(self.map.derived(level.map_err(exception)?))
    }

    /// The height of each merge, ascending.
    fn heights<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        self.core.heights().into_pyarray(py)
    }

    /// SciPy's linkage matrix, in which region k is leaf k - 1.
    fn linkage<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray2<f64>> {
        Array2::from(self.core.linkage()).into_pyarray(py)
    }

    fn __repr__(&self) -> String {
        let (regions, merges) = (self.map.core().regions().len(), self.core.heights().len());
        format!("<dartmap.Hierarchy of {regions} regions: {merges} merges>")
    }
}

/// Masked pixels are kept, like the labels in `keep`.
fn options(
    map: &Map,
    by: Option<&str>,
    keep: Option<&Bound<'_, PyAny>>,
    topology: bool,
) -> PyResult<MergeOptions> {
    let by = by.map(str::parse).transpose().map_err(exception)?;
    let kept = labels(keep)?.into_iter().chain(map.origin().masked);
    Ok(MergeOptions::default().with_by(by).with_keep(kept).with_keep_topology(topology))
}

/// Runs `work` on the threads, with the one image that the keyword `intensity` may give.
fn with_intensity<T: Send>(
    py: Python<'_>,
    map: &Map,
    given: Option<&Bound<'_, PyAny>>,
    work: impl FnOnce(Option<&mut dyn Intensities>) -> T + Send,
) -> PyResult<T> {
    Sources::new(py, map, given)?.with(|images| match images {
        [] => map.run(py, || work(None)),
        [image] => map.run(py, || work(Some(&mut **image))),
        _ => Err(InputError::new_err("merging takes one intensity image")),
    })
}
