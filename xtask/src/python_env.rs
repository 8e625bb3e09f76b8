//! Python environments under `target/python/`, one for each task that needs packages.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell;

/// `$PYTHON`, or else the system's Python.
pub fn system() -> Command {
    let usual = if cfg!(windows) { "python" } else { "python3" };
    let mut python = shell::command(std::env::var_os("PYTHON").unwrap_or_else(|| usual.into()));
    python.env("PYTHONDONTWRITEBYTECODE", "1");
    python
}

/// A virtual environment with its packages installed.
pub struct PythonEnv {
    folder: PathBuf,
}

impl PythonEnv {
    /// The environment of this name, holding what a requirements file lists. That file's path is
    /// from the root. The environment is made on first use, and packages are installed again when
    /// the file has changed.
    pub fn prepare(name: &str, requirements: &str) -> Result<Self> {
        let env = Self { folder: shell::root().join("target/python").join(name) };
        let wanted = fs::read(shell::root().join(requirements))
            .with_context(|| format!("{requirements} could not be read"))?;
        let stamp = env.folder.join("installed.txt");
        if fs::read(&stamp).ok().as_ref() != Some(&wanted) {
            shell::run(system().args(["-m", "venv"]).arg(&env.folder))?;
            let install = "-m pip install --quiet --disable-pip-version-check -r".split(' ');
            shell::run(env.command("python").args(install).arg(requirements))?;
            fs::write(stamp, wanted)?;
        }
        Ok(env)
    }

    /// One of the environment's programs, such as `python` or `ruff`, to start in the root.
    pub fn command(&self, program: &str) -> Command {
        let programs = self.folder.join(if cfg!(windows) { "Scripts" } else { "bin" });
        let mut command = shell::command(programs.join(program));
        command.env("VIRTUAL_ENV", &self.folder).env("PYTHONDONTWRITEBYTECODE", "1");
        command
    }
}
