//! Named axes, and series that are split into frames.

use dartmap_interpixel::ndarray::{ArrayD, Axis};
use dartmap_io::{ErrorKind, ReadOptions, open_bytes};

use crate::build::tiff::{PLAIN, Tiff, description, short};
use crate::build::*;
use crate::{check, read_with, refused, values};

pub fn named(letters: &str) -> ReadOptions {
    ReadOptions::default().with_axes(Some(letters.into()))
}

pub fn counting(shape: &[usize]) -> ArrayD<i128> {
    ArrayD::from_shape_vec(shape, (0..shape.iter().product::<usize>() as i128).collect()).unwrap()
}

pub fn scan(array: &ArrayD<i128>) -> Vec<i128> {
    array.iter().copied().collect()
}

/// An array indexed `[t, c, z, y, x]` as NPY files, with its axes in every order and both layouts.
pub fn in_every_order(series: &ArrayD<i128>) -> Vec<(String, Vec<u8>)> {
    let digits = |code: usize| [1, 5, 25, 125, 625].map(|power| code / power % 5);
    let orders = (0..3125).map(digits).filter(|order| (0..5).all(|axis| order.contains(&axis)));
    let files = orders.flat_map(|order| {
        let letters: String = order.iter().map(|&axis| char::from(b"tczyx"[axis])).collect();
        let stored = series.clone().permuted_axes(&order[..]);
        [npy, npy_fortran]
            .map(|save| (letters.clone(), save(">u2", stored.shape(), &scan(&stored))))
    });
    files.collect()
}

#[test]
fn axes_in_any_order_give_one_image_and_the_same_frames() {
    for shape in [[2, 3, 4, 3, 18], [3, 2, 1, 1, 5]] {
        let series = counting(&shape);
        let wanted = series.index_axis(Axis(1), 1).to_owned();
        let files = in_every_order(&series);
        assert_eq!(files.len(), 240);
        for (letters, file) in files {
            let options = named(&letters).with_channel(Some(1));
            check(read_with(&file[..], &options), wanted.shape(), &scan(&wanted));
            let reader = open_bytes("series", file.clone(), &options).unwrap();
            assert_eq!(reader.frames(), Some(shape[0]));
            for (index, frame) in reader.into_frames().unwrap().enumerate().step_by(shape[0] - 1) {
                let frame = frame.into_image().unwrap();
                assert_eq!(
                    values(&frame.labels),
                    scan(&wanted.index_axis(Axis(0), index).to_owned())
                );
                let alone = read_with(&file[..], &options.clone().with_frame(Some(index)));
                assert_eq!(frame, alone.unwrap(), "{letters}");
            }
        }
    }
}

#[test]
fn a_frame_has_the_spacing_of_its_slice_and_cannot_be_read_late() {
    let header = Nifti::new(1, "<u1", &[2, 1, 1, 2]).set(PIXDIM, &[0.0, 2.0, 3.0, 4.0, 5.0]);
    let reader = open_bytes("series", gzip(&header.then(&[1, 2, 3, 4])), &ReadOptions::default());
    let mut frames: Vec<_> = reader.unwrap().into_frames().unwrap().collect();
    assert_eq!(frames[1].placement().spacing(3), [4.0, 3.0, 2.0]);
    assert_eq!((frames[1].frames(), frames[1].notes()), (None, &[][..]));
    check(frames.remove(1).into_image(), &[1, 2], &[3, 4]);
    assert_eq!(frames.remove(0).into_image().unwrap_err().kind(), ErrorKind::Choice);
}

#[test]
fn slices_that_a_tiff_calls_channels_or_colours() {
    let labels = scan(&counting(&[3, 2, 2]));
    let ome =
        "<OME><Image><Pixels DimensionOrder='XYCZT' SizeZ='1' SizeC='3' SizeT='1'/></Image></OME>";
    let woven = scan(&counting(&[3, 2, 2]).permuted_axes(&[1, 2, 0][..]));
    let files = [
        PLAIN.stack(&[3, 2, 2], &labels, &[description("ImageJ=1.11a\nimages=3\nchannels=3")]),
        PLAIN.stack(&[3, 2, 2], &labels, &[description(ome)]),
        Tiff { components: 3, planar: true, ..PLAIN }.stack(&[2, 2], &woven, &[short(262, 2)]),
    ];
    files.into_iter().for_each(|file| check(read_with(file, &named("ZYX")), &[3, 2, 2], &labels));
}

#[test]
fn the_axes_of_an_ome_tiff_are_named_in_the_order_of_its_pages() {
    let labels = scan(&counting(&[2, 3, 1, 2]));
    let ome =
        "<OME><Image><Pixels DimensionOrder='XYCZT' SizeZ='2' SizeC='3' SizeT='1'/></Image></OME>";
    let file = PLAIN.stack(&[6, 1, 2], &labels, &[description(ome)]);
    check(read_with(file, &named("tzyx")), &[2, 3, 1, 2], &labels);
}

#[test]
fn steps_follow_their_axes() {
    let file = Nifti::new(1, "<u1", &[2, 3, 4]).set(PIXDIM, &[0.0, 2.0, 3.0, 4.0]).then(&[0; 24]);
    let image = read_with(file, &named("yxz")).unwrap();
    assert_eq!(
        (image.labels.shape(), image.placement.spacing(3)),
        (&[4, 2, 3][..], vec![2.0, 4.0, 3.0])
    );
}

#[test]
fn axes_of_length_one_and_of_colour_need_no_letter() {
    check(read_with(npy("<u1", &[1, 2, 1], &[4, 5]), &named("yxc")), &[1, 2], &[4, 5]);
    check(read_with(npy("<u1", &[1, 2, 2], &[4, 5, 6, 7]), &named("yx")), &[2, 2], &[4, 5, 6, 7]);
    for letters in ["yx", "yxc"] {
        check(read_with(png(2, 8, false, [1, 1], &[1, 1, 0]), &named(letters)), &[1, 1], &[257]);
    }
}

#[test]
fn wrong_letters_are_refused() {
    let file = npy("<u1", &[2, 2, 2], &[0; 8]);
    for letters in ["", "zzx", "qyx", "tzx", "yx", "tzyx"] {
        refused(read_with(&file[..], &named(letters)), ErrorKind::Choice, &["[axes]"]);
    }
}
