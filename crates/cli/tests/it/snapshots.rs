use dartmap::ndarray::{Array2, Array3};

use crate::run::Image;

const COMMANDS: [&str; 4] = ["regions", "frontiers", "junctions", "dump"];

/// The outputs of these commands, which must not depend on threads or memory order.
fn outputs(image: &Image, commands: &[&str], flags: &str) -> String {
    let all = |image: &Image, threads: usize| -> String {
        let one = |name: &&str| {
            format!("# {name}\n{}\n", image.output(&format!("{name} --threads {threads} {flags}")))
        };
        commands.iter().map(one).collect()
    };
    let (first, turned) = (all(image, 1), image.in_fortran_order());
    assert!(first == all(image, 3), "three threads give another output");
    assert!(first == all(&turned, 2), "Fortran order gives another output");
    first
}

#[test]
fn the_test_images_keep_their_tables_and_darts() {
    for file in ["cells.txt", "ring.txt", "grains.npy", "torus.npy"] {
        insta::assert_snapshot!(file, outputs(&Image::testdata(file), &COMMANDS, ""), file);
    }
}

#[test]
fn an_outside_label_and_a_spacing_show_in_the_tables() {
    let flags = "--outside 0 --spacing 0.5,2";
    insta::assert_snapshot!(outputs(&Image::testdata("cells.txt"), &COMMANDS, flags));
}

#[test]
fn a_4d_image_has_regions_and_frontiers() {
    let series = Image::testdata("series.npy");
    insta::assert_snapshot!(outputs(&series, &COMMANDS[..2], ""));
    assert!(outputs(&series, &["dump"], "").starts_with("# dump\n4-G-map regions=3 "));
}

#[test]
fn every_method_gives_the_same_junctions() {
    let methods =
        [("cells.txt", "removal matrix rows implicit"), ("grains.npy", "removal implicit")];
    for (file, methods) in methods {
        let image = Image::testdata(file);
        for method in methods.split(' ') {
            let found = image.output(&format!("junctions --method {method}"));
            assert_eq!(found, image.output("junctions"), "{method} on {file}");
        }
    }
}

#[test]
fn images_of_many_blocks_give_one_output() {
    let label =
        |z: usize, y: usize, x: usize| ((z + x / 5) / 23 + (y + z / 3) / 31 * 2 + x / 41) as u8 % 4;
    let volume = Image::of(Array3::from_shape_fn((70, 150, 140), |(z, y, x)| label(z, y, x)));
    let plane = Image::of(Array2::from_shape_fn((1100, 1200), |(y, x)| label(y / 2, y, x)));
    for image in [volume, plane] {
        assert!(outputs(&image, &COMMANDS, "").lines().count() > 1000);
    }
}

/// The GeoTIFF's placement is in its tables, so it has no twin in Fortran order.
#[test]
fn the_placed_and_the_smallest_image_keep_theirs_too() {
    let raster = Image::testdata("landcover.tif");
    let all = |threads| COMMANDS.map(|name| raster.output(&format!("{name} --threads {threads}")));
    assert!(all(1) == all(3));
    insta::assert_snapshot!("landcover.tif", all(1).join("\n"));
    insta::assert_snapshot!("row.txt", outputs(&Image::testdata("row.txt"), &COMMANDS, ""));
}
