//! Writes labels in the format that a file's name asks for.

mod npy;

use std::io::Write;
use std::path::Path;

use dartmap_interpixel::ndarray::ArrayViewD;
use dartmap_interpixel::{LabelArray, Placement, Sample};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::error::{Result, ensure, fault};
use crate::{WriteError, write_atomically};

#[derive(Clone, Copy)]
enum Format {
    Npy,
    GzippedNpy,
}

impl Format {
    fn of(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
        let endings = [(".npy", Self::Npy), (".npy.gz", Self::GzippedNpy)];
        endings.into_iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, format)| format)
    }
}

/// Whether a file's name ends in an extension that [`write()`] knows.
pub fn can_write(path: impl AsRef<Path>) -> bool {
    Format::of(path.as_ref()).is_some()
}

/// Writes labels, whole or not at all, in the format that the extension names in any letter case.
pub fn write(
    path: impl AsRef<Path>,
    labels: &LabelArray,
    placement: &Placement,
) -> Result<(), WriteError> {
    let path = path.as_ref();
    write_format(path, labels, placement).map_err(|fault| WriteError::new(path, fault))
}

fn write_format(path: &Path, labels: &LabelArray, _placement: &Placement) -> Result<()> {
    let format = Format::of(path)
        .ok_or_else(|| fault!(UnknownFormat, "its extension names no format for labels"))?;
    let shape = labels.shape();
    ensure!(
        shape.len() >= 2 && !shape.contains(&0),
        NotLabels,
        "an array of shape {shape:?} is no image"
    );
    write_atomically(path, |out| match format {
        Format::Npy => npy::write(out, labels),
        Format::GzippedNpy => gzipped(out, |out| npy::write(out, labels)),
    })
}

fn gzipped(out: impl Write, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut encoder = GzEncoder::new(out, Compression::default());
    fill(&mut encoder)?;
    encoder.finish()?;
    Ok(())
}

/// Writes samples in scan order and the machine's byte order.
fn write_samples<T: Sample>(out: &mut dyn Write, labels: ArrayViewD<'_, T>) -> Result<()> {
    let (mut samples, mut batch) = (labels.iter(), Vec::new());
    while samples.len() > 0 {
        batch.clear();
        batch.extend(samples.by_ref().take(crate::samples::BATCH).copied());
        out.write_all(bytemuck::cast_slice(&batch))?;
    }
    Ok(())
}
