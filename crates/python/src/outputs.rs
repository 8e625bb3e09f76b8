//! Selections, meshes and pictures.

use dartmap::export::{Mesh, Selection};
use dartmap::ndarray::Array2;
use dartmap::{AnyMap, Error, ExportOptions, RegionId};
use numpy::{Element, IntoPyArray, PyArray2};
use pyo3::prelude::*;

use crate::build::label;
use crate::errors::exception;
use crate::map::Map;

/// A 2D map with more frontiers than this is not drawn unasked: it would take long, and show little.
const MOST_PREVIEW_FRONTIERS: usize = 100_000;

pub type MeshArrays<'py> = (Bound<'py, PyArray2<f64>>, Bound<'py, PyArray2<u32>>);

/// `skip` is one label, or any iterable of them.
pub fn selection(region: Option<u32>, skip: Option<&Bound<'_, PyAny>>) -> PyResult<Selection> {
    let mut selection = Selection::default().only(region.map(RegionId::new));
    if let Some(skip) = skip {
        let items = skip.try_iter().map_or_else(|_| Ok(vec![skip.clone()]), Iterator::collect)?;
        let labels = items.iter().map(|item| label(Some(item.extract()?)));
        selection = selection.skip(labels.collect::<PyResult<Vec<_>>>()?.into_iter().flatten());
    }
    Ok(selection)
}

pub fn mesh<'py>(py: Python<'py>, map: &Map, region: RegionId) -> PyResult<MeshArrays<'py>> {
    let AnyMap::Map3(volume) = map.core() else {
        let found = map.core().shape().len();
        return Err(exception(Error::OutputDimension { output: "meshes", found }));
    };
    let mesh = map.ask(py, |_| Mesh::of_region(volume, region))?.map_err(exception)?;
    let (vertices, triangles) = mesh.into_arrays();
    Ok((rows(py, vertices), rows(py, triangles)))
}

pub fn rows<T: Element, const N: usize>(
    py: Python<'_>,
    rows: Vec<[T; N]>,
) -> Bound<'_, PyArray2<T>> {
    Array2::from(rows).into_pyarray(py)
}

pub fn preview(map: &AnyMap) -> Option<Vec<u8>> {
    if map.shape().len() == 2 && map.frontiers().len() > MOST_PREVIEW_FRONTIERS {
        return None;
    }
    let mut png = Vec::new();
    map.picture(&ExportOptions::default()).ok()?.write_png(&mut png).ok()?;
    Some(png)
}
