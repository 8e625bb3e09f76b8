use std::fs;
use std::io::{self, Write};

use dartmap_interpixel::ndarray::{ArrayD, ShapeBuilder, array};
use dartmap_interpixel::{LabelArray, Placement, Sample};
use dartmap_io::{
    ErrorKind, LabelImage, ReadOptions, WriteError, can_write, write, write_atomically,
};

const VOLUME_NAMES: [&str; 6] = ["a.npy", "a.NPY.GZ", "a.b.nii", "a.nii.gz", "a.tif", "a.TIFF"];

fn saved(name: &str, labels: &LabelArray, placement: &Placement) -> Result<LabelImage, WriteError> {
    let folder = tempfile::tempdir().unwrap();
    let written = write(folder.path().join(name), labels, placement);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), usize::from(written.is_ok()), "{name}");
    written.map(|_| dartmap_io::read(folder.path().join(name), &ReadOptions::default()).unwrap())
}

fn check_type<T: Sample>(extremes: [T; 2])
where
    LabelArray: From<ArrayD<T>>,
{
    for (shape, fortran) in [
        (&[1, 5][..], false),
        (&[3, 4], true),
        (&[2, 3, 4], false),
        (&[2, 1, 4], true),
        (&[3, 2, 4, 5], true),
    ] {
        let samples = crate::forms::pattern(shape).into_iter().map(|k| extremes[k as usize % 2]);
        let labels =
            ArrayD::from_shape_vec(shape.set_f(fortran), samples.collect()).unwrap().into();
        for name in VOLUME_NAMES {
            assert_eq!(
                saved(name, &labels, &Placement::default()).unwrap().labels,
                labels,
                "{name}"
            );
        }
    }
}

#[test]
fn every_type_and_order_reads_back() {
    macro_rules! check_types {
        ($($sample:ty),*) => { $(check_type([<$sample>::MIN, <$sample>::MAX]);)* };
    }
    check_types!(u8, i8, u16, i16, u32, i32, u64, i64);
    for greatest in [255_i64, 256, 65535, 65536, (1 << 24) - 1] {
        let labels = array![[1, greatest]].into();
        assert!(
            saved("a.png", &labels, &Placement::default()).unwrap().labels.same_labels(&labels)
        );
    }
}

#[test]
fn placements_read_back() {
    let check = |names: &[&str], shape: &[usize], placement: Placement| {
        for name in names {
            let labels = ArrayD::<u8>::zeros(shape).into();
            assert_eq!(saved(name, &labels, &placement).unwrap().placement, placement, "{name}");
        }
    };
    let spaced = |spacing: &[f64]| Placement::from_spacing(spacing).unwrap();
    let affine = |affine| Placement::from_affine(affine).unwrap();
    let all = ["a.nii", "a.tif", "a.png"];
    check(&all, &[2, 2], Placement::default());
    check(&all, &[2, 2], spaced(&[0.25, 3.0]).with_unit("µm"));
    check(&all[1..], &[2, 2], spaced(&[0.3, 1.0458]).with_unit("furlong"));
    check(&all[..2], &[2, 2, 2, 2], spaced(&[5.0, 40.0, 0.5, 4.0]).with_unit("mm"));
    check(
        &all[..2],
        &[2, 2, 2],
        affine([[0.0, -3.0, 1.0, 11.5], [2.0, 0.0, 0.0, 19.0], [0.0, 0.0, -4.0, 32.0]]),
    );
    let north_up = affine([
        [30.1, 0.0, 0.0, 2512060.760304157],
        [0.0, -20.0, 0.0, 900.0],
        [0.0, 0.0, 1.0, 0.0],
    ]);
    check(
        &all[1..],
        &[2, 2],
        north_up.clone().with_epsg(2056).with_unit("m").with_nodata(255.into()),
    );
    check(&all[1..], &[2, 2], north_up.with_epsg(4326).with_unit("degree"));

    let nanometres = spaced(&[500.0, 250.0]).with_unit("nm");
    let found = saved("a.nii", &array![[1_u8]].into(), &nanometres).unwrap().placement;
    assert_eq!((found.spacing(2), found.unit()), (vec![0.5, 0.25], Some("µm")));
}

