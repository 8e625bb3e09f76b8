//! The tables. Their keywords are the flags of the command line.

use std::path::{Path, PathBuf};

use dartmap::analysis::ObjectOptions;
use dartmap::export::{Table, TableFormat};
use dartmap::{TableKind, TableOptions};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::array_axes;
use crate::columns;
use crate::errors::{InputError, exception, warn_of};
use crate::intensities::Sources;
use crate::map::Map;

#[pymethods]
impl Map {
    /// A dict of NumPy columns, with a row for each label or, with a `connectivity`, for each
    /// connected set of a label. `periodic` names the axes that wrap, as letters or array axes.
    #[pyo3(signature = (
        *, connectivity = None, periodic = None, skip = None, intensity = None, smooth = false,
        output = None
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn objects<'py>(
        &self,
        py: Python<'py>,
        connectivity: Option<usize>,
        periodic: Option<&Bound<'py, PyAny>>,
        skip: Option<&Bound<'py, PyAny>>,
        intensity: Option<&Bound<'py, PyAny>>,
        smooth: bool,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let options = self
            .table_options(skip, smooth)?
            .with_objects(self.object_options(connectivity, periodic)?);
        self.table(py, TableKind::Objects, &options, intensity, output)
    }

    /// A dict of NumPy columns, with a row for each pair of labels that touch.
    #[pyo3(signature = (
        *, connectivity = None, periodic = None, skip = None, intensity = None, smooth = false,
        output = None
    ))]
    #[allow(clippy::too_many_arguments, reason = "they are keywords in Python")]
    fn contacts<'py>(
        &self,
        py: Python<'py>,
        connectivity: Option<usize>,
        periodic: Option<&Bound<'py, PyAny>>,
        skip: Option<&Bound<'py, PyAny>>,
        intensity: Option<&Bound<'py, PyAny>>,
        smooth: bool,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let options = self
            .table_options(skip, smooth)?
            .with_objects(self.object_options(connectivity, periodic)?);
        self.table(py, TableKind::Contacts, &options, intensity, output)
    }

    /// A dict of NumPy columns, with a row for each finite region.
    #[pyo3(signature = (*, skip = None, intensity = None, smooth = false, output = None))]
    fn regions<'py>(
        &self,
        py: Python<'py>,
        skip: Option<&Bound<'py, PyAny>>,
        intensity: Option<&Bound<'py, PyAny>>,
        smooth: bool,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let options = self.table_options(skip, smooth)?;
        self.table(py, TableKind::Regions, &options, intensity, output)
    }

    /// A dict of NumPy columns, with a row for each frontier.
    #[pyo3(signature = (*, skip = None, intensity = None, smooth = false, output = None))]
    fn frontiers<'py>(
        &self,
        py: Python<'py>,
        skip: Option<&Bound<'py, PyAny>>,
        intensity: Option<&Bound<'py, PyAny>>,
        smooth: bool,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let options = self.table_options(skip, smooth)?;
        self.table(py, TableKind::Frontiers, &options, intensity, output)
    }

    /// A dict of NumPy columns, with a row for each vertex and, in 3D, each edge.
    #[pyo3(signature = (*, skip = None, smooth = false, output = None))]
    fn junctions<'py>(
        &self,
        py: Python<'py>,
        skip: Option<&Bound<'py, PyAny>>,
        smooth: bool,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let options = self.table_options(skip, smooth)?;
        self.table(py, TableKind::Junctions, &options, None, output)
    }
}

impl Map {
    pub fn object_options(
        &self,
        connectivity: Option<usize>,
        periodic: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<ObjectOptions> {
        let options = ObjectOptions::default().with_connectivity(connectivity);
        Ok(options.with_periodic(array_axes(periodic, self.core().shape().len())?))
    }

    fn table_options(
        &self,
        skip: Option<&Bound<'_, PyAny>>,
        smooth: bool,
    ) -> PyResult<TableOptions> {
        Ok(TableOptions::default().with_skip(self.skipped(skip)?).with_smooth(smooth))
    }

    fn table<'py>(
        &self,
        py: Python<'py>,
        kind: TableKind,
        options: &TableOptions,
        intensity: Option<&Bound<'py, PyAny>>,
        output: Option<PathBuf>,
    ) -> PyResult<Bound<'py, PyDict>> {
        if let Some(table) = self.table_of_chunks(py, kind, options, intensity, &output)? {
            return Ok(table);
        }
        let (columns, notes) = Sources::new(py, self, intensity)?.with(|images| {
            self.ask(py, |map| {
                let table = map.table(kind, options, images).map_err(exception)?;
                output.iter().try_for_each(|path| save(&table, path))?;
                Ok::<_, PyErr>((table.columns(), table.notes().to_vec()))
            })?
        })?;
        notes.into_iter().try_for_each(|note| warn_of(py, note, 1))?;
        columns::to_dict(py, columns)
    }
}

/// The format that a file's extension names.
pub fn format_of(path: &Path) -> PyResult<TableFormat> {
    let name = path.display();
    let unknown = || InputError::new_err(format!("{name}: a table is written as .csv or .parquet"));
    TableFormat::of(path).ok_or_else(unknown)
}

/// Writes a table whole or not at all, in that format.
pub fn save(table: &Table<'_>, path: &Path) -> PyResult<()> {
    let (name, format) = (path.display(), format_of(path)?);
    let written = dartmap::io::write_atomically(path, |out| table.write(out, format));
    Ok(written.map_err(|error| std::io::Error::new(error.kind(), format!("{name}: {error}")))?)
}
