//! What goes wrong in other tools, each as the smallest file that shows it.

use dartmap_interpixel::SampleType;
use dartmap_io::ErrorKind;

use crate::build::tiff::{PLAIN, Tiff};
use crate::build::*;
use crate::{check, options, read, read_with, refused};

/// One row of labels in each format that can hold them.
fn check_row(descr: &'static str, nrrd_type: &str, labels: &[i128]) {
    let shape = [1, labels.len()];
    let words: String = labels.iter().map(|label| format!("{label} ")).collect();
    let files = [
        npy(descr, &shape, labels),
        Nifti::new(1, descr, &shape).set(SCALING, &[1.0, 0.0]).then(&samples(descr, labels)),
        nrrd(nrrd_type, &shape, "encoding: text\n", words.as_bytes()),
        Tiff { descr, ..PLAIN }.stack(&shape, labels, &[]),
        words.into(),
    ];
    files.into_iter().for_each(|file| check(read(file), &shape, labels));
}

#[test]
fn negative_and_zero_labels_are_kept() {
    check_row("<i1", "int8", &[-1, 0, 2]);
}

#[test]
fn large_labels_are_exact() {
    check_row("<i4", "int32", &[16_777_216, 16_777_217]);
    check_row("<u4", "uint32", &[2_147_483_747, 2_147_484_647]);
    check_row("<u8", "uint64", &[1 << 53, (1 << 53) + 1, u64::MAX.into()]);
    check_row(">i8", "int64", &[i64::MIN.into(), i64::MAX.into()]);
}

#[test]
fn a_label_of_forty_bits_takes_one_sample() {
    let labels = read(format!("0 {}", 1_u64 << 40)).unwrap().labels;
    assert_eq!((labels.shape(), labels.sample_type()), (&[1, 2][..], SampleType::U64));
}

#[test]
fn floats_are_not_truncated() {
    let file = npy_raw("<f8", false, &[1, 2], &floats("<f8", &[7014.9999, 7015.0]));
    refused(read(&file[..]), ErrorKind::NotLabels, &["pixel (0, 0) holds 7014.9999,", "[round]"]);
    check(read_with(file, &options(|o| o.round = true)), &[1, 2], &[7015, 7015]);
}

#[test]
fn palette_entries_of_one_colour_are_two_labels() {
    check(read(png(3, 8, false, [1, 2], &[1, 2])), &[1, 2], &[1, 2]);
}

#[test]
fn fortran_order_needs_no_transpose() {
    let (shape, labels) = ([2, 3, 4], (0..24).collect::<Vec<_>>());
    check(read(npy_fortran("<i4", &shape, &labels)), &shape, &labels);
    assert_eq!(
        read(npy_fortran("<i4", &shape, &labels)).unwrap(),
        read(npy("<i4", &shape, &labels)).unwrap()
    );
}

#[test]
fn a_flat_npy_volume_stays_3d() {
    check(read(npy("<u1", &[1, 2, 2], &[1; 4])), &[1, 2, 2], &[1; 4]);
}

#[test]
fn contacts_are_measured_with_the_spacing_of_the_right_axis() {
    let contact = |spacing: &[f64]| {
        let dimension = spacing.len();
        let header =
            Nifti::new(2, "<u1", &vec![3; dimension]).set(PIXDIM, &[&[1.0], spacing].concat());
        let placement = read(header.then(&[0; 27])).unwrap().placement;
        (0..dimension).map(|axis| placement.facet_measure(dimension, axis)).collect::<Vec<_>>()
    };
    let around_one_pixel = |spacing| 2.0 * contact(spacing).iter().sum::<f64>();
    assert_eq!(around_one_pixel(&[1.0, 1.0, 1.0]), 6.0);
    assert_eq!(around_one_pixel(&[4.0, 4.0, 40.0]), 672.0);
    assert_eq!(around_one_pixel(&[1.5, 2.3]), 7.6);
    // Two pixels side by side meet along y.
    assert_eq!(contact(&[2.0, 3.0])[1], 3.0);
}
