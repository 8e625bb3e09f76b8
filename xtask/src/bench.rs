//! Builds and runs the benchmark program of `benches/`, whose dependencies xtask does without.

use std::env;
use std::ffi::OsString;

use anyhow::Result;

use crate::python;
use crate::python_env::PythonEnv;
use crate::shell::{self, cargo};

#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub struct Bench {
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<OsString>,
}

impl Bench {
    pub fn run(self) -> Result<()> {
        // With no package chosen, both commands get the features of a plain `cargo build`.
        shell::run(&mut cargo("build --release --bin dartmap --bin dartmap-bench"))?;
        let mut bench = cargo("run --release --quiet --bin dartmap-bench --manifest-path");
        bench.arg(shell::root().join("Cargo.toml")).arg("--").args(&self.arguments);
        if self.arguments.iter().any(|word| word == "peers") {
            let peers = PythonEnv::prepare("peers", "benches/peers/requirements.txt")?;
            python::install_with_profile(&peers, "release")?;
            bench.env("DARTMAP_PEERS_PYTHON", peers.command("python").get_program());
        }
        if self.arguments.iter().any(|word| word == "accuracy") {
            let peers = PythonEnv::prepare("accuracy", "benches/peers/accuracy-requirements.txt")?;
            bench.env("DARTMAP_ACCURACY_PYTHON", peers.command("python").get_program());
        }
        // The paths among the arguments are the caller's.
        shell::run(bench.current_dir(env::current_dir()?))
    }
}
