use std::fs::File;
use std::io;
use std::path::Path;

use dartmap_interpixel::{LabelArray, Placement, with_labels};
use nifti::writer::WriterOptions;
use nifti::{NiftiError, NiftiHeader};

use crate::error::{Result, ensure, fault};
use crate::formats::UNIT_CODES;
use crate::geometry;

const LABEL_INTENT: i16 = 1002;
const ALIGNED_SPACE: i16 = 2;
const HEADER_BYTES: u64 = 352;

/// Writes NIfTI-1. The `nifti` crate writes only to a path, so a draft is made in `folder` first.
pub(super) fn write(
    out: &mut dyn io::Write,
    labels: &LabelArray,
    placement: &Placement,
    folder: &Path,
) -> Result<()> {
    let shape = labels.shape();
    ensure!(
        shape.len() <= 4 && shape.iter().all(|&length| length <= i16::MAX as usize),
        Unsupported,
        "NIfTI-1 holds up to 4 axes of 32767 pixels, and the shape is {shape:?}"
    );
    let header = header(placement)?;
    let scratch = tempfile::Builder::new().prefix(".dartmap-").tempdir_in(folder)?;
    let draft = scratch.path().join("draft.nii");
    let writer = WriterOptions::new(&draft).reference_header(&header);
    with_labels!(labels, typed => writer.write_nifti(&typed.t())).map_err(|error| match error {
        NiftiError::Io(error) => error.into(),
        error => fault!(Unsupported, "{error}"),
    })?;
    // The crate drops its buffer unflushed, which hides a full disk.
    let bytes = shape.iter().product::<usize>() * labels.sample_type().bytes();
    if io::copy(&mut File::open(&draft)?, out)? != HEADER_BYTES + bytes as u64 {
        let full = crate::ErrorKind::Io(io::ErrorKind::StorageFull);
        return Err(crate::error::Fault::new(full, "the disk did not take all of it".into()));
    }
    Ok(())
}

/// NIfTI's code for a unit of length, and the factor to the unit of that code. A length in a unit
/// that NIfTI lacks is given in micrometres or metres, if it can be.
pub(super) fn unit_code(unit: &str) -> Option<(u8, f64)> {
    let named = UNIT_CODES.iter().find(|(_, name)| geometry::convert(1.0, unit, name) == Some(1.0));
    let small = geometry::convert(1.0, unit, "mm")? < 1.0;
    let (code, name) = *named.unwrap_or(&UNIT_CODES[if small { 2 } else { 0 }]);
    Some((code, geometry::convert(1.0, unit, name)?))
}

fn header(placement: &Placement) -> Result<NiftiHeader> {
    let (code, factor) = placement.unit().and_then(unit_code).unwrap_or((0, 1.0));
    let mut header = NiftiHeader {
        intent_code: LABEL_INTENT,
        xyzt_units: code,
        pixdim: [1.0; 8],
        ..NiftiHeader::default()
    };
    for (k, step) in placement.spacing(4).into_iter().rev().enumerate() {
        header.pixdim[k + 1] = if k < 3 { step * factor } else { step } as f32;
    }
    let rows = geometry::shifted(placement.affine(), 0.5)
        .map(|row| row.map(|entry| (entry * factor) as f32));
    ensure!(
        header.pixdim.iter().all(|step| step.is_normal())
            && rows.as_flattened().iter().all(|entry| entry.is_finite()),
        Unsupported,
        "its placement is beyond the 32-bit floats of NIfTI-1"
    );
    [header.srow_x, header.srow_y, header.srow_z] = rows;
    (header.qform_code, header.sform_code) =
        (0, if placement.has_affine() { ALIGNED_SPACE } else { 0 });
    Ok(header)
}
