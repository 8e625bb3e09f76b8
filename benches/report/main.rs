//! What `cargo xtask bench` runs: the papers' tables, and measurements of the `dartmap` binary.

mod accuracy;
mod growth;
mod images;
mod npy;
mod output;
mod papers;
mod peers;
mod plot;
mod process;
mod run;
mod scale;
mod table;

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Result;
use clap::{Parser, Subcommand, ValueEnum};

use crate::output::Output;
use crate::run::Run;
use crate::table::Report;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench", about = "Measures dartmap, and prints Markdown tables")]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
struct Args {
    /// What to measure [default: the five papers]
    suites: Vec<Suite>,
    /// Use smaller images, and time each step once
    #[arg(long)]
    quick: bool,
    /// A folder or a file to use in place of generated images; may be repeated
    ///
    /// 2004 and 2017 segment the PNG and JPEG photographs. 1999, 2001 and 2022 take the 3D label
    /// files. growth and peers take the 2D and 3D label files.
    #[arg(long, value_name = "DIR")]
    images: Vec<PathBuf>,
    /// Leave the times out of the tables, so that they do not depend on the machine's load
    #[arg(long)]
    no_times: bool,
    /// Where the Markdown, JSON and plots go [default: target/bench]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also put each report into this page, between `<!-- bench SUITE -->` and `<!-- end -->`
    #[arg(long, value_name = "FILE")]
    page: Option<PathBuf>,
    #[command(subcommand)]
    child: Option<Child>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Suite {
    /// The border map: precodes, the naive algorithm and its optimisations
    #[value(name = "1999")]
    BorderMap,
    /// The 3D map: darts, memory and time at each level
    #[value(name = "2001")]
    Levels3,
    /// The 2D map: Tables 1 to 4, Figures 26 and 28
    #[value(name = "2004")]
    Levels2,
    /// The compact maps: Tables 1 and 2
    #[value(name = "2017")]
    Compact,
    /// The implicit grid: a checkerboard, a tissue, and memory
    #[value(name = "2022")]
    Implicit,
    /// Ten times the size, two threads, and Fortran order
    Growth,
    /// A 2000³ stream, and a 4 GB file in the temporary folder
    Scale,
    /// cc3d and rasterio, which it installs under target/python
    Peers,
    /// Smooth measures of known shapes, beside ITK and VTK, which it installs under target/python
    Accuracy,
}

/// The work that this program gives to a fresh process of its own.
#[derive(Subcommand)]
enum Child {
    #[command(hide = true)]
    Watch {
        #[arg(trailing_var_arg = true, allow_hyphen_values = true, required = true)]
        command: Vec<OsString>,
    },
    #[command(hide = true)]
    Stream { side: usize, cells: usize, threads: usize },
}

impl Suite {
    const PAPERS: [Self; 5] =
        [Self::BorderMap, Self::Levels3, Self::Levels2, Self::Compact, Self::Implicit];

    fn name(self) -> String {
        self.to_possible_value().expect("no suite is skipped").get_name().to_owned()
    }

    fn measure(self, run: &Run) -> Result<Report> {
        match self {
            Self::BorderMap => papers::border_map::report(run),
            Self::Levels3 => papers::levels3::report(run),
            Self::Levels2 => papers::levels2::report(run),
            Self::Compact => papers::compact::report(run),
            Self::Implicit => papers::implicit::report(run),
            Self::Growth => growth::report(run),
            Self::Scale => scale::report(run),
            Self::Peers => peers::report(run),
            Self::Accuracy => accuracy::report(run),
        }
    }
}

fn main() -> Result<()> {
    let args = Args::parse();
    match args.child {
        Some(Child::Watch { command }) => return process::watch(&command),
        Some(Child::Stream { side, cells, threads }) => return scale::stream(side, cells, threads),
        None => run::use_threads(1)?,
    }
    let suites = if args.suites.is_empty() { &Suite::PAPERS[..] } else { &args.suites };
    let run = Run::new(args.quick, &args.images)?;
    let output = Output::new(&args, suites)?;
    for &suite in suites {
        eprintln!("measuring {}", suite.name());
        output.write(suite, &suite.measure(&run)?)?;
    }
    eprintln!("the tables, JSON and plots are in {}", output.folder().display());
    Ok(())
}
