//! What could lose or misread a user's data is refused, or comes with a note.

use std::fs;

use dartmap::Placement;
use dartmap::ndarray::{Array3, ArrayD, array};

use crate::run::Image;

/// What a command says on writing a new file of this name.
fn message(image: &Image, command: &str, name: &str, status: i32) -> String {
    let output = Image::of_bytes(name, "");
    let path = output.path.to_str().unwrap();
    image.message(&format!("{command} -o {path}"), status).replace(path, "OUT")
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
    assert_eq!(empty, "note: OUT: no region is left to export\n");
    let merged = message(&Image::testdata("landcover.tif"), "merge --smaller-than 100", "m.tif", 0);
    assert!(merged.contains("the nodata label merges like any other"), "{merged}");
}

#[test]
fn outside_spares_only_the_nodata_that_reaches_the_frame() {
    let image = Image::of_bytes("a.tif", "");
    let labels = array![[9_u8, 1, 1, 1, 9, 9, 9], [1, 1, 9, 1, 9, 2, 9], [1, 1, 1, 1, 9, 9, 9]];
    dartmap::io::write(&image.path, &labels.into(), &Placement::default().with_nodata(9.into()))
        .unwrap();
    let merge = |flags| message(&image, &format!("merge --smaller-than 2 {flags}"), "m.tif", 0);
    assert!(
        merge("").ends_with("10 pixels are now 9; --outside 9 spares those that reach the frame\n")
    );
    assert!(merge("--outside 9").ends_with("its 1 pixels are now 0\n"));
}

#[test]
fn nodata_that_moves_is_noted_though_its_count_stays() {
    let image = Image::of_bytes("a.tif", "");
    let labels = array![[9_u8, 1, 1, 9, 9, 2]].into();
    dartmap::io::write(&image.path, &labels, &Placement::default().with_nodata(9.into())).unwrap();
    assert!(message(&image, "merge --smaller-than 2", "m.tif", 0).contains("3 pixels are now 3"));
}

#[test]
fn a_placement_that_the_output_drops_is_noted() {
    assert_eq!(
        message(&Image::testdata("landcover.tif"), "export", "a.nii", 0),
        "note: OUT: it was written without the reference system and nodata label, \
         which its format cannot hold\n"
    );
}

#[test]
fn seven_axes_are_refused() {
    let message = Image::of(ArrayD::<u8>::zeros(vec![2; 7])).message("info", 1);
    assert!(message.contains("7 axes"), "{message}");
}
