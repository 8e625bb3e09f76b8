//! The arguments that say which image to map, and how.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use dartmap::analysis::Growth;
use dartmap::{Label, Method, Placement};

#[derive(Args, Clone, Copy, Default)]
pub struct Level {
    /// The simplification level: 0 to 3 in 2D, 0 to 5 in 3D [default: the highest]
    #[arg(long, value_name = "N", help_heading = "Mapping")]
    pub level: Option<usize>,
}

/// What every command takes.
#[derive(Args)]
pub struct Input {
    /// The label image, or a .dmap archive
    pub file: PathBuf,

    /// See the image as framed by this label, whose pixels at the frame then join region 0
    #[arg(long, value_name = "LABEL", allow_negative_numbers = true, help_heading = "Mapping")]
    pub outside: Option<Label>,
    /// The size of a pixel, x first, in place of the file's own and in its unit
    #[arg(long, value_name = "X,Y[,Z]", value_parser = spacing, allow_hyphen_values = true)]
    #[arg(help_heading = "Mapping")]
    pub spacing: Option<Spacing>,
    /// First give each background pixel within D of a label the nearest label, in physical units
    #[arg(long, value_name = "D", value_parser = distance, allow_negative_numbers = true)]
    #[arg(help_heading = "Mapping")]
    grow: Option<f64>,
    /// The label that is background [default: 0]
    #[arg(long, value_name = "LABEL", allow_negative_numbers = true, help_heading = "Mapping")]
    pub background: Option<Label>,
    /// How the map is built and stored
    #[arg(long, value_name = "NAME", default_value_t, value_parser = methods())]
    #[arg(help_heading = "Mapping")]
    pub method: Method,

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
    /// The file's axes, slowest first, from the letters tczyx, whatever the file says
    #[arg(long, value_name = "LETTERS", help_heading = "Reading")]
    pub axes: Option<String>,
    /// The array to read inside a container, such as an HDF5 file or a Zarr folder
    #[arg(long, value_name = "PATH", help_heading = "Reading")]
    pub dataset: Option<String>,

    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    #[arg(help_heading = "Resources")]
    pub threads: Option<u16>,
}

impl Input {
    pub fn growth(&self) -> Option<Growth> {
        Some(Growth::by(self.grow?).with_background(self.background.unwrap_or_default()))
    }
}

pub fn distance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&distance| distance >= 0.0).ok_or("give a distance, from 0 up")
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
