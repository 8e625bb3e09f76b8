//! `dartmap export`.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use dartmap::export::{Selection, Slice};
use dartmap::{AnyMap, Error, ExportFormat, ExportOptions, Label, MapFile, RegionId};

use crate::failure::{Failure, show_notes};
use crate::input::{Input, Level, distance};
use crate::machine;
use crate::measuring::{Connection, IntensityPaths};

pub const FORMATS: &str = "\
Formats:
  .geojson .json .topojson .gpkg       polygons of a 2D image, in world coordinates, with the
                                       columns of `dartmap regions`
  .svg .png                            a picture of a 2D image, or of a slice of a volume
  .ply .obj .stl .glb                  a closed surface for each region of a volume; with
                                       {region} in the name, each in a file of its own
  .vtp                                 one conforming mesh of a volume, with its junction curves
  .graphml                             the adjacency graph
  .xml                                 the darts, for CGAL
  .dmap                                the map itself, which every command reads
  .npy .npy.gz .nii .nii.gz .tif       the labels, or with --numbers the regions' numbers
  .nrrd .mha .mgz .ome.tif .ome.zarr   (also .png, with --labels or --numbers)

With {label} in the name, each label gets a file of its own.

Examples:
  dartmap export landcover.tif -o landcover.geojson --skip 0 --simplify 1.5
  dartmap export atlas.nii.gz -o coronal.png --slice y=90
  dartmap export cells.tif -o sizes.svg --skip 0 --colour-by measure --smooth
  dartmap export organs.nii.gz -o organ-{label}.stl --label 1,3";

#[derive(Args)]
pub struct Export {
    /// The file to write; its extension picks the format
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Keep only this region, by its number in `dartmap regions`
    #[arg(long, value_name = "ID", help_heading = "Selection")]
    region: Option<u32>,
    /// Keep only the regions with this label; repeat it, or separate labels by commas
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(help_heading = "Selection")]
    label: Option<Vec<Label>>,
    /// Leave out the regions with this label; repeat it, or separate labels by commas
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(help_heading = "Selection")]
    skip: Vec<Label>,
    /// Give the shapes that the pixels sample, and not their staircase
    #[arg(long, help_heading = "Shapes")]
    smooth: bool,
    /// Simplify each frontier of polygons or meshes within T pixels; neighbours still fit
    #[arg(long, value_name = "T", value_parser = distance, allow_negative_numbers = true)]
    #[arg(help_heading = "Shapes")]
    simplify: Option<f64>,
    /// Colour a picture by a column of `dartmap regions`, or else of `dartmap objects`
    #[arg(long, value_name = "COLUMN", alias = "color-by", help_heading = "Pictures")]
    colour_by: Option<String>,
    /// Draw the numbered darts of this level, 0 to 3, of a small 2D image
    #[arg(long, value_name = "LEVEL", value_parser = clap::value_parser!(u8).range(0..=3))]
    #[arg(help_heading = "Pictures")]
    darts: Option<u8>,
    /// The slice of a volume to draw, such as z=12 or y [default: the middle across z]
    #[arg(long, value_name = "AXIS=N", help_heading = "Pictures")]
    slice: Option<Slice>,
    /// Write the labels to a .png, and not a picture
    #[arg(long, help_heading = "Label images")]
    labels: bool,
    /// Write each pixel's region number, or with --connectivity its object's, in place of its label
    #[arg(long, conflicts_with = "labels", help_heading = "Label images")]
    numbers: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    intensities: IntensityPaths,
    #[command(flatten)]
    connection: Connection,
}

impl Export {
    pub fn run(&self) -> Result<(), Failure> {
        let (input, output) = (&self.input, &*self.output);
        if let Some(file) =
            self.intensities.beside(&input.file).find(|it| would_replace(output, it))
        {
            return Err(replacing(&file, "the intensities"));
        }
        let (file, options) = open(input, output, &self.options())?;
        let options = options.with_objects(self.connection.options(file.shape().len()));
        let mut images = self.intensities.open(&input.file, file.shape(), &input.read_options())?;
        let map = build(input, file, output, &options, Ok)?;
        let notes = map.export_with(output, &options, &mut images);
        show_notes(output, &notes.map_err(|error| Failure::of_file(&input.file, &error))?);
        Ok(())
    }

