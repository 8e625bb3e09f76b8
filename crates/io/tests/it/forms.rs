//! One image, saved in every way, is one array of labels, and so one map.

use std::fs;
use std::path::Path;

use dartmap_interpixel::LabelStream;
use dartmap_io::{ErrorKind, ReadOptions};
use proptest::prelude::*;

use crate::build::tiff::{PLAIN, Page, Tiff, Value, description, short};
use crate::build::*;
use crate::{check, read, refused, values};

pub type Forms = Vec<(String, Vec<u8>)>;

const NUMBERS: [&str; 10] = ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8", "f4", "f8"];
const DESCRS: [&str; 8] = ["<u1", ">i1", ">u2", "<i2", "<u4", ">i4", ">u8", "<i8"];

/// Labels from 0 to 3, with no symmetry.
pub fn pattern(shape: &[usize]) -> Vec<i128> {
    (0..shape.iter().product::<usize>() as i128).map(|k| (k * k / 7 + k / 3) % 4).collect()
}

/// An image of 2 or 3 axes with labels from 0 to 3, in every form that is one file.
pub fn all(shape: &[usize], labels: &[i128]) -> Forms {
    let mut forms = [arrays(shape, labels), tiffs(shape, labels)].concat();
    if let &[height, width] = shape {
        forms.extend(pictures([height, width], labels));
    }
    forms
}

fn arrays(shape: &[usize], labels: &[i128]) -> Forms {
    let mut forms = Forms::new();
    let mut add =
        |name: String, bytes| forms.push((name.replace('<', "le-").replace('>', "be-"), bytes));
    let nrrd_types = [
        "uchar",
        "signed char",
        "unsigned short",
        "short",
        "uint32_t",
        "int",
        "ulonglong",
        "long long int",
        "float",
        "double",
    ];
    for (order, endian) in [('<', "little"), ('>', "big")] {
        for (number, kind) in NUMBERS.into_iter().zip(nrrd_types) {
            let descr = format!("{order}{number}");
            let data = samples(&descr, labels);
            add(format!("npy-{descr}"), npy(&descr, shape, labels));
            add(format!("npy-fortran-{descr}"), npy_fortran(&descr, shape, labels));
            add(format!("nifti1-{descr}"), Nifti::new(1, &descr, shape).then(&data));
            add(format!("nifti2-{descr}"), Nifti::new(2, &descr, shape).then(&data));
            add(
                format!("nrrd-{descr}"),
                nrrd(kind, shape, &format!("endian: {endian}\nencoding: raw\n"), &data),
            );
        }
        add(format!("npy-{order}f2"), npy(&format!("{order}f2"), shape, labels));
    }
    let bytes = samples("<u1", labels);
    let lengths: Vec<_> = shape.iter().map(|length| format!("{length}L")).collect();
    let header =
        format!("{{\"shape\":({}),\"fortran_order\":False,\"descr\":\"u1\"}}", lengths.join(", "));
    for version in [2, 3] {
        add(format!("npy-version-{version}"), npy_version(version, &header, &bytes));
    }

    let nifti = || Nifti::new(1, "<u1", shape);
    let padded = [&[16, 0, 0, 0, 6, 0, 0, 0][..], b"comment\0", &bytes].concat();
    add("nifti-offset".into(), nifti().set(VOX_OFFSET, &[368.0]).then(&padded));
    add(
        "nifti-extension".into(),
        nifti().set(VOX_OFFSET, &[368.0]).set([(348, "u1"); 2], &[1.0]).then(&padded),
    );
    add("nifti-offset-unset".into(), nifti().set(VOX_OFFSET, &[0.0]).then(&bytes));
    add("nifti-slope-nan".into(), nifti().set(SCALING, &[f64::NAN, 7.0]).then(&bytes));
    add("nifti-slope-zero".into(), nifti().set(SCALING, &[0.0, 7.0]).then(&bytes));
    let stored: Vec<_> = labels.iter().map(|&label| 2 * label as u8 + 6).collect();
    add("nifti-scaled".into(), nifti().set(SCALING, &[0.5, -3.0]).then(&stored));
    add(
        "nifti-rgb".into(),
        nifti().set(DATATYPE, &[128.0]).then(&samples("<u1", &repeated(labels, 3, None))),
    );
    add("nifti-unit-axes".into(), Nifti::new(1, "<u1", &[&[1, 1], shape].concat()).then(&bytes));

    let words: String = labels.iter().map(|label| format!("{label} \n")).collect();
    add("nrrd-text".into(), nrrd("short", shape, "encoding: ASCII\n", words.as_bytes()));
    add("nrrd-text-float".into(), nrrd("float", shape, "encoding: txt\n", words.as_bytes()));
    add("nrrd-gzip".into(), nrrd("uint8", shape, "encoding: gzip\n", &gzip(&bytes)));
    let skipped = [b"a line\n".to_vec(), gzip(&padded)].concat();
    add(
        "nrrd-skips".into(),
        nrrd("uint8", shape, "encoding: gz\nlineskip: 1\nbyte skip: 16\n", &skipped),
    );

    let volume: [usize; 4] = [&[1, 1], shape].concat()[shape.len() - 2..].try_into().unwrap();
    for (code, descr) in [(0, ">u1"), (1, ">i4"), (3, ">f4"), (4, ">i2"), (10, ">u2")] {
        add(format!("mgh-{descr}"), mgh(code, volume, &[], &samples(descr, labels)));
    }
    forms
}

