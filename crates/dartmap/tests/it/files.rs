use dartmap::io::{ErrorKind, ReadOptions};
use dartmap::ndarray::{Array3, array};
use dartmap::{AnyMap, Error, ExportOptions, MapFile, MapOptions, Method, Placement};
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

#[test]
fn placed_polygons_without_a_reference_system_come_with_a_note() {
    let folder = tempfile::tempdir().unwrap();
    let placed = |rise| {
        let affine = [[1.0, 0.0, 0.0, 5.0], [0.0, 1.0, 0.0, 5.0], [rise, 0.0, 1.0, 0.0]];
        Placement::from_affine(affine).unwrap()
    };
    for (placement, is_noted) in [
        (Placement::default(), false),
        (placed(0.0), true),
        (placed(0.0).with_epsg(32633), false),
        (placed(0.0).with_proj("+proj=sinu"), false),
        (placed(0.0).with_proj("no PROJ string"), true),
        (placed(1.0).with_epsg(32633), true),
    ] {
        let mut map = AnyMap::extract(array![[1_u8]].view()).unwrap();
        map.set_placement(placement);
        for path in ["a.geojson", "a.topojson"].map(|name| folder.path().join(name)) {
            let notes = map.export(&path, &ExportOptions::default()).unwrap();
            assert_eq!(notes.len(), usize::from(is_noted), "{:?}", map.placement());
            assert!(!is_noted || !std::fs::read_to_string(path).unwrap().contains("crs"));
        }
    }
}
