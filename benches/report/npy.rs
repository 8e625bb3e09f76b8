//! Writes the NPY files that `dartmap_io` does not: in Fortran order, and from a stream.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use dartmap::interpixel::LabelStream;
use ndarray::ArrayViewD;

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    C,
    Fortran,
}

/// The fewest bytes that hold every label.
pub fn least_width(labels: ArrayViewD<'_, u32>) -> usize {
    match labels.fold(0, |top, &label| label.max(top)) {
        ..=0xff => 1,
        0x100..=0xffff => 2,
        _ => 4,
    }
}

/// Writes each label in `width` bytes.
pub fn write(path: &Path, labels: ArrayViewD<'_, u32>, width: usize, order: Order) -> Result<()> {
    with_header(path, labels.shape(), width, order, |out| {
        let stored = if order == Order::C { labels.view() } else { labels.t() };
        let mut samples = Vec::new();
        for row in stored.rows() {
            samples.clear();
            row.iter().for_each(|&label| match width {
                1 => samples.push(label as u8),
                2 => samples.extend((label as u16).to_ne_bytes()),
                _ => samples.extend(label.to_ne_bytes()),
            });
            out.write_all(&samples)?;
        }
        Ok(())
    })
}

/// Writes a stream of unsigned labels in C order, a slice at a time.
pub fn write_stream(path: &Path, mut stream: impl LabelStream) -> Result<()> {
    let (shape, width) = (stream.shape().to_vec(), stream.sample_type().bytes());
    let mut slice = vec![0; width * shape[1..].iter().product::<usize>()];
    with_header(path, &shape, width, Order::C, |out| {
        (0..shape[0]).try_for_each(|_| {
            stream.read_slices(&mut slice).map_err(|error| anyhow!(error))?;
            Ok(out.write_all(&slice)?)
        })
    })
}

fn with_header(
    path: &Path,
    shape: &[usize],
    width: usize,
    order: Order,
    samples: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let endian = if cfg!(target_endian = "little") { '<' } else { '>' };
    let fortran = if order == Order::Fortran { "True" } else { "False" };
    let shape: String = shape.iter().map(|length| format!("{length},")).collect();
    let header =
        format!("{{'descr': '{endian}u{width}', 'fortran_order': {fortran}, 'shape': ({shape})}}");
    let write = || {
        let mut out = BufWriter::with_capacity(1 << 20, File::create(path)?);
        out.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
        writeln!(out, "{header:117}")?;
        samples(&mut out)?;
        // Writing back to the disk would otherwise go on while the readers are timed.
        anyhow::Ok(out.into_inner()?.sync_all()?)
    };
    write().with_context(|| format!("{} could not be written", path.display()))
}

#[cfg(test)]
mod tests {
    use dartmap::LabelArray;
    use dartmap_benches::Tissue;

    use super::*;

    #[test]
    fn every_form_reads_back() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("labels.npy");
        let read = || dartmap::io::read(&path, &Default::default()).unwrap().labels;
        for (shape, cells, width) in [(vec![5, 60], 256, 2), (vec![3, 4, 50], 255, 1)] {
            let tissue = Tissue::new(shape, cells, 1);
            let labels = tissue.clone().into_array();
            assert_eq!(least_width(labels.view()), width);
            for order in [Order::C, Order::Fortran] {
                write(&path, labels.view(), width, order).unwrap();
                assert!(read().same_labels(&labels.clone().into()));
            }
            write_stream(&path, tissue).unwrap();
            assert_eq!(read(), LabelArray::from(labels));
        }
    }
}
