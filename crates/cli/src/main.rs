//! The `dartmap` command.

mod allocator;
mod args;
mod export;
mod failure;
mod input;
mod load;
mod machine;
mod merge;
mod progress;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use dartmap::export::{Info, Table};

use args::{Cli, Command};
use failure::Failure;
use input::Level;

fn main() -> ExitCode {
    match run(Cli::parse().command, &mut io::stdout().lock()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn run(command: Command, out: &mut dyn Write) -> Result<(), Failure> {
    let top = Level::default();
    match command {
        Command::Info { json: true, level, input } => {
            Info::of(input.map(level)?).write_json(&mut *out)?
        }
        Command::Info { level, input, .. } => write!(out, "{}", Info::of(input.map(level)?))?,
        Command::Regions(input) => Table::regions(input.map(top)?).write_csv(&mut *out)?,
        Command::Frontiers(input) => Table::frontiers(input.map(top)?).write_csv(&mut *out)?,
        Command::Junctions(input) => Table::junctions(input.map(top)?)
            .map_err(|error| Failure::of_file(&input.file, &error.into()))?
            .write_csv(&mut *out)?,
        Command::Dump { level, input } => input.map(level)?.write_dump(&mut *out)?,
        Command::Export(export) => export.run()?,
        Command::Merge(merge) => merge.run()?,
        Command::Check { level, input } => {
            input.load(level, |file, options| file.into_checked_map(&options))?;
            writeln!(
                out,
                "{}: the map is valid, and paints the labels back",
                input.file.display()
            )?;
        }
    }
    Ok(out.flush()?)
}
