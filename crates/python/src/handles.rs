//! The objects through which a map is navigated. Each holds its map and an id.

use dartmap::regions::Side;
use dartmap::{AnyMap, RegionId};
use pyo3::prelude::*;

use crate::map::Map;

/// A connected set of pixels with one label, or the infinite region around the image.
#[pyclass(frozen, eq, hash, module = "dartmap")]
#[derive(PartialEq, Hash)]
pub struct Region {
    pub map: Map,
    pub id: RegionId,
}

impl Region {
    pub fn new(map: &Map, region: dartmap::Region<'_, AnyMap>) -> Self {
        Self { map: map.clone(), id: region.id() }
    }

    pub fn handle(&self) -> dartmap::Region<'_, AnyMap> {
        self.map.core().region(self.id).expect("a region is made from a handle of its map")
    }
}

/// A piece of boundary between two regions, seen from one of them.
#[pyclass(frozen, eq, hash, module = "dartmap")]
#[derive(PartialEq, Hash)]
pub struct Frontier {
    pub map: Map,
    pub side: Side,
}

impl Frontier {
    pub fn new(map: &Map, side: Side) -> Self {
        Self { map: map.clone(), side }
    }

    pub fn handle(&self) -> dartmap::Frontier<'_, AnyMap> {
        dartmap::Frontier::on(self.map.core(), self.side).expect("the side came from this map")
    }
}
