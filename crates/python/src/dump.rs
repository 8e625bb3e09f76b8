//! The darts as text.

use dartmap::{AnyMap, ExtractOptions, MapOptions, Method};
use pyo3::prelude::*;

use crate::errors::exception;
use crate::map::Map;

#[pymethods]
impl Map {
    /// The darts as canonical text, as `dartmap dump` prints them.
    #[pyo3(signature = (*, level = None, method = "scan"))]
    fn dump(&self, py: Python<'_>, level: Option<usize>, method: &str) -> PyResult<String> {
        dump(py, self, level, method.parse().map_err(exception)?)
    }
}

/// A `Map` is always the scan's at the highest level. Any other is built anew from its labels.
fn dump(py: Python<'_>, map: &Map, level: Option<usize>, method: Method) -> PyResult<String> {
    let mut text = Vec::new();
    if level.is_none() && method == Method::Scan {
        map.ask(py, |map| map.write_dump(&mut text))??;
    } else {
        let extract = ExtractOptions::default().with_outside(map.core().outside());
        let options =
            MapOptions::default().with_extract(extract).with_level(level).with_method(method);
        let rebuild = |map: &AnyMap| AnyMap::from_labels(&map.paint()?, &options);
        let other = map.derived(map.ask(py, rebuild)?.map_err(exception)?);
        other.ask(py, |map| map.write_dump(&mut text))??;
    }
    Ok(String::from_utf8(text)?)
}
