//! FreeSurfer's MGH: a big-endian header of 284 bytes, then samples.

use std::io::Write;

use dartmap_interpixel::SampleType;

use super::coding::Coding;
use super::image::{Image, Lacks};
use super::report::Report;
use crate::element::ByteOrder;
use crate::error::{Result, ensure, fault};
use crate::geometry;
use crate::metadata::Header;

const HEADER_BYTES: usize = 284;
const SHAPE_AND_TYPE_END: usize = 24;

pub(super) fn write(out: &mut dyn Write, image: &Image<'_>) -> Result<Report> {
    use SampleType::*;
    let [frames, z, y, x] = image.lengths("MGH")?;
    let sample_type = image.type_among(&[U8, I16, I32]).ok_or_else(|| {
        let [least, greatest] = image.range();
        fault!(
            Unsupported,
            "MGH holds labels of 32 signed bits, and they run from {least} to {greatest}"
        )
    })?;
    let code = match sample_type {
        U8 => 0,
        I16 => 4,
        _ => 1,
    };
    let millimetres = image.placement.unit().and_then(|unit| geometry::convert(1.0, unit, "mm"));
    let (factor, spacing) = (millimetres.unwrap_or(1.0), image.placement.spacing(4));
    let affine = geometry::shifted(image.placement.affine(), 0.5);
    let steps = [0, 1, 2].map(|k| spacing[3 - k] * factor);
    let directions = [0, 1, 2].map(|k| affine.map(|row| row[k] / spacing[3 - k]));
    // The position of the voxel at half of each size.
    let middle = affine.map(|row| {
        factor * (row[3] + (row[0] * x as f64 + row[1] * y as f64 + row[2] * z as f64) / 2.0)
    });
    let numbers = [steps, directions[0], directions[1], directions[2], middle]
        .map(|row| row.map(|number| number as f32));
    ensure!(
        numbers[0].iter().all(|step| step.is_normal())
            && numbers[4].iter().all(|entry| entry.is_finite()),
        Unsupported,
        "its placement is beyond the 32-bit floats of MGH"
    );

    let mut header = [1, x, y, z, frames, code, 0].map(|word| (word as u32).to_be_bytes()).concat();
    header.extend(1_i16.to_be_bytes());
    header.extend(numbers.as_flattened().iter().flat_map(|number| number.to_be_bytes()));
    header.resize(HEADER_BYTES, 0);
    let own = match &image.kept.header {
        Header::Mgh(parts) => Some(parts),
        _ => None,
    };
    if let Some(own) = own.filter(|_| image.is_unmoved) {
        // The version may say what the volume is for.
        header[..4].copy_from_slice(&own.header[..4]);
        header[SHAPE_AND_TYPE_END..].copy_from_slice(&own.header[SHAPE_AND_TYPE_END..]);
    }
    out.write_all(&header)?;
    Coding::plain(sample_type, ByteOrder::Big).write(image.labels, out)?;
    // Five parameters of the scan follow, and then any tags.
    let tail = own.filter(|_| !image.kept.renumbered).and_then(|own| own.tail.get());
    out.write_all(tail.map_or(&[0; 20], |tail| &tail[..]))?;
    let mut report = Report::new(Lacks { unit: millimetres.is_none(), ..Lacks::GEOGRAPHY });
    report.note_if(frames > 1 && spacing[0] != 1.0, "it was written without the step of time");
    Ok(report)
}
