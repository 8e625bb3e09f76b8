//! Files are built here from their specifications, with none of the crate's own writers.

mod axes;
mod build;
mod choices;
mod damage;
mod doubts;
mod forms;
mod intensity;
mod placement;
mod rasters;
mod reports;
mod rewriting;
mod stacks;
mod text;
mod values;
mod writing;

use dartmap_interpixel::LabelArray;
use dartmap_io::{ErrorKind, LabelImage, ReadError, ReadOptions, open_bytes};

fn options(set: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    set(&mut options);
    options
}

fn read_with(bytes: impl Into<Vec<u8>>, options: &ReadOptions) -> Result<LabelImage, ReadError> {
    open_bytes("sample", bytes.into(), options)?.into_image()
}

fn read(bytes: impl Into<Vec<u8>>) -> Result<LabelImage, ReadError> {
    read_with(bytes, &ReadOptions::default())
}

fn values(labels: &LabelArray) -> Vec<i128> {
    labels.labels().map(|label| label.value()).collect()
}

/// The notes of a reading, each with its `[option]`.
#[track_caller]
fn said(found: Result<LabelImage, ReadError>) -> String {
    let notes = found.unwrap().notes;
    notes.iter().map(|note| format!("{note} [{}]\n", note.option().unwrap_or(""))).collect()
}

#[track_caller]
fn check(found: Result<LabelImage, ReadError>, shape: &[usize], labels: &[i128]) {
    let found = found.unwrap().labels;
    assert_eq!((found.shape(), &values(&found)[..]), (shape, labels));
}

/// Checks the kind of a refusal, and that its message, hint or `[option]` says each of `words`.
#[track_caller]
fn refused(found: Result<LabelImage, ReadError>, kind: ErrorKind, words: &[&str]) {
    let error = found.unwrap_err();
    let said = format!("{error}\n{} [{}]", error.hint().unwrap(), error.option().unwrap_or(""));
    assert!(!error.hint().unwrap().contains("--"), "{said}");
    assert_eq!(error.kind(), kind, "{said}");
    assert!(said.starts_with(&format!("{}: ", error.path().display())), "{said}");
    assert!(words.iter().all(|word| said.contains(word)), "{said}");
}
