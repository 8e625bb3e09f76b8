//! Writes labels in the format that a file's name asks for.

mod nifti;
mod npy;
mod png;
mod tiff;

use std::io::Write;
use std::path::Path;

use dartmap_interpixel::{LabelArray, Placement};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::error::{Result, ensure, fault};
use crate::{Note, WriteError, write_atomically};

#[derive(Clone, Copy)]
enum Format {
    Npy,
    GzippedNpy,
    Nifti,
    GzippedNifti,
    Png,
    Tiff,
}

impl Format {
    fn of(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
        let endings = [
            (".npy", Self::Npy),
            (".npy.gz", Self::GzippedNpy),
            (".nii", Self::Nifti),
            (".nii.gz", Self::GzippedNifti),
            (".png", Self::Png),
            (".tif", Self::Tiff),
            (".tiff", Self::Tiff),
        ];
        endings.into_iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, format)| format)
    }

    /// Names the parts of a placement that the format has no place for.
    fn losses(self, placement: &Placement, dimension: usize) -> Option<Note> {
        let is_npy = matches!(self, Self::Npy | Self::GzippedNpy);
        let is_nifti = matches!(self, Self::Nifti | Self::GzippedNifti);
        let loses_unit = |unit| is_npy || is_nifti && nifti::unit_code(unit).is_none();
        let loses_system = match placement.epsg() {
            Some(_) => is_npy || is_nifti,
            None => placement.proj().is_some() && !matches!(self, Self::Png),
        };
        let parts = [
            ("spacing", is_npy && placement.spacing(dimension).iter().any(|&step| step != 1.0)),
            ("affine", is_npy && placement.has_affine()),
            ("unit", placement.unit().is_some_and(loses_unit)),
            ("reference system", loses_system),
            ("nodata label", (is_npy || is_nifti) && placement.nodata().is_some()),
        ];
        let lost: Vec<_> =
            parts.iter().filter(|(_, is_lost)| *is_lost).map(|part| part.0).collect();
        let lost = match lost.split_last()? {
            (only, []) => (*only).to_owned(),
            (last, others) => format!("{} and {last}", others.join(", ")),
        };
        Some(Note::new(format!("it was written without the {lost}, which its format cannot hold")))
    }
}

/// Whether a file's name ends in an extension that [`write()`] knows.
pub fn can_write(path: impl AsRef<Path>) -> bool {
    Format::of(path.as_ref()).is_some()
}

/// Writes labels, whole or not at all, in the format that the extension names in any letter case.
///
/// | Extension | Holds | Placement |
/// |---|---|---|
/// | `.npy`, `.npy.gz` | any labels | none: the format has no place for it |
/// | `.nii`, `.nii.gz` | up to 4 axes of 32767 pixels | spacing, affine and unit, as 32-bit floats |
/// | `.tif`, `.tiff` | up to 4 axes | all but a reference system that has no EPSG code |
/// | `.png` | 2 axes, labels from 0 to 2²⁴ − 1 | all of it, in a text chunk |
///
/// What the format drops of the placement is named in the notes that are returned.
pub fn write(
    path: impl AsRef<Path>,
    labels: &LabelArray,
    placement: &Placement,
) -> Result<Vec<Note>, WriteError> {
    let path = path.as_ref();
    write_format(path, labels, placement).map_err(|fault| WriteError::new(path, fault))
}

fn write_format(path: &Path, labels: &LabelArray, placement: &Placement) -> Result<Vec<Note>> {
    let format = Format::of(path)
        .ok_or_else(|| fault!(UnknownFormat, "its extension names no format for labels"))?;
    let shape = labels.shape();
    ensure!(
        shape.len() >= 2 && !shape.contains(&0),
        NotLabels,
        "an array of shape {shape:?} is no image"
    );
    let folder = path.with_file_name(".");
    write_atomically(path, |out| match format {
        Format::Nifti => nifti::write(out, labels, placement, &folder),
        Format::GzippedNifti => gzipped(out, |out| nifti::write(out, labels, placement, &folder)),
        Format::Png => png::write(out, labels, placement),
        Format::Tiff => tiff::write(out, labels, placement),
        Format::Npy => npy::write(out, labels),
        Format::GzippedNpy => gzipped(out, |out| npy::write(out, labels)),
    })?;
    Ok(Vec::from_iter(format.losses(placement, shape.len())))
}

fn gzipped(out: impl Write, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut encoder = GzEncoder::new(out, Compression::default());
    fill(&mut encoder)?;
    encoder.finish()?;
    Ok(())
}
