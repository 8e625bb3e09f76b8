use std::io::Write;

use dartmap_interpixel::ndarray::ArrayViewD;
use dartmap_interpixel::{LabelArray, Sample, with_labels};

use crate::element::ByteOrder;
use crate::error::Result;
use crate::samples::BATCH;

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

/// Writes samples in scan order and the machine's byte order.
fn write_samples<T: Sample>(out: &mut dyn Write, labels: ArrayViewD<'_, T>) -> Result<()> {
    let (mut samples, mut batch) = (labels.iter(), Vec::new());
    while samples.len() > 0 {
        batch.clear();
        batch.extend(samples.by_ref().take(BATCH).copied());
        out.write_all(bytemuck::cast_slice(&batch))?;
    }
    Ok(())
}
