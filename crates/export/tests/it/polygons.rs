use dartmap_export::{ExportError, PolygonOptions, Polygons, Selection};
use dartmap_interpixel::{Label, Placement};
use dartmap_map2::Map2;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::{all_partitions, picture, strategies};
use ndarray::{Array2, array};
use proptest::proptest;
use serde_json::{Value, json};

use crate::tiling::{self, assert_coverage, assert_tiling, points, twice_the_area, winding};

pub fn map_of(labels: &Array2<u8>, outside: Option<Label>) -> Map2 {
    Map2::extract_with(labels.view(), &ExtractOptions::default().with_outside(outside)).unwrap()
}

fn exact(map: &Map2) -> Polygons {
    Polygons::of(map, &PolygonOptions::default()).unwrap()
}

/// The polygons are a valid coverage, and hold the centres of their regions' pixels and no others.
fn check(labels: &Array2<u8>, outside: Option<Label>) -> Polygons {
    let map = map_of(labels, outside);
    let polygons = exact(&map);
    assert_coverage(&polygons);
    assert_eq!(polygons.len(), map.regions().len());
    for polygon in polygons.iter() {
        let edges = tiling::edges(polygon);
        for ((y, x), &label) in labels.indexed_iter() {
            let is_its = map.region_at(&[y, x]).unwrap().unwrap().id() == polygon.region();
            let centre = [2 * x as i64 + 1, 2 * y as i64 + 1];
            assert_eq!(winding(&edges, centre), i64::from(is_its), "{polygon:?} in\n{labels}");
            assert!(!is_its || polygon.label() == label.into());
        }
    }
    polygons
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
fn pixels_that_touch_at_a_corner_are_two_squares() {
    let polygons = check(&picture(["10", "01"]), None);
    let ones = polygons.iter().filter(|polygon| polygon.label() == 1.into());
    let areas: Vec<_> = ones.map(|polygon| twice_the_area(&tiling::edges(polygon))).collect();
    assert_eq!(areas, [2, 2]);
}

#[test]
fn a_ring_closed_at_a_corner_is_a_shell_and_a_hole_that_touch() {
    let polygons = check(&picture(["110", "101", "111"]), None);
    let ring = polygons.get(0).unwrap();
    assert_eq!(twice_the_area(&tiling::edges(ring)), 14);
    let holes: Vec<_> = ring.holes().map(points).collect();
    assert_eq!(holes, [[[2, 1], [1, 1], [1, 2], [2, 2], [2, 1]]]);
    assert!(points(ring.shell()).contains(&[2, 1]));
}

#[test]
fn a_square_hole_has_four_corners() {
    let polygons = check(&picture(["111", "101", "111"]), None);
    let lengths: Vec<_> = polygons.get(0).unwrap().rings().map(|ring| points(ring).len()).collect();
    assert_eq!(lengths, [5, 5]);
}

#[test]
fn a_straight_border_keeps_the_junction_on_it() {
    let polygons = check(&picture(["12", "33"]), None);
    assert!(polygons.iter().all(|polygon| points(polygon.shell()).contains(&[1, 1])));
}

#[test]
fn every_small_image_burns_back() {
    let images = all_partitions((3, 3), 4).chain(all_partitions((4, 4), 2));
    let checked = images.inspect(|labels| assert_tiling(&check(labels, None), labels.dim()));
    assert_eq!(checked.count(), 11_051 + 32_768);
}

#[test]
fn random_images_burn_back() {
    let images = strategies::images([1..=14, 1..=14]);
    proptest!(strategies::seeded(200), |(labels in images, outside in strategies::outsides())| {
        check(&labels, outside);
    });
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
    assert_eq!(geojson(&polygons), expected);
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
