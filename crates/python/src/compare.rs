//! The comparison of two maps.

use std::path::PathBuf;

use dartmap::ErrorsFormat;
use dartmap::analysis::compare::{self, CompareOptions};
use dartmap::export::{Column, Picture, Slice, Table};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::errors::{InputError, exception, warn_of};
use crate::labels::{label, labels};
use crate::limits::Limits;
use crate::map::Map;
use crate::{columns, tables, threads};

/// A picture for Jupyter is not drawn of more frontiers than this: it would take long.
const MOST_PREVIEW_FRONTIERS: usize = 100_000;

/// A found segmentation held against the true one. `compare` makes it.
#[pyclass(frozen, module = "dartmap")]
pub struct Comparison {
    /// The library's comparison borrows its maps, so it is made again for each table.
    maps: [Map; 2],
    options: CompareOptions,
    limits: Limits,
    summary: Vec<(String, Column)>,
}

#[pymethods]
impl Map {
    #[pyo3(signature = (found, connectivity, periodic, background, skip, by_label, min_size, memory_limit, progress))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn _compare(
        &self,
        py: Python<'_>,
        found: &Self,
        connectivity: Option<usize>,
        periodic: Option<&Bound<'_, PyAny>>,
        background: i128,
        skip: Option<&Bound<'_, PyAny>>,
        by_label: bool,
        min_size: u64,
        memory_limit: Option<&Bound<'_, PyAny>>,
        progress: bool,
    ) -> PyResult<Comparison> {
        let options = CompareOptions::default()
            .with_objects(self.object_options(connectivity, periodic)?)
            .with_background(label(Some(background))?.unwrap_or_default())
            .with_skip(labels(skip)?)
            .with_masked([self.origin().masked, found.origin().masked])
            .with_by_label(by_label)
            .with_min_size(min_size);
        let maps = [self.clone(), found.clone()];
        let of_maps = self.origin().limits.or(found.origin().limits);
        let limits = Limits::new(memory_limit, progress)?.or(of_maps);
        let comparison = Comparison { maps, options, limits, summary: Vec::new() };
        let (summary, placements_differ) = comparison
            .ask(py, |one| Ok((Table::summary_of(one).columns(), one.placements_differ())))?;
        if placements_differ {
            let fact = "the two are placed differently, and compared pixel for pixel all the same";
            warn_of(py, fact.to_owned(), 2)?;
        }
        Ok(Comparison { summary, ..comparison })
    }
}

#[pymethods]
impl Comparison {
    /// The numbers of objects, of matches and of each kind of error, and the scores.
    /// `topology_changed` is `None` where objects have no Betti numbers.
    fn summary<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let summary = PyDict::new(py);
        for (name, column) in &self.summary {
            match column {
                Column::Counts(counts) => summary.set_item(name, counts[0])?,
                scores => summary.set_item(name, scores.to_reals().map(|scores| scores[0]))?,
            }
        }
        Ok(summary)
    }

    /// A dict of NumPy columns, with a row for each error, the largest first: its kind, size and
    /// objects, and a pixel to look at. `output` also writes it as `.csv` or `.parquet`.
    #[pyo3(signature = (*, output = None))]
    fn errors<'py>(
        &self,
        py: Python<'py>,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        self.table(py, output, |one| Table::errors_of(one, &one.errors()))
    }

    /// The same with a row for each true object: its match, Dice, IoU and Betti numbers.
    #[pyo3(signature = (*, output = None))]
    fn objects<'py>(
        &self,
        py: Python<'py>,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        self.table(py, output, Table::matches_of)
    }

    /// Writes the errors as `.csv` or `.parquet`, or draws them as `.png` or `.svg`. A volume is
    /// drawn on a slice such as `"z=12"`, by default that of the largest error.
    #[pyo3(signature = (path, *, slice = None))]
    fn export(&self, py: Python<'_>, path: PathBuf, slice: Option<&str>) -> PyResult<()> {
        let format = ErrorsFormat::of(&path).ok_or_else(|| {
            let name = path.display();
            InputError::new_err(format!("{name}: write errors as .csv, .parquet, .png or .svg"))
        })?;
        let slice = slice.map(str::parse::<Slice>).transpose().map_err(exception)?;
        self.ask(py, |one| format.write(one, &path, slice).map_err(exception))
    }

    /// A picture for Jupyter. `None` if there is none to draw.
    fn _repr_png_(&self, py: Python<'_>) -> PyResult<Option<Vec<u8>>> {
        if self.maps.iter().any(|map| map.core().frontiers().len() > MOST_PREVIEW_FRONTIERS) {
            return Ok(None);
        }
        self.ask(py, |one| {
            let (picture, mut png) = (Picture::of_errors(one, &one.errors(), None), Vec::new());
            Ok(picture.is_ok_and(|picture| picture.write_png(&mut png).is_ok()).then_some(png))
        })
    }

    fn __repr__(&self) -> String {
        let counts = self.summary.iter().filter_map(|(name, column)| match column {
            Column::Counts(counts) => counts[0].filter(|&n| n > 0).map(|n| format!(" {name}={n}")),
            _ => None,
        });
        format!("<Comparison{}>", counts.collect::<String>())
    }
}

impl Comparison {
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&compare::Comparison<'_>) -> PyResult<T> + Send,
    ) -> PyResult<T> {
        let [truth, found] = &self.maps;
        threads::run_within(py, truth.origin().threads, self.limits, || {
            question(
                &dartmap::compare(truth.core(), found.core(), &self.options).map_err(exception)?,
            )
        })?
    }

    fn table<'py>(
        &self,
        py: Python<'py>,
        output: Option<PathBuf>,
        make: fn(&compare::Comparison<'_>) -> Table<'static>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let columns = self.ask(py, |comparison| {
            let table = make(comparison);
            output.iter().try_for_each(|path| tables::save(&table, path))?;
            Ok(table.columns())
        })?;
        columns::to_dict(py, columns)
    }
}
