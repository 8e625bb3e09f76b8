//! Writes the folder of `releases/` for the commit that is checked out.

use std::fs;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::facts::Facts;
use super::release::Release;
use super::rust;
use crate::python_env;
use crate::shell::{self, cargo};

pub fn record() -> Result<()> {
    let release = Release { version: env!("CARGO_PKG_VERSION").to_owned() };
    ensure!(!release.path("").exists(), "release {} is already recorded", release.version);
    let git = |arguments: &str| shell::output(shell::command("git").args(arguments.split(' ')));
    ensure!(git("status --porcelain crates")?.is_empty(), "commit the changes in crates/ first");

    let (command, python) = (Facts::of_command(None)?, Facts::of_python(false)?);
    fs::create_dir_all(release.path("items"))?;
    fs::write(release.path("commit"), git("rev-parse HEAD")?)?;
    command.record(&release)?;
    python.record(&release)?;
    record_items(&release)?;
    rust::check(&release)
}

fn record_items(release: &Release) -> Result<()> {
    let libraries = libraries()?;
    let target = shell::root().join("target/guard/rustdoc");
    let mut doc = cargo("doc --locked --no-deps --all-features --target-dir");
    doc.arg(&target).args(libraries.iter().map(|library| format!("--package={}", library.name)));
    // Rustdoc's JSON is not stable yet. Only recording needs it, and no check does.
    doc.env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", "-Z unstable-options --output-format json");
    shell::run(&mut doc)?;

    let mut generate = python_env::system();
    generate.arg("xtask/guard/rust_items.py").arg(release.path("items"));
    let mut manifest = MANIFEST.to_owned();
    for Library { name, features } in libraries {
        generate.arg(target.join(format!("doc/{}.json", name.replace('-', "_"))));
        manifest += &format!("{name} = {{ workspace = true, features = {features:?} }}\n");
    }
    fs::write(release.path("items/Cargo.toml"), manifest)?;
    shell::run(&mut generate)
}

/// Other people's crates come first, if their types or traits are in the API.
const MANIFEST: &str = r#"# `cargo xtask guard` compiles a copy of this package, in a workspace that it makes.
[package]
name = "released-items"
edition = "2024"

[lib]
path = "lib.rs"
test = false
bench = false

[dependencies]
petgraph = { version = "0.8", default-features = false }
serde = "1"
"#;

struct Library {
    name: String,
    features: Vec<String>,
}

/// The workspace's libraries that are published.
fn libraries() -> Result<Vec<Library>> {
    let metadata = shell::output(&mut cargo("metadata --no-deps --format-version 1"))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().context("cargo lists no packages")?;
    let library = |package: &Value| {
        let is_library = package["targets"].as_array()?.iter().any(|one| one["kind"][0] == "lib");
        (is_library && package["publish"].is_null()).then_some(Library {
            name: package["name"].as_str()?.to_owned(),
            features: package["features"].as_object()?.keys().cloned().collect(),
        })
    };
    Ok(packages.iter().filter_map(library).collect())
}
