use std::fs;

use dartmap::Method;
use serde_json::Value;

use crate::run::Image;

fn exported(image: &Image, name: &str, flags: &str) -> Image {
    let output = Image::of_bytes(name, "old");
    let done = image.command(&format!("export {flags}")).arg("-o").arg(&output.path).output();
    let done = done.unwrap();
    assert_eq!(String::from_utf8_lossy(&done.stderr), "", "{name} {flags}");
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
    let starts: [(_, &[u8]); 6] = [
        ("a.GeoJSON", br#"{"type":"FeatureCollection""#),
        ("a.svg.json", br#"{"type":"FeatureCollection""#),
        ("a.topojson", br#"{"type":"Topology""#),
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
        ("cells.txt", "a.csv", "", 1, "hint: the tables go to standard output"),
        ("cells.txt", "a.npy", "--skip 0", 1, "--skip does not apply to label files"),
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
