use dartmap_io::ErrorKind;

use crate::build::spell;
use crate::{check, options, read, read_with, refused};

#[test]
fn grids_as_people_save_them() {
    let grids = [
        "1 -2 3\n4 5 6",
        "  1   -2  3 \n\n  4\t5 6\n",
        "# saved today\n1.000000000000000000e+00 -2.0 +3 # a remark\n4e0 0.5E1 60e-1\n",
        "Plot 7 of the survey\n\n1,-2,3\n4, 5, 6\n,,\n",
        "a,b,c\r\n\"1\",\"-2\",\"3\"\r\n\"4\",\"5\",\"6\"\r\n\x1A",
        "Title;;;\n1,0;\u{2212}2,0;3,00;\n4;5;6;\n",
        "1,000\t-2,000\t3,000\r4,000\t5,000\t6,000\r",
        "% by Octave\n1 -2 3\n4 5 6\n",
        "ncols 3\nnrows 2\n1 -2 3\n4 5 6\n",
    ];
    grids.into_iter().for_each(|grid| check(read(grid), &[2, 3], &[1, -2, 3, 4, 5, 6]));
    check(read(*b"Caf\xE9\n1 2\n"), &[1, 2], &[1, 2]);
    check(read(spell("<u2", "1\t2\n".bytes().map(u64::from))), &[1, 2], &[1, 2]);
    check(read("1\n2\n"), &[2, 1], &[1, 2]);
    check(read("TRUE,FALSE"), &[1, 2], &[1, 0]);
}

#[test]
fn decimals_are_exact_beyond_a_float() {
    check(
        read("9.007199254740993e+15 18446744073709551615.0"),
        &[1, 2],
        &[(1 << 53) + 1, u64::MAX.into()],
    );
    refused(read("9007199254740993.5"), ErrorKind::NotLabels, &["9007199254740993.5"]);
    refused(read("18446744073709551616"), ErrorKind::NotLabels, &["64 bits"]);
}

#[test]
fn options_apply_to_cells() {
    let lenient = options(|o| (o.round, o.nan_as) = (true, Some(9.into())));
    check(read_with("nan,1.9\n#N/A,NA", &lenient), &[2, 2], &[9, 2, 9, 9]);
    refused(read("1 2\n3 4.5"), ErrorKind::NotLabels, &["line 2, column 2 holds `4.5`", "[round]"]);
}

#[test]
fn a_spoilt_row_is_never_skipped() {
    let cases = [
        ("1 O 3\n4 5 6", "line 1 holds `O`"),
        ("1 2 x", "line 1, column 3 holds `x`"),
        ("1 2\n3 4\nend", "line 3, column 1"),
        ("1,2,3\n4,,6", "line 2, column 2 holds nothing"),
        ("1\t2\t3\n4\t\t6", "line 2, column 2 holds nothing"),
        ("1,2\n#DIV/0!,3", "line 2, column 1"),
        (",0,1\n0,5,6\n1,7,8", "row and column names"),
        (" \tX0\tX1\n0\t5\t6", "row and column names"),
        ("1,000;2\n3;4", "thousands"),
        ("1.000;2\n3;4", "thousands"),
        ("1.000\t2\n3\t4", "thousands"),
        ("\"1,000\",2\n\"3,000\",4", "thousands"),
    ];
    cases.into_iter().for_each(|(grid, words)| refused(read(grid), ErrorKind::NotLabels, &[words]));
    refused(read("1 2 3\n4 5"), ErrorKind::Damaged, &["line 2 has 2 numbers, and line 1 has 3"]);
}
