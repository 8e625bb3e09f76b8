use dartmap::io::{ErrorKind, ReadOptions};
use dartmap::ndarray::Array3;
use dartmap::{Error, MapFile, MapOptions, Method, Placement};
use dartmap_testkit::{assert_complete, nested};

#[test]
fn a_file_brings_its_placement_by_every_route() {
    let folder = tempfile::tempdir().unwrap();
    let (path, labels) = (folder.path().join("shells.nii"), nested((3, 4, 5)));
    let placement = Placement::from_spacing(&[4.0, 2.0, 0.5]).unwrap();
    dartmap::io::write(&path, &labels.clone().into(), &placement).unwrap();
    assert_complete(&dartmap::read(&path).unwrap(), &labels, None);

    let open = || MapFile::open(&path, &ReadOptions::default()).unwrap();
    let implicit = MapOptions::default().with_method(Method::Implicit);
    let maps =
        [dartmap::read(&path), open().into_map(&implicit), open().into_checked_map(&implicit)];
    for map in maps {
        assert_eq!(map.unwrap().placement().spacing(3), [4.0, 2.0, 0.5]);
    }
    let respaced = open().into_map(&MapOptions::default().with_spacing(Some(vec![1.0, 2.0, 3.0])));
    assert_eq!(respaced.unwrap().placement().spacing(3), [1.0, 2.0, 3.0]);
}

#[test]
fn a_file_that_fails_midway_gives_a_reading_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("noise.npy.gz");
    let labels = Array3::from_shape_fn((40, 40, 40), |(z, y, x)| ((z * y * x + y) % 251) as u8);
    dartmap::io::write(&path, &labels.into(), &Placement::default()).unwrap();
    let bytes = std::fs::read(&path).unwrap();
    std::fs::write(&path, &bytes[..bytes.len() * 9 / 10]).unwrap();

    let file = MapFile::open(&path, &ReadOptions::default()).unwrap();
    let Err(Error::Read(error)) = file.into_map(&MapOptions::default()) else {
        panic!("it was read")
    };
    assert_eq!((error.kind(), error.path()), (ErrorKind::Damaged, path.as_path()));
}
