//! What GeoJSON and TopoJSON spell alike.

use std::io::{self, Write};

use dartmap_geometry::World;

use super::properties::Property;
use super::set::Polygons;
use crate::text::Text;

/// Writes the JSON member by which GDAL knows the reference system, after a comma.
pub(super) fn write_crs(world: &World, out: &mut impl Write) -> io::Result<()> {
    let Some(crs) = world.crs() else { return Ok(()) };
    let name = match crs.strip_prefix("EPSG:") {
        // EPSG:4326 proper has latitude first.
        Some("4326") => "urn:ogc:def:crs:OGC:1.3:CRS84".to_owned(),
        Some(code) => format!("urn:ogc:def:crs:EPSG::{code}"),
        None => crs.to_owned(),
    };
    let name = serde_json::Value::String(name);
    write!(out, r#","crs":{{"type":"name","properties":{{"name":{name}}}}}"#)
}

/// Writes `[X,Y],`.
#[inline]
pub(super) fn push_position(text: &mut Text<'_>, [x, y]: [f64; 2]) {
    text.push("[").float(x).push(",").float(y).push("],");
}

/// `"name":` for each column, escaped once for all polygons.
pub(super) struct PropertyKeys(Vec<String>);

impl PropertyKeys {
    pub(super) fn of(polygons: &Polygons) -> Self {
        let key = |(name, _): &(String, _)| format!("{}:", serde_json::Value::from(&name[..]));
        Self(polygons.columns.iter().map(key).collect())
    }

    /// Writes the member `properties`.
    pub(super) fn push<'p>(
        &self,
        text: &mut Text<'_>,
        properties: impl Iterator<Item = (&'p str, Property)>,
    ) {
        text.push(r#""properties":{"#);
        for (key, (_, property)) in self.0.iter().zip(properties) {
            text.push(key);
            match property {
                // 128 bits are slow to spell, and only the largest labels need them.
                Property::Integer(value) => match i64::try_from(value) {
                    Ok(small) => text.integer(small),
                    Err(_) => text.integer(value),
                },
                Property::Real(value) => text.real(value),
                Property::Empty => text.push("null"),
            };
            text.push(",");
        }
        text.close_list("}");
    }
}
