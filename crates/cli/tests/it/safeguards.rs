//! What could lose or misread a user's data is refused, or comes with a note.

use std::fs;

use dartmap::ndarray::{Array3, ArrayD};

use crate::run::Image;

/// What a command says on writing a new file of this name.
fn message(image: &Image, command: &str, name: &str, status: i32) -> String {
    let output = Image::of_bytes(name, "");
    image.message(&format!("{command} -o {}", output.path.display()), status)
}

#[test]
fn one_frame_never_replaces_its_whole_file() {
    let image = Image::of(Array3::<u8>::zeros((2, 2, 2)));
    let before = fs::read(&image.path).unwrap();
    for command in ["export", "merge --smaller-than 2"] {
        let message = image.message(&format!("{command} --frame 1 -o {}", image.path.display()), 1);
        assert!(message.contains("would replace the labels"), "{message}");
    }
    assert_eq!(fs::read(&image.path).unwrap(), before);
}

#[test]
fn a_read_only_output_stays() {
    let output = Image::of_bytes("kept.npy", "old");
    let mut permissions = fs::metadata(&output.path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&output.path, permissions).unwrap();
    let command = format!("export -o {}", output.path.display());
    assert!(Image::of_text("1 2").message(&command, 1).contains("read-only"));
    assert_eq!(fs::read(&output.path).unwrap(), b"old");
}

#[test]
fn a_place_for_the_region_needs_a_format_that_fills_it() {
    let message = message(&Image::of_text("1 2"), "export", "c-{region}.geojson", 1);
    assert!(message.contains("{region} does not apply"), "{message}");
}

#[test]
fn an_empty_selection_and_merged_nodata_are_noted() {
    let empty = message(&Image::of_text("1 2"), "export --skip 1,2", "none.geojson", 0);
    assert_eq!(empty, "note: FILE: no region is left to export\n");
    let merged = message(&Image::testdata("landcover.tif"), "merge --smaller-than 100", "m.tif", 0);
    assert!(merged.contains("the nodata label merges like any other"), "{merged}");
}

#[test]
fn seven_axes_are_refused() {
    let message = Image::of(ArrayD::<u8>::zeros(vec![2; 7])).message("info", 1);
    assert!(message.contains("7 axes"), "{message}");
}
