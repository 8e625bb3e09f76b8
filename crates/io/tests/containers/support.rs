use std::fs;
use std::path::{Path, PathBuf};

use dartmap_io::{ErrorKind, LabelImage, ReadError, ReadOptions};

pub type Outcome = Result<LabelImage, ReadError>;

pub const SMALL: [usize; 3] = [3, 5, 7];

pub fn data(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata/containers").join(name)
}

/// The entries of a folder of test data that this build reads.
pub fn listed(folder: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(data(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| cfg!(feature = "zarr") || !path.is_dir()).collect()
}

/// The labels that `make.py` writes, in scan order.
pub fn pattern([depth, height, width]: [usize; 3]) -> Vec<i128> {
    let label = |k| k % width / 3 + 20 * (k / width % height / 2) + 7 * (k / width / height);
    (0..depth * height * width).map(|k| label(k) as i128).collect()
}

pub fn read(path: impl AsRef<Path>) -> Outcome {
    dartmap_io::read(path, &ReadOptions::default())
}

pub fn dataset(name: &str) -> ReadOptions {
    ReadOptions::default().with_dataset(Some(name.into()))
}

pub fn read_bytes(bytes: impl Into<Vec<u8>>) -> Outcome {
    dartmap_io::open_bytes("sample", bytes.into(), &ReadOptions::default())?.into_image()
}

pub fn put(path: PathBuf, content: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

pub fn values(image: &LabelImage) -> Vec<i128> {
    image.labels.labels().map(|label| label.value()).collect()
}

#[track_caller]
pub fn check(found: Outcome, shape: &[usize], labels: &[i128]) -> LabelImage {
    let found = found.unwrap();
    assert_eq!((found.labels.shape(), &values(&found)[..]), (shape, labels));
    found
}

/// Checks the small pattern, with the spacing of 0.5, 0.25 and 2 along x, y and z that it is given.
#[track_caller]
pub fn check_placed(found: Outcome, corner: Option<[f64; 3]>, unit: Option<&str>) {
    let placement = check(found, &SMALL, &pattern(SMALL)).placement;
    assert_eq!((placement.spacing(3), placement.unit()), (vec![2.0, 0.25, 0.5], unit));
    let upright =
        |[x, y, z]: [f64; 3]| [[0.5, 0.0, 0.0, x], [0.0, 0.25, 0.0, y], [0.0, 0.0, 2.0, z]];
    assert_eq!(placement.has_affine().then(|| placement.affine()), corner.map(upright));
}

/// Checks the kind of a refusal, and that its message, hint or `[option]` says each of `words`.
#[track_caller]
pub fn refused(found: Outcome, kind: ErrorKind, words: &[&str]) {
    let error = found.unwrap_err();
    let said = format!("{error}\n{} [{}]", error.hint().unwrap(), error.option().unwrap_or(""));
    assert_eq!(error.kind(), kind, "{said}");
    assert!(words.iter().all(|word| said.contains(word)), "{said}");
}

pub fn notes(image: &LabelImage) -> String {
    image.notes.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}
