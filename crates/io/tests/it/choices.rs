//! Channels and frames.

use dartmap_interpixel::ndarray::{ArrayD, Axis};
use dartmap_io::{ErrorKind, ReadOptions};

use crate::build::tiff::{PLAIN, Tiff, description};
use crate::build::*;
use crate::{check, options, read, read_with, refused};

fn choose(channel: Option<usize>, frame: Option<usize>) -> ReadOptions {
    options(|o| (o.channel, o.frame) = (channel, frame))
}

/// Saves a series indexed `[t, c, z, y, x]` with its axes in `order`, and reads each part of it.
fn check_series(order: [usize; 5], save: impl Fn(&[usize], &[i128]) -> Vec<u8>) {
    // The second shape has runs too long to be gathered a block at a time.
    for shape in [[2, 3, 4, 2, 3], [2, 3, 4, 70, 130]] {
        let all = (0..shape.iter().product::<usize>() as i128).map(|k| k % 65521).collect();
        let series = ArrayD::from_shape_vec(&shape[..], all).unwrap();
        let stored = series.view().permuted_axes(&order[..]);
        let file = save(stored.shape(), &stored.iter().copied().collect::<Vec<_>>());
        refused(read(&file[..]), ErrorKind::Choice, &["3 channels", "from 0 to 2 [channel]"]);
        refused(read_with(&file[..], &choose(Some(3), None)), ErrorKind::Choice, &["no channel 3"]);
        refused(
            read_with(&file[..], &choose(Some(0), Some(2))),
            ErrorKind::Choice,
            &["no frame 2"],
        );
        for channel in 0..3 {
            for frame in [None, Some(0), Some(1)] {
                let mut part = series.index_axis(Axis(1), channel);
                if let Some(frame) = frame {
                    part.index_axis_inplace(Axis(0), frame);
                }
                let labels: Vec<_> = part.iter().copied().collect();
                check(read_with(&file[..], &choose(Some(channel), frame)), part.shape(), &labels);
            }
        }
    }
}

const WIDE: Tiff = Tiff { descr: "<u2", chunk: [16, 0], ..PLAIN };

#[test]
fn nifti_and_nrrd_series() {
    check_series([1, 0, 2, 3, 4], |shape, all| {
        Nifti::new(1, "<f4", shape).then(&samples("<f4", all))
    });
    check_series([0, 2, 3, 4, 1], |shape, all| {
        let fields = "kinds: list space space space time\nencoding: gzip\nendian: big\n";
        nrrd("ushort", shape, fields, &gzip(&samples(">u2", all)))
    });
}

#[test]
fn imagej_and_tifffile_series() {
    let imagej = description("ImageJ=1.54f\nimages=24\nchannels=3\nslices=4\nframes=2\n");
    check_series([0, 2, 1, 3, 4], |shape, all| {
        WIDE.stack(shape, all, std::slice::from_ref(&imagej))
    });
    check_series([0, 1, 2, 3, 4], |shape, all| {
        WIDE.stack(
            shape,
            all,
            &[description(&format!("{{\"shape\": {shape:?}, \"axes\": \"TCZYX\"}}"))],
        )
    });
}

fn ome(order: &str, sizes: &str, inside: &str) -> (u64, crate::build::tiff::Value) {
    description(&format!(
        "<OME UUID='a'><Image><Pixels DimensionOrder='{order}' {sizes}>{inside}</Pixels></Image></OME>"
    ))
}

#[test]
fn ome_series_have_time_first_in_any_dimension_order() {
    for (letters, order) in
        [("XYCZT", [0, 2, 1, 3, 4]), ("XYTZC", [1, 2, 0, 3, 4]), ("XYCTZ", [2, 0, 1, 3, 4])]
    {
        check_series(order, |shape, all| {
            WIDE.stack(shape, all, &[ome(letters, "SizeT='2' SizeC='3' SizeZ='4'", "")])
        });
    }
}

#[test]
fn ome_planes_may_be_listed_in_any_order_but_in_one_file() {
    let stack = |inside| {
        read(PLAIN.stack(
            &[2, 1, 1],
            &[5, 6],
            &[ome("XYZCT", "SizeT='1' SizeC='1' SizeZ='2'", inside)],
        ))
    };
    check(
        stack("<TiffData IFD='1'><UUID>a</UUID></TiffData><TiffData IFD='0' FirstZ='1'/>"),
        &[2, 1, 1],
        &[6, 5],
    );
    refused(stack("<TiffData IFD='1'/>"), ErrorKind::Damaged, &["TiffData"]);
    refused(
        stack("<TiffData><UUID>b</UUID></TiffData>"),
        ErrorKind::Unsupported,
        &["several files"],
    );
}

#[test]
fn the_bands_of_a_raster_are_channels() {
    for planar in [false, true] {
        let file = Tiff { components: 3, planar, ..PLAIN }.stack(&[1, 2], &[1, 2, 3, 4, 5, 6], &[]);
        refused(read(&file[..]), ErrorKind::Choice, &["3 channels"]);
        check(read_with(file, &choose(Some(1), None)), &[1, 2], &[2, 5]);
    }
}

#[test]
fn a_channel_of_a_colour_is_one_component() {
    check(
        read_with(png(2, 8, false, [1, 2], &[1, 2, 3, 4, 5, 6]), &choose(Some(2), None)),
        &[1, 2],
        &[3, 6],
    );
}

#[test]
fn frames_are_the_first_axis_where_axes_have_no_names() {
    let labels: Vec<_> = (0..12).collect();
    let shape = [3, 2, 2];
    let files = [
        npy("<u1", &shape, &labels),
        npy_fortran("<u1", &shape, &labels),
        PLAIN.stack(&shape, &labels, &[]),
        mgh(0, [3, 1, 2, 2], &[], &samples("<u1", &labels)),
    ];
    for file in files {
        check(read_with(file, &choose(None, Some(1))), &[2, 2], &[4, 5, 6, 7]);
    }
}

#[test]
fn a_plain_volume_is_its_own_only_channel_and_frame() {
    let file = Nifti::new(1, "<u1", &[2, 1, 1]).then(&[4, 5]);
    check(read_with(&file[..], &choose(Some(0), Some(0))), &[2, 1, 1], &[4, 5]);
    refused(
        read_with(&file[..], &choose(Some(1), None)),
        ErrorKind::Choice,
        &["no channel 1: it holds 1"],
    );
    refused(
        read_with(file, &choose(None, Some(1))),
        ErrorKind::Choice,
        &["no frame 1: it holds 1"],
    );
}