    fn options(&self) -> ExportOptions {
        let selection = Selection::default()
            .with_region(self.region.map(RegionId::new))
            .with_label(self.label.clone())
            .with_skip(self.skip.iter().copied());
        ExportOptions::default()
            .with_selection(selection)
            .with_smooth(self.smooth)
            .with_simplify(self.simplify.unwrap_or(0.0))
            .with_darts(self.darts.map(usize::from))
            .with_slice(self.slice)
            .with_labels(self.labels)
            .with_numbers(self.numbers)
            .with_colour_by(self.colour_by.clone())
    }
}

/// Maps the input, passes the map through `edit`, and writes the result.
pub fn write_map(
    input: &Input,
    output: &Path,
    options: &ExportOptions,
    edit: impl FnOnce(AnyMap) -> Result<AnyMap, Error>,
) -> Result<(), Failure> {
    let (file, options) = open(input, output, options)?;
    let notes = build(input, file, output, &options, edit)?.export(output, &options);
    show_notes(output, &notes.map_err(|error| Failure::of_file(&input.file, &error))?);
    Ok(())
}

/// Opens the input, unless the output would lose some of it. The options gain its metadata.
fn open(
    input: &Input,
    output: &Path,
    options: &ExportOptions,
) -> Result<(MapFile, ExportOptions), Failure> {
    let format =
        ExportFormat::of(output, options).map_err(|error| Failure::of_file(&input.file, &error))?;
    // A folder may hold other images beside the labels.
    let reads_all =
        input.file.is_file() && input.channel.or(input.frame).is_none() && input.dataset.is_none();
    let writes_all = matches!(format, ExportFormat::Labels | ExportFormat::Archive)
        && options.selection.label.is_none()
        && !options.numbers;
    let is_in_place = reads_all && writes_all && is_same_file(&input.file, output);
    if !is_in_place && would_replace(output, &input.file) {
        return Err(replacing(&input.file, "the labels"));
    }
    machine::set_output(output);
    machine::start_threads(input.threads)?;
    let file = input.open(&input.file)?;
    show_notes(&input.file, file.notes());
    let options = options.clone().with_metadata(file.metadata());
    Ok((file, options))
}

fn build(
    input: &Input,
    file: MapFile,
    output: &Path,
    options: &ExportOptions,
    edit: impl FnOnce(AnyMap) -> Result<AnyMap, Error>,
) -> Result<&'static AnyMap, Failure> {
    let map = input.build(&input.file, file, Level::default(), |file, mut mapping| {
        ExportFormat::of(output, options)?.check(file.shape(), options)?;
        let periodic = options.objects.periodic.clone();
        mapping.grow = mapping.grow.map(|growth| growth.with_periodic(periodic));
        edit(file.into_map(&mapping)?)
    })?;
    // The process ends with the map's last use, and freeing it first would only take time.
    Ok(Box::leak(Box::new(map)))
}

fn replacing(file: &Path, content: &str) -> Failure {
    let cause = format!("{}: the output would replace {content}", file.display());
    Failure::new(cause, Some("give -o another name"))
}

/// Whether the output is this file or a folder around it, also with some label for `{label}`.
fn would_replace(output: &Path, file: &Path) -> bool {
    let Ok(file) = fs::canonicalize(file) else { return false };
    let pattern = output.file_name().and_then(|name| name.to_str()?.split_once("{label}"));
    let filled = |name: &str| {
        let (before, after) = pattern?;
        name.strip_prefix(before)?.strip_suffix(after)?.parse::<Label>().ok()?;
        Some(output.with_file_name(name))
    };
    file.ancestors().any(|lost| {
        let target = lost.file_name().and_then(|name| filled(name.to_str()?));
        is_same_file(lost, target.as_deref().unwrap_or(output))
    })
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}
