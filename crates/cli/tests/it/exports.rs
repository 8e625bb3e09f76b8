use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use dartmap::ndarray::{Array2, array};
use dartmap::{Label, Method};
use serde_json::Value;

use crate::run::{Image, dartmap};

fn exported(image: &Image, name: &str, flags: &str) -> Image {
    let output = Image::of_bytes(name, "old");
    let done = image.command(&format!("export {flags}")).arg("-o").arg(&output.path).output();
    let done = done.unwrap();
    let said = String::from_utf8_lossy(&done.stderr);
    let is_of_a_g_map = |line: &str| flags.contains("implicit") && line.ends_with("scanned again");
    assert!(said.lines().all(is_of_a_g_map), "{name} {flags}: {said}");
    assert!(done.status.success() && done.stdout.is_empty());
    output
}

fn bytes(image: &Image, name: &str, flags: &str) -> Vec<u8> {
    fs::read(&exported(image, name, flags).path).unwrap()
}

/// The message of an export that must fail, and leave the old file whole and alone in its folder.
fn refusal(image: &Image, name: &str, flags: &str, status: i32) -> String {
    let output = Image::of_bytes(name, "old");
    let done = image.command(&format!("export {flags}")).arg("-o").arg(&output.path).output();
    let done = done.unwrap();
    assert_eq!(done.status.code(), Some(status), "{name} {flags}");
    assert_eq!(fs::read(&output.path).unwrap(), b"old");
    assert_eq!(fs::read_dir(output.path.parent().unwrap()).unwrap().count(), 1);
    String::from_utf8(done.stderr).unwrap()
}

