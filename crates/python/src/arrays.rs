//! NumPy arrays in and out, without a copy.

use dartmap::ndarray::Array2;
use numpy::{Element, IntoPyArray, PyArray2, PyArrayMethods, PyReadonlyArrayDyn};
use pyo3::prelude::*;

/// An aligned array of integers in this machine's byte order.
#[derive(FromPyObject)]
pub enum Labels<'py> {
    U8(PyReadonlyArrayDyn<'py, u8>),
    U16(PyReadonlyArrayDyn<'py, u16>),
    U32(PyReadonlyArrayDyn<'py, u32>),
    U64(PyReadonlyArrayDyn<'py, u64>),
    I8(PyReadonlyArrayDyn<'py, i8>),
    I16(PyReadonlyArrayDyn<'py, i16>),
    I32(PyReadonlyArrayDyn<'py, i32>),
    I64(PyReadonlyArrayDyn<'py, i64>),
}

/// Evaluates an expression with a typed view of [`Labels`].
macro_rules! with_view {
    ($labels:expr, $view:ident => $body:expr) => {
        with_view!($labels, $view => $body; U8 U16 U32 U64 I8 I16 I32 I64)
    };
    ($labels:expr, $view:ident => $body:expr; $($variant:ident)*) => {
        match $labels {$(
            $crate::arrays::Labels::$variant(array) => {
                let $view = array.as_array();
                $body
            }
        )*}
    };
}

pub(crate) use with_view;

pub fn rows<T: Element, const N: usize>(
    py: Python<'_>,
    rows: Vec<[T; N]>,
) -> Bound<'_, PyArray2<T>> {
    Array2::from(rows).into_pyarray(py)
}

/// Array indices of one length, as rows.
pub fn indices<'py>(
    py: Python<'py>,
    points: &[impl AsRef<[usize]>],
) -> PyResult<Bound<'py, PyArray2<i64>>> {
    let shape = [points.len(), points.first().map_or(0, |point| point.as_ref().len())];
    let all: Vec<i64> = points.iter().flat_map(AsRef::as_ref).map(|&at| at as i64).collect();
    all.into_pyarray(py).reshape(shape)
}

/// The axes that `periodic` names, by their letters or their numbers.
pub fn array_axes(periodic: Option<&Bound<'_, PyAny>>, dimension: usize) -> PyResult<Vec<usize>> {
    let Some(periodic) = periodic else { return Ok(Vec::new()) };
    let module = periodic.py().import("dartmap._axes")?;
    module.call_method1("array_axes", (periodic, dimension))?.extract()
}
