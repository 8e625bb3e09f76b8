//! What the command and the Python package offer, as lines that no later release may lack.

use std::collections::HashSet;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Result, ensure};

use super::release::Release;
use crate::shell::{self, cargo};
use crate::{python, python_env};

pub struct Facts {
    /// The file that holds them in a release's folder.
    file: &'static str,
    lines: String,
    is_complete: bool,
}

impl Facts {
    pub fn of_command(binary: Option<PathBuf>) -> Result<Self> {
        if binary.is_none() {
            shell::run(&mut cargo("build --locked --package dartmap-cli"))?;
        }
        let built = shell::target().join(format!("debug/dartmap{}", env::consts::EXE_SUFFIX));
        let mut script = python_env::system();
        let script = script.arg("xtask/guard/command_facts.py").arg(binary.unwrap_or(built));
        Self::printed_by(script, "command.txt")
    }

    pub fn of_python(is_installed: bool) -> Result<Self> {
        let env = python::environment()?;
        if !is_installed {
            python::install(&env)?;
        }
        Self::printed_by(env.command("python").arg("xtask/guard/python_facts.py"), "python.txt")
    }

    fn printed_by(script: &mut Command, file: &'static str) -> Result<Self> {
        let output = script.stderr(Stdio::inherit()).output()?;
        let lines = String::from_utf8(output.stdout)?;
        Ok(Self { file, lines, is_complete: output.status.success() })
    }

    pub fn check(&self, releases: &[Release]) -> Result<()> {
        for release in releases {
            let (promised, version) = (release.read(self.file)?, &release.version);
            let lost = self.lacks(&promised).join("\n  ");
            ensure!(lost.is_empty(), "release {version} promises what no longer holds:\n  {lost}");
            let count = promised.lines().count();
            eprintln!("all {count} lines of releases/{version}/{} hold", self.file);
        }
        self.ensure_complete()
    }

    pub fn record(&self, release: &Release) -> Result<()> {
        self.ensure_complete()?;
        Ok(fs::write(release.path(self.file), &self.lines)?)
    }

    fn lacks<'a>(&self, promised: &'a str) -> Vec<&'a str> {
        let today: HashSet<&str> = self.lines.lines().collect();
        promised.lines().filter(|fact| !today.contains(fact)).collect()
    }

    fn ensure_complete(&self) -> Result<()> {
        ensure!(self.is_complete, "the script that lists the lines of {} failed", self.file);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fact_may_be_added_but_not_lost_or_changed() {
        let lines = "has size\nhas label\r\nexits with 20\n".to_owned();
        let today = Facts { file: "", lines, is_complete: true };
        assert_eq!(today.lacks("has label\n"), [""; 0]);
        assert_eq!(
            today.lacks("has holes\nhas size\nexits with 2\n"),
            ["has holes", "exits with 2"]
        );
    }
}
