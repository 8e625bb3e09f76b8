use std::f64::consts::PI;

use dartmap_analysis::Ground;
use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::Array2;
use dartmap_map2::Map2;
use dartmap_regions::{ExtractOptions, RegionMap};

fn area(
    shape: (usize, usize),
    [east, north]: [[f64; 3]; 2],
    named: impl Fn(Placement) -> Placement,
) -> Option<f64> {
    let [east, north] = [east, north].map(|[x, y, origin]| [x, y, 0.0, origin]);
    let placement = named(Placement::from_affine([east, north, [0.0, 0.0, 1.0, 0.0]]).unwrap());
    let options = ExtractOptions::default().with_placement(placement);
    let map = Map2::extract_with(Array2::<u8>::zeros(shape).view(), &options).unwrap();
    Some(Ground::of(map.partition())?.region_areas(&map).unwrap()[1])
}

#[track_caller]
fn assert_near(found: Option<f64>, expected: f64) {
    assert!((found.unwrap() / expected - 1.0).abs() < 1e-7, "{found:?}, not {expected}");
}

const GLOBE: [[f64; 3]; 2] = [[10.0, 0.0, -180.0], [0.0, -10.0, 90.0]];
/// The area of the WGS 84 ellipsoid.
const EARTH: f64 = 5.100_656_217_24e14;

#[test]
fn the_globe_has_the_area_of_its_ellipsoid_however_the_raster_is_turned() {
    assert_near(area((18, 36), GLOBE, |placement| placement.with_epsg(4326)), EARTH);
    let turned = [[0.0, 10.0, -180.0], [-10.0, 0.0, 90.0]];
    assert_near(area((36, 18), turned, |placement| placement.with_unit("degree")), EARTH);
    let sphere = |placement: Placement| placement.with_proj("+proj=longlat +R=1000");
    assert_near(area((18, 36), GLOBE, sphere), 4e6 * PI);
}

#[test]
fn web_mercator_covers_the_ground_between_its_latitudes() {
    let (radius, latitude) = (6_378_137.0, 60_f64);
    let top = radius * latitude.to_radians().tan().asinh();
    let in_metres = [[radius * PI / 180.0, 0.0, 0.0], [0.0, -top / 20.0, top]];
    let in_degrees =
        area((6, 1), [[1.0, 0.0, 0.0], [0.0, -10.0, latitude]], |at| at.with_epsg(4326));
    assert_near(
        area((20, 1), in_metres, |at| at.with_epsg(3857).with_unit("m")),
        in_degrees.unwrap(),
    );
}

#[test]
fn other_systems_need_no_ground() {
    assert_eq!(area((1, 1), GLOBE, |placement| placement.with_epsg(32633).with_unit("m")), None);
    assert_eq!(area((1, 1), GLOBE, |placement| placement), None);
}
