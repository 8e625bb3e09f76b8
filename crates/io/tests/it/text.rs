use dartmap_io::ErrorKind;

use crate::build::spell;
use crate::{check, options, read, read_with, refused, said};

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
        (",a,1\n0,5,6\n1,7,8", "row and column names"),
        (",1,2\n3,4,5\n6,7,8", "line 1, column 1 holds nothing"),
        ("1,000;2\n3;4", "thousands"),
        ("1.000;2\n3;4", "thousands"),
        ("1.000\t2\n3\t4", "thousands"),
        ("\"1,000\",2\n\"3,000\",4", "thousands"),
    ];
    cases.into_iter().for_each(|(grid, words)| refused(read(grid), ErrorKind::NotLabels, &[words]));
    refused(read("1 2 3\n4 5"), ErrorKind::Damaged, &["line 2 has 2 numbers, and line 1 has 3"]);
}

#[test]
fn names_of_rows_and_columns_are_no_labels() {
    let tables = [
        ",0,1\n0,5,6\n1,7,8",
        ",0,1\n3,5,6\n9,7,8",
        "A title\n,0,1\n0,5,6\n1,7,8",
        "0,1\n0,5,6\n1,7,8",
        "y;0;1\n0;5;6\n1;7;8",
        "Unnamed: 0,a,b\n0,5,6\n1,7,8",
        " \tX0\tX1\n0\t5\t6\n1\t7\t8",
        "V1,V2\n0,5,6\n1,7,8",
        "\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",7,8",
        "\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 7 8",
        "Row,left,right\ntop,5,6\nbottom,7,8",
        "   0  1\n0  5  6\n1  7  8",
    ];
    for table in tables {
        check(read(table), &[2, 2], &[5, 6, 7, 8]);
        assert!(said(read(table)).contains("names of columns and rows"), "{table}");
    }
    check(read("Two words\n0 5 6\n1 7 8"), &[2, 3], &[0, 5, 6, 1, 7, 8]);
}

#[test]
fn a_row_or_column_that_counts_is_read_with_a_note() {
    assert!(said(read("0,1,2\n5,5,6")).contains("first row"));
    assert!(said(read("0,5\n1,5\n2,6")).contains("first column"));
    assert_eq!(said(read("0,1,2\n0,1,2")) + &said(read("1 2 3\n4 5 6")), "");
}

#[test]
fn empty_cells_are_nan_and_padding_is_not() {
    let lenient = options(|o| o.nan_as = Some(9.into()));
    check(read_with(",1,\n,,\n3,,\n", &lenient), &[3, 3], &[9, 1, 9, 9, 9, 9, 3, 9, 9]);
    check(read_with("\t\n1\t\n2\t3\n\n", &lenient), &[3, 2], &[9, 9, 1, 9, 2, 3]);
    check(read_with("1\n\"\"\n2\n", &lenient), &[3, 1], &[1, 9, 2]);
    check(read_with(",0,1\n0,5,\n1,,\n", &lenient), &[2, 2], &[5, 9, 9, 9]);
    check(read_with("1,nan,\n,,\n3,4,\n", &lenient), &[2, 2], &[1, 9, 3, 4]);
    check(read_with("a,b\n1,2,\n3,4,\n", &lenient), &[2, 2], &[1, 2, 3, 4]);
    let padded = "1,2,\n,,\n3,4,\n";
    check(read(padded), &[2, 2], &[1, 2, 3, 4]);
    assert!(said(read(padded)).contains("1 empty row and 1 empty column, left out"));
}

#[test]
fn the_header_of_another_format_is_no_title() {
    let headed = "cols: 3\ndx = 0.5\ndy = 0.5\n1 2 3\n4 5 6";
    assert_eq!(read(headed).unwrap_err().kind(), ErrorKind::UnknownFormat);
}