/// Each label as a grey pixel of so many components, and then alpha.
fn repeated(labels: &[i128], count: usize, alpha: Option<i128>) -> Vec<i128> {
    labels.iter().flat_map(|&label| std::iter::repeat_n(label, count).chain(alpha)).collect()
}

fn tiffs(shape: &[usize], labels: &[i128]) -> Forms {
    let mut forms = Forms::new();
    let mut add = |name: &str, bytes| forms.push((format!("tiff-{}-{name}", forms.len()), bytes));
    let plain = |tiff: Tiff| tiff.stack(shape, labels, &[]);
    for compression in [1, 5, 8, 32773, 50000] {
        for (chunk, big) in [([2, 0], false), ([99, 0], true), ([2, 4], true), ([16, 16], false)] {
            add("chunks", plain(Tiff { compression, chunk, big, descr: ">u2", ..PLAIN }));
        }
    }
    for descr in DESCRS {
        add("integers", plain(Tiff { descr, ..PLAIN }));
        add(
            "differences",
            plain(Tiff { descr, compression: 5, predictor: 2, chunk: [2, 4], ..PLAIN }),
        );
    }
    for descr in ["<f2", ">f4", "<f4", "<f8"] {
        add("floats", plain(Tiff { descr, ..PLAIN }));
        add(
            "float-differences",
            plain(Tiff { descr, compression: 32946, predictor: 3, chunk: [2, 4], ..PLAIN }),
        );
    }
    for bits in [2, 4, 7, 12, 24, 33] {
        add("bits", plain(Tiff { bits: Some(bits), chunk: [3, bits % 3 * 2], ..PLAIN }));
    }
    add("fill-order", plain(Tiff { reversed_bits: true, compression: 5, ..PLAIN }));

    let every_page = |tiff: Tiff, values: &[i128], fields: &[(u64, Value)]| {
        let mut pages = tiff.pages(shape, values);
        pages.iter_mut().for_each(|page| page.fields = fields.to_vec());
        tiff.file(&pages, pages.len())
    };
    add("white-is-zero", every_page(PLAIN, labels, &[short(262, 0)]));
    let palette = [short(262, 3), (320, Value::Shorts(vec![0; 48]))];
    add("palette", every_page(Tiff { bits: Some(4), ..PLAIN }, labels, &palette));
    for (planar, chunk) in [(false, [2, 0]), (true, [2, 0]), (true, [2, 2])] {
        let rgba = Tiff { components: 4, planar, chunk, compression: 8, predictor: 2, ..PLAIN };
        add(
            "rgba",
            every_page(rgba, &repeated(labels, 3, Some(255)), &[short(262, 2), short(338, 2)]),
        );
    }

    let mut pages = PLAIN.pages(shape, labels);
    let slices = pages.len();
    let [height, width] = pages[0].shape;
    let imagej = format!("ImageJ=1.54f\nimages={slices}\nslices={slices}\n");
    let ome = format!(
        r#"<?xml version="1.0"?><OME><Image><Pixels DimensionOrder="XYCZT" SizeX="{width}" SizeY="{height}" SizeZ="{slices}" SizeC="1" SizeT="1"><TiffData/></Pixels></Image></OME>"#
    );
    for text in
        [&imagej, &ome, &format!("{{\"shape\": {shape:?}}}"), "{\"shape\": [99, 99]}", "a note"]
    {
        add("described", PLAIN.stack(shape, labels, &[description(text)]));
    }
    let appended = description(&format!("{{\"shape\": [{height}, {width}]}}"));
    add("appended", every_page(PLAIN, labels, &[appended]));
    for text in [imagej, format!("{{\"shape\": {shape:?}, \"truncated\": true}}")] {
        pages[0].fields = vec![description(&text)];
        add("one-directory", PLAIN.file(&pages, 1));
    }
    pages[0].fields.clear();
    pages.insert(1, Page { shape: [1, 1], values: vec![9], fields: vec![short(254, 1)] });
    pages.push(Page { fields: vec![short(254, 4)], ..pages[0].clone() });
    add("overview-and-mask", PLAIN.file(&pages, pages.len()));
    forms
}

