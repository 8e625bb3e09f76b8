//! The command line, as clap parses it.

use clap::{Parser, Subcommand};
use clap_complete::Shell;
use dartmap::watch::Size;

use crate::compare::{self, Compare};
use crate::export::{self, Export};
use crate::input::{Input, Level};
use crate::merge::Merge;
use crate::tables::{LabelTables, RegionTables, Tables};

const ABOUT_FILES: &str = "\
FILE is TIFF, NIfTI, NRRD, MGH, MetaImage, MRC, VTI, NPY, NPZ, HDF5, Zarr, PNG, BMP, a text grid,
a folder of slices, or a .dmap archive.
The exit status is 0, or 1 for bad input, or 2 for bad usage.

Examples:
  dartmap info atlas.nii.gz
  dartmap objects cells.tif --skip 0 --intensity gfp.tif -o cells.csv
  dartmap contacts cells.tif --skip 0 --spacing 0.2,0.2,1 --smooth";

const ABOUT_COMPLETIONS: &str = "\
Examples:
  dartmap completions bash > ~/.local/share/bash-completion/completions/dartmap
  dartmap completions zsh > ~/.zfunc/_dartmap
  dartmap completions fish > ~/.config/fish/completions/dartmap.fish";

/// Turns a label image into its topological map: regions, frontiers, junctions and inclusion
#[derive(Parser)]
#[command(name = "dartmap", version, after_help = ABOUT_FILES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// The most memory to take, such as 500M or 8G [default: what is available]
    #[arg(long, global = true, value_name = "SIZE", display_order = 100)]
    #[arg(help_heading = "Resources")]
    pub memory_limit: Option<Size>,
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
    /// Print a CSV row for each label: size, shape, topology and intensity
    Objects(LabelTables),
    /// Print a CSV row for each pair of labels that touch, with the size of their contact
    Contacts(LabelTables),
    /// Print a CSV row for each region: label, size, parent, holes, box and measures
    Regions(RegionTables),
    /// Print a CSV row for each frontier: its two regions, size and measure
    Frontiers(RegionTables),
    /// Print a CSV row for each vertex and, in 3D, each edge, with the regions around it
    Junctions(Tables),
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
    /// Merge regions: small ones, enclosed ones, or those that faint contacts part
    Merge(Merge),
    /// Compare two segmentations, or each frame with the next, and say where they differ
    #[command(after_help = compare::ABOUT_RESULTS)]
    Compare(Compare),
    /// Validate the map, and check that it paints the file's labels back
    Check {
        #[command(flatten)]
        level: Level,
        #[command(flatten)]
        input: Input,
    },
    /// Print the script that lets a shell complete these commands and their options
    #[command(after_help = ABOUT_COMPLETIONS)]
    Completions {
        /// The shell to write it for
        shell: Shell,
    },
}
