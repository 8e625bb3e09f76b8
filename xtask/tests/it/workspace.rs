use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// What `cargo metadata` says of one member of the workspace.
pub struct Package(pub Value);

pub fn packages() -> Vec<Package> {
    let arguments = ["metadata", "--no-deps", "--offline", "--format-version", "1"];
    let output = Command::new(env!("CARGO")).args(arguments).current_dir(root()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    metadata["packages"].as_array().unwrap().iter().cloned().map(Package).collect()
}

/// The members in `crates/`.
pub fn product() -> Vec<Package> {
    let mut all = packages();
    all.retain(|package| package.folder().starts_with(root().join("crates")));
    assert!(all.len() >= 6, "the crates were not found");
    all
}

impl Package {
    pub fn name(&self) -> &str {
        self.0["name"].as_str().unwrap()
    }

    pub fn folder(&self) -> &Path {
        Path::new(self.0["manifest_path"].as_str().unwrap()).parent().unwrap()
    }

    /// The names of what it depends on, with or without what only its tests use.
    pub fn dependencies(&self, with_tests: bool) -> impl Iterator<Item = &str> {
        let all = self.0["dependencies"].as_array().unwrap().iter();
        let chosen = all.filter(move |dependency| with_tests || dependency["kind"] != "dev");
        chosen.map(|dependency| dependency["name"].as_str().unwrap())
    }
}

/// The files below a folder that have this extension, without hidden folders and build output.
pub fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let (mut found, mut pending) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(folder) = pending.pop() {
        for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
            let (path, name) = (entry.path(), entry.file_name());
            if path.is_dir() && name != "target" && !name.to_string_lossy().starts_with('.') {
                pending.push(path);
            } else if path.extension().is_some_and(|ending| ending == extension) {
                found.push(path);
            }
        }
    }
    found
}

pub fn text(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}
