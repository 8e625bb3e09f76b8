//! `dartmap merge`, flag by flag.

use dartmap::ndarray::array;
use dartmap::{Label, Placement};

use crate::run::Image;

/// The labels after a merge of a text grid, in the same form.
#[track_caller]
fn merged(grid: &str, flags: &str) -> String {
    let output = Image::of_bytes("merged.tif", "");
    Image::of_text(grid).output(&format!("merge {flags} -o {}", output.path.display()));
    let labels = dartmap::io::read(&output.path, &Default::default()).unwrap().labels;
    let words: Vec<_> = labels.labels().map(|label| label.to_string()).collect();
    words.chunks(labels.shape()[1]).map(|row| row.join(" ")).collect::<Vec<_>>().join("\n")
}

#[test]
fn each_rule_of_cleaning_has_its_flag() {
    assert_eq!(merged("1 1 2 0 0", "--smaller-than 2 --into -1"), "1 1 -1 0 0");
    assert_eq!(merged("9 9 2 1 1 9", "--smaller-than 2 --keep 8,9"), "9 9 1 1 1 9");
    assert_eq!(merged("1 1 1 2 2", "--measure-below 2000 --spacing 30,30"), "1 1 1 1 1");
    assert_eq!(merged("1 0\n0 1", "--smaller-than 2 --connectivity 8"), "1 0\n0 1");
    assert_eq!(merged("1 1 1 0\n1 0 1 0\n1 1 1 0", "--fill 0"), "1 1 1 0\n1 1 1 0\n1 1 1 0");
    let gap = "1 1 1\n1 0 1\n1 2 1";
    assert_eq!(merged(gap, "--smaller-than 2 --keep 0"), "1 1 1\n1 0 1\n1 1 1");
    assert_eq!(merged(gap, "--smaller-than 2 --keep 0 --keep-topology"), gap);
}

#[test]
fn a_speck_that_becomes_background_is_filled_afterwards() {
    let flags = "--smaller-than 2 --into 0 --fill 0";
    assert_eq!(merged("1 1 1\n1 2 1\n1 1 1", flags), "1 1 1\n1 1 1\n1 1 1");
}

#[test]
fn a_hierarchy_is_cut_at_a_height_or_a_count_with_or_without_its_tree() {
    let (grey, tree) = (Image::of(array![[0, 2, -2, 9]]), Image::of_bytes("tree.csv", ""));
    let (intensity, grid) = (format!("--intensity {}", grey.path.display()), "1 2 3 4");
    for flags in [intensity.clone(), format!("{intensity} --tree {}", tree.path.display())] {
        assert_eq!(merged(grid, &format!("{flags} --by mean --regions 3")), "1 1 3 4");
        assert_eq!(merged(grid, &format!("{flags} --below -0.5")), grid);
        assert_eq!(merged(grid, &format!("{flags} --below 1")), "1 2 2 4");
        assert_eq!(merged(grid, &format!("{flags} --regions 2")), "2 2 2 4");
    }
    assert_eq!(merged("1 2 2 3 3 3", "--by size --below 2"), "2 2 2 3 3 3");
    let linkage = || std::fs::read_to_string(&tree.path).unwrap();
    assert_eq!(linkage(), "# first,second,height,regions\n1,2,0,2\n0,4,1,3\n3,5,3.5,4\n");
    Image::of_text("1 2 2").output(&format!("merge --tree {}", tree.path.display()));
    assert_eq!(linkage(), "# first,second,height,regions\n0,1,1,2\n");
}

#[test]
fn flags_that_would_do_nothing_are_bad_usage() {
    for flags in [
        "-o out.npy",
        "--smaller-than 2",
        "--tree t.csv --fill 0",
        "--tree t.csv -o out.npy",
        "--fill 0 --into 1 -o out.npy",
        "--fill 0 --connectivity 8 -o out.npy",
        "--below 1 -o out.npy",
        "--smaller-than 2 --intensity a.npy -o out.npy",
        "--measure-below nan -o out.npy",
    ] {
        Image::of_text("1 2").message(&format!("merge {flags}"), 2);
    }
}

#[test]
fn bad_input_names_its_cause_and_writes_nothing() {
    let (image, grey) = (Image::of_bytes("labels.csv", "1,2"), Image::of(array![[1, 2, 3]]));
    let (output, grey) = (image.path.with_file_name("out.npy"), grey.path.display());
    let (out, labels) = (output.display(), image.path.display());
    for (flags, cause) in [
        (format!("--intensity {grey} --below 1 -o {out}"), "have the shape [1, 3]"),
        (format!("--intensity {grey} --below 1 -o {grey}"), "would replace the intensities"),
        (format!("--tree {labels}"), "would replace the labels"),
        (format!("--tree {out}"), "written as CSV"),
        (format!("--tree {out}/tree.csv"), "no file can be written there"),
        (format!("--smaller-than 2 --connectivity 6 -o {out}"), "no connectivity 6"),
        (format!("--by mean --regions 1 -o {out}"), "needs intensities"),
        (format!("--fill 1 --keep 1 -o {out}"), "both filled and kept"),
    ] {
        let message = image.message(&format!("merge {flags}"), 1);
        assert!(message.contains(cause) && !output.exists(), "{message}");
    }
}

#[test]
fn kept_nodata_needs_no_note_but_a_count_out_of_reach_has_one() {
    let (image, output) = (Image::of_bytes("a.tif", ""), Image::of_bytes("b.tif", ""));
    let placement = Placement::default().with_nodata(Label::from(9));
    dartmap::io::write(&image.path, &array![[1_u8, 1, 9, 2]].into(), &placement).unwrap();
    let flags = format!("merge --keep 9 -o {}", output.path.display());
    image.output(&format!("{flags} --smaller-than 2"));
    let message = image.message(&format!("{flags} --regions 1"), 0);
    assert_eq!(message, "note: FILE: 3 regions are left, as no more can merge\n");
}