#[test]
fn a_note_names_exactly_the_parts_of_a_placement_that_do_not_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let north_up = [[30.0, 0.0, 0.0, 600.0], [0.0, -30.0, 0.0, 900.0], [0.0, 0.0, 1.0, 0.0]];
    let placed = Placement::from_affine(north_up).unwrap();
    let placements = [
        Placement::default(),
        Placement::from_spacing(&[2.0, 1.0]).unwrap().with_unit("nm"),
        placed.clone().with_epsg(4326).with_unit("degree").with_nodata(9.into()),
        placed.with_proj("+proj=sinu +R=6371007.181").with_unit("m"),
    ];
    let parts = |placement: &Placement| {
        [
            ("spacing", placement.spacing(2) != [1.0; 2]),
            ("affine", placement.has_affine()),
            ("unit", placement.unit().is_some()),
            ("reference system", placement.epsg().is_some() || placement.proj().is_some()),
            ("nodata", placement.nodata().is_some()),
        ]
    };
    let mut noted = 0;
    for placement in &placements {
        for name in VOLUME_NAMES.into_iter().chain(["a.png"]) {
            let path = folder.path().join(name);
            let notes = write(&path, &array![[1_u8]].into(), placement).unwrap();
            let said: String = notes.iter().map(ToString::to_string).collect();
            let back = dartmap_io::read(&path, &ReadOptions::default()).unwrap().placement;
            for ((part, given), (_, kept)) in parts(placement).into_iter().zip(parts(&back)) {
                assert_eq!(said.contains(part), given && !kept, "{name}, {part}: {said}");
            }
            noted += notes.len();
        }
    }
    assert_eq!(noted, 2 + 4 + 6);
}

#[test]
fn what_a_format_cannot_hold_is_refused() {
    let zeros = |shape: &[usize]| LabelArray::from(ArrayD::<u8>::zeros(shape));
    let cases = [
        ("a.png", array![[-1_i8]].into(), "-1"),
        ("a.png", array![[1_u32 << 24]].into(), "16777216"),
        ("a.png", array![[0_u32, 0x02_02_02]].into(), "read back as 2"),
        ("a.png", zeros(&[2, 2, 2]), "2D"),
        ("a.nii.gz", zeros(&[1, 32768]), "32767"),
        ("a.nii", zeros(&[2; 5]), "4 axes"),
        ("a.tif", zeros(&[2; 5]), "4 axes"),
    ];
    for (name, labels, words) in cases {
        let error = saved(name, &labels, &Placement::default()).unwrap_err();
        assert!(
            error.to_string().contains(words) && error.hint().unwrap().contains(".npy"),
            "{error}"
        );
    }
    let tiny = Placement::from_spacing(&[1e-60, 1.0]).unwrap();
    for name in ["a.nii", "a.tif"] {
        assert_eq!(saved(name, &zeros(&[2, 2]), &tiny).unwrap_err().kind(), ErrorKind::Unsupported);
    }
    assert_eq!(
        saved("a.jpg", &zeros(&[2, 2]), &tiny).unwrap_err().kind(),
        ErrorKind::UnknownFormat
    );
    assert!(VOLUME_NAMES.into_iter().all(can_write) && !can_write("a.gz"));
}

#[test]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a");
    write_atomically(&path, |out| out.write_all(b"old")).unwrap();
    let failed = write_atomically(&path, |out| {
        out.write_all(&[0; 1 << 17]).and(Err::<(), _>(io::Error::other("no")))
    });
    assert_eq!(failed.unwrap_err().to_string(), "no");
    assert_eq!(
        (fs::read(&path).unwrap(), fs::read_dir(&folder).unwrap().count()),
        (b"old".to_vec(), 1)
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_process_that_dies_while_writing_would_leave_nothing() {
    use rustix::fs::{Mode, OFlags, open};
    let folder = tempfile::tempdir().unwrap();
    // A file system without unnamed files shows the draft.
    let drafts = open(folder.path(), OFlags::TMPFILE | OFlags::WRONLY, Mode::RUSR).map_or(1, |_| 0);
    let [written, plain] = ["written", "plain"].map(|name| folder.path().join(name));
    let seen = write_atomically(&written, |out| {
        out.write_all(&[7; 1 << 17])?;
        fs::read_dir(&folder).map(Iterator::count)
    });
    assert_eq!((seen.unwrap(), fs::read(&written).unwrap()), (drafts, vec![7; 1 << 17]));
    fs::write(&plain, "").unwrap();
    let [found, usual] = [written, plain].map(|path| fs::metadata(path).unwrap().permissions());
    assert_eq!(found, usual);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    write_atomically(&link, |out| out.write_all(b"new")).unwrap();
    assert_eq!(fs::read(&file).unwrap(), b"new");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
}
