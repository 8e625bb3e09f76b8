//! Measures whole processes: their wall time and their peak resident memory.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wait4::Wait4;

pub struct Measured {
    pub seconds: f64,
    pub peak_bytes: usize,
    printed: String,
}

/// What the suites read of `dartmap info --json`.
#[derive(Deserialize)]
pub struct Info {
    pub regions: usize,
    pub frontiers: usize,
    pub boundary_size: usize,
    pub bytes: usize,
}

impl Measured {
    pub fn json<T: DeserializeOwned>(&self) -> Result<T> {
        Ok(serde_json::from_str(&self.printed)?)
    }
}

/// Runs a command through a watcher. A process's peak counts that of the one which started it, so
/// one that has held an image cannot start the command itself.
pub fn measure(command: &Command) -> Result<Measured> {
    let mut watcher = Command::new(env::current_exe()?);
    watcher.arg("watch").arg(command.get_program()).args(command.get_args());
    let output = watcher.stderr(Stdio::piped()).output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr).trim());
    let text = String::from_utf8(output.stdout)?;
    let (printed, usage) = text.rsplit_once('\n').context("the watcher printed nothing")?;
    let (seconds, peak_bytes) = serde_json::from_str(usage)?;
    Ok(Measured { seconds, peak_bytes, printed: printed.into() })
}

/// The watcher: runs a command, and then prints its time and its peak on a last line.
pub fn watch(command: &[OsString]) -> Result<()> {
    let program = Path::new(&command[0]).display();
    let start = Instant::now();
    let child = Command::new(&command[0]).args(&command[1..]).spawn();
    let usage = child.with_context(|| format!("{program} could not be started"))?.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(usage.status.success(), "{program} failed ({})", usage.status);
    print!("\n[{seconds}, {}]", usage.rusage.maxrss);
    Ok(())
}

/// Runs the commands turn by turn, so that a change of load hits all alike. Keeps each one's
/// fastest round.
pub fn race<const N: usize>(commands: [Command; N], rounds: usize) -> Result<[Measured; N]> {
    let mut best = commands.iter().map(measure).collect::<Result<Vec<_>>>()?;
    for _ in 1..rounds {
        for (command, best) in commands.iter().zip(&mut best) {
            let again = measure(command)?;
            if again.seconds < best.seconds {
                *best = again;
            }
        }
    }
    Ok(best.try_into().ok().expect("there is a result for each command"))
}

/// The `dartmap` binary that was built beside this one.
pub fn dartmap(verb: &str, file: &Path, threads: usize) -> Result<Command> {
    let name = Path::new("dartmap").with_extension(env::consts::EXE_EXTENSION);
    let mut command = Command::new(env::current_exe()?.with_file_name(name));
    command.args([OsStr::new(verb), file.as_ref()]).args(["--threads", &threads.to_string()]);
    Ok(command)
}

pub fn info(file: &Path, threads: usize) -> Result<Command> {
    let mut command = dartmap("info", file, threads)?;
    command.arg("--json");
    Ok(command)
}