#[test]
fn the_extension_picks_the_format() {
    let image = Image::testdata("cells.txt");
    let starts: [(_, &[u8]); 7] = [
        ("a.GeoJSON", br#"{"type":"FeatureCollection""#),
        ("a.svg.json", br#"{"type":"FeatureCollection""#),
        ("a.topojson", br#"{"type":"Topology""#),
        ("a.gpkg", b"SQLite format 3"),
        ("a.svg", b"<svg "),
        ("a.png", b"\x89PNG"),
        ("a.npy", b"\x93NUMPY"),
    ];
    for (name, start) in starts {
        assert!(bytes(&image, name, "").starts_with(start), "{name}");
    }
}

#[test]
fn label_formats_give_the_labels_back() {
    let read = |image: &Image| dartmap::io::read(&image.path, &Default::default()).unwrap();
    for (source, name, flags) in [
        ("landcover.tif", "a.tif", ""),
        ("landcover.tif", "a.png", "--labels --outside 255"),
        ("torus.npy", "a.nii.gz", ""),
        ("series.npy", "a.npy.gz", ""),
    ] {
        let source = Image::testdata(source);
        let (before, after) = (read(&source), read(&exported(&source, name, flags)));
        assert!(before.labels.same_labels(&after.labels), "{name}");
        assert_eq!(before.placement.to_world(&[1.0; 3]), after.placement.to_world(&[1.0; 3]));
    }
}

#[test]
fn every_method_thread_count_and_memory_order_gives_the_same_file() {
    let image = Image::testdata("landcover.tif");
    for name in ["a.geojson", "a.topojson", "a.svg"] {
        let expected = bytes(&image, name, "--outside 255 --simplify 2 --threads 1");
        for method in Method::ALL {
            let flags = format!("--outside 255 --simplify 2 --threads 3 --method {method}");
            assert!(bytes(&image, name, &flags) == expected, "{name} by {method}");
        }
    }
    let grains = Image::testdata("grains.npy");
    assert!(bytes(&grains, "a.obj", "--method implicit") == bytes(&grains, "a.obj", ""));
    let cells = Image::testdata("cells.txt");
    assert!(bytes(&cells, "a.png", "") == bytes(&cells.in_fortran_order(), "a.png", ""));
}

#[test]
fn labels_to_skip_can_be_many_and_negative() {
    let image = Image::of_text("-1 0 2 -3 4");
    let json: Value =
        serde_json::from_slice(&bytes(&image, "a.geojson", "--skip -1,0 --skip -3")).unwrap();
    let features = json["features"].as_array().unwrap().iter();
    assert!(features.map(|feature| &feature["properties"]["label"]).eq(&[2, 4]));
}

#[test]
fn what_cannot_be_exported_is_refused_with_its_cause() {
    for (source, name, flags, status, cause) in [
        ("cells.txt", "a.shp", "", 1, "a.shp: its extension names no format"),
        ("cells.txt", "a.geojson", "--region 8", 1, "cells.txt: there is no region 8"),
        ("cells.txt", "a.geojson", "--darts 1", 1, "--darts does not apply to polygons"),
        ("cells.txt", "a.csv", "", 1, "hint: each table has a command"),
        ("cells.txt", "a.npy", "--skip 0", 1, "--skip does not apply to label files"),
        ("cells.txt", "a.svg", "--numbers", 1, "--numbers does not apply to pictures"),
        ("cells.txt", "a.npy", "--smooth", 1, "--smooth does not apply to label files"),
        ("cells.txt", "a.json", "--colour-by size", 1, "--colour-by does not apply to polygons"),
        ("cells.txt", "a.svg", "--colour-by area", 1, "the columns are region, label, size, "),
        (
            "cells.txt",
            "{label}.dmap",
            "",
            1,
            "{label} does not apply to graphs, darts and archives",
        ),
        ("cells.txt", "a.svg", "--labels", 1, "--labels does not apply to pictures"),
        ("cells.txt", "a.svg", "--slice 0", 1, "--slice does not apply to pictures of a 2D image"),
        ("cells.txt", "a.svg", "--simplify -1", 2, "from 0 up"),
        ("cells.txt", "a.svg", "--simplify nan", 2, "from 0 up"),
        ("landcover.tif", "a.svg", "--darts 3", 1, "this one has 90"),
        ("grains.npy", "a.geojson", "", 1, "polygons cannot be made of a 3D image"),
        ("grains.npy", "a.png", "--slice z=4", 1, "there is no slice z=4"),
        ("grains.npy", "a.png", "--labels", 1, "a.png: "),
        ("series.npy", "a.png", "", 1, "hint: pick one volume (--frame)"),
    ] {
        let message = refusal(&Image::testdata(source), name, flags, status);
        assert!(message.contains(cause), "{message}");
    }
    let message = Image::testdata("ring.txt").message("export -o no-such-folder/a.svg", 1);
    assert!(message.starts_with("error: no-such-folder/a.svg: ") && message.contains("hint: "));
}

#[test]
fn a_picture_never_replaces_its_labels() {
    let image = exported(&Image::testdata("ring.txt"), "ring.png", "--labels");
    let before = fs::read(&image.path).unwrap();
    let done = image.command("export").arg("-o").arg(&image.path).output().unwrap();
    assert_eq!((done.status.code(), fs::read(&image.path).unwrap()), (Some(1), before));
}

fn labels_of(file: &Path) -> Vec<i128> {
    let image = dartmap::io::read(file, &Default::default()).unwrap();
    image.labels.labels().map(Label::value).collect()
}

/// Exports into a folder, and returns the names that it then holds and what the command said.
fn export_into(folder: &Path, image: &Image, name: &str, flags: &str) -> (Vec<String>, String) {
    let mut command = image.command(&format!("export {flags}"));
    let said = command.arg("-o").arg(folder.join(name)).output().unwrap().stderr;
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    (names, String::from_utf8(said).unwrap().replace(&format!("{}/", folder.display()), ""))
}

#[test]
fn numbers_stand_in_for_labels() {
    let image = Image::of_text("5 0 5\n5 0 7");
    let numbers = |name, flags| labels_of(&exported(&image, name, flags).path);
    assert_eq!(numbers("a.npy", "--numbers"), [1, 2, 3, 1, 2, 4]);
    assert_eq!(numbers("a.png", "--numbers --skip 0"), [1, 0, 3, 1, 0, 4]);
    assert_eq!(numbers("a.tif", "--numbers --outside 5"), [0, 1, 0, 0, 1, 2]);

    let many = Image::of(Array2::from_shape_fn((1, 300), |(_, x)| (x % 2) as u8));
    assert!(labels_of(&exported(&many, "a.nii", "--numbers").path).into_iter().eq(1..=300));
    let numbered = exported(&Image::testdata("landcover.tif"), "a.tif", "--numbers");
    let placement = dartmap::io::read(&numbered.path, &Default::default()).unwrap().placement;
    assert!(placement.nodata().is_none() && placement.epsg().is_some());
}

#[test]
fn only_the_labels_that_are_named_are_kept() {
    let image = Image::of_text("-1 0 2 3 2");
    assert_eq!(labels_of(&exported(&image, "a.npy", "--label -1,2").path), [-1, 0, 2, 0, 2]);
    let json: Value = serde_json::from_slice(&bytes(&image, "a.json", "--label 2")).unwrap();
    let features = json["features"].as_array().unwrap().iter();
    assert!(features.map(|feature| &feature["properties"]["region"]).eq(&[3, 5]));

    let raster = exported(&Image::testdata("landcover.tif"), "a.tif", "--label 10");
    assert_eq!(BTreeSet::from_iter(labels_of(&raster.path)), [10, 255].into());
}

#[test]
fn the_file_of_label_0_has_another_background() {
    let folder = tempfile::tempdir().unwrap();
    let (names, said) = export_into(folder.path(), &Image::of_text("0 1 3"), "{label}.npy", "");
    assert_eq!(said, "note: {label}.npy: label 0 is kept, so the other pixels of its file are 2\n");
    let images: Vec<_> = names.iter().map(|name| labels_of(&folder.path().join(name))).collect();
    assert_eq!(images, [[0, 2, 2], [0, 1, 0], [0, 0, 3]]);
}

#[test]
fn the_file_of_a_label_is_that_of_a_selection_of_it() {
    let (flat, deep) =
        (Image::of_text("1 2 1\n3 3 1"), Image::of(array![[[1_u8, 2], [2, 2]], [[3, 1], [3, 2]]]));
    let formats = [(&flat, "geojson topojson gpkg svg png"), (&deep, "ply obj stl vtp")];
    for (image, extensions) in formats {
        for extension in extensions.split(' ') {
            let (folder, name) = (tempfile::tempdir().unwrap(), |it| format!("{it}.{extension}"));
            let written = export_into(folder.path(), image, &name("{label}"), "--label 1,3");
            assert_eq!(written, (vec![name("1"), name("3")], String::new()));
            for label in ["1", "3"] {
                let alone = bytes(image, &name(label), &format!("--label {label}"));
                assert!(fs::read(folder.path().join(name(label))).unwrap() == alone, "{extension}");
            }
        }
    }
}

#[test]
fn a_set_of_files_is_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let old = folder.path().join("1.png");
    fs::write(&old, "old").unwrap();
    let too_large = Image::of_text("1 99999999");
    let (names, said) = export_into(folder.path(), &too_large, "{label}.png", "--labels");
    assert!(names == ["1.png"] && said.starts_with("error: 99999999.png: "), "{said}");

    let image = Image::of_text("1 2");
    fs::create_dir(folder.path().join("2.png")).unwrap();
    let (names, said) = export_into(folder.path(), &image, "{label}.png", "--labels");
    assert!(names.len() == 2 && said == "error: 2.png: it is a folder\n", "{said}");
    assert_eq!(fs::read(&old).unwrap(), b"old");

    fs::remove_dir(folder.path().join("2.png")).unwrap();
    assert_eq!(export_into(folder.path(), &image, "{label}.png", "--labels").0.len(), 2);
    assert_eq!(labels_of(&old), [1, 0]);
}

#[test]
fn a_label_that_no_pixel_has_is_noted() {
    let folder = tempfile::tempdir().unwrap();
    let said = |flags| export_into(folder.path(), &Image::of_text("1 2"), "a.svg", flags).1;
    assert_eq!(said("--skip 1,9"), "note: a.svg: no pixel has the label 9 to skip\n");
    assert_eq!(said("--label 2,8,7,8"), "note: a.svg: no pixel has the labels 7, 8 to keep\n");
    assert_eq!(said("--skip 1 --outside 1"), "");
    assert!(said("--skip 0 --outside 0").contains("the label 0 to skip"));
}

#[test]
fn a_part_of_the_labels_never_replaces_them() {
    let image = Image::of_bytes("cell-1.npy", bytes(&Image::of_text("1 2"), "a.npy", ""));
    for (name, flags) in [("cell-1", "--label 1"), ("cell-1", "--numbers"), ("cell-{label}", "")] {
        let said = export_into(image.path.parent().unwrap(), &image, &format!("{name}.npy"), flags);
        assert!(said.1.contains("would replace the labels"), "{name} {flags}");
    }
    assert_eq!(labels_of(&image.path), [1, 2]);
}

#[test]
fn numbers_are_those_of_objects_under_a_connectivity() {
    let image = Image::of_text("1 0 1\n0 1 0\n0 0 0\n1 1 0");
    let numbers = exported(&image, "a.npy", "--numbers --connectivity 8 --skip 0");
    assert_eq!(labels_of(&numbers.path), [1, 0, 1, 0, 1, 0, 0, 0, 0, 3, 3, 0]);
    assert_eq!(image.column("objects --connectivity 8 --skip 0", "object"), ["1", "3"]);
}

#[test]
fn polygons_have_the_table_that_the_same_flags_give() {
    let (image, grey) = (Image::of_text("0 1 1\n0 2 1"), Image::of_text("9 1 2\n9 5 6"));
    let flags = format!("--skip 0 --smooth --intensity {}", grey.path.display());
    let json: Value = serde_json::from_slice(&bytes(&image, "a.json", &flags)).unwrap();
    let table = image.output(&format!("regions {flags}"));
    let mut rows = table.lines().map(|line| line.split(','));
    let names = rows.next().unwrap();
    assert_eq!(json["features"][0]["properties"]["intensity_mean"], 3.0);
    for (index, row) in rows.enumerate() {
        for (name, cell) in names.clone().zip(row) {
            let found = json["features"][index]["properties"][name].as_f64().unwrap();
            assert!((found - cell.parse::<f64>().unwrap()).abs() < 1e-12, "{name}");
        }
    }
}

#[test]
fn colours_come_from_regions_or_else_from_objects() {
    let (image, grey) = (Image::of_text("1 0 1\n0 1 0"), Image::of_text("2 9 4\n9 9 9"));
    let first = |flags: &str| {
        let svg = bytes(&image, "a.svg", &format!("--skip 0 --colour-by {flags}"));
        let svg = String::from_utf8(svg).unwrap();
        svg.split("<title>region 1, label 1, ")
            .nth(1)
            .unwrap()
            .split('<')
            .next()
            .unwrap()
            .to_owned()
    };
    assert_eq!(first("size"), "size 1");
    assert_eq!(first("pieces"), "pieces 3");
    assert_eq!(first("size --connectivity 8"), "size 3");
    assert_eq!(first("parent --connectivity 8"), "parent 0");
    let mean = format!("intensity_mean --intensity {}", grey.path.display());
    assert_eq!(first(&mean), "intensity_mean 2");
    assert_eq!(first(&format!("{mean} --connectivity 8")), "intensity_mean 5");
    assert!(first("circularity --smooth").starts_with("circularity "));
    assert!(refusal(&image, "a.svg", "--colour-by area", 1).contains(", axis_major, "));
    let unused = refusal(&image, "a.svg", &format!("--intensity {}", grey.path.display()), 1);
    assert!(unused.contains("--intensity does not apply to pictures that are not coloured"));
}

#[test]
fn a_zarr_folder_never_gives_way_to_its_own_labels() {
    let folder = tempfile::tempdir().unwrap();
    export_into(folder.path(), &Image::of_text("1 2"), "{label}.zarr", "");
    let (names, said) = export_into(folder.path(), &Image::of_text("2 2"), "{label}.zarr", "");
    assert_eq!((names, said), (vec!["1.zarr".to_owned(), "2.zarr".to_owned()], String::new()));
    let store = folder.path().join("2.zarr");
    assert_eq!(labels_of(&store), [2, 2]);
    fs::create_dir(store.join("raw")).unwrap();
    let said = export_into(folder.path(), &Image::of_text("2 0"), "{label}.zarr", "--label 2").1;
    assert!(said.contains("holds more than a label image") && store.join("raw").exists(), "{said}");
    let done = dartmap("export").arg(store.join("0")).arg("-o").arg(&store).output().unwrap();
    assert!(String::from_utf8(done.stderr).unwrap().contains("would replace the labels"));
}
