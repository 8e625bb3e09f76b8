//! Inputs on which tools for label images are known to go wrong, with the right answers.

use dartmap::ndarray::{Array3, array};
use dartmap_testkit::{nested, volume};
use serde_json::json;

use crate::run::Image;

#[test]
fn negative_and_zero_labels_are_regions() {
    assert_eq!(Image::of_text("-1 0 2").column("regions", "label"), ["-1", "0", "2"]);
    assert_eq!(Image::of_text("-1 0 2").column("regions --outside -1", "label"), ["0", "2"]);
}

#[test]
fn large_labels_are_exact_and_take_no_room() {
    for pair in [[2147483747, 2147484647], [1 << 53, (1 << 53) + 1], [0, 1 << 40], [1, u64::MAX]] {
        let image = Image::of(array![[pair[0], pair[1]]]);
        assert_eq!(image.column("regions", "label"), pair.map(|label| label.to_string()));
        assert!(image.info("")["bytes"].as_u64().unwrap() < 1000);
    }
}

#[test]
fn fractions_are_refused_until_they_are_rounded() {
    let image = Image::of_text("7014.9999 7015");
    let message = image.message("info", 1);
    assert!(message.contains("7014.9999") && message.contains("--round"), "{message}");
    assert_eq!(image.column("regions --round", "size"), ["2"]);
    assert_eq!(Image::of_text("nan 3").column("regions --nan-as -9", "label"), ["-9", "3"]);
}

#[test]
fn a_flat_uniform_volume_is_a_closed_box() {
    let image = Image::of(Array3::<u8>::ones((1, 2, 2)));
    let info = image.info("--axes zyx");
    assert_eq!([&info["dimension"], &info["shape"]], [&json!(3), &json!([1, 2, 2])]);
    assert_eq!(image.output("frontiers --axes zyx").lines().nth(1), Some("0,0,1,16,1,0,0,,1,16"));
}

#[test]
fn contact_areas_and_lengths_follow_the_spacing() {
    let voxel = Image::of(nested((3, 3, 3)));
    assert_eq!(voxel.column("frontiers", "measure")[1], "6");
    assert_eq!(voxel.column("frontiers --spacing 4,4,40", "measure")[1], "672");
    assert_eq!(voxel.column("regions --spacing 4,4,40", "measure")[1], "640");
    let pixel = Image::of(nested((3, 3)));
    assert_eq!(pixel.column("frontiers --spacing 1.5,2.3", "measure")[1], "7.6");
    assert_eq!(pixel.column("regions --spacing 1.5,2.3", "boundary_measure")[1], "7.6");
}

#[test]
fn the_spacing_is_taken_and_printed_x_first() {
    let image = Image::of_text("1 2");
    let frontiers = image.output("frontiers --spacing 2,3");
    assert_eq!(frontiers.lines().last(), Some("2,1,2,1,0,1,2,3"));
    assert_eq!(image.info("--spacing 2,3")["spacing_xyz"], json!([2.0, 3.0]));
    assert!(image.output("info --spacing 2,3").contains("2 × 3 (x, y)"));
}

#[test]
fn a_ring_closed_at_a_corner_has_no_hole() {
    assert_eq!(Image::testdata("ring.txt").column("regions", "holes"), ["0", "0", "0"]);
}

#[test]
fn a_four_way_junction_has_its_regions_in_order() {
    let image = Image::of_text("1 2\n3 4");
    let around = &image.column("junctions", "regions")[2];
    assert!(around.len() == 7 && "1 2 4 3 1 2 4".contains(around.as_str()), "{around}");
    let [a, b] = ["region_a", "region_b"].map(|name| image.column("frontiers", name));
    assert!(!a.iter().zip(&b).any(|(a, b)| a == "1" && b == "4"));
}

#[test]
fn three_regions_meet_along_one_triple_line() {
    let junctions = Image::of(volume([["12", "33"], ["12", "33"]])).output("junctions");
    let is_inner = |row: &&str| !row.split(',').nth(6).unwrap().contains('0');
    let inner: Vec<&str> = junctions.lines().skip(1).filter(is_inner).collect();
    let fields: Vec<&str> = inner[0].split(',').collect();
    assert_eq!((inner.len(), fields[0], &fields[2..6]), (1, "edge", &["1", "1", "0", "2"][..]));
}

#[test]
fn an_image_that_is_all_outside_has_empty_tables() {
    for image in [Image::of_text("5 5"), Image::of(volume([["55", "55"], ["55", "55"]]))] {
        for command in ["regions", "frontiers", "junctions"] {
            let header = image.output(command).lines().next().unwrap().to_owned();
            assert_eq!(image.output(&format!("{command} --outside 5")), header + "\n");
        }
        let info = image.info("--outside 5");
        assert_eq!([&info["regions"], &info["darts"], &info["tree_depth"]], [0, 0, 0]);
        image.output("check --outside 5");
    }
}
