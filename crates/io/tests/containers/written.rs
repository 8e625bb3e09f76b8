//! Files as their usual writers make them.

use std::io::Write;

use dartmap_io::ErrorKind;

use crate::support::*;

#[test]
fn every_form_holds_the_pattern() {
    let mut count = 0;
    for (folder, shape) in [("small", SMALL), ("wide", [9, 40, 51])] {
        for path in listed(folder) {
            let image = read(&path).unwrap();
            let found = (image.labels.shape(), values(&image));
            assert!(found == (&shape, pattern(shape)), "{}", path.display());
            count += 1;
        }
    }
    assert_eq!(count, if cfg!(feature = "zarr") { 29 } else { 13 });
}

#[test]
fn every_file_may_be_gzipped() {
    for path in listed("small").into_iter().filter(|path| path.is_file()) {
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        gzip.write_all(&std::fs::read(&path).unwrap()).unwrap();
        assert_eq!(read_bytes(gzip.finish().unwrap()).unwrap(), read(path).unwrap());
    }
}

#[test]
fn a_meta_image_lies_where_itk_puts_the_same_nifti() {
    let expected = read(data("same-as-mha.nii")).unwrap().placement.affine();
    for name in ["small/raw.mha", "detached.mhd"] {
        let found = check(read(data(name)), &SMALL, &pattern(SMALL)).placement.affine();
        let mut pairs = found.as_flattened().iter().zip(expected.as_flattened());
        assert!(pairs.all(|(a, b)| (a - b).abs() < 1e-5), "{found:?}");
    }
}

#[test]
fn cells_start_at_the_origin_and_points_lie_on_it() {
    check_placed(read(data("small/ascii.vti")), Some([10.0, 20.0, 30.0]), None);
    check_placed(read(data("small/raw.vti")), Some([9.75, 19.875, 29.0]), None);
    check_placed(read(data("small/big-endian.mrc")), Some([9.75, 19.875, 29.0]), Some("Å"));
}

#[test]
fn a_dataset_is_named_by_the_option_or_by_the_path() {
    let path = data("small/stored.npz");
    check(dartmap_io::read(&path, &dataset("/labels")), &SMALL, &pattern(SMALL));
    check(read(path.join("labels.npy")), &SMALL, &pattern(SMALL));
    check(read(data("small/ascii.vti/CellData/a > b")), &SMALL, &pattern(SMALL));
    refused(
        read(path.join("other")),
        ErrorKind::Choice,
        &["`other`", "labels (3 × 5 × 7)", "[dataset]"],
    );
    refused(read(path.join("row")), ErrorKind::NotLabels, &["2 axes"]);
    refused(read(data("small/raw.mha/labels")), ErrorKind::Choice, &["one array"]);
}

#[test]
fn bitmaps_give_indices_or_packed_colours() {
    let plane = pattern([1, 5, 7]);
    let changed = |change: fn(i128) -> i128| plane.iter().copied().map(change).collect::<Vec<_>>();
    check(read(data("grey.bmp")), &[5, 7], &plane);
    check(read(data("odd.bmp")), &[5, 7], &changed(|label| label % 2));
    check(read(data("blue-1.bmp")), &[5, 7], &changed(|label| label + 65536));
}

#[test]
fn an_esri_grid_keeps_its_cells_and_its_nodata() {
    let placement = check(read(data("gdal.asc")), &[5, 7], &pattern([1, 5, 7])).placement;
    assert_eq!(placement.affine()[..2], [[30.0, 0.0, 0.0, 500.0], [0.0, -30.0, 0.0, 4000.0]]);
    assert_eq!(placement.nodata(), Some((-9999).into()));
}
