//! `dartmap compare`. The image is the last argument, and so the found side.

use dartmap::ndarray::Array3;
use serde_json::{Value, json};

use crate::run::Image;

const COMPARE: &str = "compare testdata/cells.txt";

fn found() -> Image {
    Image::testdata("cells-found.txt")
}

/// Two cells touch and then the other two do. At last the first divides.
fn series() -> Image {
    Image::testdata("tissue-frames.npy")
}

#[test]
fn the_summary_and_the_errors_agree() {
    let summary: Value =
        serde_json::from_str(&found().output(&format!("{COMPARE} --json"))).unwrap();
    let kinds = found().column(&format!("{COMPARE} --errors"), "kind");
    assert_eq!(kinds, ["split", "merged", "contacts_lost", "spurious"]);
    for kind in dartmap::analysis::compare::ErrorKind::ALL {
        assert_eq!(summary[kind.name()], kinds.iter().filter(|one| *one == kind.name()).count());
    }
    assert_eq!((&summary["truth_objects"], &summary["found_objects"]), (&json!(6), &json!(7)));
}

#[test]
fn objects_are_paired_by_overlap_or_by_label() {
    let labels =
        |flags: &str| found().column(&format!("{COMPARE} --objects {flags}"), "found_label");
    assert_eq!(labels(""), ["1", "7", "", "", "5", "6"]);
    assert_eq!(labels("--by-label"), ["1", "2", "3", "", "5", "6"]);
}

#[test]
fn the_status_tells_of_the_errors_that_are_named() {
    let status = |flags: &str| {
        found().command(&format!("{COMPARE} {flags}")).output().unwrap().status.code().unwrap()
    };
    assert_eq!(status("--fail-on missed,contacts-gained"), 0);
    assert_eq!(status("--fail-on missed,spurious"), 3);
    assert_eq!(status("--fail-on spurious --min-size 3"), 0);
    assert_eq!(status("--fail-on any"), 3);
    assert_eq!(status("--fail-on typo"), 2);
    // A check that cannot be made must not pass.
    assert_eq!(status("--fail-on topology_changed --periodic x"), 1);
}

#[test]
fn frames_show_exchanges_of_neighbours_and_divisions() {
    let column = |name| series().column("compare --frames --axes tyx --errors", name);
    let rows: Vec<_> = column("frame").into_iter().zip(column("kind")).collect();
    let rows: Vec<_> = rows.iter().map(|(frame, kind)| format!("{frame} {kind}")).collect();
    assert_eq!(rows, ["0 contacts_lost", "0 contacts_gained", "1 split"]);
    assert!(found().message("compare --frames", 1).contains("--axes tyx"));
}

#[test]
fn pictures_are_drawn_for_each_frame_and_on_slices() {
    let folder = tempfile::tempdir().unwrap();
    let draw = |image: &Image, arguments: &str, name: &str| {
        let mut command = image.command(arguments);
        command.arg("-o").arg(folder.path().join(name)).output().unwrap().status.success()
    };
    let svg = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(!draw(&series(), "compare --frames --axes tyx", "all.svg"));
    assert!(draw(&series(), "compare --frames --axes tyx", "{frame}.svg"));
    assert!(svg("0.svg").contains("contacts lost: 1") && svg("1.svg").contains("split: 1"));

    let mut speck = Array3::<u8>::zeros((3, 5, 5));
    speck[[0, 0, 0]] = 4;
    assert!(draw(&Image::of(speck), "compare testdata/torus.npy", "slice.svg"));
    for words in ["slice z 1", "missed: 1 of 1", "spurious: 0 of 1"] {
        assert!(svg("slice.svg").contains(words), "{words}");
    }
}

#[test]
fn other_shapes_are_refused_and_no_input_is_replaced() {
    let message = Image::of_text("1 2").message(COMPARE, 1);
    assert!(message.contains("[8, 12]") && message.contains("[1, 2]"), "{message}");
    let labels = Image::of_bytes("labels.png", "1 2");
    let mut command = labels.command("compare");
    let output = command.arg(&labels.path).arg("-o").arg(&labels.path).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(std::fs::read(&labels.path).unwrap(), b"1 2");
}
