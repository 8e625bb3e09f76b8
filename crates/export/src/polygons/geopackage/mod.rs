//! GeoPackage: a SQLite database with one layer, `regions`.

mod blob;
mod wkt;

use std::io::{self, Write};

use rusqlite::types::Value;
use rusqlite::{Connection, params};

use self::blob::Envelope;
use super::properties::Property;
use super::set::Polygons;
use crate::table::Column;

/// The standard's id for plane coordinates that have no place on Earth.
const UNDEFINED_SYSTEM: i32 = -1;
/// The id that GDAL too gives the first system without a code.
const OWN_SYSTEM: i32 = 100_000;
/// The same polygons always give the same bytes, so the file does not say when it was written.
const LAST_CHANGE: &str = "1970-01-01T00:00:00.000Z";

impl Polygons {
    /// Writes a GeoPackage with one layer, `regions`, and its spatial index. A feature's id is its
    /// region. SQLite's integers end at `i64::MAX`, so if a label is larger, all labels are text.
    ///
    /// SQLite writes only to a file, so the database is built in the folder for temporary files.
    pub fn write_geopackage(&self, mut out: impl Write) -> io::Result<()> {
        let failed = |cause: &dyn std::error::Error| {
            let folder = std::env::temp_dir();
            io::Error::other(format!("its draft in {} failed: {cause}", folder.display()))
        };
        let mut draft = tempfile::NamedTempFile::new().map_err(|cause| failed(&cause))?;
        let built = Connection::open(draft.path()).and_then(|database| self.fill(database));
        built.map_err(|cause| failed(&cause))?;
        io::copy(draft.as_file_mut(), &mut out)?;
        out.flush()
    }

    fn fill(&self, database: Connection) -> rusqlite::Result<()> {
        // A draft that fails is thrown away, so it needs no journal.
        database.execute_batch("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN;")?;
        database.execute_batch(include_str!("schema.sql"))?;
        let system = add_reference_system(&database, self.crs())?;
        let extent = self.add_features(&database, system)?;
        let [min_x, max_x, min_y, max_y] = [0, 1, 2, 3].map(|k| extent.map(|it| it.bounds()[k]));
        database.execute(
            "INSERT INTO gpkg_contents VALUES ('regions', 'features', 'regions', '', ?,?,?,?,?,?)",
            params![LAST_CHANGE, min_x, min_y, max_x, max_y, system],
        )?;
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES ('regions', 'geom', 'POLYGON', ?, 0, 0)",
            [system],
        )?;
        database.execute_batch(include_str!("triggers.sql"))?;
        database.execute_batch("COMMIT")?;
        database.close().map_err(|(_, cause)| cause)
    }

    /// Returns the box around them all, if there are any.
    fn add_features(
        &self,
        database: &Connection,
        system: i32,
    ) -> rusqlite::Result<Option<Envelope>> {
        let types: Vec<_> = self.columns.iter().map(|(_, column)| SqlType::of(column)).collect();
        let mut fields = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POLYGON".to_owned();
        for ((name, _), kind) in self.columns.iter().zip(&types) {
            fields += &format!(", {} {}", quoted(name), kind.name());
        }
        database.execute(&format!("CREATE TABLE regions ({fields})"), [])?;

        let places = ",?".repeat(types.len());
        let mut feature = database.prepare(&format!("INSERT INTO regions VALUES (?,?{places})"))?;
        let mut index = database.prepare("INSERT INTO rtree_regions_geom VALUES (?,?,?,?,?)")?;
        let (mut geometry, mut extent) = (Vec::new(), None);
        for polygon in self.iter() {
            let (id, envelope) = (polygon.region().number(), Envelope::of(polygon));
            blob::encode(polygon, envelope, system, &mut geometry);
            feature.raw_bind_parameter(1, id)?;
            feature.raw_bind_parameter(2, &geometry)?;
            for (place, ((_, property), kind)) in (3..).zip(self.properties(polygon).zip(&types)) {
                feature.raw_bind_parameter::<usize, _>(place, kind.value(property))?;
            }
            feature.raw_execute()?;
            let [min_x, max_x, min_y, max_y] = envelope.bounds();
            index.execute(params![id, min_x, max_x, min_y, max_y])?;
            extent = Some(extent.map_or(envelope, |so_far| envelope.union(so_far)));
        }
        Ok(extent)
    }
}

/// Returns the system's id. Readers look an EPSG code up, so it needs no definition.
fn add_reference_system(database: &Connection, crs: Option<&str>) -> rusqlite::Result<i32> {
    let Some(crs) = crs else { return Ok(UNDEFINED_SYSTEM) };
    let (id, organization, definition) = match crs.strip_prefix("EPSG:").map(str::parse) {
        Some(Ok(code @ 1..)) => (code, "EPSG", "undefined".to_owned()),
        Some(_) => return Ok(UNDEFINED_SYSTEM),
        None => (OWN_SYSTEM, "NONE", wkt::of_proj(crs)),
    };
    database.execute(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?1, ?2, ?3, ?2, ?4, NULL)",
        params![crs, id, organization, definition],
    )?;
    Ok(id)
}

/// A name as an identifier, whatever it holds. SQLite would end the statement at a NUL.
fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\"").replace('\0', " "))
}

#[derive(Clone, Copy)]
enum SqlType {
    Integer,
    Real,
    Text,
}

impl SqlType {
    fn of(column: &Column) -> Self {
        let is_too_large = |row| match Property::of(column, row) {
            Property::Integer(value) => i64::try_from(value).is_err(),
            _ => false,
        };
        match column {
            Column::Reals(_) => Self::Real,
            _ if (0..column.len()).any(is_too_large) => Self::Text,
            _ => Self::Integer,
        }
    }

    fn name(self) -> &'static str {
        ["INTEGER", "DOUBLE", "TEXT"][self as usize]
    }

    fn value(self, property: Property) -> Value {
        match (property, self) {
            (Property::Integer(value), Self::Text) => Value::Text(value.to_string()),
            (Property::Integer(value), _) => i64::try_from(value).ok().into(),
            (Property::Real(value), _) => Value::Real(value),
            (Property::Empty, _) => Value::Null,
        }
    }
}
