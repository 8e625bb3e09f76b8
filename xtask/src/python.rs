//! Builds the Python package in an environment of its own, and tests and lints it.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};

use crate::python_env::PythonEnv;
use crate::shell;

const PACKAGE: &str = "crates/python";

pub fn run() -> Result<()> {
    let env = environment()?;
    for check in ["check", "format --check"] {
        shell::run(tool(&env, "ruff", check).args(["--config", "pyproject.toml", "../.."]))?;
    }
    shell::run(&mut tool(&env, "python", "-m mypy"))?;
    install(&env)?;
    shell::run(&mut tool(&env, "python", "-m mypy.stubtest dartmap._native"))?;
    shell::run(&mut tool(&env, "python", "-m pytest -q"))?;
    let lint = "clippy --locked -p dartmap-python --features bindings -- -D warnings";
    shell::run(shell::cargo(lint).env("PYO3_PYTHON", env.command("python").get_program()))
}

pub fn environment() -> Result<PythonEnv> {
    PythonEnv::prepare("package", &format!("{PACKAGE}/requirements-dev.txt"))
}

/// Installs the wheel that users install, though built with fewer optimisations.
pub fn install(env: &PythonEnv) -> Result<()> {
    install_with_profile(env, "dev")
}

pub fn install_with_profile(env: &PythonEnv, profile: &str) -> Result<()> {
    let wheels = shell::root().join("target/python/wheels");
    shell::empty_folder(&wheels)?;
    let mut build =
        tool(env, "maturin", &format!("build --locked --profile {profile} --interpreter"));
    shell::run(build.arg(env.command("python").get_program()).arg("--out").arg(&wheels))?;
    let wheel = fs::read_dir(&wheels)?.next().context("maturin built no wheel")??.path();
    let install = "-m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps";
    shell::run(tool(env, "python", install).arg(wheel))
}

fn tool(env: &PythonEnv, program: &str, arguments: &str) -> Command {
    let mut command = env.command(program);
    command.args(arguments.split(' ')).current_dir(shell::root().join(PACKAGE));
    let cache = shell::root().join("target/python/mypy");
    command.env("MYPY_CACHE_DIR", cache).env("RUFF_NO_CACHE", "true");
    command
}
