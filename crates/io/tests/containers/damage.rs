//! Every cut and every spoilt byte of the single files.

use std::fs;

use crate::support::*;

fn files() -> Vec<(String, Vec<u8>)> {
    let bitmaps = ["grey.bmp", "odd.bmp", "blue-1.bmp"].map(data);
    let paths = listed("small").into_iter().chain(bitmaps).filter(|path| path.is_file());
    paths.map(|path| (path.display().to_string(), fs::read(path).unwrap())).collect()
}

#[test]
fn a_cut_file_is_refused_unless_it_has_all_its_samples() {
    for (name, whole) in files() {
        let expected = read_bytes(whole.clone()).unwrap();
        for length in 0..whole.len() {
            let found = read_bytes(&whole[..length]);
            assert!(
                found.is_err() || found.is_ok_and(|image| image == expected),
                "{name}, {length}"
            );
        }
    }
}

#[test]
fn a_spoilt_byte_is_survived_and_is_noticed_where_there_is_a_checksum() {
    for (name, whole) in files() {
        let is_checked =
            ["deflated", "stored.npz", "-zlib.vti"].iter().any(|part| name.contains(part));
        for at in 0..whole.len() {
            let mut spoilt = whole.clone();
            spoilt[at] ^= 0x55;
            if let (Ok(image), true) = (read_bytes(spoilt), is_checked) {
                assert_eq!(values(&image), pattern(SMALL), "{name}, {at}");
            }
        }
    }
}
