//! The JSON files of a group or an array.

use std::path::{Component, Path, PathBuf};

use serde_json::{Map, Value};

use crate::error::{Result, ensure, fault};
use crate::input::Input;

const MAX_JSON_BYTES: u64 = 1 << 26;

pub(super) struct Node {
    pub folder: PathBuf,
    /// `zarr.json` or `.zarray`, and null for any other folder.
    pub metadata: Value,
    /// Always an object.
    pub attributes: Value,
}

impl Node {
    /// A folder that says nothing of itself is a group.
    pub fn read(folder: &Path) -> Result<Self> {
        let (metadata, attributes) = match read_json(folder, "zarr.json")? {
            Value::Null => (read_json(folder, ".zarray")?, read_json(folder, ".zattrs")?),
            mut metadata => {
                let attributes = metadata["attributes"].take();
                (metadata, attributes)
            }
        };
        let attributes = if attributes.is_object() { attributes } else { Map::new().into() };
        Ok(Self { folder: folder.to_owned(), metadata, attributes })
    }

    pub fn is_array(&self) -> bool {
        !self.metadata.is_null() && self.metadata["node_type"] != "group"
    }

    pub fn has_sibling(&self, name: &str) -> bool {
        let sibling = self.folder.parent().and_then(|parent| inside(parent, name));
        sibling.is_some_and(|folder| folder.is_dir())
    }
}

/// The place that a path names inside a folder, unless it leaves the folder.
pub(super) fn inside(folder: &Path, path: &str) -> Option<PathBuf> {
    let path = Path::new(path.trim_matches('/'));
    let stays =
        path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    stays.then(|| folder.join(path))
}

/// A file of the store. A link to nothing is not an absent file, but one that was never fetched.
pub(super) fn open_if_present(path: &Path) -> Result<Option<Input>> {
    match path.metadata() {
        Ok(facts) => {
            ensure!(facts.is_file(), Damaged, "it is not a regular file");
            Input::open(path).map(Some)
        }
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            ensure!(!path.is_symlink(), Damaged, "it is a link to a file that is not there");
            Ok(None)
        }
        Err(error) => Err(error.into()),
    }
}

/// An object, or null if there is no such file.
fn read_json(folder: &Path, name: &str) -> Result<Value> {
    let path = folder.join(name);
    let read = || {
        let Some(file) = open_if_present(&path)? else { return Ok(Value::Null) };
        let length = file.remaining();
        ensure!(length <= MAX_JSON_BYTES, TooLarge, "its metadata has {length} bytes");
        let text = file.bytes_at(0, length)?;
        let object: Map<_, _> = serde_json::from_slice(&quote_non_finite(&text))
            .map_err(|error| fault!(Damaged, "it is not a JSON object: {error}"))?;
        Ok(object.into())
    };
    read().map_err(|fault| fault.in_file(&path))
}

/// Python writes `NaN` and `Infinity` bare, which JSON does not allow.
fn quote_non_finite(mut text: &[u8]) -> Vec<u8> {
    let (mut mended, mut in_string) = (Vec::with_capacity(text.len()), false);
    while let [byte, rest @ ..] = text {
        let mut words = [&b"NaN"[..], b"Infinity", b"-Infinity"].into_iter();
        let length = match words.find(|word| !in_string && text.starts_with(word)) {
            Some(word) => {
                mended.extend([b"\"", word, b"\""].concat());
                word.len()
            }
            None => {
                in_string ^= *byte == b'"';
                let length = 1 + usize::from(*byte == b'\\' && !rest.is_empty());
                mended.extend(&text[..length]);
                length
            }
        };
        text = &text[length..];
    }
    mended
}
