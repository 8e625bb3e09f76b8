use dartmap_archive::{Archive, ArchiveError};
use dartmap_interpixel::LabelArray;
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use ndarray::{Array2, Array3, array};

use crate::support::{LIMIT, open, read, start, stored, with_checksum};

/// A file laid out from the manual, with a right checksum whatever it holds.
fn file(shape: &str, block: [u32; 3], blocks: &[&[u8]]) -> Vec<u8> {
    let mut bytes = start(2, shape);
    bytes.extend(block.into_iter().flat_map(u32::to_le_bytes));
    for block in blocks {
        bytes.extend((block.len() as u32).to_le_bytes().iter().chain(*block));
    }
    with_checksum(bytes)
}

/// The block of the manual's example, which has 2 rows of 4 pixels.
const EXAMPLE: [u8; 8] = [0x19, 0xC9, 0xFF, 0xFF, 0xFF, 0xFF, 0x80, 0x00];

#[test]
fn the_example_of_the_manual_reads_as_it_says() {
    let map = read(&file("[2,4]", [1, 2, 4], &[&EXAMPLE])).unwrap().to_map2().unwrap();
    assert_eq!(map.paint().unwrap(), LabelArray::from(array![[0_u8, 0, 1, 1], [0, 1, 1, 1]]));
}

/// Slanting cells on a background, with specks of many labels.
fn specked_cells((z, y, x): (usize, usize, usize)) -> i64 {
    let hash = ((z * 40 + y) * 300 + x) as u64 * 0x9E37_79B9 % 1009;
    match hash * hash % 997 {
        speck @ ..12 if y < 12 => (speck as i64 - 6) << (x % 60),
        _ if x > 90 + y => 0,
        _ => ((x + y * y / 9 + z) / 17 * 5 + (y + 2 * z) / 11) as i64 % 23 - 3,
    }
}

#[test]
fn the_file_of_several_blocks_opens() {
    let expected = Array3::from_shape_fn((7, 40, 300), specked_cells);
    let archive = read(&stored("version-2-blocks.dmap")).unwrap();
    assert_eq!(archive.runs().paint().unwrap(), LabelArray::from(expected));
}

#[test]
fn the_bytes_are_the_same_for_any_number_of_threads() {
    let labels = Array2::from_shape_fn((300, 8200), |(y, x)| ((x + y * y / 50) / 700) as u8);
    let archive = Archive::of(&Map2::extract(labels.view()).unwrap()).unwrap();
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let bytes = pool.install(|| archive.to_bytes());
        assert_eq!(pool.install(|| read(&bytes)).unwrap(), archive);
        bytes
    });
    assert_eq!((one[8], &one), (2, &three));
}

#[test]
fn each_fault_is_named() {
    let one_block = |bytes: &[u8]| file("[2,4]", [1, 2, 4], &[bytes]);
    let mut changed = EXAMPLE;
    changed[7] ^= 1;
    let mut wide =
        Archive::of(&Map2::extract(array![[300_u16]].view()).unwrap()).unwrap().to_bytes();
    wide.truncate(wide.len() - 4);
    let name = wide.windows(8).position(|text| text == br#""uint16""#).unwrap();
    wide[name..name + 8].copy_from_slice(br#""uint8" "#);
    for (bytes, words) in [
        (with_checksum(start(2, "[2,4]")), "ends within its header"),
        (file("[4]", [1, 2, 4], &[&EXAMPLE]), "2 or 3 axes"),
        (file("[0,18446744073709551615]", [1, 1, 1], &[]), "no image can have"),
        (file("[2,4]", [0, 2, 4], &[&EXAMPLE]), "no block can have"),
        (file("[2,4]", [1, 2, 4097], &[&EXAMPLE]), "no block can have"),
        (file("[4,4]", [1, 2, 4], &[&EXAMPLE]), "fewer blocks"),
        (file("[2,4]", [1, 2, 4], &[&EXAMPLE, &[]]), "bytes follow"),
        (one_block(&[0xFF; 4]), "fewer rows"),
        (one_block(&[&EXAMPLE[..], &[0]].concat()), "do not end with"),
        (one_block(&changed), "do not end with"),
        (one_block(&[0; 64]), "outside its stretch"),
        (file("[1,1]", [1, 1, 1], &[&[0; 64]]), "unlisted label"),
        (file("[1,1]", [1, 1, 1], &[&[0x70, 0, 0, 0, 0, 0, 0, 0]]), "runs of one label"),
        (with_checksum(wide), "cannot hold"),
    ] {
        let message = read(&bytes).unwrap_err().to_string();
        assert!(message.contains(words), "{words}: {message}");
    }
}

#[test]
fn small_files_of_vast_images_are_refused_before_any_map_is_built() {
    let checkerboard = Array3::from_shape_fn((64, 64, 64), |(z, y, x)| ((x + y + z) % 2) as u8);
    let vast = [
        file("[4294967295,4294967295,4294967295]", [1, 1, 1], &[]),
        file("[1,1,268435456]", [1, 1, 4096], &[]),
        file("[2000,1]", [1, 1, 1], &[&[][..]; 2000]),
        // Every answer is no, which comes to cost next to nothing.
        file("[1500000,1,1]", [u32::MAX, 1, 1], &[&[0xFF; 4096]]),
        file("[1000,1000,1000]", [u32::MAX, 4096, 4096], &[&[0xFF; 4096]]),
        Archive::of(&Map3::extract(checkerboard.view()).unwrap()).unwrap().to_bytes(),
    ];
    for bytes in vast {
        assert!(matches!(read(&bytes), Err(ArchiveError::TooLarge { available: LIMIT, .. })));
    }
    for empty in ["[0,4294967295,4294967295]", "[4294967295,0]", "[99999,99999,0]"] {
        open(&file(empty, [1, 1, 1], &[])).unwrap();
    }
}
