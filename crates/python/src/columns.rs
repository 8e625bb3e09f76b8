//! Tables as dicts of NumPy columns.

use dartmap::Label;
use dartmap::export::Column;
use numpy::{Element, IntoPyArray};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

pub fn to_dict(py: Python<'_>, columns: Vec<(String, Column)>) -> PyResult<Bound<'_, PyDict>> {
    let table = PyDict::new(py);
    for (name, column) in columns {
        table.set_item(name, to_array(py, column)?)?;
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
    if let Some(signed) = labels.iter().map(|&label| label?.to::<i64>()).collect() {
        return Ok(array::<i64>(py, signed));
    }
    if let Some(unsigned) = labels.iter().map(|&label| label?.to::<u64>()).collect() {
        return Ok(array::<u64>(py, unsigned));
    }
    objects(py, labels, |label| label.map(Label::value).into_py_any(py))
}

fn objects<'py, T>(
    py: Python<'py>,
    values: &[T],
    convert: impl Fn(&T) -> PyResult<Py<PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    Ok(array::<Py<PyAny>>(py, values.iter().map(convert).collect::<PyResult<_>>()?))
}

fn array<T: Element>(py: Python<'_>, values: Vec<T>) -> Bound<'_, PyAny> {
    values.into_pyarray(py).into_any()
}
