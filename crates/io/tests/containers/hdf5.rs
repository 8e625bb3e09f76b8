use std::fs;

use dartmap_io::{ErrorKind, ReadOptions};

use crate::support::*;

const FILES: [&str; 2] = ["layouts-earliest.h5", "layouts-latest.h5"];

#[test]
fn every_layout_index_and_filter_holds_the_pattern() {
    let names = "compact contiguous enumeration floats grows-along-all grows-along-one gzip lz4 lzf \
                 may-grow one-chunk scale-offset zstd";
    for file in FILES.map(data) {
        for name in names.split(' ') {
            check(read(file.join("small").join(name)), &SMALL, &pattern(SMALL));
        }
        check(read(file.join("snappy")), &[9, 40, 51], &pattern([9, 40, 51]));
        let odd: Vec<_> = pattern(SMALL).iter().map(|label| label % 2).collect();
        check(read(file.join("odd")), &SMALL, &odd);
    }
}

#[test]
fn what_was_not_written_is_the_fill_value() {
    for file in FILES.map(data) {
        check(read(file.join("half-written")), &[2, 4], &[-3, -3, 5, 5, -3, -3, 5, 5]);
        check(read(file.join("never-written")), &[2, 2], &[9; 4]);
    }
}

#[test]
fn several_images_are_listed_and_an_unknown_filter_is_named() {
    let file = data(FILES[1]);
    refused(read(&file), ErrorKind::Choice, &["odd (3 × 5 × 7), small/compact", "[dataset]"]);
    refused(read(file.join("small")), ErrorKind::Choice, &["it holds small/compact"]);
    refused(read(file.join("bzip2")), ErrorKind::Unsupported, &["307 (bzip2)"]);
    refused(read(data("cremi.h5/annotations/comments")), ErrorKind::NotLabels, &["no integers"]);
}

#[test]
fn an_external_link_is_named_and_no_other_image_is_taken_in_its_place() {
    for path in ["linked.h5", "linked.h5/label"] {
        refused(read(data(path)), ErrorKind::Unsupported, &["external link", "plantseg.h5"]);
    }
    check(read(data("linked.h5/raw")), &SMALL, &pattern(SMALL));
}

#[test]
fn each_writer_keeps_its_axes_and_spacing() {
    let corner = Some([10.0, 20.0, 30.0]);
    check_placed(read(data("plantseg.h5/label")), None, Some("µm"));
    check_placed(read(data("cremi.h5")), corner, Some("nm"));
    check_placed(read(data("version-7.dream3d")), corner, None);
    check_placed(read(data("version-8.dream3d")), corner, None);
    // Its axes are stored as x, y, z and c.
    let second = ReadOptions::default().with_channel(Some(1));
    check_placed(dartmap_io::read(data("ilastik.h5"), &second), None, None);
    refused(read(data("ilastik.h5")), ErrorKind::Choice, &["2 channels"]);
}

#[test]
fn damage_to_a_checked_chunk_is_never_read_as_labels() {
    let whole = fs::read(data(FILES[1])).unwrap();
    let open =
        |bytes| dartmap_io::open_bytes("sample", bytes, &dataset("small/gzip"))?.into_image();
    let mut named_chunks = 0;
    for at in (0..whole.len()).step_by(17) {
        let mut damaged = whole.clone();
        damaged[at] ^= 0x40;
        match open(damaged) {
            Ok(image) => assert_eq!(values(&image), pattern(SMALL), "byte {at}"),
            Err(error) => named_chunks += usize::from(error.to_string().contains("chunk [")),
        }
    }
    assert!(named_chunks >= 8, "{named_chunks}");
    refused(open(whole[..whole.len() - 1].to_vec()), ErrorKind::Damaged, &["truncated"]);
}
