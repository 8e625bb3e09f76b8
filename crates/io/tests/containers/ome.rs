use std::path::Path;

use dartmap_io::{ErrorKind, ReadOptions};
use serde_json::{Value, json};

use crate::support::*;
use crate::zarr::array;

/// A pyramid whose level `fine` holds `labels`. Version 3 of Zarr carries version 0.5 of OME's.
fn pyramid(folder: &Path, zarr_format: u8, shape: &[usize], labels: &[i128], multiscale: Value) {
    let attributes = json!({ "multiscales": [multiscale] });
    match zarr_format {
        2 => put(folder.join(".zattrs"), attributes.to_string()),
        _ => {
            let group = json!({ "zarr_format": 3, "node_type": "group", "attributes": { "ome": attributes } });
            put(folder.join("zarr.json"), group.to_string());
        }
    }
    array(&folder.join("coarse"), json!({}));
    array(&folder.join("fine"), json!({ "shape": shape, "chunks": shape }));
    let bytes: Vec<_> = labels.iter().map(|&label| label as u8).collect();
    put(folder.join("fine").join(vec!["0"; shape.len()].join(".")), bytes);
}

fn multiscale(axes: &str, transformations: Value) -> Value {
    let axis = |name| match name {
        't' => json!({ "name": "t", "type": "time", "unit": "second" }),
        'c' => json!({ "name": "stain", "type": "channel" }),
        'z' => json!({ "name": "z", "type": "space", "unit": "nanometer" }),
        _ => json!({ "name": name, "type": "space", "unit": "micrometer" }),
    };
    let coarse = json!([{ "type": "scale", "scale": vec![1e6; axes.len()] }]);
    json!({
        "axes": axes.chars().map(axis).collect::<Vec<_>>(),
        "datasets": [
            { "path": "fine", "coordinateTransformations": transformations },
            { "path": "coarse", "coordinateTransformations": coarse },
        ],
    })
}

fn scaled(axes: &str, scale: &[f64]) -> Value {
    multiscale(axes, json!([{ "type": "scale", "scale": scale }]))
}

#[test]
fn labels_go_before_their_image_at_their_finest_level() {
    for zarr_format in [2, 3] {
        let folder = tempfile::tempdir().unwrap();
        let (root, cells) = (folder.path(), folder.path().join("labels/cells"));
        pyramid(root, zarr_format, &[1, 2], &[5, 6], scaled("yx", &[1.0, 1.0]));
        check(read(root), &[1, 2], &[5, 6]);
        let steps = scaled("tczyx", &[60.0, 1.0, 2000.0, 0.25, 0.5]);
        pyramid(&cells, zarr_format, &[1, 1, 3, 5, 7], &pattern(SMALL), steps.clone());
        for path in [root, &cells, &cells.join("fine"), &cells.join("fine/.zarray")] {
            check_placed(read(path), None, Some("µm"));
        }
        check(dartmap_io::read(root, &dataset("fine")), &[1, 2], &[5, 6]);

        pyramid(&root.join("labels/nuclei"), zarr_format, &[1, 1, 1, 1, 2], &[1, 2], steps);
        let listing = "it holds labels/cells/fine (1 × 1 × 3 × 5 × 7), labels/nuclei/fine (";
        refused(read(root), ErrorKind::Choice, &[listing, "[dataset]"]);
        for name in ["nuclei", "labels/nuclei", "/labels/nuclei/fine/"] {
            check(dartmap_io::read(root, &dataset(name)), &[1, 2], &[1, 2]);
        }
        refused(dartmap_io::read(root, &dataset("../cells")), ErrorKind::Choice, &["no image"]);
    }
}

#[test]
fn labels_that_are_listed_and_missing_are_not_replaced_by_the_image() {
    let folder = tempfile::tempdir().unwrap();
    pyramid(folder.path(), 2, &[1, 2], &[5, 6], scaled("yx", &[1.0, 1.0]));
    put(folder.path().join("labels/.zattrs"), r#"{"labels": ["cells"], "bare": NaN}"#);
    refused(read(folder.path()), ErrorKind::Damaged, &["`cells`", "not there"]);
}

#[test]
fn transformations_apply_in_order_to_the_centres_of_pixels() {
    let folder = tempfile::tempdir().unwrap();
    let mut steps = multiscale(
        "zyx",
        json!([
            { "type": "scale", "scale": [1000, 0.125, 0.25] },
            { "type": "translation", "translation": [15_000, 10, 5] },
        ]),
    );
    steps["coordinateTransformations"] = json!([
        { "type": "scale", "scale": [2, 2, 2] },
        { "type": "translation", "translation": [1000, 0.125, 0.25] },
    ]);
    pyramid(folder.path(), 3, &SMALL, &pattern(SMALL), steps.clone());
    check_placed(read(folder.path()), Some([10.0, 20.0, 30.0]), Some("µm"));

    steps["coordinateTransformations"] = json!([{ "type": "affine" }]);
    pyramid(folder.path(), 3, &SMALL, &pattern(SMALL), steps);
    refused(read(folder.path()), ErrorKind::Unsupported, &["`affine`"]);
    pyramid(folder.path(), 3, &SMALL, &pattern(SMALL), scaled("yx", &[1.0, 1.0]));
    refused(read(folder.path()), ErrorKind::Damaged, &["2 axes for an array of 3"]);
}

#[test]
fn axes_are_put_in_order_and_picked_by_their_types() {
    let folder = tempfile::tempdir().unwrap();
    let moved = json!([
        { "type": "scale", "scale": [2, 4] },
        { "type": "translation", "translation": [11, 22] },
    ]);
    pyramid(folder.path(), 2, &[2, 3], &[1, 2, 3, 4, 5, 6], multiscale("xy", moved));
    let placement = check(read(folder.path()), &[3, 2], &[1, 4, 2, 5, 3, 6]).placement;
    assert_eq!(placement.affine()[..2], [[2.0, 0.0, 0.0, 10.0], [0.0, 4.0, 0.0, 20.0]]);

    let labels: Vec<_> = (0..8).collect();
    pyramid(folder.path(), 2, &[2, 2, 1, 2], &labels, scaled("tcyx", &[60.0, 1.0, 4.0, 2.0]));
    refused(read(folder.path()), ErrorKind::Choice, &["2 channels"]);
    let second = ReadOptions::default().with_channel(Some(1));
    let series = check(dartmap_io::read(folder.path(), &second), &[2, 1, 2], &[2, 3, 6, 7]);
    assert_eq!(series.placement.spacing(3), [60.0, 4.0, 2.0]);
    check(dartmap_io::read(folder.path(), &second.with_frame(Some(1))), &[1, 2], &[6, 7]);
}

#[test]
fn a_store_gives_its_labels_as_labels_and_its_image_as_intensities() {
    let store = data("small/cells.ome.zarr");
    check_placed(read(&store), Some([10.0, 20.0, 30.0]), Some("µm"));
    let (mut image, mut found) =
        (dartmap_io::open_intensity(store, &ReadOptions::default()).unwrap(), [0.0; 105]);
    image.read_rows(&mut found).unwrap();
    assert!(pattern(SMALL).into_iter().map(|label| label as f64 / 2.0).eq(found));
}
