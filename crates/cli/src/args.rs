//! The command line, as clap parses it.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use dartmap::{Label, Method, Placement};

use crate::export::{self, Export};
use crate::merge::Merge;

const ABOUT_FILES: &str = "\
FILE is NPY, NIfTI, NRRD, MGH, TIFF, PNG or a text grid, gzipped or not, or a .dmap archive.
The exit status is 0, or 1 for bad input, or 2 for bad usage.

Examples:
  dartmap info atlas.nii.gz
  dartmap frontiers cells.tif --outside 0 --spacing 0.2,0.2,1 > contacts.csv";

/// Turns a label image into its topological map: regions, frontiers, junctions and inclusion
#[derive(Parser)]
#[command(name = "dartmap", version, after_help = ABOUT_FILES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the map's counts, and where the image lies in space
    Info {
        /// Print one JSON object; its shape is in array order, slowest axis first
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        level: Level,
        #[command(flatten)]
        input: Input,
    },
    /// Print a CSV row for each region: label, size, parent, holes, box and measures
    Regions(Input),
    /// Print a CSV row for each frontier: its two regions, size and measure
    Frontiers(Input),
    /// Print a CSV row for each vertex and, in 3D, each edge, with the regions around it
    Junctions(Input),
    /// Print the darts as canonical text, for snapshots and diffs
    Dump {
        #[command(flatten)]
        level: Level,
        #[command(flatten)]
        input: Input,
    },
    /// Write the map to a file, in the format that its extension names
    #[command(after_help = export::FORMATS)]
    Export(Export),
    /// Merge small regions into the neighbour with which they share most boundary
    Merge(Merge),
    /// Validate the map, and check that it paints the file's labels back
    Check {
        #[command(flatten)]
        level: Level,
        #[command(flatten)]
        input: Input,
    },
}

#[derive(Args, Clone, Copy, Default)]
pub struct Level {
    /// The simplification level: 0 to 3 in 2D, 0 to 5 in 3D [default: the highest]
    #[arg(long, value_name = "N")]
    pub level: Option<usize>,
}

/// What every command takes.
#[derive(Args)]
pub struct Input {
    /// The label image, or a .dmap archive
    pub file: PathBuf,

    /// See the image as framed by this label, whose pixels at the frame then join region 0
    #[arg(long, value_name = "LABEL", allow_negative_numbers = true)]
    pub outside: Option<Label>,
    /// The size of a pixel, x first, in place of the file's own and in its unit
    #[arg(long, value_name = "X,Y[,Z]", value_parser = spacing, allow_hyphen_values = true)]
    pub spacing: Option<Spacing>,
    /// How the map is built and stored
    #[arg(long, value_name = "NAME", default_value_t, value_parser = methods())]
    pub method: Method,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,

    /// Round values that are not whole numbers, and do not refuse them
    #[arg(long, help_heading = "Reading")]
    pub round: bool,
    /// The label that NaN stands for
    #[arg(long, value_name = "LABEL", allow_negative_numbers = true, help_heading = "Reading")]
    pub nan_as: Option<Label>,
    /// The channel or layer to read, from 0
    #[arg(long, value_name = "N", help_heading = "Reading")]
    pub channel: Option<usize>,
    /// The time point to read, from 0
    #[arg(long, value_name = "N", help_heading = "Reading")]
    pub frame: Option<usize>,
}

/// The steps in array order, which is the reverse of the command line's.
#[derive(Clone)]
pub struct Spacing(pub Vec<f64>);

fn spacing(text: &str) -> Result<Spacing, String> {
    let step = |word: &str| word.trim().parse().map_err(|_| format!("`{word}` is not a number"));
    let steps: Vec<f64> = text.rsplit(',').map(step).collect::<Result<_, _>>()?;
    Placement::from_spacing(&steps).map_err(|error| error.to_string())?;
    Ok(Spacing(steps))
}

fn methods() -> impl TypedValueParser<Value = Method> {
    let names = PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()));
    names.try_map(|name| name.parse::<Method>())
}
