use std::path::{Path, PathBuf};
use std::process::Command;

use dartmap::LabelArray;
use dartmap::ndarray::{Array, Dimension};
use serde_json::Value;
use tempfile::TempDir;

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// A label file, which lives as long as this does.
pub struct Image {
    pub path: PathBuf,
    _folder: Option<TempDir>,
}

impl Image {
    pub fn testdata(name: &str) -> Self {
        Self { path: root().join("testdata").join(name), _folder: None }
    }

    fn temporary(name: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { path: folder.path().join(name), _folder: Some(folder) }
    }

    pub fn of_bytes(name: &str, content: impl AsRef<[u8]>) -> Self {
        let image = Self::temporary(name);
        std::fs::write(&image.path, content).unwrap();
        image
    }

    pub fn of_text(grid: &str) -> Self {
        Self::of_bytes("labels.txt", grid)
    }

    pub fn of<T, D: Dimension>(labels: Array<T, D>) -> Self
    where
        LabelArray: From<Array<T, D>>,
    {
        let image = Self::temporary("labels.npy");
        dartmap::io::write(&image.path, &labels.into(), &Default::default()).unwrap();
        image
    }

    /// The same labels as an NPY file of 64-bit integers whose first axis varies fastest.
    pub fn in_fortran_order(&self) -> Self {
        let labels = dartmap::io::read(&self.path, &Default::default()).unwrap().labels;
        let values = labels.labels().map(|label| label.to::<i64>().unwrap()).collect();
        let values = Array::from_shape_vec(labels.shape(), values).unwrap();
        let shape: String = labels.shape().iter().map(|length| format!("{length},")).collect();
        let header = format!("{{'descr': '<i8', 'fortran_order': True, 'shape': ({shape})}}");
        let mut bytes =
            [b"\x93NUMPY\x01\x00\x76\x00", format!("{header:117}\n").as_bytes()].concat();
        bytes.extend(values.t().iter().flat_map(|value| value.to_le_bytes()));
        Self::of_bytes("fortran.npy", bytes)
    }

    /// The binary with these space-separated arguments, and then this file.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = dartmap(arguments);
        command.arg(&self.path);
        command
    }

    /// The output of a command that must succeed without a message.
    #[track_caller]
    pub fn output(&self, arguments: &str) -> String {
        let output = self.command(arguments).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{arguments}");
        assert!(output.status.success(), "{arguments}: {}", output.status);
        String::from_utf8(output.stdout).unwrap()
    }

    /// The message of a command that must end with this status and no output.
    #[track_caller]
    pub fn message(&self, arguments: &str, status: i32) -> String {
        let output = self.command(arguments).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(status), 0), "{message}");
        message.replace(self.path.to_str().unwrap(), "FILE")
    }

    #[track_caller]
    pub fn info(&self, flags: &str) -> Value {
        serde_json::from_str(&self.output(&format!("info --json {flags}"))).unwrap()
    }

    /// One column of the table that a command prints.
    #[track_caller]
    pub fn column(&self, arguments: &str, name: &str) -> Vec<String> {
        let csv = self.output(arguments);
        let mut rows = csv.lines().map(|line| line.split(','));
        let place = rows.next().unwrap().position(|title| title == name).unwrap();
        rows.map(|mut row| row.nth(place).unwrap().to_owned()).collect()
    }
}

pub fn dartmap(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dartmap"));
    command.args(arguments.split_whitespace()).current_dir(root());
    command
}
