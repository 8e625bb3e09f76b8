//! Selections, dumps, meshes and pictures.

use dartmap::export::Selection;
use dartmap::ndarray::Array2;
use dartmap::{AnyMap, ExportOptions, ExtractOptions, MapOptions, Method, RegionId};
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
    let mut selection = Selection::default().with_region(region.map(RegionId::new));
    if let Some(skip) = skip {
        let items = skip.try_iter().map_or_else(|_| Ok(vec![skip.clone()]), Iterator::collect)?;
        let labels = items.iter().map(|item| label(Some(item.extract()?)));
        selection =
            selection.with_skip(labels.collect::<PyResult<Vec<_>>>()?.into_iter().flatten());
    }
    Ok(selection)
}

/// A `Map` is always the scan's at the highest level. Any other is built anew from its labels.
pub fn dump(py: Python<'_>, map: &Map, level: Option<usize>, method: Method) -> PyResult<String> {
    let mut text = Vec::new();
    if level.is_none() && method == Method::Scan {
        map.ask(py, |map| map.write_dump(&mut text))??;
    } else {
        let extract = ExtractOptions::default()
            .with_outside(map.core().outside())
            .with_memory_limit(physical_memory(py));
        let options =
            MapOptions::default().with_extract(extract).with_level(level).with_method(method);
        let rebuild = |map: &AnyMap| AnyMap::from_labels(&map.paint()?, &options);
        let other = Map::from(map.ask(py, rebuild)?.map_err(exception)?);
        other.ask(py, |map| map.write_dump(&mut text))??;
    }
    Ok(String::from_utf8(text)?)
}

/// `None` where the system does not tell.
fn physical_memory(py: Python<'_>) -> Option<u64> {
    let ask =
        |name| py.import("os").ok()?.call_method1("sysconf", (name,)).ok()?.extract::<u64>().ok();
    ask("SC_PHYS_PAGES")?.checked_mul(ask("SC_PAGE_SIZE")?)
}

pub fn mesh<'py>(py: Python<'py>, map: &Map, region: RegionId) -> PyResult<MeshArrays<'py>> {
    let mesh = map.ask(py, |map| map.mesh(region))?.map_err(exception)?;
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
