//! NIfTI in one file: version 1, or the header that the labels came with.

mod forms;
mod header;

use std::io::Write;

use dartmap_interpixel::Placement;

use super::coding::Coding;
use super::image::{Image, Lacks};
use super::report::Report;
use crate::error::{Result, ensure};
use crate::formats::{INTEGER_CODES, UNIT_CODES};
use crate::geometry;
use crate::metadata::Header;
use header::*;

const LABEL_INTENT: f64 = 1002.0;
const SCANNER_SPACE: f64 = 1.0;
const ALIGNED_SPACE: f64 = 2.0;

pub(super) fn write(out: &mut dyn Write, image: &Image<'_>) -> Result<Report> {
    let own = match &image.kept.header {
        Header::Nifti(bytes) => Some(HeaderBytes::of(bytes, !image.kept.renumbered)),
        _ => None,
    };
    let is_own = own.is_some();
    let mut header = own.unwrap_or_else(HeaderBytes::blank);
    set_shape(&mut header, image)?;
    let coding = match image.packing().filter(|_| is_own) {
        Some(packing) => Coding::colours(packing, header.order),
        None if is_own => Coding::plain(image.labels.sample_type(), header.order),
        None => Coding::plain(image.common_type(), header.order),
    };
    let integer = INTEGER_CODES.iter().find(|(_, found)| *found == coding.sample_type);
    let code = match coding.components() {
        3 => 128,
        4 => 2304,
        _ => integer.map_or(0, |(code, _)| *code),
    };
    header.set(TYPE, [code.into(), (8 * coding.components() * coding.sample_type.bytes()) as f64]);
    header.set(SCALING, [1.0, 0.0]);
    if image.kept.renumbered {
        header.set(DISPLAY_RANGE, [0.0; 2]);
    }

    let unit = image.placement.unit().and_then(unit_code);
    let mut report = Report::new(Lacks { unit: unit.is_none(), ..Lacks::GEOGRAPHY });
    if !(is_own && image.is_unmoved) {
        set_placement(&mut header, &image.placement, unit.unwrap_or((0, 1.0)))?;
        report.note_if(
            forms::is_sheared(image.placement.affine()),
            "its axes are not at right angles, so ITK and 3D Slicer take the nearest that are, from its qform",
        );
    }
    report.note_if(
        coding.sample_type.bytes() == 8 && !is_own,
        "its labels have 64 bits, which many programs that read NIfTI refuse",
    );
    out.write_all(&header.bytes)?;
    coding.write(image.labels, out)?;
    Ok(report)
}

/// A header keeps its own axes of length one, unless a channel or a frame was taken out.
fn set_shape(header: &mut HeaderBytes, image: &Image<'_>) -> Result<()> {
    let (shape, [dimension, own @ ..]) = (image.labels.shape(), header.get::<8>(DIM));
    let pixels = shape.iter().product::<usize>() as f64;
    if dimension > 0.0 && own.iter().take(dimension as usize).product::<f64>() == pixels {
        return Ok(());
    }
    ensure!(
        !header.is_version_1() || shape.iter().all(|&length| length <= i16::MAX as usize),
        Unsupported,
        "NIfTI-1 holds up to 4 axes of 32767 pixels, and the shape is {shape:?}"
    );
    let [t, z, y, x] = image.lengths("NIfTI")?;
    let dimension = image.itk_dimension().max(3.min(dimension as usize));
    header.set(DIM, [dimension, x, y, z, t, 1, 1, 1].map(|length| length as f64));
    header.set(INTENT, [LABEL_INTENT]);
    Ok(())
}

/// Sets both forms. ITK follows the qform where the sform is sheared.
fn set_placement(
    header: &mut HeaderBytes,
    placement: &Placement,
    (unit, factor): (u8, f64),
) -> Result<()> {
    let [t, z, y, x] = std::array::from_fn(|k| placement.spacing(4)[k]);
    let handedness = if placement.is_mirrored() { -1.0 } else { 1.0 };
    let pixdim = [handedness, x * factor, y * factor, z * factor, t, 1.0, 1.0, 1.0];
    let rows =
        geometry::shifted(placement.affine(), 0.5).map(|row| row.map(|entry| entry * factor));
    ensure!(
        pixdim.iter().all(|&step| (step as f32).is_normal())
            && rows.as_flattened().iter().all(|&entry| (entry as f32).is_finite()),
        Unsupported,
        "its placement is beyond the 32-bit floats of NIfTI-1"
    );
    header.set(PIXDIM, pixdim);
    header.set(SFORM, rows.into_iter().flatten());
    header.set(
        QFORM,
        forms::quaternion(rows, placement.is_mirrored()).into_iter().chain(rows.map(|row| row[3])),
    );
    let unit_of_time = header.get::<1>(UNITS)[0] as u8 & !7;
    header.set(UNITS, [(unit_of_time | unit).into()]);
    let codes = match header.get(FORM_CODES) {
        _ if !placement.has_affine() => [0.0; 2],
        [0.0, 0.0] => [SCANNER_SPACE, ALIGNED_SPACE],
        // The placement is in the space of the form that was followed.
        [code, 0.0] | [_, code] => [code; 2],
    };
    header.set(FORM_CODES, codes);
    Ok(())
}

/// NIfTI's code for a unit of length, and the factor to the unit of that code. A length in a unit
/// that NIfTI lacks is given in micrometres or metres, if it can be.
fn unit_code(unit: &str) -> Option<(u8, f64)> {
    let named = UNIT_CODES.iter().find(|(_, name)| geometry::convert(1.0, unit, name) == Some(1.0));
    let small = geometry::convert(1.0, unit, "mm")? < 1.0;
    let (code, name) = *named.unwrap_or(&UNIT_CODES[if small { 2 } else { 0 }]);
    Some((code, geometry::convert(1.0, unit, name)?))
}
