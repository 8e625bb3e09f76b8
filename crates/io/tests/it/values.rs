//! Floats, truth values, scaling, colours and odd depths.

use dartmap_interpixel::SampleType;
use dartmap_io::ErrorKind;

use crate::build::tiff::{PLAIN, Tiff, Value, description, short};
use crate::build::*;
use crate::{check, options, read, read_with, refused};

fn row(descr: &str, values: &[f64]) -> Vec<u8> {
    npy_raw(descr, false, &[1, values.len()], &floats(descr, values))
}

#[test]
fn whole_floats_take_the_narrowest_type() {
    use SampleType::*;
    let cases = [
        (-0.0, U8),
        (-128.0, I8),
        (256.0, U16),
        (-129.0, I16),
        (1e9, U32),
        (-1e9, I32),
        (1e19, U64),
        (-1e18, I64),
    ];
    for (value, sample_type) in cases {
        check(read(row("<f8", &[1.0, value])), &[1, 2], &[1, value as i128]);
        assert_eq!(read(row("<f8", &[1.0, value])).unwrap().labels.sample_type(), sample_type);
    }
    check(read(npy_raw("<f2", false, &[1, 2], &[0xFF, 0x7B, 0x00, 0xC0])), &[1, 2], &[65504, -2]);
    refused(
        read(row("<f8", &[-1.0, 1e19])),
        ErrorKind::NotLabels,
        &["both -1 and 10000000000000000000"],
    );
}

#[test]
fn a_value_that_is_no_label_is_placed_x_first_in_either_order() {
    let mut values = [0.0; 24];
    values[14] = 2.0235;
    let data = floats("<f4", &values);
    refused(
        read(npy_raw("<f4", false, &[2, 3, 4], &data)),
        ErrorKind::NotLabels,
        &["voxel (2, 0, 1) holds 2.0235,"],
    );
    refused(
        read(npy_raw("<f4", true, &[2, 3, 4], &data)),
        ErrorKind::NotLabels,
        &["voxel (2, 1, 0) holds 2.0235,"],
    );
    let mut long = vec![0.0; 50_000];
    long[49_998] = 0.5;
    refused(read(row("<f4", &long)), ErrorKind::NotLabels, &["pixel (49998, 0)"]);
}

#[test]
fn nan_needs_a_label_and_infinity_has_none() {
    let lenient = options(|o| (o.round, o.nan_as) = (true, Some((-5).into())));
    let file = row("<f4", &[f64::NAN, 0.5, 1.5, -0.6]);
    refused(
        read_with(&file[..], &options(|o| o.round = true)),
        ErrorKind::NotLabels,
        &["NaN", "[nan_as]"],
    );
    check(read_with(file, &lenient), &[1, 4], &[-5, 0, 2, -1]);
    for value in [f64::INFINITY, 2_f64.powi(64), -1e300] {
        refused(read_with(row("<f8", &[value]), &lenient), ErrorKind::NotLabels, &["64 bits"]);
    }
}

#[test]
fn truth_values_are_0_and_1() {
    check(read(npy("|b1", &[1, 3], &[0, 1, 255])), &[1, 3], &[0, 1, 1]);
    check(read(png(0, 1, false, [2, 3], &[0, 1, 1, 1, 0, 0])), &[2, 3], &[0, 1, 1, 1, 0, 0]);
}

#[test]
fn scaling_by_whole_numbers_keeps_64_bits() {
    let scaled = |slope, label| {
        Nifti::new(1, "<i8", &[1, 1]).set(SCALING, &[slope, 1.0]).then(&samples("<i8", &[label]))
    };
    check(read(scaled(2.0, (1 << 53) + 1)), &[1, 1], &[(1 << 54) + 3]);
    refused(read(scaled(0.5, 3)), ErrorKind::NotLabels, &["2.5 once it is scaled"]);
    refused(read(scaled(1e30, 1 << 60)), ErrorKind::NotLabels, &["64 bits"]);
}

#[test]
fn tiff_samples_of_every_depth_keep_their_extremes() {
    for bits in 1..=64 {
        let (unsigned, signed) =
            ([0, (1 << bits) - 1, 1], [-1 << (bits - 1), (1 << (bits - 1)) - 1, -1]);
        for (descr, labels) in [(">u8", unsigned), (">i8", signed)] {
            let tiff = Tiff { descr, bits: Some(bits), ..PLAIN };
            check(read(tiff.stack(&[2, 3], &labels.repeat(2), &[])), &[2, 3], &labels.repeat(2));
        }
    }
}

