//! `dartmap merge`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args};
use dartmap::analysis::edit::{MergeBy, MergeOptions};
use dartmap::analysis::intensity::Intensities;
use dartmap::io::write_atomically;
use dartmap::{AnyMap, Error, ExportOptions, IntensityFile, Label, Region};

use crate::export::write_map;
use crate::failure::{Failure, note, show_notes};
use crate::input::{Input, Level};

const ORDER: &str = "\
The hierarchy is cut first. Then small regions are merged, and then enclosed ones are filled.

Examples:
  dartmap merge landcover.tif --measure-below 10000 --connectivity 8 --keep 255 -o mmu.tif
  dartmap merge cells.tif --smaller-than 50 --into 0 --fill 0 -o cleaned.tif
  dartmap merge superpixels.npy --intensity walls.npy --below 0.5 -o cells.npy";

#[derive(Args)]
#[command(after_help = ORDER)]
#[command(group(ArgGroup::new("rule").required(true).multiple(true)
    .args(["smaller_than", "measure_below", "fill", "below", "regions", "tree"])))]
#[command(group(ArgGroup::new("result").multiple(true).requires("output")
    .args(["smaller_than", "measure_below", "fill", "below", "regions"])))]
#[command(group(ArgGroup::new("small").multiple(true).args(["smaller_than", "measure_below"])))]
#[command(group(ArgGroup::new("hierarchy").multiple(true).args(["below", "regions", "tree"])))]
#[command(group(ArgGroup::new("order").multiple(true).args(["intensity", "by"])))]
pub struct Merge {
    /// The file to write, in any format of `dartmap export`; a .png holds the labels
    #[arg(short, long, value_name = "OUT", required_unless_present = "tree", requires = "result")]
    output: Option<PathBuf>,
    /// Leave this label as it is: its pixels never change, and it never absorbs
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    keep: Vec<Label>,
    /// Refuse a merge that would make a new hole, tunnel or cavity
    #[arg(long)]
    keep_topology: bool,
    #[command(flatten)]
    input: Input,

    /// Merge the regions of fewer than N pixels, the smallest first
    #[arg(long, value_name = "N", help_heading = "Cleaning")]
    smaller_than: Option<u64>,
    /// Merge the regions of a physical area or volume below M
    #[arg(long, value_name = "M", value_parser = number, help_heading = "Cleaning")]
    measure_below: Option<f64>,
    /// Take the sizes of objects so connected: 4 or 8, or 6, 18 or 26
    #[arg(long, value_name = "N", requires = "small", help_heading = "Cleaning")]
    connectivity: Option<usize>,
    /// Give small regions this label, and not a neighbour's
    #[arg(long, value_name = "LABEL", allow_negative_numbers = true)]
    #[arg(requires = "small", help_heading = "Cleaning")]
    into: Option<Label>,
    /// Give each region of this label that a finite region encloses that region's label
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(help_heading = "Cleaning")]
    fill: Vec<Label>,

    /// An image of the same shape to merge by, such as the probability of a boundary
    #[arg(long, value_name = "FILE", requires = "hierarchy", help_heading = "Hierarchy")]
    intensity: Option<PathBuf>,
    /// What merges first: the contact of least mean intensity, the regions of closest mean, or the
    /// smallest [default: contact, or size without --intensity]
    #[arg(long, value_name = "RULE", value_parser = orders())]
    #[arg(requires = "hierarchy", help_heading = "Hierarchy")]
    by: Option<MergeBy>,
    /// Merge while the lowest contact, difference of means or size is below T
    #[arg(long, value_name = "T", value_parser = number, allow_negative_numbers = true)]
    #[arg(requires = "order", help_heading = "Hierarchy")]
    below: Option<f64>,
    /// Merge until no more than N regions are left
    #[arg(long, value_name = "N", help_heading = "Hierarchy")]
    regions: Option<usize>,
    /// Write the whole hierarchy as SciPy's linkage matrix; region k is leaf k - 1
    #[arg(long, value_name = "OUT.csv", help_heading = "Hierarchy")]
    tree: Option<PathBuf>,
}

impl Merge {
    pub fn run(&self) -> Result<(), Failure> {
        self.check_outputs()?;
        let mut linkage = Vec::new();
        let mut edit = |map| self.merged(&map, &mut linkage);
        if let Some(output) = &self.output {
            let options = ExportOptions::default().with_labels(dartmap::io::can_write(output));
            write_map(&self.input, output, &options, edit)?;
        } else {
            self.input.load(Level::default(), |file, options| edit(file.into_map(&options)?))?;
        }
        let Some(tree) = &self.tree else { return Ok(()) };
        write_atomically(tree, |out| out.write_all(&linkage))
            .map_err(|cause| Failure::new(format_args!("{}: {cause}", tree.display()), None))
    }

