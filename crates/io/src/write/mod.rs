//! Writes labels in the format that a file's name asks for.

mod coding;
mod image;
mod meta_image;
mod mgh;
mod nifti;
mod npy;
mod nrrd;
mod png;
mod report;
mod tiff;
mod zarr;

use std::io::Write;
use std::path::Path;

use dartmap_interpixel::{LabelArray, Placement};

use crate::atomic::write_atomically;
use crate::error::{Result, WriteError, ensure, fault};
use crate::metadata::Metadata;
use crate::note::Note;
use coding::gzipped;
use image::Image;
use report::Report;

type Stream = fn(&mut dyn Write, &Image<'_>) -> Result<Report>;

#[derive(Clone, Copy)]
enum Writer {
    Plain(Stream),
    Gzipped(Stream),
    /// One that seeks, or makes more than one file.
    AtPath(fn(&Path, &Image<'_>) -> Result<Report>),
}

/// The first ending that fits is taken.
const WRITERS: [(&str, Writer); 15] = [
    (".npy", Writer::Plain(npy::write)),
    (".npy.gz", Writer::Gzipped(npy::write)),
    (".nii", Writer::Plain(nifti::write)),
    (".nii.gz", Writer::Gzipped(nifti::write)),
    (".nrrd", Writer::Plain(nrrd::write)),
    (".mha", Writer::Plain(meta_image::write)),
    (".mhd", Writer::AtPath(meta_image::write_pair)),
    (".mgh", Writer::Plain(mgh::write)),
    (".mgz", Writer::Gzipped(mgh::write)),
    (".png", Writer::AtPath(png::write)),
    (".ome.tif", Writer::AtPath(tiff::write_ome)),
    (".ome.tiff", Writer::AtPath(tiff::write_ome)),
    (".tif", Writer::AtPath(tiff::write)),
    (".tiff", Writer::AtPath(tiff::write)),
    (".zarr", Writer::AtPath(zarr::write)),
];

fn writer_of(path: &Path) -> Option<Writer> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    WRITERS.into_iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, writer)| writer)
}

/// Whether a file's name ends in an extension that [`write()`] knows.
pub fn can_write(path: impl AsRef<Path>) -> bool {
    writer_of(path.as_ref()).is_some()
}

/// Writes labels, whole or not at all, in the format that the extension names in any letter case.
///
/// | Extension | Holds | Placement |
/// |---|---|---|
/// | `.npy`, `.npy.gz` | any labels | none: the format has no place for it |
/// | `.nii`, `.nii.gz` | up to 4 axes of 32767 pixels | spacing, affine and unit, as 32-bit floats |
/// | `.nrrd` | up to 4 axes | spacing, affine and unit |
/// | `.mha`, `.mhd` | up to 4 axes | spacing and affine |
/// | `.mgz`, `.mgh` | up to 4 axes, labels of 32 signed bits | the affine, in mm |
/// | `.tif`, `.tiff`, `.ome.tif` | up to 4 axes | all but a reference system that has no EPSG code |
/// | `.ome.zarr`, `.zarr` | up to 4 axes, in a folder | spacing, unit, and an origin if the axes are the world's |
/// | `.png` | 2 axes, labels from 0 to 2²⁴ − 1 | all of it, in a text chunk |
///
/// The labels keep their type if the format has it. The notes that are returned name what the
/// format drops of the placement, and common programs that will refuse the file.
pub fn write(
    path: impl AsRef<Path>,
    labels: &LabelArray,
    placement: &Placement,
) -> Result<Vec<Note>, WriteError> {
    let path = path.as_ref();
    write_image(path, &Image::new(labels, placement, None))
        .map_err(|fault| WriteError::new(path, fault))
}

/// Like [`write()`], for other programs to open: labels that go back to their own format keep what
/// their file said beside them, and they get a type that common programs read, if one holds them.
///
/// The metadata is used only as far as it fits: not for another shape, and not against `placement`.
///
/// ```
/// use dartmap_io::{ReadOptions, read, write_with};
///
/// # let folder = tempfile::tempdir()?;
/// # let [source, target] = ["cells.txt", "cells.ome.tif"].map(|name| folder.path().join(name));
/// # std::fs::write(&source, "1 2")?;
/// let image = read(&source, &ReadOptions::default())?;
/// let notes = write_with(&target, &image.labels, &image.placement, &image.metadata)?;
/// assert!(notes.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_with(
    path: impl AsRef<Path>,
    labels: &LabelArray,
    placement: &Placement,
    metadata: &Metadata,
) -> Result<Vec<Note>, WriteError> {
    let (path, image) = (path.as_ref(), Image::new(labels, placement, Some(&metadata.0)));
    write_image(path, &image).map_err(|fault| WriteError::new(path, fault))
}

fn write_image(path: &Path, image: &Image<'_>) -> Result<Vec<Note>> {
    let writer = writer_of(path)
        .ok_or_else(|| fault!(UnknownFormat, "its extension names no format for labels"))?;
    let shape = image.labels.shape();
    ensure!(
        shape.len() >= 2 && !shape.contains(&0),
        NotLabels,
        "an array of shape {shape:?} is no image"
    );
    let report = match writer {
        Writer::Plain(write) => write_atomically(path, |out| write(out, image)),
        Writer::Gzipped(write) => {
            write_atomically(path, |out| gzipped(out, |out| write(out, image)))
        }
        Writer::AtPath(write) => write(path, image),
    }?;
    let lost = image.losses(report.lacks).map(|lost| {
        Note::new(format!("it was written without the {lost}, which its format cannot hold"))
    });
    Ok(lost.into_iter().chain(report.notes).collect())
}
