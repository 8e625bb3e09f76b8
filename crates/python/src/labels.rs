//! Labels and selections, as Python gives them.

use dartmap::export::Selection;
use dartmap::{Label, RegionId};
use pyo3::prelude::*;

use crate::errors::InputError;
use crate::map::Map;

pub fn label(value: Option<i128>) -> PyResult<Option<Label>> {
    value.map(Label::try_from).transpose().map_err(|error| InputError::new_err(error.to_string()))
}

/// One label, or any iterable of them.
pub fn labels(given: Option<&Bound<'_, PyAny>>) -> PyResult<Vec<Label>> {
    let Some(given) = given else { return Ok(Vec::new()) };
    let items = given.try_iter().map_or_else(|_| Ok(vec![given.clone()]), Iterator::collect)?;
    items.iter().filter_map(|item| item.extract().map(Some).and_then(label).transpose()).collect()
}

pub fn selection(region: Option<u32>, skip: Option<&Bound<'_, PyAny>>) -> PyResult<Selection> {
    Ok(Selection::default().with_region(region.map(RegionId::new)).with_skip(labels(skip)?))
}

impl Map {
    /// The labels in `skip`, and that of the masked pixels.
    pub fn skipped(&self, skip: Option<&Bound<'_, PyAny>>) -> PyResult<Vec<Label>> {
        Ok(labels(skip)?.into_iter().chain(self.origin().masked).collect())
    }

    pub fn selection(
        &self,
        region: Option<u32>,
        skip: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Selection> {
        Ok(selection(region, None)?.with_skip(self.skipped(skip)?))
    }
}
