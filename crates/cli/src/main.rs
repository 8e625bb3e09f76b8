//! The `dartmap` command.

mod args;
mod compare;
mod export;
mod failure;
mod input;
mod load;
mod machine;
mod measuring;
mod merge;
mod progress;
mod table_output;
mod tables;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use dartmap::TableKind;
use dartmap::export::Info;

use args::{Cli, Command};
use failure::Failure;

fn main() -> ExitCode {
    let Cli { command, memory_limit } = Cli::parse();
    let out = &mut progress::Output(io::stdout().lock());
    machine::watched(memory_limit.map(|size| size.0), || run(command, out))
        .unwrap_or_else(Failure::report)
}

fn run(command: Command, out: &mut dyn Write) -> Result<ExitCode, Failure> {
    match command {
        Command::Info { json: true, level, input } => {
            Info::of(input.map(level)?).write_json(&mut *out)?
        }
        Command::Info { level, input, .. } => write!(out, "{}", Info::of(input.map(level)?))?,
        Command::Objects(tables) => tables.run(TableKind::Objects, out)?,
        Command::Contacts(tables) => tables.run(TableKind::Contacts, out)?,
        Command::Regions(tables) => tables.run(TableKind::Regions, out)?,
        Command::Frontiers(tables) => tables.run(TableKind::Frontiers, out)?,
        Command::Junctions(tables) => tables.run(TableKind::Junctions, out)?,
        Command::Dump { level, input } => input.map(level)?.write_dump(&mut *out)?,
        Command::Export(export) => export.run()?,
        Command::Merge(merge) => merge.run()?,
        Command::Compare(compare) => return compare.run(out),
        Command::Check { level, input } => {
            input.load(level, |file, options| file.into_checked_map(&options))?;
            writeln!(
                out,
                "{}: the map is valid, and paints the labels back",
                input.file.display()
            )?;
        }
        Command::Completions { shell } => {
            // The generator would panic if it could not write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "dartmap", &mut script);
            out.write_all(&script)?;
        }
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
