//! Builds the Python package in an environment of its own, and tests and lints it.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::python_env::PythonEnv;
use crate::shell;

const PACKAGE: &str = "crates/python";

pub fn run() -> Result<()> {
    let env = PythonEnv::prepare("package", &format!("{PACKAGE}/requirements-dev.txt"))?;
    let scratch = shell::root().join("target/python");
    let tool = |program, arguments: &str| {
        let mut command = env.command(program);
        command.args(arguments.split(' ')).current_dir(shell::root().join(PACKAGE));
        command.env("MYPY_CACHE_DIR", scratch.join("mypy")).env("RUFF_NO_CACHE", "true");
        command
    };
    for check in ["check", "format --check"] {
        shell::run(tool("ruff", check).args(["--config", "pyproject.toml", "../.."]))?;
    }
    shell::run(&mut tool("python", "-m mypy"))?;

    // The tests run on the wheel that users install, though built with fewer optimisations.
    let wheels = scratch.join("wheels");
    if wheels.exists() {
        fs::remove_dir_all(&wheels)?;
    }
    let python = PathBuf::from(env.command("python").get_program());
    let mut build = tool("maturin", "build --locked --profile dev --interpreter");
    shell::run(build.arg(&python).arg("--out").arg(&wheels))?;
    let wheel = fs::read_dir(&wheels)?.next().context("maturin built no wheel")??.path();
    let install = "-m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps";
    shell::run(tool("python", install).arg(wheel))?;

    shell::run(&mut tool("python", "-m mypy.stubtest dartmap._native"))?;
    shell::run(&mut tool("python", "-m pytest -q"))?;
    let lint = "clippy --locked -p dartmap-python --features bindings -- -D warnings";
    shell::run(shell::cargo(lint).env("PYO3_PYTHON", python))
}
