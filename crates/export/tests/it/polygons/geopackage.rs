use rusqlite::Connection;
use rusqlite::types::FromSql;
use tempfile::NamedTempFile;

use super::*;

struct Package {
    database: Connection,
    _file: NamedTempFile,
}

impl Package {
    fn of(polygons: &Polygons) -> Self {
        let file = NamedTempFile::new().unwrap();
        polygons.write_geopackage(&file).unwrap();
        Self { database: Connection::open(&file).unwrap(), _file: file }
    }

    fn ask<T: FromSql>(&self, query: &str) -> Vec<T> {
        let mut query = self.database.prepare(query).unwrap();
        query.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
    }

    fn system(&self, field: &str) -> String {
        let tables = "gpkg_spatial_ref_sys JOIN gpkg_geometry_columns USING (srs_id)";
        self.ask(&format!("SELECT {field} FROM {tables}")).remove(0)
    }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    bytes.split_off(..N).unwrap().try_into().unwrap()
}

/// The box and the rings of a geometry in the system EPSG:32633.
fn decode_blob(mut bytes: &[u8]) -> ([f64; 4], Vec<Line>) {
    let bytes = &mut bytes;
    let count = |bytes: &mut &[u8]| u32::from_le_bytes(take(bytes));
    assert_eq!((take(bytes), count(bytes)), (*b"GP\0\x03", 32633));
    let envelope = [0; 4].map(|_| f64::from_le_bytes(take(bytes)));
    assert_eq!((take(bytes), count(bytes)), ([1], 3));
    let point = |bytes: &mut &[u8]| [0; 2].map(|_| f64::from_le_bytes(take(bytes)));
    let ring = |bytes: &mut &[u8]| (0..count(bytes)).map(|_| point(bytes)).collect();
    let rings = (0..count(bytes)).map(|_| ring(bytes)).collect();
    assert!(bytes.is_empty());
    (envelope, rings)
}

#[test]
fn features_have_their_rings_rows_and_boxes() {
    let placement = flat([30.0, 0.0, 1000.0], [0.0, -30.0, 90.0]).with_epsg(32633);
    let polygons = placed(&picture(["5557", "5657", "5557"]), placement).unwrap();
    let package = Package::of(&polygons);
    assert_eq!(package.ask::<String>("PRAGMA integrity_check"), ["ok"]);
    assert_eq!(package.ask::<i64>("SELECT label FROM regions ORDER BY fid"), [5, 7, 6]);
    assert_eq!(package.ask::<f64>("SELECT measure FROM regions"), [7200.0, 2700.0, 900.0]);
    let blobs = package.ask::<Vec<u8>>("SELECT geom FROM regions");
    for (polygon, blob) in polygons.iter().zip(&blobs) {
        let rings: Vec<Line> = polygon.rings().map(|ring| ring.coordinates().collect()).collect();
        assert_eq!(decode_blob(blob).1, rings);
    }
    assert_eq!(decode_blob(&blobs[2]).0, [1030.0, 1060.0, 30.0, 60.0]);
    assert_eq!(package.ask::<i64>("SELECT id FROM rtree_regions_geom WHERE maxx > 1100"), [2]);
    let extent = "SELECT format('%d %d %d %d', min_x, min_y, max_x, max_y) FROM gpkg_contents";
    assert_eq!(package.ask::<String>(extent), ["1000 0 1120 90"]);
    assert_eq!(package.system("organization || organization_coordsys_id"), "EPSG32633");
}

#[test]
fn labels_beyond_signed_integers_are_text() {
    let package = |labels: Array2<u64>| Package::of(&exact(&Map2::extract(labels.view()).unwrap()));
    let query = "SELECT label FROM regions";
    assert_eq!(package(array![[u64::MAX, 1]]).ask::<String>(query), ["18446744073709551615", "1"]);
    assert_eq!(package(array![[u64::MAX / 2, 1]]).ask::<i64>(query), [i64::MAX, 1]);
}

#[test]
fn a_proj_string_is_translated_or_else_wrapped_as_text() {
    let package = |definition: &str| {
        Package::of(&placed(&picture(["1"]), Placement::default().with_proj(definition)).unwrap())
    };
    let feet =
        package("+proj=utm +zone=21 +south +units=ft +a=6378388 +rf=297").system("definition");
    for part in [r#""central_meridian",-57]"#, r#""false_easting",1640419.94"#, "6378388,297]"] {
        assert!(feet.contains(part), "{feet}");
    }
    let awkward = r#"+proj=cea +datum=WGS84 +title=l'"île"]; --"#;
    assert_eq!(package(awkward).system("srs_name"), awkward);
    let wrapped = r#"EXTENSION["PROJ4","+proj=cea +datum=WGS84 +title=l'""île""]; --"]]"#;
    assert!(package(awkward).system("definition").ends_with(wrapped));
}

#[test]
fn no_polygon_and_no_system_give_an_empty_plane_layer() {
    let package = Package::of(&exact(&map_of(&picture(["00"]), Some(0.into()))));
    assert_eq!(package.ask::<i64>("SELECT count(*) FROM regions"), [0]);
    assert_eq!(package.ask::<i64>("SELECT srs_id FROM gpkg_contents WHERE min_x IS NULL"), [-1]);
}
