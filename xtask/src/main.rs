//! The project's own commands, run as `cargo xtask`.

mod bench;
mod guard;
mod lint;
mod platforms;
mod python;
mod python_env;
mod readers;
mod shell;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "The project's own commands")]
enum Task {
    /// Measure dartmap beside the papers and other programs; see `bench --help`
    Bench(bench::Bench),
    /// Check that programs written for each release still work
    Guard(guard::Guard),
    /// Check the formatting, run clippy and build the documentation, with warnings denied
    Lint,
    /// Run the tests for 64-bit Arm under qemu, and type-check for Windows and macOS
    Platforms(platforms::Platforms),
    /// Build the Python package under target/python, and run pytest, ruff and mypy
    Python,
    /// Have other programs open the exported files; installs them under target/python
    Readers(readers::Readers),
    /// Record this commit's public items, names and flags in releases/, for the guard
    Record,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(bench) => bench.run(),
        Task::Guard(guard) => guard.run(),
        Task::Lint => lint::run(),
        Task::Platforms(platforms) => platforms.run(),
        Task::Python => python::run(),
        Task::Readers(readers) => readers.run(),
        Task::Record => guard::record(),
    }
}
