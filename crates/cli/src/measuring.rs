//! The arguments that say what is measured, for every command that takes them.

use std::path::{Path, PathBuf};

use clap::Args;
use dartmap::IntensityFile;
use dartmap::analysis::ObjectOptions;
use dartmap::analysis::intensity::Intensities;
use dartmap::io::ReadOptions;

use crate::failure::{Failure, show_notes};

/// In the name of an intensity file, where that of the labels goes.
const PLACE: &str = "{name}";

#[derive(Args, Default)]
#[command(next_help_heading = "Measuring")]
pub struct Connection {
    /// Take connected sets of a label as objects, and not whole labels: 4 or 8, or 6, 18 or 26
    #[arg(long, value_name = "N")]
    pub connectivity: Option<usize>,
    /// The axes that wrap, such as x,y: objects join and touch across their ends
    #[arg(long, value_name = "AXES", value_delimiter = ',', value_parser = axis_from_x)]
    periodic: Vec<usize>,
}

impl Connection {
    /// An axis that the image lacks stays beyond its last, where the library refuses it.
    pub fn options(&self, dimension: usize) -> ObjectOptions {
        let axes = self
            .periodic
            .iter()
            .map(|&from_x| dimension.checked_sub(from_x + 1).unwrap_or(dimension));
        ObjectOptions::default().with_connectivity(self.connectivity).with_periodic(axes)
    }
}

fn axis_from_x(name: &str) -> Result<usize, &'static str> {
    let place = ["x", "y", "z", "t"].iter().position(|axis| axis.eq_ignore_ascii_case(name.trim()));
    place.ok_or("name axes as x, y, z or t, with commas between them")
}

#[derive(Args, Default)]
#[command(next_help_heading = "Measuring")]
pub struct IntensityPaths {
    /// An image of the same shape to measure; repeat it for more. {name} stands for the name of
    /// the label file, without its extension
    #[arg(long = "intensity", value_name = "FILE")]
    paths: Vec<PathBuf>,
}

impl IntensityPaths {
    /// Those that go with a file of labels.
    pub fn beside(&self, labels: &Path) -> impl Iterator<Item = PathBuf> {
        let name = labels.file_name().unwrap_or_default().to_string_lossy();
        let name = [".gz", ".zarr"].iter().fold(&*name, |name, wrapper| {
            match name.strip_suffix(wrapper) {
                Some(inner) if inner.contains('.') => inner,
                _ => name,
            }
        });
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned();
        self.paths.iter().map(move |path| {
            path.to_str().map_or(path.clone(), |text| text.replace(PLACE, &stem).into())
        })
    }

    /// Opens those that go with a file of labels, which has this shape when read with these options.
    pub fn open(
        &self,
        labels: &Path,
        shape: &[usize],
        options: &ReadOptions,
    ) -> Result<Vec<Box<dyn Intensities>>, Failure> {
        self.beside(labels)
            .map(|path| Ok(Box::new(open_intensity(&path, shape, options)?) as _))
            .collect()
    }
}

fn open_intensity(
    path: &Path,
    shape: &[usize],
    options: &ReadOptions,
) -> Result<IntensityFile, Failure> {
    let file = IntensityFile::open(path, shape, options)
        .map_err(|error| Failure::of_file(path, &error))?;
    show_notes(path, file.notes());
    Ok(file)
}
