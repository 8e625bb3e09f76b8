use std::io::Write;

use dartmap_interpixel::{LabelArray, with_labels};

use super::write_samples;
use crate::element::ByteOrder;
use crate::error::Result;

/// The magic string, the version and the length of the header.
const PREAMBLE: usize = 10;

pub(super) fn write(out: &mut dyn Write, labels: &LabelArray) -> Result<()> {
    let sample_type = labels.sample_type();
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
    with_labels!(labels, typed => write_samples(out, typed.view()))
}
