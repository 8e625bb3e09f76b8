//! Holds today's code to every release that has a folder in `releases/`.

mod facts;
mod record;
mod release;
mod rust;

use std::path::{self, PathBuf};

use anyhow::Result;
use clap::ValueEnum;

use facts::Facts;
pub use record::record;
use release::Release;

#[derive(clap::Args)]
pub struct Guard {
    /// The parts to check [default: all]
    parts: Vec<Part>,
    /// The dartmap binary to check [default: a debug build of this checkout]
    #[arg(long, value_name = "PATH")]
    binary: Option<PathBuf>,
    /// Check the wheel that `cargo xtask python` installed, and do not build it again
    #[arg(long)]
    installed: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Rust,
    Command,
    Python,
}

impl Guard {
    pub fn run(self) -> Result<()> {
        let releases = Release::all()?;
        let is_chosen = |part| self.parts.is_empty() || self.parts.contains(&part);
        if is_chosen(Part::Rust) {
            releases.iter().try_for_each(rust::check)?;
        }
        if is_chosen(Part::Command) {
            let binary = self.binary.as_ref().map(path::absolute).transpose()?;
            Facts::of_command(binary)?.check(&releases)?;
        }
        if is_chosen(Part::Python) {
            Facts::of_python(self.installed)?.check(&releases)?;
        }
        Ok(())
    }
}
