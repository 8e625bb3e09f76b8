//! The folder that records one release.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::shell;

pub struct Release {
    pub version: String,
}

impl Release {
    pub fn all() -> Result<Vec<Self>> {
        let mut versions = Vec::new();
        for entry in fs::read_dir(shell::root().join("releases"))? {
            let entry = entry?;
            if entry.path().is_dir() {
                versions.push(entry.file_name().to_string_lossy().into_owned());
            }
        }
        ensure!(!versions.is_empty(), "releases/ holds no release");
        versions.sort();
        Ok(versions.into_iter().map(|version| Self { version }).collect())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        shell::root().join("releases").join(&self.version).join(name)
    }

    pub fn read(&self, name: &str) -> Result<String> {
        let path = self.path(name);
        fs::read_to_string(&path).with_context(|| format!("{} could not be read", path.display()))
    }
}
