use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use dartmap::Placement;
use dartmap_benches::photograph;
use ndarray::array;
use serde_json::{Value, json};
use tempfile::TempDir;

/// A folder with one small photograph and one small volume in `in/`.
fn workplace() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let images = folder.path().join("in");
    fs::create_dir(&images).unwrap();
    let place = Placement::default();
    dartmap::io::write(images.join("Peppers.png"), &photograph([48, 64], 1).into(), &place)
        .unwrap();
    dartmap::io::write(images.join("row.npy"), &array![[[7_u8, 7, 9]]].into(), &place).unwrap();
    folder
}

fn bench(folder: &Path, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dartmap-bench"));
    command.current_dir(folder).args(["--quick", "--out", "out"]).args(arguments.split(' '));
    command.output().unwrap()
}

/// One column of one of a suite's tables, from its JSON.
fn column(folder: &Path, suite: &str, table: usize, column: usize) -> Vec<Value> {
    let text = fs::read(folder.join(format!("out/{suite}.json"))).unwrap();
    let all: Value = serde_json::from_slice(&text).unwrap();
    let rows = all["report"]["tables"][table]["rows"].as_array().unwrap();
    rows.iter().map(|row| row[column].clone()).collect()
}

fn counts<const N: usize>(values: [usize; N]) -> [Value; N] {
    values.map(|count| json!({ "count": count }))
}

#[test]
fn the_five_papers_are_reported_on_the_users_images() {
    let folder = workplace();
    let output = bench(folder.path(), "--images in");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let printed = String::from_utf8(output.stdout).unwrap();
    let years: Vec<_> =
        printed.lines().filter_map(|line| line.strip_prefix("## ")?.get(..4)).collect();
    assert_eq!(years, ["1999", "2001", "2004", "2017", "2022"]);
    let column = |suite, table, index| column(folder.path(), suite, table, index);

    assert_eq!(column("1999", 0, 1)[..11], column("1999", 0, 2)[..11]);
    assert_eq!(column("1999", 0, 1)[11..], counts([958, 10_480_142_147]));
    assert_eq!(column("2001", 0, 2), counts([128, 120, 104, 88, 24, 6, 6, 6]));
    assert_eq!(column("2004", 0, 3), counts([5765]));
    for table in 3..6 {
        assert_eq!(column("2004", table, 1), column("2004", table, 2));
    }
    assert_eq!(column("2004", 6, 2), [json!({ "text": "none" })]);
    assert_eq!(column("2017", 0, 2)[0], json!({ "count": 48 * 64 }));
    assert_eq!(column("2022", 0, 3)[2..], counts([125, 125, 2, 2]));
    for figure in printed.lines().filter_map(|line| line.split_once("](")) {
        let svg =
            fs::read_to_string(folder.path().join("out").join(figure.1.trim_end_matches(')')));
        assert!(svg.unwrap().contains("<polyline"));
    }
}

#[test]
fn a_page_changes_only_between_its_marks() {
    let folder = workplace();
    let page = folder.path().join("page.md");
    fs::write(&page, "before\n<!-- bench 2001 -->\nstale\n<!-- end -->\nafter\n").unwrap();
    for _ in 0..2 {
        let output = bench(folder.path(), "2001 --images in/row.npy --no-times --page page.md");
        let report = String::from_utf8(output.stdout).unwrap();
        assert!(report.contains("| row.npy, 3 × 1 × 1 | 5 | 6 |") && !report.contains("µs"));
        let expected = format!("before\n<!-- bench 2001 -->\n\n{report}<!-- end -->\nafter\n");
        assert_eq!(fs::read_to_string(&page).unwrap(), expected);
    }
    assert!(folder.path().join("plots/2001-levels.svg").is_file());
}

#[test]
fn bad_input_is_named() {
    let folder = workplace();
    fs::write(
        folder.path().join("open.md"),
        "<!-- bench 2001 -->\n<!-- bench 2004 -->\n<!-- end -->",
    )
    .unwrap();
    fs::write(folder.path().join("broken.png"), "no picture").unwrap();
    for (arguments, cause) in [
        ("2004 --images nowhere", "nowhere could not be opened"),
        ("2004 --images broken.png", "broken.png could not be read"),
        ("2001 --page open.md", "open.md needs the lines"),
        ("1984", "invalid value '1984'"),
    ] {
        let output = bench(folder.path(), arguments);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && message.contains(cause), "{arguments}: {message}");
    }
}
