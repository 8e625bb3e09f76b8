use std::io::Write;

use dartmap_archive::{Archive, ArchiveError};
use dartmap_interpixel::{Label, LabelArray, Placement};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::ExtractOptions;
use dartmap_testkit::{nested, strategies};
use flate2::write::DeflateEncoder;
use ndarray::{Array2, Array3, array};
use proptest::collection::vec;
use proptest::{prop_assert_eq, proptest};

const LIMIT: u64 = 1 << 26;

fn read(bytes: &[u8]) -> Result<Archive, ArchiveError> {
    Archive::from_bytes(bytes, LIMIT)
}

fn with_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// A file laid out from the manual, with a right checksum whatever it holds.
fn file(shape: &str, rows: &[u8]) -> Vec<u8> {
    let header = format!(r#"{{"shape":{shape},"samples":"uint8","spacing":[1,1,1],"later":0}}"#);
    let mut start = b"\x89DMAP\r\n\x1a\x01\0\0\0".to_vec();
    start.extend((header.len() as u64).to_le_bytes().into_iter().chain(header.bytes()));
    let mut encoder = DeflateEncoder::new(start, flate2::Compression::fast());
    encoder.write_all(rows).unwrap();
    with_checksum(encoder.finish().unwrap())
}

/// Whatever is accepted must give a valid map.
fn open(bytes: &[u8]) -> Result<(), ArchiveError> {
    let archive = read(bytes)?;
    match archive.runs().shape().len() {
        2 => archive.to_map2().iter().for_each(|map| map.validate().unwrap()),
        _ => archive.to_map3().iter().for_each(|map| map.validate().unwrap()),
    }
    Ok(())
}

fn fields() -> Map2 {
    let labels = array![[-9_i16, -9, 300, 300], [-9, 7, 7, 300], [4, 7, -9, 300], [4, 4, 4, 4]];
    let affine = [[30., 0., 0., 500_000.], [0., -30., 0., 4_100_000.], [0., 0., 1., 0.]];
    let placement = Placement::from_affine(affine).unwrap().with_unit("m").with_epsg(32612);
    let options = ExtractOptions::default().with_placement(placement.with_nodata((-9).into()));
    Map2::extract_with(labels.view(), &options.with_outside(Some((-9).into()))).unwrap()
}

fn shells() -> Map3 {
    let labels = nested((5, 6, 7)).mapv(|label| u64::MAX - u64::from(label));
    let placement = Placement::from_spacing(&[40.0, 4.0, 0.1]).unwrap().with_unit("µm");
    Map3::extract_with(labels.view(), &ExtractOptions::default().with_placement(placement)).unwrap()
}

#[test]
fn the_files_of_version_1_open() {
    let kept = |name: &str| {
        let path = format!("{}/../../testdata/{name}", env!("CARGO_MANIFEST_DIR"));
        read(&std::fs::read(path).unwrap()).unwrap()
    };
    assert_eq!(kept("version-1-2d.dmap").to_map2().unwrap(), fields());
    assert_eq!(kept("version-1-3d.dmap").to_map3().unwrap(), shells());
}

#[test]
fn the_example_of_the_manual_reads_as_it_says() {
    let rows = [0, 5, 2, 0, 7, 2, 1, 1, 1, 0, 2, 0];
    let map = read(&file("[3,4]", &rows)).unwrap().to_map2().unwrap();
    let expected = array![[5_u8, 5, 7, 7], [5, 7, 7, 7], [7, 7, 7, 7]];
    assert_eq!(map.paint().unwrap(), LabelArray::from(expected));
}

#[test]
fn maps_and_their_labels_come_back() {
    let volumes = strategies::images([0..=4, 1..=6, 0..=40]);
    proptest!(strategies::seeded(150), |(labels in volumes, outside in strategies::outsides())| {
        let labels = labels.mapv(|label| i32::from(label) * 70_000 - i32::from(label > 2) * 900_000);
        let options = ExtractOptions::default().with_outside(outside);
        let map = Map3::extract_with(labels.view(), &options).unwrap();
        let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap().to_map3().unwrap();
        prop_assert_eq!(back.paint().unwrap(), LabelArray::from(labels.clone()));
        prop_assert_eq!(back, map);

        let (depth, height, width) = labels.dim();
        let flat: Array2<_> = labels.into_shape_with_order((depth * height, width)).unwrap();
        let map = Map2::extract_with(flat.view(), &options).unwrap();
        let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap().to_map2().unwrap();
        prop_assert_eq!(back.paint().unwrap(), LabelArray::from(flat));
        prop_assert_eq!(back, map);
    });
}

#[test]
fn a_placement_comes_back_to_the_last_bit() {
    let cases = (vec(-9.0..9.0, 12), vec(0.001..99.0, 0..=3));
    proptest!(strategies::seeded(200), |((entries, spacing) in cases)| {
        let affine = std::array::from_fn(|i| std::array::from_fn(|k| entries[4 * i + k]));
        for placement in [Placement::default(), Placement::from_affine(affine).unwrap()] {
            let placement = placement.with_spacing(&spacing).unwrap().with_unit("\"\\\n");
            let mut map = Map2::extract(array![[1]].view()).unwrap();
            map.set_placement(placement.with_nodata(Label::from(u64::MAX)).with_proj("+proj=cea"));
            let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap();
            prop_assert_eq!(&back.options().placement, map.placement());
        }
    });
}

#[test]
fn every_cut_and_every_flipped_bit_is_refused() {
    for bytes in [Archive::of(&fields()), Archive::of(&shells())].map(|a| a.unwrap().to_bytes()) {
        let content = &bytes[..bytes.len() - 4];
        for length in 0..bytes.len() {
            assert!(read(&bytes[..length]).is_err());
            assert!(
                length >= content.len()
                    || open(&with_checksum(content[..length].to_vec())).is_err()
            );
        }
        for bit in 0..8 * bytes.len() {
            let mut flipped = bytes.clone();
            flipped[bit / 8] ^= 1 << (bit % 8);
            assert!(read(&flipped).is_err());
            // With the checksum mended it may be another archive, but never an invalid map.
            flipped.truncate(content.len());
            open(&with_checksum(flipped)).ok();
        }
    }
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
    later[8] = 2;
    for (bytes, words) in [
        (b"\x93NUMPY".to_vec(), "not a .dmap archive"),
        (later.clone(), "checksum"),
        (with_checksum(later), "version 2"),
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
    let checkerboard = Array3::from_shape_fn((64, 64, 64), |(z, y, x)| ((x + y + z) % 2) as u8);
    let vast = [
        file("[4294967295,4294967295,4294967295]", &[]),
        // One run of 2^28 pixels.
        file("[1,1,268435456]", &[0, 5, 0x80, 0x80, 0x80, 0x80, 1]),
        file("[2000000,1]", &[&[0, 5, 1], &[1, 0].repeat(1_999_999)[..]].concat()),
        Archive::of(&Map3::extract(checkerboard.view()).unwrap()).unwrap().to_bytes(),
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
fn a_map_without_surfels_is_not_archived() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let map = Map3::extract_with(array![[[1]]].view(), &options).unwrap();
    assert!(matches!(Archive::of(&map), Err(ArchiveError::NoGeometry(_))));
}
