use dartmap_export::{ExportError, PolygonOptions, Polygons, Selection, Table};
use dartmap_interpixel::{Label, Placement};
use dartmap_map2::Map2;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::{picture, strategies};
use ndarray::{Array2, array};
use proptest::proptest;
use serde_json::{Value, json};

pub fn map_of(labels: &Array2<u8>, outside: Option<Label>) -> Map2 {
    Map2::extract_with(labels.view(), &ExtractOptions::default().with_outside(outside)).unwrap()
}

fn exact(map: &Map2) -> Polygons {
    Polygons::of(map, &PolygonOptions::default()).unwrap()
}

fn placed(labels: &Array2<u8>, placement: Placement) -> Result<Polygons, ExportError> {
    let mut map = map_of(labels, None);
    map.set_placement(placement);
    Polygons::of(&map, &PolygonOptions::default())
}

fn flat(east: [f64; 3], north: [f64; 3]) -> Placement {
    let row = |[x, y, origin]: [f64; 3]| [x, y, 0.0, origin];
    Placement::from_affine([row(east), row(north), [0.0, 0.0, 1.0, 0.0]]).unwrap()
}

fn geojson(polygons: &Polygons) -> Value {
    let mut text = Vec::new();
    polygons.write_geojson(&mut text).unwrap();
    serde_json::from_slice(&text).unwrap()
}

fn topojson(polygons: &Polygons) -> Value {
    let mut text = Vec::new();
    polygons.write_topojson(&mut text).unwrap();
    serde_json::from_slice(&text).unwrap()
}

type Line = Vec<[f64; 2]>;

fn parse<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// The rings of each geometry, put together as the TopoJSON specification says.
fn decode(topology: &Value) -> Vec<Vec<Line>> {
    let mut arcs: Vec<Line> = parse(&topology["arcs"]);
    if let Some(transform) = topology.get("transform") {
        let [scale, shift]: [[f64; 2]; 2] = ["scale", "translate"].map(|k| parse(&transform[k]));
        for arc in &mut arcs {
            let mut at = [0.0; 2];
            for step in arc {
                at = [0, 1].map(|k| at[k] + step[k]);
                *step = [0, 1].map(|k| at[k] * scale[k] + shift[k]);
            }
        }
    }
    let ring = |numbers: Vec<i64>| {
        let mut ring = Line::new();
        for number in numbers {
            let mut arc = arcs[number.max(!number) as usize].clone();
            if number < 0 {
                arc.reverse();
            }
            assert!(ring.pop().is_none_or(|end| end == arc[0]));
            ring.extend(arc);
        }
        ring
    };
    let geometries = topology["objects"]["regions"]["geometries"].as_array().unwrap().iter();
    geometries.map(|one| parse::<Vec<_>>(&one["arcs"]).into_iter().map(ring).collect()).collect()
}

/// Both files hold the polygons' rings, wound as each format wants.
fn check_files(polygons: &Polygons) {
    let (collection, decoded) = (geojson(polygons), decode(&topojson(polygons)));
    let features = collection["features"].as_array().unwrap();
    assert_eq!((features.len(), decoded.len()), (polygons.len(), polygons.len()));
    for ((polygon, feature), mut stitched) in polygons.iter().zip(features).zip(decoded) {
        let rings: Vec<Line> = polygon.rings().map(|ring| ring.coordinates().collect()).collect();
        assert_eq!(parse::<Vec<Line>>(&feature["geometry"]["coordinates"]), rings);
        stitched.iter_mut().for_each(|ring| ring.reverse());
        assert_eq!(stitched, rings);
        for (k, ring) in rings.iter().enumerate() {
            let area: f64 = ring.windows(2).map(|e| e[0][0] * e[1][1] - e[1][0] * e[0][1]).sum();
            assert_eq!(area > 0.0, k == 0);
        }
    }
}

