use dartmap_io::{IntensityReader, ReadOptions, open_intensity};

use crate::axes::{counting, in_every_order, named, scan};
use crate::build::tiff::{PLAIN, Tiff, Value};
use crate::build::*;

pub fn opened(file: &[u8], options: &ReadOptions) -> IntensityReader {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("image"), file).unwrap();
    open_intensity(folder.path().join("image"), options).unwrap()
}

pub fn all_rows(mut image: IntensityReader) -> Vec<f64> {
    let row = image.channels() * image.shape().last().unwrap();
    let mut values = vec![0.0; image.channels() * image.shape().iter().product::<usize>()];
    values.chunks_mut(2 * row).for_each(|rows| image.read_rows(rows).unwrap());
    assert!(image.read_rows(&mut vec![0.0; row]).is_err());
    values
}

#[track_caller]
pub fn check_values(file: &[u8], values: &[f64]) {
    let found = all_rows(opened(file, &ReadOptions::default()));
    assert_eq!(format!("{found:?}"), format!("{values:?}"));
}

#[test]
fn rows_come_channel_by_channel_from_any_order_of_axes() {
    let series = counting(&[2, 3, 2, 3, 17]);
    let by_rows = scan(&series.clone().permuted_axes(&[0, 2, 3, 1, 4][..]));
    let wanted: Vec<_> = by_rows.into_iter().map(|value| value as f64).collect();
    for (letters, file) in in_every_order(&series) {
        let image = opened(&file, &named(&letters));
        assert_eq!((image.shape(), image.channels()), (&[2, 2, 3, 17][..], 3));
        let frames = image.into_frames().unwrap();
        assert_eq!(frames.flat_map(all_rows).collect::<Vec<_>>(), wanted, "{letters}");
    }
}

#[test]
fn large_channels_have_a_stream_each() {
    let (frames, height, width) = (2, 1100, 1000);
    let value = |channel: usize, row: usize| (channel * 10_000 + row) as f64;
    let rows = (0..2).flat_map(|channel| (0..frames * height).map(move |row| value(channel, row)));
    let data = rows.map(|value| value.to_le_bytes().repeat(width)).collect::<Vec<_>>().concat();
    let file = npy_raw("<f8", false, &[2, frames, height, width], &data);
    let last = opened(&file, &named("ctyx")).into_frames().unwrap().last().unwrap();
    for (k, row) in all_rows(last).chunks(width).enumerate() {
        assert_eq!([row[0], row[width - 1]], [value(k % 2, height + k / 2); 2]);
    }
}

#[test]
fn every_type_gives_its_values() {
    for descr in ["<u1", "<i1", ">u2", "<i2", "<u4", ">i4", "<u8", ">i8", "<f2", ">f4", "<f8"] {
        check_values(&npy(descr, &[1, 3], &[0, 1, 100]), &[0.0, 1.0, 100.0]);
    }
    let reals = [-0.25, f64::NAN, f64::INFINITY];
    check_values(&npy_raw("<f4", false, &[1, 3], &floats("<f4", &reals)), &reals);
    check_values(b"-0.25,nan,inf", &reals);
    check_values(&png(3, 8, false, [1, 2], &[1, 2]), &[1.0, 2.0]);
    check_values(&png(2, 8, false, [1, 2], &[1, 2, 3, 4, 5, 6]), &[1.0, 4.0, 2.0, 5.0, 3.0, 6.0]);
}

#[test]
fn values_are_scaled_and_nodata_is_nan() {
    check_values(
        &Nifti::new(1, "<u1", &[1, 2]).set(SCALING, &[0.5, -1.0]).then(&[1, 4]),
        &[-0.5, 1.0],
    );
    for descr in ["<i2", "<f4"] {
        let file =
            Tiff { descr, ..PLAIN }.stack(&[1, 2], &[-9, 3], &[(42113, Value::Text("-9".into()))]);
        check_values(&file, &[f64::NAN, 3.0]);
    }
}
