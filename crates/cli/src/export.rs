//! `dartmap export`.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use dartmap::export::{Selection, Slice};
use dartmap::{AnyMap, Error, ExportFormat, ExportOptions, Label, RegionId};

use crate::failure::{Failure, show_notes};
use crate::input::{Input, Level};

pub const FORMATS: &str = "\
Formats:
  .geojson .json .topojson             polygons of a 2D image, in world coordinates
  .svg .png                            a picture of a 2D image, or of a slice of a volume
  .ply .obj .stl                       a closed surface for each region of a volume; with
                                       {region} in the name, each in a file of its own
  .vtp                                 one conforming mesh of a volume, with its junction curves
  .graphml                             the adjacency graph
  .xml                                 the darts, for CGAL
  .dmap                                the map itself, which every command reads
  .npy .npy.gz .nii .nii.gz .tif       the labels (also .png, with --labels)

Examples:
  dartmap export landcover.tif -o landcover.geojson --skip 0 --simplify 1.5
  dartmap export atlas.nii.gz -o coronal.png --slice y=90
  dartmap export cells.tif -o cell-{region}.ply --skip 0";

#[derive(Args)]
pub struct Export {
    /// The file to write; its extension picks the format
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Keep only this region, by its number in `dartmap regions`
    #[arg(long, value_name = "ID")]
    region: Option<u32>,
    /// Leave out the regions with this label; repeat it, or separate labels by commas
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    skip: Vec<Label>,
    /// Simplify each frontier within T pixels; the regions still tile the image
    #[arg(long, value_name = "T", value_parser = distance, allow_negative_numbers = true)]
    simplify: Option<f64>,
    /// Draw the numbered darts of this level, 0 to 3, of a small 2D image
    #[arg(long, value_name = "LEVEL", value_parser = clap::value_parser!(u8).range(0..=3))]
    darts: Option<u8>,
    /// The slice of a volume to draw, such as z=12 or y [default: the middle across z]
    #[arg(long, value_name = "AXIS=N")]
    slice: Option<Slice>,
    /// Write the labels to a .png, and not a picture
    #[arg(long)]
    labels: bool,
    #[command(flatten)]
    input: Input,
}

impl Export {
    pub fn run(&self) -> Result<(), Failure> {
        write_map(&self.input, &self.output, &self.options(), Ok)
    }

    fn options(&self) -> ExportOptions {
        let selection = Selection::default().with_region(self.region.map(RegionId::new));
        ExportOptions::default()
            .with_selection(selection.with_skip(self.skip.iter().copied()))
            .with_simplify(self.simplify.unwrap_or(0.0))
            .with_darts(self.darts.map(usize::from))
            .with_slice(self.slice)
            .with_labels(self.labels)
    }
}

/// Maps the input, passes the map through `edit`, and writes the result.
pub fn write_map(
    input: &Input,
    output: &Path,
    options: &ExportOptions,
    edit: impl FnOnce(AnyMap) -> Result<AnyMap, Error>,
) -> Result<(), Failure> {
    let failed = |error| Failure::of_file(&input.file, &error);
    let format = ExportFormat::of(output, options).map_err(failed)?;
    let keeps_labels = matches!(format, ExportFormat::Labels | ExportFormat::Archive)
        && input.channel.or(input.frame).is_none();
    if !keeps_labels && is_same_file(&input.file, output) {
        let cause = format!("{}: the output would replace the labels", input.file.display());
        return Err(Failure::new(cause, Some("give -o another name")));
    }
    let map = input.load(Level::default(), |file, map_options| {
        format.check(file.shape(), options)?;
        edit(file.into_map(&map_options)?)
    })?;
    show_notes(output, &map.export(output, options).map_err(failed)?);
    Ok(())
}

fn distance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&pixels| pixels >= 0.0).ok_or("give a distance in pixels, from 0 up")
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}
