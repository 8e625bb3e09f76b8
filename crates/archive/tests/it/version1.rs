use std::io::Write;

use dartmap_archive::{Archive, ArchiveError};
use dartmap_interpixel::{BadRuns, LabelArray, LabelRuns, SampleType};
use dartmap_map2::Map2;
use flate2::write::DeflateEncoder;
use ndarray::array;

use crate::support::{LIMIT, open, read, start, with_checksum};

/// A file laid out from the manual, with a right checksum whatever it holds.
fn file(shape: &str, rows: &[u8]) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(start(1, shape), flate2::Compression::fast());
    encoder.write_all(rows).unwrap();
    with_checksum(encoder.finish().unwrap())
}

#[test]
fn the_example_of_the_manual_reads_as_it_says() {
    let rows = [0, 5, 2, 0, 7, 2, 1, 1, 1, 0, 2, 0];
    let map = read(&file("[3,4]", &rows)).unwrap().to_map2().unwrap();
    let expected = array![[5_u8, 5, 7, 7], [5, 7, 7, 7], [7, 7, 7, 7]];
    assert_eq!(map.paint().unwrap(), LabelArray::from(expected));
}

#[test]
fn any_rows_give_a_valid_map_or_an_error() {
    let mut outcomes = [0; 2];
    for code in 0..5_usize.pow(6) {
        let rows = [0, 1, 2, 3, 4, 5].map(|k| [0, 1, 2, 3, 0xFF][code / 5_usize.pow(k) % 5]);
        outcomes[usize::from(open(&file("[2,1,2]", &rows)).is_ok())] += 1;
    }
    // Only two runs that are spelled out take six bytes and fill two rows.
    assert_eq!(outcomes, [5_usize.pow(6) - 25, 25]);
}

#[test]
fn each_fault_is_named() {
    let message = |bytes: &[u8]| read(bytes).unwrap_err().to_string();
    let mut later = file("[1,1]", &[0, 5, 1]);
    later.truncate(later.len() - 4);
    let trailing = with_checksum([&later[..], &[0]].concat());
    later[8] = 3;
    for (bytes, words) in [
        (b"\x93NUMPY".to_vec(), "not a .dmap archive"),
        (later.clone(), "checksum"),
        (with_checksum(later), "version 3"),
        (trailing, "bytes follow"),
        (file("[1]", &[0, 5, 1]), "2 or 3 axes"),
        (file("[2,1]", &[0, 5, 1]), "fewer rows"),
        (file("[1,1]", &[0, 5, 1, 1, 0]), "more rows"),
        (file("[1,1]", &[1, 0]), "refers to none"),
        (file("[1,1]", &[0, 5, 2]), "beyond the image"),
        (file("[1,1]", &[0xFF; 12]), "longer than nine"),
        (file("[0,18446744073709551615]", &[]), "no image can have"),
    ] {
        assert!(message(&bytes).contains(words), "{words}: {}", message(&bytes));
    }
}

#[test]
fn small_files_of_vast_images_are_refused_before_any_map_is_built() {
    let vast = [
        file("[4294967295,4294967295,4294967295]", &[]),
        // One run of 2^28 pixels.
        file("[1,1,268435456]", &[0, 5, 0x80, 0x80, 0x80, 0x80, 1]),
        file("[2000000,1]", &[&[0, 5, 1], &[1, 0].repeat(1_999_999)[..]].concat()),
    ];
    for bytes in vast {
        assert!(matches!(read(&bytes), Err(ArchiveError::TooLarge { available: LIMIT, .. })));
    }
    for empty in
        ["[0,4294967295,4294967295]", "[4294967295,0]", "[2147483647,0]", "[99999,99999,0]"]
    {
        open(&file(empty, &[])).unwrap();
    }
}

#[test]
fn an_image_of_very_long_runs_is_written_in_this_version() {
    let runs = LabelRuns::from_rows(&[9, 1 << 22], SampleType::I16, |y, row| {
        row.extend([(5 * y, -3), (1000 - y, 7), (1 << 22, -3)].map(|(end, k)| (end, k.into())));
        Ok::<_, BadRuns>(())
    });
    let options = dartmap_regions::ExtractOptions::default().with_outside(Some((-3).into()));
    let archive = Archive::of(&Map2::from_runs(&runs.unwrap(), &options).unwrap()).unwrap();
    let bytes = archive.to_bytes();
    assert_eq!((bytes[8], Archive::from_bytes(&bytes, u64::MAX).unwrap()), (1, archive));
}