    fn check_outputs(&self) -> Result<(), Failure> {
        let (labels, intensity) = (Some(&self.input.file), self.intensity.as_ref());
        for (output, other, what) in [
            (&self.output, intensity, "the output would replace the intensities"),
            (&self.tree, intensity, "the tree would replace the intensities"),
            (&self.tree, labels, "the tree would replace the labels"),
            (&self.tree, self.output.as_ref(), "the tree would replace the output"),
        ] {
            if let Some((path, _)) = output.as_ref().zip(other).filter(|(a, b)| is_same(a, b)) {
                let cause = format_args!("{}: {what}", path.display());
                return Err(Failure::new(cause, Some("give it another name")));
            }
        }
        match &self.tree {
            Some(tree) if !tree.extension().is_some_and(|end| end.eq_ignore_ascii_case("csv")) => {
                let cause = format_args!("{}: a tree is written as CSV", tree.display());
                Err(Failure::new(cause, Some("end its name in .csv")))
            }
            // The tree is written last, when the output could no longer be taken back.
            Some(tree) if tree.is_dir() || !tree.with_file_name(".").is_dir() => {
                let cause = format_args!("{}: no file can be written there", tree.display());
                Err(Failure::new(cause, Some("check that the folder exists")))
            }
            _ => Ok(()),
        }
    }

    /// The merged map, and with `--tree` the text of that file.
    fn merged(&self, map: &AnyMap, linkage: &mut Vec<u8>) -> Result<AnyMap, Error> {
        let mut file = self.intensity.as_deref().map(|path| self.open(path, map)).transpose()?;
        let intensities = file.as_mut().map(|file| file as &mut dyn Intensities);
        let limits = MergeOptions::default()
            .with_keep(self.keep.iter().copied())
            .with_keep_topology(self.keep_topology);
        let cleaning = limits
            .clone()
            .with_smaller_than(self.smaller_than)
            .with_measure_below(self.measure_below)
            .with_connectivity(self.connectivity)
            .with_into(self.into)
            .with_fill(self.fill.iter().copied());
        let merged = if self.tree.is_some() {
            let hierarchy = map.hierarchy(&limits.with_by(self.by), intensities)?;
            hierarchy.write_linkage(linkage).expect("a vector takes any text");
            match (self.below, self.regions) {
                (None, None) => map.merge(&cleaning, None)?,
                (below, regions) => hierarchy.cut(below, regions)?.merge(&cleaning, None)?,
            }
        } else {
            let all = cleaning.with_by(self.by).with_below(self.below).with_regions(self.regions);
            map.merge(&all, intensities)?
        };
        self.note_count(&merged);
        self.note_nodata(map, &merged);
        Ok(merged)
    }

    fn open(&self, path: &Path, map: &AnyMap) -> Result<IntensityFile, Error> {
        let file = IntensityFile::open(path, map.shape(), &self.input.read_options())?;
        show_notes(path, file.notes());
        Ok(file)
    }

    fn note_count(&self, merged: &AnyMap) {
        let left = merged.regions().len();
        if self.below.is_none() && self.regions.is_some_and(|wanted| wanted < left) {
            note(&self.input.file, format_args!("{left} regions are left, as no more can merge"));
        }
    }

    fn note_nodata(&self, map: &AnyMap, merged: &AnyMap) {
        let is_named = |label: &Label| {
            self.keep.contains(label) || self.fill.contains(label) || self.into == Some(*label)
        };
        let Some(label) = map.placement().nodata().filter(|label| !is_named(label)) else { return };
        let [before, after] =
            [map, merged].map(|map| with_label(map, label).map(Region::size).sum::<u64>());
        // A filled speck and an absorbed one can leave the count as it was.
        let is_sure = self.connectivity.is_none() && !self.keep_topology;
        let size = self.smaller_than.filter(|_| is_sure).unwrap_or(0);
        let had_speck = with_label(map, label).any(|region| {
            region.size() < size && region.neighbours().any(|next| !next.is_infinite())
        });
        if before == after && !had_speck {
            return;
        }
        let mut fact = format!(
            "without --keep {label}, the nodata label merges like any other: \
             its {before} pixels are now {after}"
        );
        if map.outside() != Some(label) {
            fact += &format!("; --outside {label} spares those that reach the frame");
        }
        note(&self.input.file, fact);
    }
}

fn with_label(map: &AnyMap, label: Label) -> impl Iterator<Item = Region<'_, AnyMap>> {
    map.regions().filter(move |region| region.label() == Some(label))
}

fn is_same(a: &Path, b: &Path) -> bool {
    a == b || matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

fn number(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|value: &f64| !value.is_nan()).ok_or("give a number")
}

fn orders() -> impl TypedValueParser<Value = MergeBy> {
    PossibleValuesParser::new(["contact", "mean", "size"]).try_map(|name| name.parse::<MergeBy>())
}
