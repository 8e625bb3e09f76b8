use std::fs;

use dartmap_interpixel::ndarray::{Array3, array};
use dartmap_interpixel::{LabelArray, Placement};
use dartmap_io::{ErrorKind, ReadOptions};
use tempfile::TempDir;

use crate::support::*;

/// A folder of images of one pixel, whose labels count the names.
fn folder(names: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (label, name) in (0_u8..).zip(names) {
        save(&folder, name, array![[label]].into());
    }
    folder
}

fn save(folder: &TempDir, name: &str, labels: LabelArray) {
    dartmap_io::write(folder.path().join(name), &labels, &Placement::default()).unwrap();
}

#[test]
fn slices_come_in_natural_order_without_the_other_files() {
    let folder = folder(&["s2_z10.png", "s2_z8.png", "S2_z009.png"]);
    for other in ["._s2_z8.png", "Thumbs.db", "table1.csv", "s2_z8.png.aux.xml", "7.png/8.png"] {
        put(folder.path().join(other), "\0");
    }
    assert_eq!(notes(&check(read(folder.path()), &[3, 1, 1], &[1, 2, 0])), "");
    check(
        dartmap_io::read(folder.path(), &ReadOptions::default().with_frame(Some(1))),
        &[1, 1],
        &[2],
    );
}

#[test]
fn doubtful_names_are_told() {
    for (names, words) in [
        (["z1.tif", "z2.tif", "z4.tif"], "between `z2.tif` and `z4.tif`"),
        (["t1z1.tif", "t1z2.tif", "t2z1.tif"], "several numbers vary"),
        (["z.tif", "z1.tif", "z2.tif"], "`z.tif` has no number"),
    ] {
        assert!(notes(&read(folder(&names).path()).unwrap()).contains(words), "{words}");
    }
    refused(read(folder(&["z1.tif", "z01.tif"]).path()), ErrorKind::Damaged, &["same number"]);
    let no_slices = ErrorKind::Io(std::io::ErrorKind::IsADirectory);
    refused(read(folder(&["mask.tif"]).path()), no_slices, &["numbered slices"]);
}

#[test]
fn a_pattern_picks_one_of_several_series() {
    let folder = folder(&["raw1.png", "raw2.png", "mask1.png", "mask2.png", "maskA1.png"]);
    refused(
        read(folder.path()),
        ErrorKind::Choice,
        &["mask#.png (2)", "raw#.png (2)", "[dataset]"],
    );
    check(dartmap_io::read(folder.path(), &dataset("mask#.png")), &[2, 1, 1], &[2, 3]);
    check(dartmap_io::read(folder.path(), &dataset("r*")), &[2, 1, 1], &[0, 1]);
    refused(dartmap_io::read(folder.path(), &dataset("cells*")), ErrorKind::Choice, &["`cells*`"]);
}

#[test]
fn slices_may_differ_in_type_and_memory_order_but_not_in_shape() {
    let folder = folder(&[]);
    save(&folder, "1.npy", array![[1_u8, 2], [3, 255]].into());
    save(&folder, "2.npy", array![[-1_i8, 7], [6, 8]].reversed_axes().into());
    save(&folder, "3.npy", array![[0_u16, 0], [0, 65535]].into());
    check(read(folder.path()), &[3, 2, 2], &[1, 2, 3, 255, -1, 6, 7, 8, 0, 0, 0, 65535]);
    save(&folder, "4.npy", array![[0_u64, 0], [0, 0]].into());
    refused(read(folder.path()), ErrorKind::NotLabels, &["4.npy", "no one type"]);
    save(&folder, "4.npy", array![[0_u8, 0, 0, 0]].into());
    refused(read(folder.path()), ErrorKind::NotLabels, &["4.npy", "[1, 4]", "[2, 2]"]);
    put(folder.path().join("4.npy"), "");
    refused(read(folder.path()), ErrorKind::Damaged, &["4.npy", "empty"]);
}

#[test]
fn a_grey_slice_is_packed_as_the_coloured_ones_are() {
    let (folder, coloured) = (folder(&[]), fs::read(data("blue-1.bmp")).unwrap());
    put(folder.path().join("1.bmp"), [&coloured[..54], &vec![1; coloured.len() - 54]].concat());
    put(folder.path().join("2.bmp"), coloured);
    let second = pattern([1, 5, 7]).into_iter().map(|label| label + 65536);
    check(
        read(folder.path()),
        &[2, 5, 7],
        &[0x01_0101; 35].into_iter().chain(second).collect::<Vec<_>>(),
    );
}

#[test]
fn volumes_follow_each_other_in_time() {
    let folder = folder(&[]);
    for time in 0..2 {
        save(&folder, &format!("t{time}.nii.gz"), Array3::from_elem([2, 1, 1], time as u8).into());
    }
    check(read(folder.path()), &[2, 2, 1, 1], &[0, 0, 1, 1]);
    assert_eq!(dartmap_io::open(folder.path(), &ReadOptions::default()).unwrap().frames(), Some(2));
}
