use dartmap_darts::GeneralizedMap;
use dartmap_export::{Column, Info, Table, write_gmap_dump};
use dartmap_interpixel::Placement;
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, RegionMap, Side};
use dartmap_testkit::{picture, volume};
use serde_json::json;

fn csv(table: &Table<'_>) -> String {
    let mut text = Vec::new();
    table.write_csv(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn printed(column: Column) -> Vec<String> {
    fn each<T: ToString>(values: impl IntoIterator<Item = T>) -> Vec<String> {
        values.into_iter().map(|value| value.to_string()).collect()
    }
    match column {
        Column::Integers(values) => each(values),
        Column::Reals(values) => each(values),
        Column::Labels(values) => values.into_iter().map(|label| each(label).concat()).collect(),
        Column::Words(values) => each(values),
        Column::Regions(values) => values.into_iter().map(|ids| each(ids).join(" ")).collect(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_region_table_has_its_axes_from_x() {
    let mut map = Map2::extract(picture(["799", "799"]).view()).unwrap();
    map.set_placement(Placement::from_spacing(&[3.0, 0.5]).unwrap());
    let expected = "region,label,size,parent,enclosed_by,neighbours,holes,\
        x_start,x_end,y_start,y_end,centroid_x,centroid_y,boundary_size,measure,boundary_measure,\
        touches_frame,world_x,world_y\n\
        1,7,2,0,0,2,0,0,1,0,2,0.5,1,6,3,13,1,0.25,3\n\
        2,9,4,0,0,2,0,1,3,0,2,2,1,8,6,14,1,1,3\n";
    assert_eq!(csv(&Table::regions(&map)), expected);
}

#[test]
fn region_0_has_a_label_only_if_the_image_is_framed_by_one() {
    let first_row = |outside| {
        let options = ExtractOptions::default().with_outside(outside);
        let map = Map2::extract_with(picture(["7"]).view(), &options).unwrap();
        csv(&Table::frontiers(&map)).lines().nth(1).unwrap().to_owned()
    };
    assert_eq!(first_row(None), "0,0,1,4,1,,7,4");
    assert_eq!(first_row(Some((-5).into())), "0,0,1,4,1,-5,7,4");
}

#[test]
fn columns_hold_what_the_csv_does() {
    let flat = Map2::extract(picture(["112", "342"]).view()).unwrap();
    let deep = Map3::extract(volume([["12", "33"], ["12", "44"]]).view()).unwrap();
    for map in [&flat as &dyn RegionMap, &deep] {
        for table in [Table::regions(map), Table::frontiers(map), Table::junctions(map).unwrap()] {
            let text = csv(&table);
            assert_eq!(text.lines().next().unwrap().split(',').count(), table.columns().len());
            for (k, (name, column)) in table.columns().into_iter().enumerate() {
                let written: Vec<_> =
                    text.lines().map(|row| row.split(',').nth(k).unwrap()).collect();
                assert_eq!([vec![name], printed(column)].concat(), written);
            }
        }
    }
}

#[test]
fn info_shows_the_placement_and_keeps_a_unit_as_text() {
    let affine = [[30.0, 0.0, 0.0, 500.0], [0.0, -10.0, 0.0, 900.0], [0.0, 0.0, 1.0, 0.0]];
    let placement = Placement::from_affine(affine).unwrap().with_unit("m\"\n").with_epsg(3035);
    let mut map = Map2::extract(picture(["12"]).view()).unwrap();
    map.set_placement(placement.with_nodata(u64::MAX.into()));

    let object = json_of(&Info::of(&map));
    let found =
        ["shape", "spacing_xyz", "unit", "epsg", "nodata", "affine"].map(|key| &object[key]);
    assert_eq!(json!(found), json!([[1, 2], [30.0, 10.0], "m\"\n", 3035, u64::MAX, affine]));
    assert!(object.get("tunnels").is_none());

    let text = Info::of(&map).to_string();
    let values: Vec<&str> = text.lines().take(4).map(|line| &line[18..]).collect();
    assert_eq!(values, ["2 × 1 (x, y)", r#"30 × 10 m\"\n (x, y)"#, "500, 900", "EPSG:3035"]);
}

#[test]
fn a_dump_of_a_g_map_lists_every_alpha() {
    let pixel = Map2::extract(picture(["7"]).view()).unwrap();
    let darts = GeneralizedMap::from_alphas(&[[1, 0], [1, 0], [0, 1]]).unwrap();
    let mut text = Vec::new();
    let side_of = |dart: dartmap_darts::Dart| (dart.index() == 0).then_some(Side::new(0));
    write_gmap_dump(&darts, &pixel, side_of, &mut text).unwrap();
    let expected = "2-G-map regions=1 darts=2\n\nregion label parent\n1 7 0\n\n\
        dart alpha0 alpha1 alpha2 region frontier\n0 1 1 0 1 0\n1 0 0 1 - -\n";
    assert_eq!(String::from_utf8(text).unwrap(), expected);
}

fn json_of(info: &Info) -> serde_json::Value {
    let mut text = Vec::new();
    info.write_json(&mut text).unwrap();
    serde_json::from_slice(&text).unwrap()
}

#[test]
fn info_shows_a_reference_system_that_has_no_code() {
    let mut map = dartmap_map2::Map2::extract(ndarray::array![[1_u8]].view()).unwrap();
    map.set_placement(dartmap_interpixel::Placement::default().with_proj("+proj=sinu\n"));
    assert_eq!(json_of(&Info::of(&map))["proj"], "+proj=sinu\n");
    assert!(Info::of(&map).to_string().contains("\ncrs               +proj=sinu\\n\n"));
}