#[test]
fn colours_pack_with_red_lowest_and_alpha_only_if_it_varies() {
    let pair =
        |colour, bits, components: &[i128]| read(png(colour, bits, false, [1, 2], components));
    check(pair(2, 8, &[5, 5, 5, 1, 2, 3]), &[1, 2], &[0x05_05_05, 0x03_02_01]);
    check(pair(6, 8, &[5, 5, 5, 9, 1, 2, 3, 9]), &[1, 2], &[0x05_05_05, 0x03_02_01]);
    check(pair(6, 8, &[5, 5, 5, 9, 1, 2, 3, 255]), &[1, 2], &[0x09_05_05_05, 0xFF_03_02_01]);
    check(pair(6, 8, &[5, 5, 5, 9, 1, 1, 1, 8]), &[1, 2], &[0x09_05, 0x08_01]);
    check(pair(4, 16, &[5, 9, 1, 8]), &[1, 2], &[0x9_0005, 0x8_0001]);
    check(pair(2, 16, &[256, 0, 0, 0, 1, 0]), &[1, 2], &[256, 65536]);

    let mut late = vec![7; 3 * 40_000];
    late[3 * 39_999] = 8;
    let labels = read(png(2, 8, false, [200, 200], &late)).unwrap().labels;
    assert_eq!(labels.get(&[0, 0]), Some(0x07_07_07.into()));
}

#[test]
fn three_slices_that_tifffile_calls_rgb_are_slices_beyond_8_bits() {
    let fields = [short(262, 2), description("{\"shape\": [3, 1, 2]}")];
    let saved = |descr| {
        read(Tiff { descr, components: 3, planar: true, ..PLAIN }.stack(
            &[1, 2],
            &[1, 3, 5, 2, 4, 6],
            &fields,
        ))
    };
    for descr in ["<u2", "<i4", "<f4"] {
        check(saved(descr), &[3, 1, 2], &[1, 2, 3, 4, 5, 6]);
    }
    check(saved("<u1"), &[1, 2], &[0x05_03_01, 0x06_04_02]);
}

#[test]
fn nodata_fills_sparse_strips_and_is_nan_if_it_is_no_label() {
    let nodata = |text: &str| (42113, Value::Text(text.into()));
    let sparse = [nodata("255"), (273, Value::Longs(vec![8, 0])), (279, Value::Longs(vec![2, 0]))];
    check(read(PLAIN.stack(&[3, 1], &[1, 2, 3], &sparse)), &[3, 1], &[1, 2, 255]);

    let file =
        Tiff { descr: "<f4", ..PLAIN }.stack(&[1, 2], &[1, -1 << 100], &[nodata("-1.2676506e30")]);
    refused(read(&file[..]), ErrorKind::NotLabels, &["nodata", "[nan_as]"]);
    let named = read_with(file, &options(|o| o.nan_as = Some(0.into())));
    assert_eq!(named.as_ref().unwrap().placement.nodata(), Some(0.into()));
    check(named, &[1, 2], &[1, 0]);
}

#[test]
fn arrays_that_are_no_images_are_refused() {
    refused(read(npy("<u1", &[3], &[1, 2, 3])), ErrorKind::NotLabels, &["at least 2 axes"]);
    refused(read(npy("<u1", &[], &[1])), ErrorKind::NotLabels, &["has 0"]);
    refused(read(npy("<u1", &[0, 3], &[])), ErrorKind::NotLabels, &["no pixels"]);
    for descr in ["<c8", "|O", "<U1", "<f16"] {
        refused(read(npy_raw(descr, false, &[1, 1], &[0; 16])), ErrorKind::NotLabels, &[descr]);
    }
}

#[test]
fn a_guessed_colour_and_time_as_z_come_with_a_note() {
    let notes = |file| {
        let notes = read(file).unwrap().notes.into_iter();
        notes.map(|note| format!("{note} {:?}", note.option())).collect::<String>()
    };
    let rgb = |text| {
        let tiff = Tiff { components: 3, planar: true, ..PLAIN };
        tiff.stack(&[1, 2], &[1, 3, 5, 2, 4, 6], &[short(262, 2), description(text)])
    };
    assert!(notes(rgb("{\"shape\": [3, 1, 2]}")).contains("minisblack"));
    assert_eq!(notes(rgb("{\"shape\": [3, 1, 2], \"axes\": \"SYX\"}")), "");

    let stack = |text| PLAIN.stack(&[2, 1, 1], &[1, 2], &[description(text)]);
    assert!(notes(stack("ImageJ=1.54f\nimages=2\nframes=2\n")).ends_with("Some(\"frame\")"));
    assert_eq!(notes(stack("ImageJ=1.54f\nimages=2\nslices=2\n")), "");
}
