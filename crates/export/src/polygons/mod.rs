//! Polygons as GeoJSON, TopoJSON and GeoPackage.

mod geojson;
#[cfg(feature = "geopackage")]
mod geopackage;
mod json;
mod options;
mod properties;
mod set;
mod topojson;

pub use self::options::PolygonOptions;
pub use self::properties::Property;
pub use self::set::Polygons;