fn pictures(shape: [usize; 2], labels: &[i128]) -> Forms {
    let mut forms = Forms::new();
    let kinds: [(u8, &[usize], usize, Option<i128>); 5] = [
        (0, &[2, 4, 8, 16], 1, None),
        (2, &[8, 16], 3, None),
        (3, &[2, 4, 8], 1, None),
        (4, &[8, 16], 1, Some(9)),
        (6, &[8, 16], 3, Some(9)),
    ];
    for (colour, depths, count, alpha) in kinds {
        for (&bits, interlaced) in depths.iter().flat_map(|bits| [(bits, false), (bits, true)]) {
            let file = png(colour, bits, interlaced, shape, &repeated(labels, count, alpha));
            forms.push((format!("png-{colour}-{bits}-{interlaced}"), file));
        }
    }
    let styles = [
        ("", " ", "", "\n"),
        ("# note\n", "\t", ".000e+00", "\n"),
        ("\u{FEFF}Title\r\n", ",", ".0", "\r\n"),
        ("sep=;\r", ";", ",0", "\r"),
    ];
    for (k, (title, gap, decimals, end)) in styles.into_iter().enumerate() {
        let row = |row: &[i128]| {
            row.iter().map(|label| format!("{label}{decimals}{gap}")).collect::<String>() + end
        };
        let text = title.to_owned() + &labels.chunks(shape[1]).map(row).collect::<String>();
        for descr in ["<u2", ">u2"] {
            let units = [0xFEFF].into_iter().chain(text.encode_utf16().map(u64::from));
            forms.push((format!("text-{k}-utf16-{}", descr == "<u2"), spell(descr, units)));
        }
        forms.push((format!("text-{k}"), text.into()));
    }
    forms
}

/// Reads a file a slice at a time, and gives its labels in storage order.
fn streamed(path: &Path) -> Vec<i128> {
    let mut reader = dartmap_io::open(path, &ReadOptions::default()).unwrap();
    let (shape, sample_type) = (reader.shape().to_vec(), reader.sample_type());
    let slices = shape[if reader.is_fortran_order() { shape.len() - 1 } else { 0 }];
    let mut bytes = vec![0; shape.iter().product::<usize>() * sample_type.bytes()];
    let slice = bytes.len() / slices;
    bytes.chunks_mut(slice).for_each(|slice| reader.read_slices(slice).unwrap());
    assert!(reader.read_slices(&mut vec![0; slice]).is_err());
    // Every label is small, so one byte of a sample holds it.
    bytes.chunks(sample_type.bytes()).map(|sample| (*sample.iter().max().unwrap()).into()).collect()
}

/// The files stay in `target/tmp/forms`, where the fuzz targets take them as seeds.
#[test]
fn every_form_is_one_image_whole_or_streamed_and_gzipped_or_not() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("forms");
    fs::create_dir_all(&folder).unwrap();
    let mut count = 0;
    for shape in [&[5, 7][..], &[3, 5, 6]] {
        let labels = pattern(shape);
        for (name, bytes) in all(shape, &labels) {
            let (head, tail) = bytes.split_at(3);
            let members = [gzip(head), gzip(&[]), gzip(tail), vec![0; 9]].concat();
            for (ending, bytes) in [("", bytes), (".gz", members)] {
                let path = folder.join(format!("{name}-{}d{ending}", shape.len()));
                fs::write(&path, bytes).unwrap();
                let found = dartmap_io::read(&path, &ReadOptions::default()).unwrap().labels;
                assert_eq!((found.shape(), values(&found)), (shape, labels.clone()), "{name}");
                let stored = match name.contains("fortran") {
                    true => {
                        dartmap_interpixel::with_labels!(found, typed => values(&typed.reversed_axes().into()))
                    }
                    false => labels.clone(),
                };
                assert_eq!(streamed(&path), stored, "{name}");
                count += 1;
            }
        }
    }
    assert_eq!(count, 2 * (2 * 186 + 38));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: proptest::test_runner::RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_image_is_the_same_in_every_form(
        (shape, labels) in (1..4_usize, 1..20_usize, 2..20_usize).prop_flat_map(|(z, y, x)| {
            (Just(if z == 1 { vec![y, x] } else { vec![z, y, x] }), prop::collection::vec(0..4_i128, z * y * x))
        })
    ) {
        for (name, bytes) in all(&shape, &labels) {
            let found = read(bytes).unwrap().labels;
            prop_assert_eq!((found.shape(), &values(&found)), (&shape[..], &labels), "{}", name);
        }
    }
}

