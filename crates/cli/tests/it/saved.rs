//! Archives, merges and the exports of volumes.

use std::fs;

use dartmap::LabelArray;
use dartmap::export::Archive;
use dartmap::ndarray::array;

use crate::run::Image;

/// The file that a command writes from an image.
#[track_caller]
fn written(image: &Image, command: &str, name: &str) -> Image {
    let output = Image::of_bytes(name, "");
    assert_eq!(image.output(&format!("{command} -o {}", output.path.display())), "");
    output
}

fn labels(image: &Image) -> LabelArray {
    dartmap::io::read(&image.path, &Default::default()).unwrap().labels
}

fn text(image: &Image) -> String {
    String::from_utf8_lossy(&fs::read(&image.path).unwrap()).into_owned()
}

#[test]
fn every_command_takes_an_archive() {
    let cases = [("cells.txt", "--outside 0 --spacing 2,3"), ("torus.npy", "--spacing 1,2,0.5")];
    for (name, flags) in cases {
        let image = Image::testdata(name);
        let archive = written(&image, &format!("export {flags}"), "saved.dmap");
        for command in
            ["regions", "frontiers", "junctions", "dump --level 1", "regions --method implicit"]
        {
            assert_eq!(archive.output(command), image.output(&format!("{command} {flags}")));
        }
        assert_eq!(archive.info("")["darts"], image.info(flags)["darts"]);
        assert!(archive.output("check").contains("valid"));
        assert!(
            labels(&written(&archive, "export", "back.tif")).labels().eq(labels(&image).labels())
        );
        assert_eq!(text(&written(&archive, "export --threads 1", "again.dmap")), text(&archive));
    }
}

#[test]
fn flags_replace_what_an_archive_saved() {
    let archive = written(&Image::of_text("0 1 2"), "export --outside 0 --spacing 2,3", "a.dmap");
    assert_eq!(archive.column("regions", "measure"), ["6", "6"]);
    assert_eq!(archive.column("regions --outside 2 --spacing 1,1", "label"), ["0", "1"]);
    assert!(archive.message("info --frame 1", 1).contains("--frame"));
}

#[test]
fn a_damaged_archive_is_named() {
    let bytes = fs::read(Image::testdata("version-1-3d.dmap").path).unwrap();
    let message = Image::of_bytes("cut.dmap", &bytes[..bytes.len() - 1]).message("info", 1);
    assert!(message.starts_with("error: FILE: the archive is cut short or damaged"), "{message}");
}

#[test]
fn merge_writes_labels_or_an_archive_by_any_method() {
    let image = Image::of(array![[1_u8, 1, 1, 1], [2, 2, 9, 2], [2, 2, 2, 2]]);
    let expected = LabelArray::from(array![[1_u8, 1, 1, 1], [2, 2, 2, 2], [2, 2, 2, 2]]);
    for (method, name) in [("scan", "a.npy"), ("rows", "a.png"), ("implicit", "a.tif")] {
        let command = format!("merge --smaller-than 2 --method {method}");
        assert_eq!(labels(&written(&image, &command, name)), expected);
    }
    let archive = written(&image, "merge --smaller-than 2", "a.dmap");
    archive.output(&format!("merge --smaller-than 5 -o {}", archive.path.display()));
    assert_eq!(archive.column("regions", "label"), ["2"]);
}

#[test]
fn merge_works_in_three_and_four_dimensions() {
    for (name, size) in [("torus.npy", 9), ("series.npy", 2)] {
        let command = format!("merge --smaller-than {size}");
        assert_eq!(written(&Image::testdata(name), &command, "a.npy").info("")["regions"], 1);
    }
}

#[test]
fn meshes_are_of_the_selected_regions() {
    let image = Image::of(array![[[7_u8, 8, 9]]]);
    // Its axes of length one get a note, which an archive does not.
    let archive = Image::of_bytes("row.dmap", "");
    image.message(&format!("export -o {}", archive.path.display()), 0);
    let image = archive;
    let objects = |command: &str| {
        let obj = text(&written(&image, command, "a.OBJ"));
        obj.lines().filter_map(|line| line.strip_prefix("o ")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(objects("export --skip 8"), "region_1_label_7 region_3_label_9");
    assert_eq!(objects("export --region 2"), "region_2_label_8");
    assert!(text(&written(&image, "export --skip 7", "a.vtp")).contains(r#"NumberOfPolys="11""#));

    let pattern = written(&image, "export --skip 7", "cell-{region}.stl");
    let size =
        |k| fs::metadata(pattern.path.with_file_name(format!("cell-{k}.stl"))).map(|it| it.len());
    assert_eq!([1, 2, 3].map(|k| size(k).ok()), [None, Some(84 + 12 * 50), Some(84 + 12 * 50)]);
}

#[test]
fn a_refused_export_leaves_the_old_file() {
    for (source, flags, name, words) in [
        ("cells.txt", "", "old.ply", "meshes"),
        ("torus.npy", "--region 3", "old.ply", "no region 3"),
        ("torus.npy", "--simplify 1", "old.graphml", "--simplify"),
        ("torus.npy", "--skip 0", "old.dmap", "--skip"),
        ("series.npy", "", "old.dmap", "archives"),
        ("series.npy", "", "old.xml", "CGAL"),
    ] {
        let old = Image::of_bytes(name, "old");
        let command = format!("export {flags} -o {}", old.path.display());
        let message = Image::testdata(source).message(&command, 1);
        assert!(message.contains(words) && text(&old) == "old", "{message}");
    }
}

#[test]
fn cgal_gets_a_volume_in_cellular_form() {
    // A sphere has one fictive edge and a torus two, each of four darts.
    let xml = text(&written(&Image::testdata("torus.npy"), "export", "a.xml"));
    assert_eq!(xml.matches("<d>").count(), 4 + 8);
}

#[test]
fn an_image_too_large_to_paint_is_refused() {
    use dartmap::interpixel::{BadRuns, LabelRuns, SampleType};
    use dartmap::{AnyMap, Error, PaintError};

    // A petabyte of the outside label, whose map is empty.
    let runs = LabelRuns::from_rows(&[1 << 17, 1 << 30], SampleType::U64, |_, row| {
        row.push((1 << 30, 0.into()));
        Ok::<_, BadRuns>(())
    });
    let options = dartmap::ExtractOptions::default().with_outside(Some(0.into()));
    let map = AnyMap::from_runs(&runs.unwrap(), &options).unwrap();
    let refused = map.export(Image::of_bytes("a.npy", "").path, &Default::default());
    assert!(matches!(refused, Err(Error::Paint(PaintError::TooManyPixels(_)))));
    let AnyMap::Map2(plane) = &map else { panic!("the image has two axes") };
    assert!(matches!(plane.paint(), Err(PaintError::TooManyPixels(at)) if at.bytes == 1 << 50));

    let archive = Image::of_bytes("vast.dmap", Archive::of(&map).unwrap().to_bytes());
    assert!(archive.message("info", 1).contains("are available"));
}

#[test]
fn runs_beyond_3d_that_are_too_many_to_paint_are_refused() {
    use dartmap::interpixel::{BadRuns, LabelRuns, SampleType};

    let runs = LabelRuns::from_rows(&[2, 256, 256, 1 << 30], SampleType::U64, |_, row| {
        row.push((1 << 30, 0.into()));
        Ok::<_, BadRuns>(())
    });
    let refused = dartmap::AnyMap::from_runs(&runs.unwrap(), &Default::default());
    assert!(matches!(refused, Err(dartmap::ExtractError::TooManyPixels(_))));
}
