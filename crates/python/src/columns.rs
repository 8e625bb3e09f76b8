//! Tables as dicts of NumPy columns.

use dartmap::Label;
use dartmap::export::Column;
use dartmap::interpixel::Sample;
use numpy::{Element, IntoPyArray};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::limits::{make_each, with_gil_held};

pub fn to_dict(py: Python<'_>, columns: Vec<(String, Column)>) -> PyResult<Bound<'_, PyDict>> {
    let table = PyDict::new(py);
    for (name, column) in columns {
        table.set_item(name, with_gil_held(|| to_array(py, column))?)?;
        py.check_signals()?;
    }
    Ok(table)
}

fn to_array(py: Python<'_>, column: Column) -> PyResult<Bound<'_, PyAny>> {
    match column {
        // NumPy turns a mix of signed and unsigned 64-bit integers into floats, so counts are signed.
        Column::Integers(values) => {
            Ok(array(py, values.into_iter().map(u64::cast_signed).collect()))
        }
        Column::Reals(values) => Ok(array(py, values)),
        Column::Labels(labels) => label_array(py, &labels),
        Column::Words(words) => py.import("numpy")?.call_method1("array", (words, "U")),
        Column::Regions(lists) => objects(py, &lists, |regions| {
            PyTuple::new(py, regions.iter().map(|region| region.number()))?.into_py_any(py)
        }),
        Column::Counts(counts) => {
            Ok(match counts.iter().map(|&count| Some(count?.cast_signed())).collect() {
                Some(all) => array::<i64>(py, all),
                None => array(
                    py,
                    counts.iter().map(|count| count.map_or(f64::NAN, |n| n as f64)).collect(),
                ),
            })
        }
        Column::Texts(texts) => py.import("numpy")?.call_method1("array", (texts, "U")),
        Column::IntegerLists(lists) => {
            objects(py, &lists, |list| PyTuple::new(py, list)?.into_py_any(py))
        }
        Column::RealLists(lists) => {
            objects(py, &lists, |list| PyTuple::new(py, list)?.into_py_any(py))
        }
        _ => Err(PyNotImplementedError::new_err("a column has a type that NumPy was not taught")),
    }
}

/// A missing label makes the column one of objects, since floats would alter large labels.
fn label_array<'py>(py: Python<'py>, labels: &[Option<Label>]) -> PyResult<Bound<'py, PyAny>> {
    let bits = || labels.iter().map(|label| label.unwrap_or_default().value() as u64);
    if all_fit::<i64>(labels) {
        return Ok(array(py, bits().map(u64::cast_signed).collect()));
    }
    if all_fit::<u64>(labels) {
        return Ok(array(py, bits().collect()));
    }
    // Labels come up many times, and making an object costs far more than sharing one.
    const REMEMBERED: usize = 1 << 10;
    let mut recent: Vec<_> = (0..REMEMBERED).map(|_| (None, py.None())).collect();
    objects(py, labels, |&label| {
        let Some(value) = label.map(Label::value) else { return Ok(py.None()) };
        let (known, object) = &mut recent[value as usize % REMEMBERED];
        if *known != label {
            let short = i64::try_from(value).map(|short| short.into_py_any(py));
            (*known, *object) = (label, short.unwrap_or_else(|_| value.into_py_any(py))?);
        }
        Ok(object.clone_ref(py))
    })
}

fn all_fit<T: Sample>(labels: &[Option<Label>]) -> bool {
    labels.iter().all(|label| label.and_then(Label::to::<T>).is_some())
}

fn objects<'py, T>(
    py: Python<'py>,
    values: &[T],
    convert: impl FnMut(&T) -> PyResult<Py<PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    Ok(array(py, make_each(py, values.iter(), convert)?))
}

fn array<T: Element>(py: Python<'_>, values: Vec<T>) -> Bound<'_, PyAny> {
    values.into_pyarray(py).into_any()
}