#[test]
fn a_volume_of_one_slice_is_2d_in_every_format_but_npy() {
    let labels = pattern(&[1, 2, 3]);
    for (name, bytes) in all(&[1, 2, 3], &labels) {
        check(read(bytes), if name.starts_with("npy") { &[1, 2, 3] } else { &[2, 3] }, &labels);
    }
}

#[test]
fn long_strips_are_decoded_a_row_at_a_time() {
    let (shape, labels) = ([300, 401], pattern(&[300, 401]));
    for compression in [1, 5, 8, 32773, 50000] {
        check(
            read(Tiff { compression, chunk: [299, 0], ..PLAIN }.stack(&shape, &labels, &[])),
            &shape,
            &labels,
        );
    }
}

/// Writes some files, and reads the one named first.
fn read_among(files: &[(&str, &[u8])]) -> Result<dartmap_io::LabelImage, dartmap_io::ReadError> {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    dartmap_io::read(folder.path().join(files[0].0), &ReadOptions::default())
}

#[test]
fn a_pair_opens_by_either_name() {
    // These samples begin as gzip does.
    let (labels, data) = ([0x1F, 0x8B, 8, 0], [0x1F, 0x8B, 8, 0]);
    for (version, magic) in [(1, b"ni1\0"), (2, b"ni2\0"), (1, &[0; 4])] {
        let header = Nifti::new(version, ">u1", &[2, 2]).magic(magic).set(VOX_OFFSET, &[0.0]).bytes;
        let (zipped_header, zipped_data) = (gzip(&header), gzip(&data));
        let pairs: [[(&str, &[u8]); 2]; 4] = [
            [("a.b.hdr", &header), ("a.b.img", &data)],
            [("A.HDR", &header), ("A.IMG", &data)],
            [("a.hdr", &header), ("a.img.gz", &zipped_data)],
            [("a.hdr.gz", &zipped_header), ("a.img.gz", &zipped_data)],
        ];
        for [header, image] in pairs {
            check(read_among(&[header, image]), &[2, 2], &labels);
            check(read_among(&[image, header]), &[2, 2], &labels);
        }
        refused(read_among(&[("a.hdr", &header)]), ErrorKind::Damaged, &["a.img is missing"]);
    }
}

#[test]
fn a_detached_nrrd_finds_its_data_beside_it() {
    let header =
        |fields: &str| nrrd("uchar", &[1, 2], &format!("{fields}\ndata file: a b.raw"), &[]);
    let zipped = gzip(&[4, 5]);
    let cases = [
        ("encoding: raw", &[4, 5][..]),
        ("encoding: raw\nbyte skip: -1", &[9, 4, 5]),
        ("encoding: gzip", &zipped),
        ("encoding: text", b"4 5"),
    ];
    for (fields, data) in cases {
        check(read_among(&[("a.nhdr", &header(fields)), ("a b.raw", data)]), &[1, 2], &[4, 5]);
    }
    let missing = ErrorKind::Io(std::io::ErrorKind::NotFound);
    refused(read_among(&[("a.nhdr", &header("encoding: raw"))]), missing, &["a b.raw"]);
}

#[test]
fn the_name_does_not_tell_the_format() {
    for name in ["a.PNG", "a.nii.gz", "a.img", "a"] {
        check(
            read_among(&[(name, &npy("<u1", &[1, 2], &[4, 5])), ("a.hdr", b"ENVI")]),
            &[1, 2],
            &[4, 5],
        );
    }
}
