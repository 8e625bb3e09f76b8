//! Files that say two things, or less than they mean.

use dartmap_io::ErrorKind;

use crate::axes::named;
use crate::build::tiff::{PLAIN, Tiff, Value, description, short};
use crate::build::*;
use crate::{check, read, read_with, refused, said};

#[test]
fn an_axis_that_may_be_a_channel_gets_a_note() {
    for (shape, letters) in [(&[5, 5, 1][..], "yxc"), (&[1, 5, 5], "cyx"), (&[5, 5, 3], "yxc")] {
        let file = npy("<u1", shape, &vec![0; shape.iter().product()]);
        assert!(said(read(&file[..])).ends_with(&format!("{letters} [axes]\n")));
        assert_eq!(said(read_with(file, &named("zyx"))), "");
    }
    assert_eq!(said(read(npy("<u1", &[2, 3, 4], &[0; 24]))), "");
}

#[test]
fn channels_may_be_slices() {
    let file =
        PLAIN.stack(&[2, 1, 1], &[1, 2], &[description("ImageJ=1.11a\nimages=2\nchannels=2")]);
    let error = read(file).unwrap_err();
    assert_eq!(
        (error.option(), error.alternative().unwrap().option()),
        (Some("channel"), Some("axes"))
    );
}

#[test]
fn bands_and_alpha_are_not_packed_in_silence() {
    let bands = Tiff { components: 3, ..PLAIN }.stack(&[1, 1], &[1, 2, 3], &[short(262, 2)]);
    assert!(said(read(bands)).contains("[channel]"));
    assert!(said(read(png(4, 8, false, [1, 2], &[1, 0, 1, 255]))).contains("alpha"));
    assert_eq!(said(read(png(6, 8, false, [1, 1], &[1, 2, 3, 255]))), "");
}

#[test]
fn a_resolution_is_in_its_own_unit() {
    let file = |text, per_unit, unit| {
        let resolution = [282, 283].map(|tag| (tag, Value::Rational(per_unit, 1)));
        read(PLAIN.stack(
            &[2, 1, 1],
            &[0, 0],
            &[&resolution[..], &[description(text), short(296, unit)]].concat(),
        ))
    };
    let imagej = "ImageJ=1.54f\nimages=2\nunit=um\nspacing=3";
    for (per_unit, unit) in [(2, 1), (50_800, 2), (20_000, 3), (2000, 4), (2, 5), (2, 2)] {
        let spacing = file(imagej, per_unit, unit).unwrap().placement.spacing(3);
        assert_eq!(spacing.iter().map(|&step| step as f32).collect::<Vec<_>>(), [3.0, 0.5, 0.5]);
    }
    assert!(said(file(imagej, 2, 2)).contains("per inch"));
    assert!(said(file("", 20_000, 3)).contains("0.5 × 0.5 µm"));
    assert_eq!(said(file("", 72, 2)) + &said(file("", 1, 1)) + &said(file(imagej, 20_000, 3)), "");
}

#[test]
fn imagej_calibrates_signed_labels_and_any_intensity() {
    let file = |offset| {
        let text = description(&format!("ImageJ=1.53t\ncf=0\nc0={offset}\nc1=1.0\n"));
        Tiff { descr: "<u2", ..PLAIN }.stack(&[1, 2], &[32767, 32770], &[text])
    };
    check(read(file("-32768.0")), &[1, 2], &[-1, 2]);
    check(read(file("0.5")), &[1, 2], &[32767, 32770]);
    assert!(said(read(file("0.5"))).contains("calibration"));
    crate::intensity::check_values(&file("0.5"), &[32767.5, 32770.5]);
}

#[test]
fn labels_that_were_spread_over_a_type_come_back() {
    for greatest in [3, 41, 200] {
        let slope = f64::from(greatest as f32 / 255.0);
        let labels: Vec<_> = (0..=greatest).collect();
        let stored: Vec<_> =
            labels.iter().map(|&label| (label as f64 / slope).round() as u8).collect();
        let header = Nifti::new(1, "<u1", &[1, labels.len()]).set(SCALING, &[slope, 0.0]);
        check(read(header.then(&stored)), &[1, labels.len()], &labels);
    }
    let between = Nifti::new(1, "<u1", &[1, 2]).set(SCALING, &[0.1, 0.0]).then(&[10, 11]);
    refused(read(between), ErrorKind::NotLabels, &["pixel (1, 0)", "[round]"]);
}

