//! Files that are foreign, cut, corrupt or boastful.

use dartmap_interpixel::LabelStream;
use dartmap_io::{ErrorKind, ReadError, ReadOptions, open_bytes};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::build::tiff::{PLAIN, Page, Tiff, Value, description, short};
use crate::build::*;
use crate::forms::{self, Forms, pattern};
use crate::{read, refused, values};

const SHAPE: [usize; 2] = [3, 5];

fn samples_of_each_form() -> Forms {
    [&SHAPE[..], &[2, 2, 3]]
        .into_iter()
        .flat_map(|shape| forms::all(shape, &pattern(shape)))
        .collect()
}

#[test]
fn foreign_files_are_told_apart_from_damaged_ones() {
    refused(read([0xFF, 0xD8, 0xFF, 0xE0]), ErrorKind::UnknownFormat, &["JPEG"]);
    refused(read(*b"PK\x03\x04"), ErrorKind::UnknownFormat, &["zip"]);
    refused(read(gzip(b"\x89DMAP\r\n\x1a")), ErrorKind::UnknownFormat, &["saved map", "gunzip"]);
    for foreign in
        [&b"\x00\x01\x02"[..], b"Dear reader,\n", b"{\"regions\": 3}", &gzip(b"\x7FELF\x02")]
    {
        assert_eq!(read(foreign).unwrap_err().kind(), ErrorKind::UnknownFormat);
    }
    refused(read([]), ErrorKind::Damaged, &["empty"]);
    refused(read(gzip(&[])), ErrorKind::Damaged, &["empty"]);
    let absent = dartmap_io::read("absent.npy", &ReadOptions::default());
    refused(absent, ErrorKind::Io(std::io::ErrorKind::NotFound), &["absent.npy"]);
}

#[test]
fn a_file_cut_anywhere_is_refused_or_still_whole() {
    let mut cuts = 0;
    // A text grid that is cut between rows is a smaller grid.
    for (name, bytes) in samples_of_each_form().iter().filter(|(name, _)| !name.starts_with("text"))
    {
        let whole = values(&read(&bytes[..]).unwrap().labels);
        for length in 0..bytes.len() {
            if let Ok(image) = read(&bytes[..length]) {
                assert_eq!(values(&image.labels), whole, "{name} cut to {length}");
            }
            cuts += 1;
        }
        let zipped = gzip(bytes);
        assert!(read(&zipped[..zipped.len() - 1]).is_err(), "{name}");
    }
    assert!(cuts > 100_000, "{cuts}");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: proptest::test_runner::RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn corrupt_bytes_never_cause_a_panic(
        changes in prop::collection::vec((any::<Index>(), prop_oneof![any::<u8>(), Just(0), Just(0xFF), Just(b'9')]), 1..5),
        cut in prop::option::weighted(0.2, any::<Index>()),
    ) {
        static FORMS: std::sync::LazyLock<Forms> = std::sync::LazyLock::new(samples_of_each_form);
        for (_, bytes) in &*FORMS {
            let mut bytes = bytes.clone();
            changes.iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = *byte);
            bytes.truncate(cut.map_or(usize::MAX, |cut| cut.index(bytes.len())));
            if let Err(error) = read(bytes) {
                prop_assert!(error.to_string().starts_with("sample: ") && error.hint().is_some(), "{}", error);
            }
        }
    }
}

#[test]
fn a_wrong_gzip_checksum_is_never_missed() {
    for (name, bytes) in samples_of_each_form() {
        let mut zipped = gzip(&bytes);
        let checksum = zipped.len() - 8;
        zipped[checksum] ^= 1;
        assert_eq!(read(zipped).unwrap_err().kind(), ErrorKind::Damaged, "{name}");
    }
}

#[test]
fn a_wrong_checksum_comes_with_the_last_slice_even_of_an_early_frame() {
    let shape = [2, 2, 300, 300];
    let mut zipped = gzip(&Nifti::new(1, "<u1", &shape).then(&samples("<u1", &pattern(&shape))));
    let checksum = zipped.len() - 8;
    zipped[checksum] ^= 1;
    let mut reader = open_bytes("sample", zipped, &crate::options(|o| o.frame = Some(0))).unwrap();
    let mut slice = vec![0; 300 * 300];
    reader.read_slices(&mut slice).unwrap();
    for _ in 0..2 {
        let error = reader.read_slices(&mut slice).unwrap_err().downcast::<ReadError>().unwrap();
        assert!(error.to_string().contains("checksum"), "{error}");
    }
}

