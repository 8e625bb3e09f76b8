use std::fs;
use std::path::{Path, PathBuf};

use dartmap_interpixel::LabelStream;
use dartmap_io::{ErrorKind, ReadOptions};
use serde_json::{Value, json};

use crate::support::*;

/// Writes the metadata of a version 2 array of raw bytes, 2 × 4 in chunks of 2 × 2, with changes.
pub fn array(folder: &Path, changes: Value) {
    let mut metadata = json!({
        "zarr_format": 2, "shape": [2, 4], "chunks": [2, 2], "dtype": "|u1", "order": "C",
        "compressor": null, "filters": null, "fill_value": 9,
    });
    metadata.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    put(folder.join(".zarray"), metadata.to_string());
}

fn read_array(changes: Value, chunks: &[(&str, &[u8])]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    array(folder.path(), changes);
    chunks.iter().for_each(|(key, bytes)| put(folder.path().join(key), bytes));
    dartmap_io::read(folder.path(), &ReadOptions::default().with_nan_as(Some(77.into())))
}

#[test]
fn an_absent_chunk_is_the_fill_value() {
    let half = [9, 9, 1, 2, 9, 9, 3, 4];
    assert_eq!(notes(&check(read_array(json!({}), &[("0.1", &[1, 2, 3, 4])]), &[2, 4], &half)), "");
    check(read_array(json!({}), &[("0/1", &[1, 2, 3, 4])]), &[2, 4], &half);
    for (dtype, fill, label) in [
        (">i2", json!(-2), -2),
        ("<u8", json!(u64::MAX), u64::MAX.into()),
        ("<u2", json!(3.0), 3),
        ("<f2", json!(5), 5),
        ("<f4", json!("NaN"), 77),
        ("<f4", json!("0x40000000"), 2),
        ("|b1", json!(true), 1),
        ("|u1", json!(null), 0),
    ] {
        let found = read_array(json!({ "dtype": dtype, "fill_value": fill }), &[]);
        assert!(notes(&check(found, &[2, 4], &[label; 8])).contains("none of its chunks"));
    }
}

#[test]
fn bad_metadata_is_named() {
    use ErrorKind::*;
    for (changes, kind, word) in [
        (json!({ "compressor": { "id": "pcodec" } }), Unsupported, "`pcodec`"),
        (
            json!({ "filters": [{ "id": "delta", "dtype": "|u1", "astype": "<u2" }] }),
            Unsupported,
            "`delta`",
        ),
        (json!({ "dtype": "<U4" }), NotLabels, "`<U4`"),
        (json!({ "fill_value": 256 }), Damaged, "fill_value"),
        (json!({ "chunks": [2, 0] }), Damaged, "[2, 0]"),
        (json!({ "chunks": [2] }), Damaged, "cannot cover"),
        (json!({ "shape": [2, -4] }), Damaged, "shape"),
        (json!({ "zarr_format": 4 }), Unsupported, "version 4"),
        (json!({ "chunks": [1 << 30, 1 << 30] }), TooLarge, "chunks of shape"),
        (json!({ "shape": [1 << 30, 1 << 30] }), TooLarge, "the limit"),
        (json!({ "shape": [1 << 20, 1 << 20] }), TooLarge, "only 1 of its"),
        (json!({ "chunks": [2, 3] }), Damaged, "chunk 0.0: it holds 4 bytes"),
    ] {
        refused(read_array(changes, &[("0.0", &[1, 2, 3, 4])]), kind, &[word]);
    }
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

#[test]
fn any_file_that_is_cut_is_named() {
    let is_array = |path: &&PathBuf| path.is_dir() && !path.ends_with("cells.ome.zarr");
    let mut count = 0;
    for store in [listed("small"), listed("wide")].concat().iter().filter(is_array) {
        let copy = tempfile::tempdir().unwrap();
        let keys: Vec<_> = files_under(store)
            .iter()
            .map(|path| path.strip_prefix(store).unwrap().to_owned())
            .collect();
        keys.iter().for_each(|key| put(copy.path().join(key), fs::read(store.join(key)).unwrap()));
        for key in &keys {
            let whole = fs::read(store.join(key)).unwrap();
            for length in [0, 1, whole.len() / 2, whole.len() - 1] {
                put(copy.path().join(key), &whole[..length]);
                refused(read(copy.path()), ErrorKind::Damaged, &[key.to_str().unwrap()]);
            }
            put(copy.path().join(key), whole);
            count += 1;
        }
    }
    assert!(count > 40, "{count}");
}

#[cfg(unix)]
#[test]
fn a_link_to_nothing_is_no_absent_chunk() {
    let folder = tempfile::tempdir().unwrap();
    array(folder.path(), json!({}));
    std::os::unix::fs::symlink("never-fetched", folder.path().join("0.1")).unwrap();
    refused(read(folder.path()), ErrorKind::Damaged, &["chunk 0.1", "link"]);
}

#[test]
fn only_the_chunks_of_the_chosen_frame_are_needed() {
    let folder = tempfile::tempdir().unwrap();
    array(folder.path(), json!({ "shape": [3, 300, 400], "chunks": [1, 300, 400] }));
    put(folder.path().join("0.0.0"), "cut");
    put(folder.path().join("1.0.0"), [4; 120_000]);
    put(folder.path().join("2.0.0"), "cut");
    let found = dartmap_io::read(folder.path(), &ReadOptions::default().with_frame(Some(1)));
    check(found, &[300, 400], &vec![4; 120_000]);
}

/// Its first band is large enough to be held as runs, but for one chunk, which is noise.
#[test]
fn a_large_array_streams_alike_on_any_number_of_threads() {
    const SHAPE: [usize; 3] = [70, 150, 200];
    let label = |z: usize, y: usize, x: usize| match (z / 64, y / 64, x / 64) {
        (0, 1, 1) => (x * 31 + y * 17 + z * 7) as u64,
        (_, 2, 0) => 9,
        _ => (x / 11 + y / 5 * 100 + z / 3 * 10_000) as u64,
    };
    let folder = tempfile::tempdir().unwrap();
    array(folder.path(), json!({ "shape": SHAPE, "chunks": [64, 64, 64], "dtype": "<u8" }));
    for (z, y, x) in
        (0..24).map(|k| (k / 12, k / 4 % 3, k % 4)).filter(|&(_, y, x)| (y, x) != (2, 0))
    {
        let at = |k: usize| label(64 * z + k / 4096, 64 * y + k / 64 % 64, 64 * x + k % 64).to_le();
        let chunk: Vec<_> = (0..1 << 18).map(at).collect();
        put(folder.path().join(format!("{z}.{y}.{x}")), bytemuck::cast_slice(&chunk));
    }
    for threads in [1, 3] {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
            let mut stream = dartmap_io::open(folder.path(), &ReadOptions::default()).unwrap();
            let mut slice = vec![0_u64; SHAPE[1] * SHAPE[2]];
            for z in 0..SHAPE[0] {
                stream.read_slices(bytemuck::cast_slice_mut(&mut slice)).unwrap();
                let expected = (0..slice.len()).map(|k| label(z, k / SHAPE[2], k % SHAPE[2]));
                assert!(slice.iter().copied().eq(expected), "slice {z}");
            }
        });
    }
}
