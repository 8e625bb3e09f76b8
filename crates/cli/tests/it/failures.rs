use dartmap::ndarray::Array3;

use crate::run::{Image, dartmap};

#[test]
fn a_file_that_cannot_be_read_is_named_with_a_way_out() {
    let whole = std::fs::read(&Image::of(Array3::<u16>::ones((40, 8, 8))).path).unwrap();
    let images = [
        Image::testdata("absent.npy"),
        Image::of_bytes("empty.npy", ""),
        Image::of_bytes("foreign.bin", [0x7F, 0, 0xFE, 1, 0, 0, 0, 9]),
        Image::of_bytes("cut.npy", &whole[..whole.len() - 1]),
    ];
    for image in images {
        for command in ["info", "regions", "dump", "check"] {
            let message = image.message(command, 1);
            assert!(
                message.starts_with("error: FILE: ") && message.contains("\nhint: "),
                "{message}"
            );
            assert_eq!(message.matches("FILE").count(), 1, "{message}");
        }
    }
}

#[test]
fn what_does_not_suit_the_image_is_bad_input() {
    insta::assert_snapshot!(Image::testdata("ring.txt").message("info --spacing 1,1,1", 1), @r"
    error: FILE: the image has 2 axes, but the spacing is for 3
    hint: give --spacing one step for each axis, x first
    ");
    insta::assert_snapshot!(Image::testdata("ring.txt").message("dump --level 4", 1), @r"
    error: FILE: there is no level 4: the levels of this map run from 0 to 3
    hint: leave out the level to get the highest (--level)
    ");
    insta::assert_snapshot!(Image::testdata("series.npy").message("junctions", 1), @r"
    error: FILE: the map of this 4D image lists no junctions
    hint: pick one volume (--frame)
    ");
}

#[test]
fn a_hint_names_its_flag() {
    for (grid, arguments, ending) in [
        ("1 2.5", "info", "round them (--round)\n"),
        ("1 nan", "info", "give it a label (--nan-as)\n"),
        ("1 2", "info --channel 1", "up to 0 (--channel)\n"),
        ("1 2", "info --frame 1", "up to 0 (--frame)\n"),
    ] {
        let message = Image::of_text(grid).message(arguments, 1);
        assert!(message.ends_with(ending), "{message}");
    }
    assert!(
        Image::testdata("grains.npy").message("info --method rows", 1).ends_with("(--method)\n")
    );
}

#[test]
fn bad_usage_ends_with_status_2() {
    let cases = [
        ("info --threads 0", "--threads"),
        ("info --spacing 1,-2", "positive"),
        ("info --spacing 1,nan", "positive"),
        ("info --spacing 1,,2", "not a number"),
        ("info --outside 1.5", "not a label"),
        ("info --method guess", "scan"),
        ("regions --level 1", "--level"),
        ("paint", "subcommand"),
    ];
    for (arguments, word) in cases {
        let message = Image::testdata("ring.txt").message(arguments, 2);
        assert!(message.contains(word), "{message}");
    }
    assert_eq!(dartmap("").output().unwrap().status.code(), Some(2));
}
