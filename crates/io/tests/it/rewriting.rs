//! Labels written back with what their file said. `cargo xtask readers` has other programs check it.

use std::fs;
use std::path::Path;

use dartmap_interpixel::ndarray::{ArrayD, array};
use dartmap_interpixel::{LabelArray, Placement, SampleType};
use dartmap_io::{ErrorKind, LabelImage, Metadata, ReadOptions, write, write_with};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::build::tiff::{PLAIN, Tiff, Value, description, short};
use crate::build::*;
use crate::{forms, rasters, read};

/// The bytes of the file, and the notes.
fn written(name: &str, image: &LabelImage) -> (Vec<u8>, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    let notes = write_with(&path, &image.labels, &image.placement, &image.metadata).unwrap();
    (fs::read(path).unwrap(), notes.iter().map(ToString::to_string).collect())
}

fn holds(file: &[u8], part: &[u8]) -> bool {
    file.windows(part.len()).any(|window| window == part)
}

#[test]
fn pictures_and_rasters_read_back_with_all_that_they_said() {
    let keys = Value::Shorts(vec![1, 1, 0, 2, 1024, 0, 1, 32767, 1025, 0, 1, 2]);
    let geo = [
        (33550, Value::Doubles(vec![30.0, 20.0, 0.0])),
        (33922, Value::Doubles(vec![0.0, 0.0, 0.0, 530.0, 860.0, 0.0])),
        (34735, keys),
        (34737, Value::Text("A system of its own|".into())),
    ];
    let palette = [short(262, 3), (320, Value::Shorts((0..48).collect()))];
    let files = [
        ("a.png", png(3, 2, false, [1, 5], &[0, 3, 2, 1, 3])),
        ("a.png", png(6, 16, false, [1, 2], &[1, 2, 3, 4, 5, 6, 7, 8])),
        ("a.png", png(6, 8, false, [1, 2], &[1, 1, 1, 9, 5, 5, 5, 9])),
        ("a.png", png(4, 8, false, [1, 2], &[1, 0, 1, 255])),
        (
            "a.tif",
            Tiff { bits: Some(4), ..PLAIN }.stack(&[2, 1, 3], &[1, 15, 3, 0, 2, 9], &palette),
        ),
        (
            "a.tif",
            Tiff { components: 3, ..PLAIN }.stack(
                &[1, 2],
                &[1, 2, 3, 4, 5, 6],
                &[short(262, 2), (42113, Value::Text("255".into()))],
            ),
        ),
        ("a.tif", Tiff { descr: "<i4", ..PLAIN }.stack(&[1, 2], &[1, 2], &geo)),
        ("a.tif", rasters::masked("<u1", &[1, 2, 3, 4, 5, 6])),
    ];
    for (number, (name, file)) in files.into_iter().enumerate() {
        let before = read(file).unwrap();
        let (file, notes) = written(name, &before);
        let after = read(file).unwrap();
        assert_eq!((&after, &after.metadata, &*notes), (&before, &before.metadata, ""), "{number}");
    }
}

#[test]
fn a_nifti_comes_back_byte_for_byte_unless_it_is_moved() {
    let sform = [2.0, 0.5, 0.0, 10.0, 0.0, 3.0, 0.0, 20.0, 0.0, 0.0, 4.0, 30.0];
    for (version, descr) in [(1, "<i8"), (1, ">u2"), (2, ">i4")] {
        let header = Nifti::new(version, descr, &[1, 2, 1, 1, 2]).set(FORM_CODES, &[1.0, 4.0]);
        let mut header = header.set(SFORM, &sform).set(SCALING, &[1.0, 0.0]);
        let (size, bits) = (header.bytes.len(), 8.0 * descr[2..].parse::<f64>().unwrap());
        header.bytes[size - 4] = 1;
        header
            .bytes
            .extend([spell(&format!("{}u4", &descr[..1]), [16, 6]), b"a remark".to_vec()].concat());
        let header =
            header.set(VOX_OFFSET, &[size as f64 + 16.0]).set([(72, "i2"), (14, "i2")], &[bits]);
        let file = header.then(&samples(descr, &[1, 2, 3, 4]));
        let mut image = read(&file[..]).unwrap();
        assert_eq!(written("a.nii", &image), (file, String::new()));

        image.placement = image.placement.with_spacing(&[7.0, 6.0, 5.0]).unwrap();
        let (file, notes) = written("a.nii", &image);
        let spacing = read(file).unwrap().placement.spacing(3);
        assert!(
            spacing.iter().zip([7.0, 6.0, 5.0]).all(|(found, step)| (found - step).abs() < 1e-5)
        );
        assert!(notes.contains("right angles"), "{notes}");
    }
}

#[test]
fn an_nrrd_keeps_its_space_and_its_segments() {
    let fields = "encoding: raw\nspace: RAS\nspace directions: (2,0,0) (0,3,0) (0,0,4)\n\
                  Segment0_Name:=liver\nSegment0_Extent:=0 0 0 0 0 0\n";
    let mut image = read(nrrd("uchar", &[1, 1, 2], fields, &[1, 0])).unwrap();
    let (file, _) = written("a.nrrd", &image);
    for part in ["space: RAS", "sizes: 2 1 1", "Name:=liver", "Extent:=0 1 0 0 0 0", "key:=a: b"] {
        assert!(holds(&file, part.as_bytes()), "{part}");
    }
    assert_eq!(read(file).unwrap(), image);
    image.metadata = image.metadata.without_colours();
    assert!(!holds(&written("a.nrrd", &image).0, b"liver"));
}