#[test]
fn both_formats_hold_the_rings_under_any_placement() {
    let placements = [
        Placement::default(),
        flat([30.0, 0.0, -500.5], [0.0, -30.0, 4e6]),
        flat([-0.25, 0.0, 0.0], [0.0, -0.5, 0.0]),
        flat([3.0, 4.0, 1.0], [4.0, -3.0, 2.0]),
        flat([0.0, -1.0, 0.0], [1.0, 0.0, 0.0]),
    ];
    proptest!(strategies::seeded(40), |(labels in strategies::images([1..=12, 1..=12]))| {
        for placement in &placements {
            check_files(&placed(&labels, placement.clone()).unwrap());
        }
    });
}

#[test]
fn files_longer_than_a_batch_are_whole() {
    let labels = Array2::from_shape_fn((120, 120), |(y, x)| ((x * x + y * x / 3) % 3) as u8);
    check_files(&exact(&map_of(&labels, None)));
}

#[test]
fn a_north_up_raster_is_placed_and_names_its_crs() {
    let placement = flat([30.0, 0.0, 1000.0], [0.0, -30.0, 60.0]).with_epsg(26912);
    let crs = json!({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::26912"}});
    let ring = [[1000, 60], [1000, 0], [1030, 0], [1030, 60], [1000, 60]];
    let feature = json!({
        "type": "Feature",
        "properties": {"region": 1, "label": 7},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    });
    let polygons = placed(&picture(["7", "7"]), placement).unwrap();
    let expected = json!({"type": "FeatureCollection", "crs": crs, "features": [feature]});
    let mut found = geojson(&polygons);
    let properties = found["features"][0]["properties"].as_object_mut().unwrap();
    assert_eq!(properties["measure"], json!(1800.0));
    properties.retain(|name, _| name == "region" || name == "label");
    assert_eq!(found, expected);
    assert_eq!(topojson(&polygons)["crs"], crs);
}

#[test]
fn a_proj_string_stays_text() {
    let name = |definition: &str| {
        let polygons = placed(&picture(["1"]), Placement::default().with_proj(definition)).unwrap();
        geojson(&polygons)["crs"]["properties"]["name"].clone()
    };
    let awkward = "+proj=cea +title=\"Nouvelle-Guinée\"}\n\\";
    assert_eq!([name(awkward), name("other.wkt")], [json!(awkward), Value::Null]);
}

#[test]
fn an_upright_slice_of_a_scan_keeps_its_area() {
    let coronal = [[2.0, 0.0, 0.0, 9.0], [0.0, 0.0, 1.0, 9.0], [0.0, 3.0, 0.0, 9.0]];
    let polygons = placed(&picture(["1"]), Placement::from_affine(coronal).unwrap()).unwrap();
    let corners: Line = polygons.get(0).unwrap().shell().coordinates().collect();
    assert_eq!(corners, [[0.0, 0.0], [2.0, 0.0], [2.0, 3.0], [0.0, 3.0], [0.0, 0.0]]);
}

#[test]
fn coordinates_that_floats_cannot_hold_are_refused() {
    let overflowing = Placement::from_spacing(&[1.0, 1e308]).unwrap();
    for placement in [overflowing, flat([1.0, 0.0, 1e17], [0.0, 1.0, 0.0])] {
        assert!(matches!(placed(&picture(["12"]), placement), Err(ExportError::Coordinates)));
    }
}

#[test]
fn labels_are_written_exactly() {
    let polygons = exact(&Map2::extract(array![[u64::MAX, (1 << 53) + 1]].view()).unwrap());
    let features = &geojson(&polygons)["features"];
    assert_eq!(features[0]["properties"]["label"], json!(u64::MAX));
    assert_eq!(features[1]["properties"]["label"], json!(9_007_199_254_740_993_u64));
}

#[test]
fn a_selection_keeps_its_regions_and_only_their_arcs() {
    let map = map_of(&picture(["0000", "0120", "0000"]), None);
    let select = |selection| {
        let polygons = Polygons::of(&map, &PolygonOptions::default().with_selection(selection))?;
        check_files(&polygons);
        let regions: Vec<_> = polygons.iter().map(|polygon| polygon.region().number()).collect();
        Ok::<_, ExportError>((regions, topojson(&polygons)["arcs"].as_array().unwrap().len()))
    };
    let only = |number| Selection::default().with_region(Some(RegionId::new(number)));
    assert_eq!(select(Selection::default().with_skip([0.into()])).unwrap(), (vec![2, 3], 3));
    assert_eq!(select(only(3)).unwrap(), (vec![3], 2));
    assert_eq!(
        select(Selection::default().with_skip([2, 0, 1].map(Label::from))).unwrap(),
        (vec![], 0)
    );
    for missing in [0, 4] {
        assert!(matches!(select(only(missing)), Err(ExportError::NoSuchRegion { count: 3, .. })));
    }
}

#[test]
fn an_image_without_regions_gives_empty_files() {
    for map in [map_of(&picture(["00"]), Some(0.into())), map_of(&Array2::zeros((0, 3)), None)] {
        assert!(exact(&map).is_empty());
        check_files(&exact(&map));
    }
}

#[test]
fn a_polygon_has_its_row_of_the_table() {
    let map = map_of(&picture(["1110", "1210", "1103"]), None);
    let mut csv = Vec::new();
    Table::regions(&map).write_csv(&mut csv).unwrap();
    let csv = String::from_utf8(csv).unwrap();
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    let some = Selection::default().with_label(Some(vec![3.into(), 2.into()]));
    let polygons = Polygons::of(&map, &PolygonOptions::default().with_selection(some)).unwrap();
    let (collection, topology) = (geojson(&polygons), topojson(&polygons));
    for features in [&collection["features"], &topology["objects"]["regions"]["geometries"]] {
        assert_eq!(features.as_array().unwrap().len(), 2);
        for (index, region) in [3, 5].into_iter().enumerate() {
            let properties = &features[index]["properties"];
            assert_eq!(properties.as_object().unwrap().len(), rows[0].len());
            for (name, cell) in rows[0].iter().zip(&rows[region]) {
                assert_eq!(properties[name].as_f64(), cell.parse().ok(), "{name}");
            }
            assert!(properties["size"].is_u64() && properties["measure"].is_f64());
        }
    }
}

#[test]
fn a_table_of_other_rows_is_refused() {
    let map = map_of(&picture(["12"]), None);
    let refused = Polygons::with_table(&map, &PolygonOptions::default(), &Table::frontiers(&map));
    assert!(matches!(refused, Err(ExportError::NotOfRegions)));
}

#[test]
fn a_part_of_the_polygons_is_what_a_selection_gives() {
    let map = map_of(&picture(["0000", "0120", "0100"]), None);
    let options = PolygonOptions::default().with_smooth(true);
    let part = Polygons::of(&map, &options).unwrap().only(&[3, 9, 3].map(RegionId::new));
    let third = Selection::default().with_region(Some(RegionId::new(3)));
    let selected = Polygons::of(&map, &options.with_selection(third)).unwrap();
    assert_eq!(part.len(), 1);
    assert_eq!((geojson(&part), topojson(&part)), (geojson(&selected), topojson(&selected)));
}

#[test]
fn smooth_polygons_are_written_exactly() {
    let labels = Array2::from_shape_fn((9, 11), |(y, x)| ((x * x + y * y) / 40) as u8);
    let turned = flat([3.0, 4.0, 7.0], [4.0, -3.0, 1.0]);
    for placement in [flat([30.0, 0.0, 1000.0], [0.0, -30.0, 60.0]), turned] {
        let mut map = map_of(&labels, None);
        map.set_placement(placement);
        let smooth = Polygons::of(&map, &PolygonOptions::default().with_smooth(true)).unwrap();
        check_files(&smooth);
        let shell = |all: &Polygons| all.get(0).unwrap().shell().coordinates().collect::<Line>();
        assert_ne!(shell(&smooth), shell(&exact(&map)));
    }
}

#[cfg(feature = "geopackage")]
mod geopackage;
