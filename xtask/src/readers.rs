//! Has other people's programs open what `dartmap export` writes. The checks are in `readers/`.

use std::path::{self, PathBuf};

use anyhow::Result;

use crate::python_env::PythonEnv;
use crate::shell::{self, cargo};

#[derive(clap::Args)]
pub struct Readers {
    /// Label files to export as well as the generated images
    files: Vec<PathBuf>,
    /// Run only this reader's checks; it can be repeated
    #[arg(long, value_name = "READER")]
    only: Vec<String>,
    /// The dartmap binary to check [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    binary: Option<PathBuf>,
}

impl Readers {
    pub fn run(self) -> Result<()> {
        let env = PythonEnv::prepare("readers", "xtask/readers/requirements.txt")?;
        let binary = match self.binary {
            Some(binary) => path::absolute(binary)?,
            None => {
                shell::run(&mut cargo(
                    "build --release --package dartmap-cli --target-dir target",
                ))?;
                shell::root().join("target/release/dartmap")
            }
        };
        let mut python = env.command("python");
        python.arg("xtask/readers/main.py").arg(binary);
        for file in self.files {
            python.arg(path::absolute(file)?);
        }
        shell::run(python.args(self.only.iter().map(|reader| format!("--only={reader}"))))
    }
}