#[test]
fn time_stays_time_in_every_format_that_names_it() {
    let text = description("ImageJ=1.54f\nimages=2\nframes=2\nfinterval=5\nunit=mm");
    let series = read(PLAIN.stack(&[2, 2, 2], &[1, 2, 3, 4, 5, 6, 7, 8], &[text])).unwrap();
    for name in ["a.tif", "a.ome.tif", "a.nii", "a.nrrd"] {
        assert_eq!(read(written(name, &series).0).unwrap(), series, "{name}");
    }
}

#[test]
fn metadata_of_another_shape_or_for_other_numbers_is_left_out() {
    let mut image = read(png(2, 8, false, [1, 2], &[1, 2, 3, 4, 5, 6])).unwrap();
    let colours = image.metadata.clone();
    for (labels, metadata) in
        [(array![[1_u8, 2]], colours.without_colours()), (array![[1, 2, 3]], colours)]
    {
        (image.labels, image.metadata) = (labels.into(), metadata);
        assert_eq!(read(written("a.png", &image).0).unwrap().labels, image.labels);
    }
    let mut image = read(png(3, 1, false, [1, 2], &[0, 1])).unwrap();
    image.labels = array![[0_u16, 300]].into();
    assert!(written("a.png", &image).1.contains("without its colours"));
}

#[test]
fn a_tiff_gets_a_type_that_imagej_opens_or_a_note() {
    use SampleType::*;
    let cases = [
        ([0, 255], U8, ""),
        ([-1, 0], I16, ""),
        ([0, 65535], U16, ""),
        ([0, 1 << 24], U32, ""),
        ([-1, (1 << 24) + 1], I32, "rounds"),
        ([0, 1 << 32], I64, "does not open"),
    ];
    for (labels, sample_type, note) in cases {
        let (file, notes) = written("a.tif", &read(npy("<i8", &[1, 2], &labels)).unwrap());
        let found = read(file).unwrap().labels;
        assert_eq!((found.sample_type(), crate::values(&found)), (sample_type, labels.to_vec()));
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{notes}");
    }
}

#[test]
fn a_zarr_folder_replaces_only_another_of_its_kind() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ome.zarr");
    let save = |path: &Path, labels: LabelArray| {
        write_with(path, &labels, &Placement::default(), &Metadata::default())
    };
    save(&path, ArrayD::<u8>::ones(&[1, 1025][..]).into()).unwrap();
    assert!(path.join("0/c/0/1").is_file());
    save(&path, array![[1_u8]].into()).unwrap();
    assert!(path.join("0/c/0/0").is_file() && !path.join("0/c/0/1").exists());
    fs::create_dir(path.join("raw")).unwrap();
    assert!(save(&path, array![[2_u8]].into()).unwrap_err().to_string().contains("it exists"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_volume_lies_in_one_place_in_every_anatomical_format() {
    let folder = tempfile::tempdir().unwrap();
    let turned = [[0.0, -3.0, 0.0, 11.5], [2.0, 0.0, 0.0, 19.0], [0.0, 0.0, -4.0, 32.0]];
    let placement = Placement::from_affine(turned).unwrap().with_unit("mm");
    let labels =
        LabelArray::from(ArrayD::from_shape_fn(&[2, 3, 4][..], |at| (at[0] * 300 + at[2]) as i16));
    for name in ["a.nii", "a.nrrd", "a.mgh", "a.mgz", "a.ome.tif"] {
        let path = folder.path().join(name);
        assert_eq!(write(&path, &labels, &placement).unwrap(), []);
        let found = dartmap_io::read(path, &ReadOptions::default()).unwrap();
        assert_eq!((&found.labels, &found.placement), (&labels, &placement), "{name}");
    }
    let error = write(folder.path().join("a.mgz"), &array![[1_u64 << 31]].into(), &placement);
    assert_eq!(error.unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn an_mgh_keeps_what_follows_its_samples() {
    let geometry = [0.3, 0.7, 1.1, -1.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0, 1.0, 0.0, 0.1, 0.2, 0.3];
    let file = mgh(0, [1, 2, 1, 2], &geometry, b"\x01\x02\x03\x04a table of colours");
    assert_eq!(written("a.mgh", &read(gzip(&file)).unwrap()).0, file);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: proptest::test_runner::RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn whatever_a_corrupt_header_says_the_labels_read_back(changes in prop::collection::vec((any::<Index>(), any::<u8>()), 1..4)) {
        let folder = tempfile::tempdir().unwrap();
        for (form, mut file) in forms::all(&[3, 5], &forms::pattern(&[3, 5])) {
            let length = file.len();
            changes.iter().for_each(|(place, byte)| file[place.index(length)] = *byte);
            let name = match file[..] {
                [b'I' | b'M', ..] => "a.tif",
                [b'N', ..] => "a.nrrd",
                [_, b'P', ..] => "a.png",
                [0, 0, 0, 1, ..] => "a.mgh",
                _ => "a.nii",
            };
            let path = folder.path().join(name);
            if let Ok(image) = read(file)
                && write_with(&path, &image.labels, &image.placement, &image.metadata).is_ok()
            {
                let again = dartmap_io::read(path, &ReadOptions::default());
                prop_assert!(again.unwrap().labels.same_labels(&image.labels), "{form}");
            }
        }
    }
}