#[test]
fn checksums_inside_a_file_are_checked() {
    let labels = pattern(&SHAPE);
    for compression in [8, 50000] {
        let tiff = Tiff { compression, chunk: [3, 0], ..PLAIN };
        let mut file = tiff.stack(&SHAPE, &labels, &[]);
        file[tiff.file(&tiff.pages(&SHAPE, &labels), 0).len() - 1] ^= 1;
        refused(read(file), ErrorKind::Damaged, &["damaged"]);
    }
    let mut file = png(0, 8, false, SHAPE, &labels);
    let checksum = file.len() - 13;
    file[checksum] ^= 1;
    refused(read(file), ErrorKind::Damaged, &["CRC"]);
}

#[test]
fn a_header_that_claims_terabytes_is_refused_when_it_is_opened() {
    let (cube, side) = ([20_000; 3], 3_000_000);
    let long = |tag, value| (tag, Value::Longs(vec![value]));
    let huge = |compression, more: &[(u64, Value)]| {
        let fields = [&[long(256, side), long(257, side), long(278, side)], more].concat();
        Tiff { compression, ..PLAIN }.stack(&[1, 1], &[0], &fields)
    };
    let files = [
        npy("<u4", &cube, &[0]),
        npy("<f4", &[1 << 30, 1 << 30, 1 << 30], &[0]),
        npy("<u1", &[usize::MAX, 2], &[0]),
        npy("<u1", &[1; 17], &[0]),
        Nifti::new(1, "<u4", &cube).then(&[0]),
        Nifti::new(2, "<u4", &cube).then(&[0]),
        nrrd("uchar", &cube, "encoding: raw\n", &[0]),
        nrrd("uchar", &cube, "encoding: text\n", b"0"),
        mgh(0, [1, 20_000, 20_000, 20_000], &[], &[0]),
        png_raw(0, 8, true, [side as usize; 2], &[0, 0]),
        huge(1, &[]),
        huge(50000, &[]),
        huge(8, &[long(279, u32::MAX.into())]),
        huge(1, &[long(273, 0), long(279, 0)]),
        huge(1, &[long(278, 1)]),
        PLAIN.stack(&[50, 50], &[0; 2500], &[description("ImageJ=1\nimages=2000000000")]),
    ];
    for file in files.into_iter().flat_map(|file| [gzip(&file), file]) {
        let error = open_bytes("sample", file, &ReadOptions::default()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Damaged | ErrorKind::TooLarge), "{error}");
    }
}

#[test]
fn tiffs_that_are_no_stack_of_labels_are_refused() {
    let mut looped = PLAIN.stack(&[1, 1], &[0], &[]);
    let link = looped.len() - 4;
    looped.copy_within(4..8, link);
    refused(read(looped), ErrorKind::Damaged, &["loop"]);

    let page = |width| Page { shape: [1, width], values: vec![0; width], fields: Vec::new() };
    refused(
        read(PLAIN.file(&[page(1), page(2)], 2)),
        ErrorKind::NotLabels,
        &["page 1 (2 × 1 pixels"],
    );
    refused(read(PLAIN.stack(&[1, 1], &[0], &[short(259, 7)])), ErrorKind::Unsupported, &["JPEG"]);
    for text in ["ImageJ=1\nimages=3\nslices=3", "{\"shape\": [3, 1, 1]}"] {
        let file = PLAIN.stack(&[2, 1, 1], &[0, 0], &[description(text)]);
        refused(read(file), ErrorKind::Damaged, &["promises 3 pages, and there are 2"]);
    }
    let shared = [(273, Value::Longs(vec![8; 2000])), (279, Value::Longs(vec![20_000; 2000]))];
    let file = Tiff { compression: 8, ..PLAIN }.stack(&[4000, 1], &[0; 4000], &shared);
    refused(read(file), ErrorKind::Damaged, &["overlap"]);
    let nested = description(&format!("<OME>{}", "<a b='/>'>".repeat(100_000)));
    refused(read(PLAIN.stack(&[1, 1], &[0], &[nested])), ErrorKind::Damaged, &["nests"]);
}

#[test]
fn nrrd_faults_are_named() {
    let pair = |kind, fields, data: &[u8]| read(nrrd(kind, &[1, 2], fields, data));
    refused(pair("short", "encoding: raw\n", &[0; 4]), ErrorKind::Damaged, &["no `endian`"]);
    refused(pair("uchar", "encoding: bzip2\n", &[0; 4]), ErrorKind::Unsupported, &["bzip2"]);
    refused(pair("uchar", "encoding: text\n", b"1 256"), ErrorKind::Damaged, &["`256`"]);
    refused(pair("uchar", "encoding: text\n", b"1 2 3"), ErrorKind::Damaged, &["more numbers"]);
    refused(
        pair("uchar", "encoding: raw\nsizes: 1 2\n", &[0; 2]),
        ErrorKind::Damaged,
        &["repeats"],
    );
    refused(
        pair("uchar", "encoding: raw\ndata file: LIST\na\nb", &[]),
        ErrorKind::Unsupported,
        &["several files"],
    );
}
