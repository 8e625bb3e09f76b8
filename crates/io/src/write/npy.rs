use std::io::Write;

use super::coding::Coding;
use super::image::{Image, Lacks};
use super::report::Report;
use crate::element::ByteOrder;
use crate::error::Result;

/// The magic string, the version and the length of the header.
const PREAMBLE: usize = 10;

pub(super) fn write(out: &mut dyn Write, image: &Image<'_>) -> Result<Report> {
    let (labels, sample_type) = (image.labels, image.labels.sample_type());
    let order = match ByteOrder::NATIVE {
        _ if sample_type.bytes() == 1 => '|',
        ByteOrder::Little => '<',
        ByteOrder::Big => '>',
    };
    let kind = if sample_type.is_signed() { 'i' } else { 'u' };
    let shape: Vec<_> = labels.shape().iter().map(usize::to_string).collect();
    let header = format!(
        "{{'descr': '{order}{kind}{}', 'fortran_order': False, 'shape': ({}), }}",
        sample_type.bytes(),
        shape.join(", ")
    );
    let padded = (PREAMBLE + header.len() + 1).next_multiple_of(64) - PREAMBLE;
    out.write_all(b"\x93NUMPY\x01\x00")?;
    out.write_all(&(padded as u16).to_le_bytes())?;
    writeln!(out, "{header:0$}", padded - 1)?;
    Coding::plain(sample_type, ByteOrder::NATIVE).write(labels, out)?;
    Ok(Report::new(Lacks { spacing: true, affine: true, unit: true, ..Lacks::GEOGRAPHY }))
}