#[test]
fn the_forms_of_a_nifti_may_disagree() {
    let sform = [1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0];
    let notes = |pixdim: [f64; 4]| {
        let header =
            Nifti::new(1, "<u1", &[2, 2, 2]).set(FORM_CODES, &[1.0, 1.0]).set(SFORM, &sform);
        said(read(header.set(PIXDIM, &pixdim).then(&[0; 8])))
    };
    assert!(notes([1.0, 1.0, 1.0, 2.0]).contains("pixdim [1.0, 1.0, 2.0]"));
    assert!(notes([-1.0, 1.0, 1.0, 1.0]).contains("mirror"));
    assert_eq!(notes([1.0; 4]), "");
}

#[test]
fn a_slice_is_level_unless_it_is_truly_tilted() {
    let slope = |tilt: f64| {
        let sform = [1.0, 0.0, 0.0, 0.0, 0.0, 1.0, -tilt, 0.0, 0.0, tilt, 1.0, 0.0];
        let header =
            Nifti::new(2, "<u1", &[1, 2, 2]).set(FORM_CODES, &[0.0, 1.0]).set(SFORM, &sform);
        read(header.then(&[0; 4])).unwrap().placement.affine()[2][1]
    };
    assert_eq!([slope(1e-7), slope(0.01)], [0.0, 0.01]);
}

#[test]
fn the_axes_of_an_nrrd_are_brought_to_one_unit() {
    let directed =
        "space dimension: 3\nspace directions: (500,0,0) (0,500,0) (0,0,2)\nspace units:";
    for fields in [directed, "spacings: 500 500 2\nunits:"] {
        let file = |last| {
            read(nrrd(
                "uchar",
                &[2, 2, 2],
                &format!("encoding: raw\n{fields} \"nm\" \"nm\" \"{last}\"\n"),
                &[0; 8],
            ))
        };
        assert_eq!(file("um").unwrap().placement.spacing(3), [2000.0, 500.0, 500.0]);
        assert!(said(file("ell")).contains("nm and ell"));
    }
}

#[test]
fn a_flat_nrrd_of_itk_is_left_posterior() {
    let centre = |comment: &str| {
        let fields = "type: uchar\ndimension: 2\nsizes: 1 1\nencoding: raw\nspace dimension: 2\n\
                      space directions: (1,0) (0,1)\nspace origin: (10,20)\n\n\0";
        read(format!("NRRD0004\n# {comment}\n{fields}")).unwrap().placement.to_world(&[0.5, 0.5])
    };
    assert_eq!(centre("Complete NRRD file format specification at:"), [-10.0, -20.0, 0.0]);
    assert_eq!(centre("This NRRD file was generated by pynrrd"), [10.0, 20.0, 0.0]);
}

#[test]
fn a_cellpose_pickle_is_named() {
    let file = npy_raw("|O", false, &[], b"\x80\x04}\x8c\x08outlines");
    refused(read(file), ErrorKind::NotLabels, &["dictionary", "Cellpose", "[\"masks\"]"]);
}

#[test]
fn the_steps_of_a_png_get_a_note() {
    let with_chunk = |name: &[u8], data: &[u8]| {
        let (file, mut crc) = (png(0, 8, false, [1, 1], &[0]), flate2::Crc::new());
        crc.update(&[name, data].concat());
        let [length, sum] = [data.len() as u32, crc.sum()].map(u32::to_be_bytes);
        said(read([&file[..33], &length, name, data, &sum, &file[33..]].concat()))
    };
    let per_metre = |count| [spell(">u4", [count; 2]), vec![1]].concat();
    assert!(with_chunk(b"sCAL", b"\x01.5\x002").contains("[0.5, 2.0]"));
    assert!(with_chunk(b"pHYs", &per_metre(2_000_000)).contains("0.5 × 0.5 µm"));
    assert_eq!(with_chunk(b"sCAL", b"\x011\x001") + &with_chunk(b"pHYs", &per_metre(2835)), "");
}
