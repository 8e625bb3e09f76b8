//! Compiles a release's users against today's libraries, in a workspace under `target/`.
//!
//! One user is generated, and names every public item. The others are the release's own command,
//! bindings, benchmarks, examples and tests, which come from git.

use std::fs;
use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result};

use super::release::Release;
use crate::python_env;
use crate::shell::{self, cargo};

pub fn check(release: &Release) -> Result<()> {
    let workspace = shell::root().join("target/guard").join(&release.version);
    shell::empty_folder(&workspace)?;
    let commit = release.read("commit")?;
    let members = if unpack(commit.trim(), &workspace)? {
        r#"["crates/*", "benches", "items"]"#
    } else {
        eprintln!(
            "warning: git does not have the commit {}, so the programs of release {} are NOT \
             compiled, and only its list of items is. `git fetch --unshallow` may bring it.",
            commit.trim(),
            release.version
        );
        fs::copy(shell::root().join("Cargo.toml"), workspace.join("Cargo.toml"))?;
        r#"["items"]"#
    };
    use_todays_libraries(&workspace, members)?;
    fs::create_dir(workspace.join("items"))?;
    for file in fs::read_dir(release.path("items"))? {
        let file = file?;
        fs::copy(file.path(), workspace.join("items").join(file.file_name()))?;
    }
    // With today's versions of other people's crates, what is already compiled serves again.
    fs::copy(shell::root().join("Cargo.lock"), workspace.join("Cargo.lock"))?;

    let mut check = cargo("check --workspace --all-targets --all-features --keep-going");
    check.env("CARGO_TARGET_DIR", shell::target());
    check.env("PYO3_PYTHON", python_env::system().get_program());
    shell::run(check.current_dir(workspace))
        .with_context(|| format!("code written for release {} no longer compiles", release.version))
}

/// Writes a commit's files into a folder, and says whether git had them.
fn unpack(commit: &str, folder: &Path) -> Result<bool> {
    let mut lookup = shell::command("git");
    let found = lookup.args(["cat-file", "-e", commit]).stderr(Stdio::null()).status();
    if !found.is_ok_and(|status| status.success()) {
        return Ok(false);
    }
    let archive = folder.join("sources.tar");
    shell::run(shell::command("git").args(["archive", commit, "--output"]).arg(&archive))?;
    shell::run(shell::command("tar").args(["-xf", "sources.tar"]).current_dir(folder))?;
    Ok(true)
}

/// Points the workspace's dependencies at today's libraries, and leaves only the tests and the
/// examples of its own.
fn use_todays_libraries(workspace: &Path, members: &str) -> Result<()> {
    let mut manifest = String::new();
    for line in fs::read_to_string(workspace.join("Cargo.toml"))?.lines() {
        if line.starts_with("members = ") {
            manifest += &format!("members = {members}\n");
        } else if let Some((name, rest)) = line.split_once(r#" = { path = "crates/"#) {
            let folder = format!("crates/{}", rest.split('"').next().unwrap_or_default());
            manifest += &format!("{name} = {{ path = \"../../../{folder}\" }}\n");
            if workspace.join(&folder).exists() {
                hollow_out(&workspace.join(folder), name)?;
            }
        } else {
            manifest += &format!("{line}\n");
        }
    }
    Ok(fs::write(workspace.join("Cargo.toml"), manifest)?)
}

/// Turns a library's package into one that depends on that library.
fn hollow_out(package: &Path, name: &str) -> Result<()> {
    fs::remove_dir_all(package.join("src"))?;
    let path = package.join("Cargo.toml");
    let renamed = fs::read_to_string(&path)?
        .replace(&format!("name = \"{name}\""), &format!("name = \"tests-of-{name}\""))
        .replace(r#"path = "../"#, r#"path = "../../../../../crates/"#);
    Ok(fs::write(path, format!("{renamed}\n[dev-dependencies.{name}]\nworkspace = true\n"))?)
}
